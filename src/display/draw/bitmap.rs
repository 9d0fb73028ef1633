//! A [`Bitmap`], by whichever way of drawing suits it.

use crate::display::Pixels;
use crate::error::Error;
use crate::flavour::flavoured;
use crate::format::Format;
use crate::geometry::Area;
use crate::pixel::Bitmap;
use embedded_graphics_core::prelude::{DrawTarget, OriginDimensions, Pixel, Point};

flavoured!(
    impl<IF: Interface, RST, F: Format, const BUFFER: usize> Display<IF, RST, F, BUFFER> {
        /// Draws `bitmap`, clipped to the screen. In RGB565 and with no key colour, this is a [`blit`](Self::blit) of its
        /// bytes, which copies nothing.
        pub async fn bitmap(&mut self, bitmap: &Bitmap<'_>, top_left: Point) -> Result<(), Error<IF::Error>> {
            let placed = bitmap.at(top_left);
            let Some(area) = Area::clip(&placed.rectangle(), self.size()) else { return Ok(()) };
            if let Some(bytes) = placed.wire_order::<F>() {
                io!(self.blit_pixels(&placed.rectangle(), Pixels::bytes(bytes)))
            } else if placed.has_key_color() {
                let convert = |Pixel(point, color)| Pixel(point, F::color_of_rgb565(color));
                Ok(io!(self.draw_iter(placed.opaque_pixels(area).map(convert)))?)
            } else {
                Ok(io!(self.fill_contiguous(&area.rectangle(), placed.colors(area).map(F::color_of_rgb565)))?)
            }
        }
    }
);
