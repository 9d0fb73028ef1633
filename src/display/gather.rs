//! Sends the single pixels of `draw_iter`, gathered into runs and blocks.

use super::Buffer;
use crate::flavour::flavoured;
use crate::format::Format;
use crate::plan::{Area, Gathered, Place, packing};
use embedded_graphics_core::{Pixel, geometry::OriginDimensions};

flavoured!(
    impl<IF: Interface, RST, F: Format, const BUFFER: usize> Display<IF, RST, F, BUFFER> {
        #[inline]
        pub(super) async fn send_pixels(
            &mut self,
            pixels: impl IntoIterator<Item = Pixel<F::Color>>,
        ) -> Result<(), IF::Error> {
            let mut gathered = Gathered::default();
            for Pixel(point, color) in pixels {
                if let Some((x, y)) = Area::clip_point(point, self.size()) {
                    io!(self.add_pixel(&mut gathered, Place::new(x, y), F::encode(color)))?;
                }
            }
            let pixel = gathered.pixel;
            io!(self.add_pixel(&mut gathered, Place::NOWHERE, pixel))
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
    }
);
