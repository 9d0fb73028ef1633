//! `fill_contiguous`: a stream of colours, packed in the buffer and sent a bufferful at a time.

mod plan;

use crate::display::{Buffer, Config};
use crate::flavour::flavoured;
use crate::format::{Format, PixelFormat};
use crate::geometry::{Area, Bands};
use crate::model::Quirk;
use crate::pixel::{ColorCursor, Colors, packing};
use embedded_graphics_core::{geometry::OriginDimensions, primitives::Rectangle};
use plan::{Plan, Ready, Wanted};

/// Whether a window may be set before its colours are in hand, if `promised` colours are sure to come.
#[inline]
fn may_open_early(config: &Config, format: PixelFormat, rectangle: &Rectangle, promised: usize) -> bool {
    // Padding would land on a pixel that is not to be drawn, or need one that has left the buffer.
    !packing::needs_padding(format, 1)
        && (config.write_cost.is_high()
            || config.chip().has_quirk(Quirk::PartFilledWindows)
            || ColorCursor::new(rectangle).length() <= promised as u64)
}

flavoured!(
    impl<IF: Interface, RST, F: Format, const BUFFER: usize> Display<IF, RST, F, BUFFER> {
        /// This loop is all that is compiled for each type of iterator. The rest stays out of line, so that a small core
        /// has registers left for packing.
        #[inline]
        pub(super) async fn stream(
            &mut self,
            rectangle: &Rectangle,
            colors: impl IntoIterator<Item = F::Color>,
        ) -> Result<(), IF::Error> {
            let mut colors = Colors::<_, F>::new(colors);
            let mut plan = Plan::default();
            self.begin_stream(&mut plan, rectangle, colors.promised());
            while let Some(Wanted { pixels, clipped }) = plan.wanted() {
                let taken = match colors.jump(clipped) {
                    0 => self.buffer.pack(pixels.clone(), || colors.next_encoded()) - pixels.start,
                    jumped => jumped,
                };
                io!(self.send_if_ready(&mut plan, taken))?;
            }
            Ok(())
        }

        /// Fills `plan` in where it lies, since moving one takes a small core as long as making it.
        #[inline(never)]
        fn begin_stream<'a>(&mut self, plan: &mut Plan<'a>, rectangle: &'a Rectangle, promised: usize) {
            self.wire.begin_call();
            let capacity = Buffer::<F, BUFFER>::PIXELS;
            if let Some(band) = Area::within(rectangle, self.size()).filter(|area| area.pixels() <= capacity as u32) {
                return plan.begin_single_band(band);
            }
            let Some(area) = Area::clip(rectangle, self.size()) else { return };
            let opens_early = may_open_early(&self.config, F::ID, rectangle, promised);
            let max_pixels = if opens_early { Bands::UNLIMITED } else { capacity as u32 };
            plan.begin(rectangle, Bands::new(&area, self.corners_of(self.wire.disc()), max_pixels), capacity);
        }

        #[inline(never)]
        async fn send_if_ready(&mut self, plan: &mut Plan<'_>, taken: usize) -> Result<(), IF::Error> {
            match plan.next(taken) {
                None => Ok(()),
                Some(Ready::Band(band, count)) => {
                    io!(self.wire.send(self.wire.window_for(&band), self.buffer.whole(count)))
                }
                Some(Ready::StartOf(band, count)) => io!(self.send_start_of(&band, count as u32)),
                Some(Ready::Part { count, open, is_last }) => {
                    let write = match open {
                        Some(band) => io!(self.wire.open(self.wire.window_for(&band)))?,
                        None => self.wire.rest_of_write(),
                    };
                    io!(self.wire.write_in_parts(write, self.buffer.whole(count)))?;
                    if is_last { io!(self.wire.close()) } else { Ok(()) }
                }
            }
        }

        /// Sends the first `count` pixels of `band`, which are all that the buffer has of it, a row at a time.
        #[cold]
        async fn send_start_of(&mut self, band: &Area, mut count: u32) -> Result<(), IF::Error> {
            let mut top = band.top;
            while count > 0 {
                let length = count.min(band.width());
                count -= length;
                // Padding overwrites the pixel after the row.
                let next = packing::get::<F>(&self.buffer.bytes, length as usize);
                let row = Area { top, right: band.left + length, bottom: top + 1, ..*band };
                io!(self.wire.send(self.wire.window_for(&row), self.buffer.whole(length as usize)))?;
                packing::move_to_start::<F>(&mut self.buffer.bytes, length as usize, count as usize);
                packing::put::<F>(&mut self.buffer.bytes, 0, next);
                top += 1;
            }
            Ok(())
        }
    }
);
