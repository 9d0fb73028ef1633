//! The drawing calls, and solid fills.

use super::Buffer;
use crate::flavour::flavoured;
use crate::format::Format;
use crate::interface;
use crate::plan::{Area, Pieces, packing};
use embedded_graphics_core::prelude::{DrawTarget, OriginDimensions, Pixel};
use embedded_graphics_core::primitives::Rectangle;

impl<F: Format, const BYTES: usize> Buffer<F, BYTES> {
    /// Enough of one colour to repeat over `pixels`.
    #[inline]
    pub(super) fn pattern(&mut self, pixel: u32, pixels: u32) -> &[u8] {
        let count = pixels.min(Self::PIXELS as u32).next_multiple_of(2);
        packing::fill_start::<F>(&mut self.bytes, count as usize, pixel);
        packing::slice::<F>(&self.bytes, 0, count)
    }
}

flavoured!(
    impl<IF: Interface, RST, F: Format, const BUFFER: usize> Display<IF, RST, F, BUFFER> {
        async fn send_solid(&mut self, rectangle: &Rectangle, pixel: u32) -> Result<(), IF::Error> {
            let Some(area) = Area::clip(rectangle, self.size()) else { return Ok(()) };
            io!(self.fill_area(&area, pixel))
        }

        #[inline]
        pub(super) async fn fill_area(&mut self, area: &Area, pixel: u32) -> Result<(), IF::Error> {
            let count = area.pixels();
            if count > Pieces::NEVER_CUT.min(Buffer::<F, BUFFER>::PIXELS as u32) {
                return io!(self.send_large_solid(area, pixel));
            }
            let window = self.wire.state.window_for(area);
            packing::fill_start::<F>(&mut self.buffer.bytes, count as usize, pixel);
            io!(self.wire.send(window, self.buffer.whole(count as usize)))
        }

        #[inline(never)]
        async fn send_large_solid(&mut self, area: &Area, pixel: u32) -> Result<(), IF::Error> {
            let pattern = self.buffer.pattern(pixel, area.pixels());
            for piece in Pieces::new(area, self.wire.state.disc, Pieces::UNLIMITED) {
                io!(self.wire.fill(self.wire.state.window_for(&piece), piece.pixels(), pattern))?;
            }
            Ok(())
        }
    }
);

/// Whatever is off the screen is clipped. Everything is on the wire when a call returns.
///
/// `fill_contiguous` passes over clipped colours in one step if the iterator's `size_hint` knows of them, and otherwise
/// one by one.
impl<IF: interface::Interface, RST, F: Format, const BUFFER: usize> DrawTarget for super::Display<IF, RST, F, BUFFER> {
    type Color = F::Color;
    type Error = IF::Error;

    #[inline]
    fn draw_iter<I: IntoIterator<Item = Pixel<F::Color>>>(&mut self, pixels: I) -> Result<(), IF::Error> {
        self.send_pixels(pixels)
    }

    #[inline]
    fn fill_contiguous<I: IntoIterator<Item = F::Color>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), IF::Error> {
        self.send_colors(area, colors)
    }

    #[inline]
    fn fill_solid(&mut self, area: &Rectangle, color: F::Color) -> Result<(), IF::Error> {
        self.send_solid(area, F::encode(color))
    }
}

/// The methods of `DrawTarget`, which has no async form. Whatever is off the screen is clipped.
#[cfg(feature = "async")]
impl<IF: interface::AsyncInterface, RST, F: Format, const BUFFER: usize> super::AsyncDisplay<IF, RST, F, BUFFER> {
    /// Draws single pixels, in any order.
    pub async fn draw_iter(&mut self, pixels: impl IntoIterator<Item = Pixel<F::Color>>) -> Result<(), IF::Error> {
        self.send_pixels(pixels).await
    }

    /// Fills `area` row by row, until it is full or the colours end.
    pub async fn fill_contiguous(
        &mut self,
        area: &Rectangle,
        colors: impl IntoIterator<Item = F::Color>,
    ) -> Result<(), IF::Error> {
        self.send_colors(area, colors).await
    }

    /// Fills `area` with one colour.
    pub async fn fill_solid(&mut self, area: &Rectangle, color: F::Color) -> Result<(), IF::Error> {
        self.send_solid(area, F::encode(color)).await
    }

    /// Fills the screen with one colour.
    pub async fn clear(&mut self, color: F::Color) -> Result<(), IF::Error> {
        self.fill_solid(&Area::of(self.size()).rectangle(), color).await
    }
}
