//! What a surface can be asked to draw without going through it pixel by pixel.

use super::Rows;
use crate::format::Format;
use crate::geometry::Area;
use embedded_graphics_core::primitives::Rectangle;

/// Something that can paint any part of itself over what is there, and describe any part without painting it.
///
/// Each `area` below lies within the bounds.
pub trait Overlay<F: Format> {
    /// It paints nothing outside these.
    fn bounds(&self) -> Rectangle;

    /// What it would paint within `area`, if anything. The renderer asks this for each tile, to find what has changed.
    fn mark(&self, area: &Area) -> Option<Mark>;

    /// Whether it may paint within `area`. This is a quick test that saves a call of [`paint`](Self::paint).
    fn touches(&self, _area: &Area) -> bool {
        true
    }

    /// Paints `area`, which `rows` holds. No pixel may depend on how the screen is cut into areas.
    fn paint(&self, area: &Area, rows: &mut Rows<'_, F>);

    /// Whether it paints every pixel within its bounds without reading what is behind.
    fn hides_bounds(&self) -> bool {
        false
    }

    /// A `row` in wire order, if it holds that and lets nothing show through.
    fn opaque_row(&self, _row: &Area) -> Option<&[u8]> {
        None
    }
}

/// What an overlay paints within some area.
#[derive(Debug)]
pub struct Mark {
    /// A part of the area, not empty, outside which it paints nothing. The smaller it is, the fewer pixels are sent.
    pub extent: Area,
    /// It is the same only if the same pixels are painted in the same places.
    pub hash: u32,
    /// Whether it hides all that lies behind the extent.
    pub is_opaque: bool,
}

impl Mark {
    /// A mark that may let something show through.
    #[inline]
    pub fn new(extent: Area, hash: u32) -> Self {
        Self { extent, hash, is_opaque: false }
    }
}
