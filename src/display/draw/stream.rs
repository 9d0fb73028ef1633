//! `fill_contiguous`: a stream of colours, packed in the buffer a band at a time.

mod plan;

use crate::display::{Buffer, Config};
use crate::flavour::flavoured;
use crate::format::{Format, PixelFormat};
use crate::geometry::{Area, Bands};
use crate::interface::Bus;
use crate::model::Quirk;
use crate::pixel::{ColorSource, Colors, packing};
use embedded_graphics_core::{geometry::OriginDimensions, primitives::Rectangle};
use plan::{Plan, Ready, Wanted};

/// The longest stream whose bands may share a window, if `promised` colours are sure to come.
#[inline]
fn safe_length(config: &Config, format: PixelFormat, bus: Bus, promised: usize) -> u64 {
    if packing::is_paired(format, bus) {
        // A band may end between two pixels that have to go together.
        0
    } else if config.chip().has_quirk(Quirk::PartFilledWindows) {
        u64::MAX
    } else {
        promised as u64
    }
}

flavoured!(
    impl<IF: Interface, RST, F: Format, const BUFFER: usize> Display<IF, RST, F, BUFFER> {
        /// This loop is all that is compiled for each type of iterator.
        #[inline]
        pub(super) async fn stream(
            &mut self,
            rectangle: &Rectangle,
            colors: impl IntoIterator<Item = F::Color>,
        ) -> Result<(), IF::Error> {
            let mut colors = Colors::<_, F>::new(colors);
            let mut plan = self.begin_stream(rectangle, colors.promised());
            while let Some(Wanted { pixels, clipped }) = plan.wanted() {
                let taken = match colors.jump(clipped) {
                    0 => colors.pack(&mut self.buffer.bytes, pixels.clone()) - pixels.start,
                    jumped => jumped,
                };
                io!(self.send_if_ready(&mut plan, taken))?;
            }
            Ok(())
        }

        #[inline(never)]
        fn begin_stream<'a>(&mut self, rectangle: &'a Rectangle, promised: usize) -> Plan<'a> {
            self.wire.begin_call();
            let capacity = Buffer::<F, BUFFER>::PIXELS;
            Plan::single_band(rectangle, self.size(), capacity).unwrap_or_else(|| {
                let area = Area::clip(rectangle, self.size());
                let bands = area.map(|area| Bands::new(&area, self.wire.disc(), capacity as u32));
                Plan::new(
                    rectangle,
                    bands,
                    capacity,
                    safe_length(&self.config, F::ID, self.wire.interface.bus(), promised),
                )
            })
        }

        #[inline(never)]
        async fn send_if_ready(&mut self, plan: &mut Plan<'_>, taken: usize) -> Result<(), IF::Error> {
            match plan.next(taken) {
                None => Ok(()),
                Some(Ready::Band(band, count)) => {
                    io!(self.wire.send(self.wire.window_for(&band), self.buffer.whole(count)))
                }
                Some(Ready::StartOf(band, count)) => io!(self.send_start_of(&band, count as u32)),
                Some(Ready::Shared { count, open, is_last }) => {
                    let write = match open {
                        Some(area) => io!(self.wire.open(self.wire.window_for(&area)))?,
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
