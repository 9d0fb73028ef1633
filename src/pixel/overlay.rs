//! What a surface can be asked to draw without going through it pixel by pixel.

use super::Rows;
use crate::format::Format;
use crate::geometry::Area;
use embedded_graphics_core::primitives::Rectangle;

/// Something that can paint any part of itself over what is there, and hash any part without painting it.
///
/// Each `area` below lies within the bounds.
pub trait Overlay<F: Format> {
    /// It paints nothing outside these.
    fn bounds(&self) -> Rectangle;

    /// Whether it may paint within `area`.
    fn touches(&self, _area: &Area) -> bool {
        true
    }

    /// A hash that is the same only if it paints the same within `area`.
    fn hash(&self, area: &Area) -> u32;

    /// Paints `area`, which `rows` holds. No pixel may depend on how the screen is cut into areas.
    fn paint(&self, area: &Area, rows: &mut Rows<'_, F>);

    /// A `row` in wire order, if it holds that and lets nothing show through.
    fn opaque_row(&self, _row: &Area) -> Option<&[u8]> {
        None
    }
}
