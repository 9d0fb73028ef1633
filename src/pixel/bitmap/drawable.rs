//! Draws a bitmap on any `DrawTarget`.

use super::Bitmap;
use super::placed::color_of;
use super::source::Texel;
use crate::geometry::Area;
use crate::in_range::InRange;
use embedded_graphics_core::pixelcolor::Rgb565;
use embedded_graphics_core::prelude::{Dimensions, DrawTarget, ImageDrawable, Point, Size};
use embedded_graphics_core::primitives::Rectangle;

/// A `DrawTarget` cannot blend, so this draws the pixels whose alpha is 128 or more, and leaves out the rest.
impl ImageDrawable for Bitmap<'_> {
    type Color = Rgb565;

    fn draw<D: DrawTarget<Color = Rgb565>>(&self, target: &mut D) -> Result<(), D::Error> {
        let whole = self.bounding_box();
        if self.effects.is_some() || self.stride != whole.size.width {
            return self.draw_sub_image(target, &whole);
        }
        // A slice tells the target its length, and lets it jump over what is clipped.
        let [first, end] =
            [self.rows.start, self.rows.start + whole.size.height].map(|row| (row * self.stride) as usize);
        target.fill_contiguous(&whole, self.pixels.get(first..end).in_range().iter().map(color_of))
    }

    fn draw_sub_image<D: DrawTarget<Color = Rgb565>>(&self, target: &mut D, area: &Rectangle) -> Result<(), D::Error> {
        let placed = self.at(Point::new(area.top_left.x.saturating_neg(), area.top_left.y.saturating_neg()));
        let size = area.size.component_min(Size::new_equal(i32::MAX as u32));
        let Some(shown) = Area::clip(&placed.rectangle, size) else { return Ok(()) };
        if placed.is_plain() {
            return target.fill_contiguous(&shown.rectangle(), placed.plain_rows(&shown).flatten().map(color_of));
        }
        // A scaled bitmap can be far larger than the target.
        let Some(shown) = shown.part_of(&target.bounding_box()) else { return Ok(()) };
        placed.solid_parts(&shown).try_for_each(|part| {
            target.fill_contiguous(&part.rectangle(), placed.rows(&part).flatten().map(Texel::color))
        })
    }
}
