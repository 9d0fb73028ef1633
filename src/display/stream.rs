//! Sends the colour streams of `fill_contiguous`.

use super::Buffer;
use crate::flavour::flavoured;
use crate::format::Format;
use crate::model::Quirk;
use crate::plan::{Area, ColorSource, Colors, Feed, Pieces, Windows, packing};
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
            let mut goes_on = self.start_feed(&mut feed, rectangle, colors.promised());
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
        fn start_feed<'a>(&self, feed: &mut Feed<'a>, rectangle: &'a Rectangle, promised: usize) -> bool {
            feed.start_whole(rectangle, self.size(), Buffer::<F, BUFFER>::PIXELS)
                || self.plan_feed(feed, rectangle, promised)
        }

        #[inline(never)]
        fn plan_feed<'a>(&self, feed: &mut Feed<'a>, rectangle: &'a Rectangle, promised: usize) -> bool {
            let Some(area) = Area::clip(rectangle, self.size()) else { return false };
            let safe_length = if packing::is_paired(F::ID, self.wire.interface.bus()) {
                // A piece may end between two pixels that have to go together.
                0
            } else if self.panel().chip.has_quirk(Quirk::PartFilledWindows) {
                u64::MAX
            } else {
                promised as u64
            };
            let capacity = Buffer::<F, BUFFER>::PIXELS;
            feed.start_in_pieces(
                rectangle,
                Pieces::new(&area, self.wire.state.disc, capacity as u32),
                capacity,
                safe_length,
            )
        }

        /// Returns whether the feed wants more colours.
        #[inline(never)]
        async fn send_if_ready(&mut self, feed: &mut Feed<'_>, end: usize) -> Result<bool, IF::Error> {
            let Some(count) = feed.packed(end) else { return Ok(true) };
            let is_complete = count as u32 == feed.piece.pixels();
            match feed.windows {
                Windows::OneAPiece if is_complete => {
                    io!(self.wire.send(self.wire.state.window_for(&feed.piece), self.buffer.whole(count)))?;
                }
                Windows::OneAPiece => io!(self.send_start_of(&feed.piece, count as u32))?,
                _ => return io!(self.send_in_shared_window(feed, count)),
            }
            Ok(is_complete && feed.next_piece())
        }

        #[inline(never)]
        async fn send_in_shared_window(&mut self, feed: &mut Feed<'_>, count: usize) -> Result<bool, IF::Error> {
            if let (Windows::Shared(area), 1..) = (&feed.windows, count) {
                feed.windows = Windows::Open(io!(self.wire.open(self.wire.state.window_for(area)))?);
            }
            let Windows::Open(write) = &mut feed.windows else { return Ok(false) };
            io!(self.wire.write_in_parts(write.advance(), self.buffer.whole(count)))?;
            let goes_on = count as u32 == feed.piece.pixels() && feed.next_piece();
            if !goes_on {
                io!(self.wire.interface.end_pixels())?;
            }
            Ok(goes_on)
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
