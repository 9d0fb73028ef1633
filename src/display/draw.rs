//! Solid fills, colour streams and single pixels.

use super::Buffer;
use crate::flavour::flavoured;
use crate::format::Format;
use crate::interface;
use crate::plan::{Area, ColorSource, Colors, Feed, Gathered, Pieces, Place, packing};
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
        async fn fill_area(&mut self, area: &Area, pixel: u32) -> Result<(), IF::Error> {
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

        /// This loop is all that is compiled for each type of iterator.
        #[inline]
        async fn send_colors(
            &mut self,
            rectangle: &Rectangle,
            colors: impl IntoIterator<Item = F::Color>,
        ) -> Result<(), IF::Error> {
            let mut colors = Colors::<_, F>::new(colors);
            let mut feed = Feed::empty();
            let mut goes_on = self.start_feed(&mut feed, rectangle);
            while goes_on {
                while let jumped @ 1.. = colors.jump(feed.to_drop()) {
                    feed.dropped(jumped);
                }
                let end = colors.pack(&mut self.buffer.bytes, feed.slots.clone());
                goes_on = io!(self.send_if_ready(&mut feed, end))?;
            }
            Ok(())
        }

        #[inline(never)]
        fn start_feed<'a>(&self, feed: &mut Feed<'a>, rectangle: &'a Rectangle) -> bool {
            feed.start(rectangle, self.size(), self.wire.state.disc, Buffer::<F, BUFFER>::PIXELS)
        }

        /// Returns whether the feed wants more colours.
        #[inline(never)]
        async fn send_if_ready(&mut self, feed: &mut Feed<'_>, end: usize) -> Result<bool, IF::Error> {
            let Some(count) = feed.packed(end) else { return Ok(true) };
            if (count as u32) < feed.piece.pixels() {
                io!(self.send_start_of(&feed.piece, count as u32))?;
                return Ok(false);
            }
            io!(self.wire.send(self.wire.state.window_for(&feed.piece), self.buffer.whole(count)))?;
            Ok(feed.next_piece())
        }

        /// Sends the first `count` pixels of `piece`, which are all that the buffer has of it, a row at a time.
        #[cold]
        #[inline(never)]
        async fn send_start_of(&mut self, piece: &Area, mut count: u32) -> Result<(), IF::Error> {
            let mut top = piece.top;
            while count > 0 {
                let length = count.min(piece.width());
                count -= length;
                // Padding overwrites the pixel after the row.
                let next = packing::get::<F>(&self.buffer.bytes, length as usize);
                let row = Area { top, right: piece.left + length, bottom: top + 1, ..*piece };
                io!(self.wire.send(self.wire.state.window_for(&row), self.buffer.whole(length as usize)))?;
                packing::move_to_start::<F>(&mut self.buffer.bytes, length as usize, count as usize);
                packing::put::<F>(&mut self.buffer.bytes, 0, next);
                top += 1;
            }
            Ok(())
        }

        /// Scattered pixels gain nothing from gathering, so they take a short cut past it.
        #[inline(never)]
        async fn add_pixel(&mut self, gathered: &mut Gathered, place: Place, pixel: u32) -> Result<(), IF::Error> {
            let Some((lone, its_pixel)) = gathered.swap_lone_pixel(place, pixel) else {
                return io!(self.gather(gathered, place, pixel));
            };
            packing::put::<F>(&mut self.buffer.bytes, 0, pixel);
            io!(self.wire.send_pixel(lone, its_pixel))
        }

        #[inline(never)]
        async fn gather(&mut self, gathered: &mut Gathered, place: Place, pixel: u32) -> Result<(), IF::Error> {
            if pixel != gathered.pixel {
                if !gathered.blocks.is_empty() {
                    io!(self.move_run_to_blocks(gathered, Place::NOWHERE))?;
                    gathered.run = Default::default();
                }
                (gathered.pixel, gathered.run.is_plain) = (pixel, false);
            }
            if !gathered.run.extend(place, Buffer::<F, BUFFER>::PIXELS) {
                let length = gathered.run.length();
                if gathered.run_waits(place) {
                    io!(self.move_run_to_blocks(gathered, place))?;
                } else if length > 0 {
                    if gathered.run.is_backwards() && !gathered.run.is_plain {
                        packing::reverse::<F>(&mut self.buffer.bytes, length);
                    }
                    let window = self.wire.state.window_for(&gathered.run.area());
                    io!(self.wire.send(window, self.buffer.whole(length)))?;
                }
                gathered.run.restart(place);
            }
            packing::put::<F>(&mut self.buffer.bytes, gathered.run.length().wrapping_sub(1), gathered.pixel);
            Ok(())
        }

        /// Also sends the blocks that make way for the run, or that cannot grow once drawing has reached `next`.
        #[inline(never)]
        async fn move_run_to_blocks(&mut self, gathered: &mut Gathered, next: Place) -> Result<(), IF::Error> {
            if let Some(block) = gathered.blocks.add(gathered.run.area()) {
                io!(self.fill_area(&block, gathered.pixel))?;
            }
            while gathered.blocks_end(next)
                && let Some(block) = gathered.blocks.pop()
            {
                io!(self.fill_area(&block, gathered.pixel))?;
            }
            Ok(())
        }

        #[inline]
        async fn send_pixels(&mut self, pixels: impl IntoIterator<Item = Pixel<F::Color>>) -> Result<(), IF::Error> {
            let mut gathered = Gathered::default();
            for Pixel(point, color) in pixels {
                if let Some((x, y)) = Area::clip_point(point, self.size()) {
                    io!(self.add_pixel(&mut gathered, Place::new(x, y), F::encode(color)))?;
                }
            }
            let pixel = gathered.pixel;
            io!(self.add_pixel(&mut gathered, Place::NOWHERE, pixel))
        }
    }
);

/// Whatever is off the screen is clipped. Everything is on the wire when a call returns.
///
/// `fill_contiguous` passes over clipped colours in one step if the iterator's `size_hint` knows of them, and otherwise one
/// by one.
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
