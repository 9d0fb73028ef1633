//! `draw_iter`: single pixels, gathered into runs and strokes that each need only one window.

mod plan;

use crate::display::Buffer;
use crate::flavour::flavoured;
use crate::format::Format;
use crate::geometry::Area;
use crate::pixel::packing;
use embedded_graphics_core::{Pixel, geometry::OriginDimensions};
use plan::{Gathered, Place, Ready};

flavoured!(
    impl<IF: Interface, RST, F: Format, const BUFFER: usize> Display<IF, RST, F, BUFFER> {
        #[inline]
        pub(super) async fn gather(
            &mut self,
            pixels: impl IntoIterator<Item = Pixel<F::Color>>,
        ) -> Result<(), IF::Error> {
            self.wire.begin_call();
            let mut gathered = Gathered::default();
            for Pixel(point, color) in pixels {
                if let Some((x, y)) = Area::clip_point(point, self.size()) {
                    io!(self.add_pixel(&mut gathered, Place::new(x, y), F::encode(color)))?;
                }
            }
            io!(self.flush_run(&mut gathered, None))
        }

        /// Scattered pixels gain nothing from gathering, so they take a short cut past it.
        #[inline(never)]
        async fn add_pixel(&mut self, gathered: &mut Gathered, place: Place, color: u32) -> Result<(), IF::Error> {
            let Some(lone) = gathered.swap_lone_pixel(place, color) else {
                return io!(self.add_to_run(gathered, place, color));
            };
            io!(self.wire.send(lone.window_to(lone, self.wire.layout().offset()), self.buffer.for_wire(1)))?;
            self.buffer.put_for_wire(0, color);
            Ok(())
        }

        #[inline]
        async fn add_to_run(&mut self, gathered: &mut Gathered, place: Place, color: u32) -> Result<(), IF::Error> {
            let index = match gathered.extend_run(place, color, Buffer::<F, BUFFER>::WIRE_PIXELS) {
                Some(index) => index,
                None => {
                    let next = (color == gathered.color()).then_some(place);
                    io!(self.flush_run(gathered, next))?;
                    gathered.start_run(place, color);
                    0
                }
            };
            self.buffer.put_for_wire(index, color);
            Ok(())
        }

        /// Sends all that cannot grow by the `next` pixel of the same colour. With none, that is everything.
        async fn flush_run(&mut self, gathered: &mut Gathered, next: Option<Place>) -> Result<(), IF::Error> {
            if gathered.involves_strokes(next) {
                return io!(self.flush_strokes(gathered, next));
            }
            let Some(Ready { window, length, backwards }) = gathered.ready_run(self.wire.layout().offset()) else {
                return Ok(());
            };
            if backwards {
                packing::reverse::<F::OnWire>(&mut self.buffer.bytes, length);
            }
            io!(self.wire.send(window, self.buffer.for_wire(length)))
        }

        async fn flush_strokes(&mut self, gathered: &mut Gathered, next: Option<Place>) -> Result<(), IF::Error> {
            let mut displaced = gathered.add_run_to_strokes();
            while let Some(stroke) = displaced.take().or_else(|| gathered.finished_stroke(next)) {
                io!(self.send_solid(&stroke.area(), gathered.color()))?;
            }
            Ok(())
        }
    }
);
