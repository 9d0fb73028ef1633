//! `fill_contiguous`: a stream of colours, packed in the buffer and sent a bufferful at a time.
//!
//! The visible part of the area is cut into bands, and each band gets a window. The colours may end at any point, and a
//! GalaxyCore chip needs every window filled exactly. So on those chips a band is no more than the buffer holds, and it
//! gets its window only when its colours have come. On other chips a band is as large as possible.

mod plan;

use crate::display::{Buffer, Config};
use crate::flavour::flavoured;
use crate::format::{Format, PixelFormat};
use crate::geometry::{Area, Bands};
use crate::model::Quirk;
use crate::pixel::{ColorCursor, Colors, packing};
use core::mem;
use embedded_graphics_core::{geometry::OriginDimensions, primitives::Rectangle};
use plan::{Plan, Progress, Walk, Wanted};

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
            let (mut plan, mut wanted) = (Plan::Nothing, Wanted::default());
            self.begin_stream(&mut plan, &mut wanted, rectangle, colors.promised());
            while !wanted.places.is_empty() {
                let taken = match colors.jump(wanted.clipped) {
                    0 => {
                        self.buffer.pack_for_wire(wanted.places.clone(), || colors.next_encoded()) - wanted.places.start
                    }
                    jumped => jumped,
                };
                io!(self.advance(&mut plan, &mut wanted, taken))?;
            }
            Ok(())
        }

        /// Fills `plan` in where it lies, since moving one takes a small core as long as making it.
        #[inline(never)]
        fn begin_stream<'a>(
            &mut self,
            plan: &mut Plan<'a>,
            wanted: &mut Wanted,
            rectangle: &'a Rectangle,
            promised: usize,
        ) {
            self.wire.begin_call();
            let capacity = Buffer::<F, BUFFER>::WIRE_PIXELS;
            if let Some(area) = Area::within(rectangle, self.size()).filter(|area| area.pixels() <= capacity as u32) {
                (*plan, wanted.places.end) = (Plan::OneBufferful(area), area.pixels() as usize);
            } else if let Some(area) = Area::clip(rectangle, self.size()) {
                let opens_early = may_open_early(&self.config, F::ID, rectangle, promised);
                let max_pixels = if opens_early { Bands::UNLIMITED } else { capacity as u32 };
                let bands = Bands::new(&area, self.corners_of(self.wire.disc()), max_pixels);
                *plan = Plan::Bands(Walk::new(rectangle, bands, capacity));
                if let Plan::Bands(walk) = plan {
                    *wanted = walk.wanted();
                }
            }
        }

        /// Sends what is ready now that `taken` more colours have come, and decides which are wanted next.
        #[inline(never)]
        async fn advance(&mut self, plan: &mut Plan<'_>, wanted: &mut Wanted, taken: usize) -> Result<(), IF::Error> {
            let asked = mem::take(&mut wanted.places).len();
            let walk = match plan {
                Plan::Nothing => return Ok(()),
                Plan::OneBufferful(area) => return io!(self.send_buffer(area, taken)),
                Plan::Bands(walk) => walk,
            };
            let progress = walk.record(taken, asked);
            match progress {
                Progress::Packing => {}
                Progress::BufferFull => io!(self.send_part(walk))?,
                Progress::BandComplete | Progress::ColorsEnded => io!(self.end_band(walk))?,
            }
            if progress != Progress::ColorsEnded {
                *wanted = walk.wanted();
            }
            Ok(())
        }

        /// Sends the buffer as a part of a longer band. The first part opens the band's window.
        #[inline]
        async fn send_part(&mut self, walk: &mut Walk<'_>) -> Result<(), IF::Error> {
            let write = match mem::replace(&mut walk.is_open, true) {
                true => self.wire.rest_of_write(),
                false => io!(self.wire.open(self.wire.window_for(&walk.band)))?,
            };
            io!(self.wire.write_in_parts(write, self.buffer.for_wire(mem::take(&mut walk.buffered))))
        }

        /// Sends the last pixels that the band will get.
        #[inline]
        async fn end_band(&mut self, walk: &mut Walk<'_>) -> Result<(), IF::Error> {
            let count = mem::take(&mut walk.buffered);
            if !mem::take(&mut walk.is_open) {
                return io!(self.send_buffer(&walk.band, count));
            }
            io!(self.wire.write_in_parts(self.wire.rest_of_write(), self.buffer.for_wire(count)))?;
            io!(self.wire.close())
        }

        /// Sends the buffer's `count` pixels to `area`, which has no window yet and which they may not fill.
        #[inline(never)]
        async fn send_buffer(&mut self, area: &Area, count: usize) -> Result<(), IF::Error> {
            if count as u32 == area.pixels() {
                io!(self.wire.send(self.wire.window_for(area), self.buffer.for_wire(count)))
            } else {
                io!(self.send_start_of(area, count as u32))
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
                let next = packing::get::<F::OnWire>(&self.buffer.bytes, length as usize);
                let row = Area { top, right: band.left + length, bottom: top + 1, ..*band };
                io!(self.wire.send(self.wire.window_for(&row), self.buffer.for_wire(length as usize)))?;
                packing::move_to_start::<F::OnWire>(&mut self.buffer.bytes, length as usize, count as usize);
                packing::put::<F::OnWire>(&mut self.buffer.bytes, 0, next);
                top += 1;
            }
            Ok(())
        }
    }
);
