//! Solid fills, colour streams and single pixels.

use super::Buffer;
use crate::flavour::flavoured;
use crate::format::Format;
use crate::interface;
use crate::plan::{Area, ColorCursor, ColorSource, Colors, Pieces, Run, packing};
use embedded_graphics_core::prelude::{DrawTarget, OriginDimensions, Pixel, Point};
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
            let pattern = self.buffer.pattern(pixel, area.pixels());
            for piece in Pieces::new(&area, self.wire.state.disc, Pieces::UNLIMITED) {
                io!(self.wire.fill(self.wire.state.window_for(&piece), piece.pixels(), pattern))?;
            }
            Ok(())
        }

        /// The colours may end at any point, and a GalaxyCore window must be filled exactly. So each window is no more
        /// than the buffer holds, and is set only once its colours are in hand.
        async fn send_colors(
            &mut self,
            rectangle: &Rectangle,
            colors: &mut (impl ColorSource + ?Sized),
        ) -> Result<(), IF::Error> {
            let Some(area) = Area::clip(rectangle, self.size()) else { return Ok(()) };
            let mut cursor = ColorCursor::new(rectangle);
            for piece in Pieces::new(&area, self.wire.state.disc, Buffer::<F, BUFFER>::PIXELS as u32) {
                let count = cursor.pack(colors, &piece, &mut self.buffer.bytes, 0);
                if count < piece.pixels() {
                    return io!(self.send_start_of(&piece, count));
                }
                io!(self.wire.send(&piece, self.buffer.whole(count as usize)))?;
            }
            Ok(())
        }

        /// Sends the first `count` pixels of `piece`, which are all that the buffer has of it, a row at a time.
        #[cold]
        async fn send_start_of(&mut self, piece: &Area, mut count: u32) -> Result<(), IF::Error> {
            let mut top = piece.top;
            while count > 0 {
                let length = count.min(piece.width());
                count -= length;
                // Padding overwrites the pixel after the row.
                let next = packing::get::<F>(&self.buffer.bytes, length as usize);
                let row = Area { top, right: piece.left + length, bottom: top + 1, ..*piece };
                io!(self.wire.send(&row, self.buffer.whole(length as usize)))?;
                packing::move_to_start::<F>(&mut self.buffer.bytes, length as usize, count as usize);
                packing::put::<F>(&mut self.buffer.bytes, 0, next);
                top += 1;
            }
            Ok(())
        }

        #[inline(never)]
        async fn add_to_run(&mut self, run: &mut Run, point: Point, pixel: u32) -> Result<(), IF::Error> {
            let Some((x, y)) = Area::clip_point(point, self.size()) else { return Ok(()) };
            if !run.extend(x, y, Buffer::<F, BUFFER>::PIXELS) {
                io!(self.send_run(run))?;
                *run = Run::start(x, y);
            }
            packing::put::<F>(&mut self.buffer.bytes, run.length().wrapping_sub(1), pixel);
            Ok(())
        }

        #[inline]
        async fn send_run(&mut self, run: &Run) -> Result<(), IF::Error> {
            if run.length() == 0 {
                return Ok(());
            }
            if run.is_backwards() {
                packing::reverse::<F>(&mut self.buffer.bytes, run.length());
            }
            io!(self.wire.send(&run.area(), self.buffer.whole(run.length())))
        }

        #[inline]
        async fn send_pixels(&mut self, pixels: impl IntoIterator<Item = Pixel<F::Color>>) -> Result<(), IF::Error> {
            let mut run = Run::default();
            for Pixel(point, color) in pixels {
                io!(self.add_to_run(&mut run, point, F::encode(color)))?;
            }
            io!(self.send_run(&run))
        }
    }
);

/// Whatever is off the screen is clipped. Everything is on the wire when a call returns.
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
        // As `dyn`, so that all but the innermost loop is compiled once for every type of iterator.
        self.send_colors(area, &mut Colors::<_, F>::new(colors) as &mut dyn ColorSource)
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
        self.send_colors(area, &mut Colors::<_, F>::new(colors)).await
    }

    /// Fills `area` with one colour.
    pub async fn fill_solid(&mut self, area: &Rectangle, color: F::Color) -> Result<(), IF::Error> {
        self.send_solid(area, F::encode(color)).await
    }

    /// Fills the screen with one colour.
    pub async fn clear(&mut self, color: F::Color) -> Result<(), IF::Error> {
        self.fill_solid(&Rectangle::new(Point::zero(), self.size()), color).await
    }
}
