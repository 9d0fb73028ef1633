//! Sends the colour streams of `fill_contiguous`.

use super::Buffer;
use crate::flavour::flavoured;
use crate::format::Format;
use crate::plan::{Area, ColorSource, Colors, Feed, packing};
use embedded_graphics_core::{geometry::OriginDimensions, primitives::Rectangle};

flavoured!(
    impl<IF: Interface, RST, F: Format, const BUFFER: usize> Display<IF, RST, F, BUFFER> {
        /// This loop is all that is compiled for each type of iterator.
        #[inline]
        pub(super) async fn send_colors(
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
    }
);
