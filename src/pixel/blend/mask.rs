//! Drawing with an alpha for each pixel.

use crate::format::Format;
use crate::geometry::Area;
use crate::in_range::InRange;
use crate::pixel::{Mark, Overlay, Rows, blend, hash};
use embedded_graphics_core::primitives::Rectangle;

/// Rows of alphas in their place on the screen. Each `area` below lies within them.
pub struct Mask<'a> {
    alphas: &'a [u8],
    pub rectangle: Rectangle,
}

impl<'a> Mask<'a> {
    /// Covers as many whole rows of `rectangle` as there are alphas for.
    #[inline]
    pub fn new(alphas: &'a [u8], mut rectangle: Rectangle) -> Self {
        let count = u32::try_from(alphas.len()).unwrap_or(u32::MAX);
        if rectangle.size.width.checked_mul(rectangle.size.height).is_none_or(|needed| count < needed) {
            rectangle.size.height = count.checked_div(rectangle.size.width).unwrap_or(0);
        }
        Self { alphas, rectangle }
    }

    #[inline]
    pub fn row(&self, area: &Area, y: u32) -> &'a [u8] {
        let Rectangle { top_left, size } = self.rectangle;
        let start =
            (y.wrapping_sub(top_left.y as u32) * size.width + area.left.wrapping_sub(top_left.x as u32)) as usize;
        self.alphas.get(start..start + area.width() as usize).in_range()
    }

    pub fn fold(&self, hash: u32, area: &Area) -> u32 {
        (area.top..area.bottom).fold(hash::fold_area(hash, area), |hash, y| hash::fold_bytes(hash, self.row(area, y)))
    }
}

/// One colour through a mask.
pub struct Stencil<'a> {
    pub mask: Mask<'a>,
    pub pixel: u32,
}

impl<F: Format> Overlay<F> for Stencil<'_> {
    fn bounds(&self) -> Rectangle {
        self.mask.rectangle
    }

    fn mark(&self, area: &Area) -> Option<Mark> {
        Some(Mark::new(*area, self.mask.fold(hash::fold(hash::BLANK, self.pixel), area)))
    }

    fn paint(&self, area: &Area, rows: &mut Rows<'_, F>) {
        for y in area.top..area.bottom {
            for (&alpha, index) in self.mask.row(area, y).iter().zip(rows.index(area.left, y)..) {
                blend::put::<F>(rows.bytes, index, self.pixel, blend::share_of(alpha));
            }
        }
    }
}
