//! Pixel formats: how a colour travels on the wire.
//!
//! Choose one with [`Builder::format`](crate::Builder::format). Each is a type of its own, so that a format that
//! firmware does not name costs no flash.
//!
//! *Wire order*, which [`blit`](crate::Display::blit) takes, is the byte stream of an 8-bit bus: pixels row by row with
//! no padding between rows, each [encoded](Format::encode) and sent from its top bit down. Wider buses regroup it.
//! [`Rgb565As666`] is the one exception: it takes RGB565 bytes, and the driver widens them as it sends them.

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
    /// This format, as a value. It describes the bytes that a program holds, so for [`Rgb565As666`] it is RGB565.
    const ID: PixelFormat;

    /// The bits that stand for `color` in wire order, right-aligned.
    fn encode(color: Self::Color) -> u32;
}

mod sealed {
    use super::pixelcolor::Rgb565;
    use core::panic::{RefUnwindSafe, UnwindSafe};

    pub trait Sealed<Color> {
        /// The format that the chip is set to, and that the interface is given.
        type OnWire: super::Format;
        /// Room in which to widen pixels. It is empty in other formats, so that their futures do not grow.
        type WideningBuffer: AsMut<[u8]> + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe;
        const WIDENING_BUFFER: Self::WideningBuffer;

        /// Turns an [encoded](super::Format::encode) pixel into one of [`OnWire`](Self::OnWire).
        #[inline]
        fn widen(bits: u32) -> u32 {
            bits
        }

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
            type OnWire = Self;
            type WideningBuffer = [u8; 0];
            const WIDENING_BUFFER: [u8; 0] = [];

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
    /// Three bytes for two pixels, `RRRRGGGG BBBBRRRR GGGGBBBB`. You draw `Rgb565` colours, and their low bits are
    /// dropped.
    Rgb444: |color: pixelcolor::Rgb565| top_bits(color, [4, 4, 4]), |bits| widened(bits, [4, 4, 4]);
    /// Three bytes a pixel, red first, which the chip dithers. Only a GC9C01 on QSPI takes it.
    Rgb888: |color: pixelcolor::Rgb888| color.into_storage(), |bits| RawU24::new(bits).into();
    /// One byte a pixel, `RRRGGGBB`. You draw `Rgb565` colours, and their low bits are dropped. Only a GC9C01 on QSPI
    /// takes it.
    Rgb332: |color: pixelcolor::Rgb565| top_bits(color, [3, 3, 2]), |bits| widened(bits, [3, 3, 2]);
    /// One byte for two pixels, `0RGB0RGB`. You draw `Rgb565` colours, and only their top bits are kept. Only a GC9C01
    /// on QSPI takes it.
    ///
    /// A window with an odd number of pixels gets its first one a second time, to fill the last byte.
    Rgb111: |color: pixelcolor::Rgb565| top_bits(color, [1, 1, 1]), |bits| widened(bits, [1, 1, 1]);
    /// One byte a pixel, from black to white. Only a GC9C01 on QSPI takes it.
    Gray8: |color: pixelcolor::Gray8| color.luma().into(), |bits| pixelcolor::Gray8::new(bits as u8);
}

/// Draws `Rgb565` colours, and sends them as [`Rgb666`]. An ILI9486 or ILI9488 needs this on its own SPI pins.
///
/// To a program it is the same as [`Rgb565`]: bitmaps, frame buffers, [`blit`](crate::Display::blit) and
/// [`pixel_stream`](crate::Display::pixel_stream) all hold two bytes a pixel. The wire carries three, so a frame takes
/// about half as long again. Large fills, `blit` and `pixel_stream` take 768 more bytes of stack.
///
/// ```
/// use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
/// use tft_panel::{Builder, format, interface::Spi4Wire, panels};
/// # let sim = tft_panel::sim::Simulator::new(tft_panel::sim::Module::ILI9488_320X480);
/// # let (interface, mut delay) = (Spi4Wire::new(sim.spi_device(), sim.dc()), sim.delay());
///
/// let mut display = Builder::new(interface, panels::ILI9488_320X480).format(format::Rgb565As666).init(&mut delay)?;
/// display.clear(Rgb565::BLUE)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Rgb565As666;

impl sealed::Sealed<pixelcolor::Rgb565> for Rgb565As666 {
    type OnWire = Rgb666;
    // 256 pixels. That is more than the default buffer holds in RGB565, so a bufferful stays one write.
    type WideningBuffer = [u8; 768];
    const WIDENING_BUFFER: [u8; 768] = [0; 768];

    /// Red and blue repeat their top bit, so that white stays white.
    #[inline]
    fn widen(bits: u32) -> u32 {
        let six_bits = |five_bits: u32| five_bits << 1 | five_bits >> 4;
        six_bits(bits >> 11 & 0x1F) << 18 | (bits >> 5 & 0x3F) << 10 | six_bits(bits & 0x1F) << 2
    }

    #[inline]
    fn color_of_bits(bits: u32) -> pixelcolor::Rgb565 {
        Rgb565::color_of_bits(bits)
    }

    #[inline]
    fn color_of_rgb565(color: pixelcolor::Rgb565) -> pixelcolor::Rgb565 {
        color
    }
}

impl Format for Rgb565As666 {
    type Color = pixelcolor::Rgb565;
    const ID: PixelFormat = PixelFormat::Rgb565;

    #[inline]
    fn encode(color: pixelcolor::Rgb565) -> u32 {
        Rgb565::encode(color)
    }
}

/// The formats in which a program's pixels are 16-bit RGB565 values: [`Rgb565`] and [`Rgb565As666`].
pub trait Rgb565Format: Format<Color = pixelcolor::Rgb565> {}

impl Rgb565Format for Rgb565 {}
impl Rgb565Format for Rgb565As666 {}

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
