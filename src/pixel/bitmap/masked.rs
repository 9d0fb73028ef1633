//! A bitmap that is drawn through separate alphas.

use super::placed::{Placed, color_of};
use super::source::Texel;
use crate::format::Format;
use crate::geometry::Area;
use crate::pixel::blend::{self, FULL, Mask};
use crate::pixel::{Mark, Overlay, Rows};
use embedded_graphics_core::primitives::Rectangle;

/// The mask has an alpha for each pixel that the bitmap shows. It multiplies the bitmap's own transparency.
pub struct MaskedBitmap<'a> {
    bitmap: Placed<'a>,
    mask: Mask<'a>,
}

impl<'a> MaskedBitmap<'a> {
    #[inline]
    pub fn new(bitmap: Placed<'a>, alphas: &'a [u8]) -> Self {
        Self { bitmap, mask: Mask::new(alphas, bitmap.rectangle) }
    }
}

impl<F: Format> Overlay<F> for MaskedBitmap<'_> {
    fn bounds(&self) -> Rectangle {
        self.mask.rectangle
    }

    fn mark(&self, area: &Area) -> Option<Mark> {
        Some(Mark::new(*area, self.mask.fold(self.bitmap.hash(area), area)))
    }

    fn paint(&self, area: &Area, rows: &mut Rows<'_, F>) {
        let encode = |color| F::encode(F::color_of_rgb565(color));
        if self.bitmap.is_plain() {
            for (row, y) in self.bitmap.plain_rows(area).zip(area.top..) {
                for ((pixel, &alpha), index) in row.iter().zip(self.mask.row(area, y)).zip(rows.index(area.left, y)..) {
                    blend::put::<F>(rows.bytes, index, encode(color_of(pixel)), blend::share_of(alpha));
                }
            }
            return;
        }
        let share = |texel: Texel, alpha| blend::share_of(texel.alpha) * blend::share_of(alpha) / FULL;
        for (row, y) in self.bitmap.rows(area).zip(area.top..) {
            for ((texel, &alpha), index) in row.zip(self.mask.row(area, y)).zip(rows.index(area.left, y)..) {
                blend::put::<F>(rows.bytes, index, encode(texel.color()), share(texel, alpha));
            }
        }
    }
}
