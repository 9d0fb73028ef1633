//! `fill_solid`: one colour, sent from the buffer as often as it takes.

use crate::costs::{LONG_FILL_PIXELS, NEVER_CUT_PIXELS};
use crate::display::Buffer;
use crate::flavour::flavoured;
use crate::format::Format;
use crate::geometry::{Area, Bands};
use crate::pixel::packing;
use embedded_graphics_core::{geometry::OriginDimensions, primitives::Rectangle};

flavoured!(
    impl<IF: Interface, RST, F: Format, const BUFFER: usize> Display<IF, RST, F, BUFFER> {
        pub(super) async fn solid(&mut self, rectangle: &Rectangle, pixel: u32) -> Result<(), IF::Error> {
            let Some(area) = Area::clip(rectangle, self.size()) else { return Ok(()) };
            self.wire.begin_call();
            io!(self.send_solid(&area, pixel))
        }

        #[inline]
        pub(super) async fn send_solid(&mut self, area: &Area, pixel: u32) -> Result<(), IF::Error> {
            let count = area.pixels();
            if count > NEVER_CUT_PIXELS.min(Buffer::<F, BUFFER>::WIRE_PIXELS as u32) {
                return io!(self.send_large_solid(area, pixel));
            }
            let window = self.wire.window_for(area);
            packing::fill_start::<F::OnWire>(&mut self.buffer.bytes, count as usize, F::widen(pixel));
            io!(self.wire.send(window, self.buffer.for_wire(count as usize)))
        }

        #[inline(never)]
        async fn send_large_solid(&mut self, area: &Area, pixel: u32) -> Result<(), IF::Error> {
            let bands = Bands::new(area, self.corners_of(self.wire.disc()), Bands::UNLIMITED);
            // A longer pattern takes fewer writes, which pays for preparing it if the fill is long.
            let mut longer;
            let pattern = if size_of::<F::WideningBuffer>() > BUFFER && area.pixels() > LONG_FILL_PIXELS {
                longer = F::WIDENING_BUFFER;
                packing::pattern::<F::OnWire>(longer.as_mut(), F::widen(pixel), area.pixels())
            } else {
                self.buffer.pattern(pixel, area.pixels())
            };
            for band in bands {
                io!(self.wire.fill(self.wire.window_for(&band), band.pixels(), pattern))?;
            }
            Ok(())
        }
    }
);
