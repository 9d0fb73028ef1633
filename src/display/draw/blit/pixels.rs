//! The slices that a user can blit.

use crate::pixel::copy_swapped;
use embedded_graphics_core::pixelcolor::Rgb565;

/// A slice of pixels, row by row, for [`blit_pixels`](crate::Display::blit_pixels). `C` is the display's colour.
///
/// ```
/// # use embedded_graphics::{prelude::*, primitives::Rectangle};
/// # use tft_panel::{Builder, Pixels, interface::Spi4Wire, panels, sim::*};
/// # let sim = Simulator::new(Module::GC9A01_ROUND);
/// # let interface = Spi4Wire::new(sim.spi_device(), sim.dc());
/// # let mut display = Builder::new(interface, panels::GC9A01_ROUND).init(&mut sim.delay())?;
/// // Send the 20 by 10 pixels at (30, 40) of a whole frame.
/// let frame = [0xF800u16; 240 * 240];
/// let area = Rectangle::new(Point::new(30, 40), Size::new(20, 10));
/// display.blit_pixels(&area, Pixels::words(&frame[40 * 240 + 30..]).stride(240))?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Pixels<'a, C> {
    pub(super) data: Data<'a, C>,
    pub(super) stride: Option<u32>,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Data<'a, C> {
    Bytes(&'a [u8]),
    Colors(&'a [C]),
    // These two are RGB565. They carry the loop that swaps bytes, so that firmware links it only if it makes one of them.
    Words(&'a [u16], CopyPixels),
    LittleEndian(&'a [u8], CopyPixels),
}

pub(super) type CopyPixels = fn(&mut [[u8; 2]], &[[u8; 2]]);

impl<'a, C> Pixels<'a, C> {
    /// Bytes in [wire order](crate::format). They are sent without a copy if the bus and the format allow it.
    pub const fn bytes(bytes: &'a [u8]) -> Self {
        Self { data: Data::Bytes(bytes), stride: None }
    }

    /// Colours of embedded-graphics, which the driver converts as it sends them.
    pub const fn colors(colors: &'a [C]) -> Self {
        Self { data: Data::Colors(colors), stride: None }
    }

    /// Makes the slice a part of a wider buffer, whose rows start `pixels` apart. The slice starts at the area's first
    /// pixel, and may go on beyond its last.
    #[must_use]
    pub const fn stride(mut self, pixels: u32) -> Self {
        self.stride = Some(pixels);
        self
    }
}

impl<'a> Pixels<'a, Rgb565> {
    /// RGB565 values as numbers: `0xF800` is red.
    pub const fn words(words: &'a [u16]) -> Self {
        Self { data: Data::Words(words, copy_swapped), stride: None }
    }

    /// Little-endian RGB565, as `ImageRawLE` takes it and ffmpeg's `rgb565le` writes it: two bytes a pixel, with the low
    /// one first.
    pub const fn le_bytes(bytes: &'a [u8]) -> Self {
        Self { data: Data::LittleEndian(bytes, copy_swapped), stride: None }
    }
}
