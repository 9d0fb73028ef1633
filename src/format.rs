//! Pixel formats: how a colour travels on the wire.
//!
//! Choose one with [`Builder::format`](crate::Builder::format). Each is a type of its own, so that a format that
//! firmware does not name costs no flash.
//!
//! *Wire order*, which [`blit`](crate::Display::blit) takes, is the byte stream of an 8-bit bus: pixels row by row with
//! no padding between rows, each [encoded](Format::encode) and sent from its top bit down. Wider buses regroup it.

use embedded_graphics_core::pixelcolor::raw::{RawU16, RawU24};
use embedded_graphics_core::pixelcolor::{self, GrayColor, IntoStorage, PixelColor, RgbColor};

/// A pixel format, as a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum PixelFormat {
    /// See [`Gray8`].
    Gray8,
    /// See [`Rgb111`].
    Rgb111,
    /// See [`Rgb332`].
    Rgb332,
    /// See [`Rgb444`].
    Rgb444,
    /// See [`Rgb565`].
    Rgb565,
    /// See [`Rgb666`].
    Rgb666,
    /// See [`Rgb888`].
    Rgb888,
}

impl PixelFormat {
    /// The bits that a pixel takes in wire order, padding included.
    pub const fn bits_per_pixel(self) -> u32 {
        match self {
            Self::Rgb111 => 4,
            Self::Gray8 | Self::Rgb332 => 8,
            Self::Rgb444 => 12,
            Self::Rgb565 => 16,
            Self::Rgb666 | Self::Rgb888 => 24,
        }
    }

    /// The parameter of 3Ah. The high nibble serves the RGB bus, which has only two of the formats.
    pub(crate) const fn colmod(self) -> u8 {
        match self {
            Self::Gray8 => 0x00,
            Self::Rgb111 => 0x01,
            Self::Rgb332 => 0x02,
            Self::Rgb444 => 0x03,
            Self::Rgb565 => 0x55,
            Self::Rgb666 => 0x66,
            Self::Rgb888 => 0x07,
        }
    }
}

/// A pixel format, as a type. Sealed.
#[diagnostic::on_unimplemented(note = "use a type from `tft_panel::format`, not the colour of the same name")]
pub trait Format: sealed::Sealed<<Self as Format>::Color> + Copy + Send + Sync + 'static {
    /// The embedded-graphics colour that is drawn in this format.
    type Color: PixelColor;
    /// This format, as a value.
    const ID: PixelFormat;

    /// The bits that stand for `color` in wire order, right-aligned.
    fn encode(color: Self::Color) -> u32;
}

mod sealed {
    use super::pixelcolor::Rgb565;

    pub trait Sealed<Color> {
        /// The colour that [encodes](super::Format::encode) as `bits`.
        fn color_of_bits(bits: u32) -> Color;

        fn color_of_rgb565(color: Rgb565) -> Color;
    }
}

macro_rules! formats {
    ($($(#[$doc:meta])* $name:ident: |$color:ident: $type:ty| $bits:expr, |$encoded:ident| $decoded:expr;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        pub struct $name;

        impl sealed::Sealed<$type> for $name {
            #[inline]
            fn color_of_bits($encoded: u32) -> $type {
                $decoded
            }

            #[inline]
            fn color_of_rgb565(color: pixelcolor::Rgb565) -> $type {
                color.into()
            }
        }

        impl Format for $name {
            type Color = $type;
            const ID: PixelFormat = PixelFormat::$name;

            #[inline]
            fn encode($color: $type) -> u32 {
                $bits
            }
        }
    )*};
}

formats! {
    /// Two bytes a pixel, `RRRRRGGG GGGBBBBB`. The default.
    Rgb565: |color: pixelcolor::Rgb565| color.into_storage().into(), |bits| RawU16::new(bits as u16).into();
    /// Three bytes a pixel, red first, each channel in the top six bits of its byte.
    Rgb666: |color: pixelcolor::Rgb666| u32::from_be_bytes([0, color.r(), color.g(), color.b()]) << 2,
        |bits| pixelcolor::Rgb666::new((bits >> 18) as u8, (bits >> 10) as u8, (bits >> 2) as u8);
    /// Three bytes for two pixels, `RRRRGGGG BBBBRRRR GGGGBBBB`. Draws `Rgb565` colours, less their low bits.
    Rgb444: |color: pixelcolor::Rgb565| top_bits(color, [4, 4, 4]), |bits| widened(bits, [4, 4, 4]);
    /// Three bytes a pixel, red first, which the chip dithers. GC9C01 on QSPI only.
    Rgb888: |color: pixelcolor::Rgb888| color.into_storage(), |bits| RawU24::new(bits).into();
    /// One byte a pixel, `RRRGGGBB`. Draws `Rgb565` colours, less their low bits. GC9C01 on QSPI only.
    Rgb332: |color: pixelcolor::Rgb565| top_bits(color, [3, 3, 2]), |bits| widened(bits, [3, 3, 2]);
    /// One byte for two pixels, `0RGB0RGB`. Draws `Rgb565` colours by their top bits. GC9C01 on QSPI only.
    ///
    /// A window with an odd number of pixels gets its first one a second time, to fill the last byte.
    Rgb111: |color: pixelcolor::Rgb565| top_bits(color, [1, 1, 1]), |bits| widened(bits, [1, 1, 1]);
    /// One byte a pixel, from black to white. GC9C01 on QSPI only.
    Gray8: |color: pixelcolor::Gray8| color.luma().into(), |bits| pixelcolor::Gray8::new(bits as u8);
}

#[inline]
fn top_bits(color: pixelcolor::Rgb565, [red, green, blue]: [u32; 3]) -> u32 {
    let top = |channel: u8, depth: u32, kept: u32| u32::from(channel) >> (depth - kept);
    top(color.r(), 5, red) << (green + blue) | top(color.g(), 6, green) << blue | top(color.b(), 5, blue)
}

/// Undoes [`top_bits`]. Each channel's bits are repeated to fill it, so that white stays white.
#[inline]
fn widened(bits: u32, [red, green, blue]: [u32; 3]) -> pixelcolor::Rgb565 {
    let channel = |bits: u32, kept: u32, depth: u32| {
        let (level, repeats) = (bits & ((1 << kept) - 1), depth.div_ceil(kept));
        ((0..repeats).fold(0, |wide, _| wide << kept | level) >> (repeats * kept - depth)) as u8
    };
    pixelcolor::Rgb565::new(
        channel(bits >> (green + blue), red, 5),
        channel(bits >> blue, green, 6),
        channel(bits, blue, 5),
    )
}
