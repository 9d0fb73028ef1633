//! `blit`: pixels that exist already, sent without a copy where bus and format allow.

mod pixels;
mod plan;

pub use pixels::Pixels;
pub use plan::Image;

use crate::error::Error;
use crate::flavour::flavoured;
use crate::format::Format;
use crate::geometry::{Area, Bands, Disc};
use crate::pixel::packing;
use embedded_graphics_core::{geometry::OriginDimensions, primitives::Rectangle};

flavoured!(
    impl<IF: Interface, RST, F: Format, const BUFFER: usize> Display<IF, RST, F, BUFFER> {
        /// Fills `area` with bytes in [wire order](crate::format): for RGB565, two a pixel with the high one first.
        ///
        /// They are sent without a copy if the bus and the format allow it. With a high [`WriteCost`](crate::WriteCost),
        /// narrow rows are copied together first, because that saves writes. What is off the screen is clipped. A slice
        /// whose length does not match the area gives [`Error::WrongLength`].
        #[inline]
        pub async fn blit(&mut self, area: &Rectangle, bytes: &[u8]) -> Result<(), Error<IF::Error>> {
            io!(self.blit_pixels(area, Pixels::bytes(bytes)))
        }

        /// As [`blit`](Self::blit), for colours, `u16` values, little-endian bytes or a part of a wider buffer. See
        /// [`Pixels`].
        #[inline]
        pub async fn blit_pixels(
            &mut self,
            area: &Rectangle,
            pixels: Pixels<'_, F::Color>,
        ) -> Result<(), Error<IF::Error>> {
            let image = Image::new(pixels, area)?;
            let (Some(mut area), disc) = (Area::clip(area, self.size()), self.wire.disc()) else { return Ok(()) };
            // Cut rows are short writes, and the bus would stand idle after the first until the next poll.
            if let Some(band) = disc.and(image.first_write(&area, self.wire.overlapped_bytes())) {
                io!(self.send_band(&band, &image))?;
                area.top = band.bottom;
            }
            if area.height() > 0 {
                io!(self.send_image(&area, &image, disc))?;
            }
            Ok(())
        }

        pub(in crate::display) async fn send_image(
            &mut self,
            area: &Area,
            image: &Image<'_, F>,
            disc: Option<Disc>,
        ) -> Result<(), IF::Error> {
            let Some(corners) = self.corners_of(disc).filter(|corners| corners.are_worth_cutting(area)) else {
                return io!(self.send_band(area, image));
            };
            let [above, whole, below] = image.parts(area, corners, self.config.write_cost);
            for (part, corners) in [(above, Some(corners)), (whole, None), (below, Some(corners))] {
                for band in Bands::new(&part, corners, Bands::UNLIMITED) {
                    io!(self.send_band(&band, image))?;
                }
            }
            Ok(())
        }

        async fn send_band(&mut self, band: &Area, image: &Image<'_, F>) -> Result<(), IF::Error> {
            let mut write = io!(self.wire.open(self.wire.window_for(band)))?;
            if let Some(slices) = image.slices(band, self.wire.interface.bus(), self.config.write_cost, BUFFER) {
                for bytes in slices {
                    io!(self.wire.write(&mut write, bytes))?;
                }
            } else {
                let mut packer = image.packer(*band);
                let mut first_pixel = None;
                while let count @ 1.. = packer.pack(&mut self.buffer) {
                    let first_pixel = *first_pixel.get_or_insert(packing::get::<F>(&self.buffer.bytes, 0));
                    io!(self.wire.write(&mut write, self.buffer.ending(count, first_pixel)))?;
                }
            }
            io!(self.wire.close())
        }
    }
);
