//! The slices that a user can blit.

use embedded_graphics_core::pixelcolor::{Rgb565, raw::RawU16};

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
    /// Carries its conversion, since only `Pixels<Rgb565>` can be made of words.
    Words(&'a [u16], fn(u16) -> C),
}

impl<'a, C> Pixels<'a, C> {
    /// Bytes in [wire order](crate::format). They are sent from where they are, wherever bus and format allow.
    pub const fn bytes(bytes: &'a [u8]) -> Self {
        Self { data: Data::Bytes(bytes), stride: None }
    }

    /// embedded-graphics colours.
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
    /// RGB565 values in the processor's own byte order.
    pub const fn words(words: &'a [u16]) -> Self {
        Self { data: Data::Words(words, |word| RawU16::new(word).into()), stride: None }
    }
}
