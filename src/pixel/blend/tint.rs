//! A translucent fill.

use crate::format::Format;
use crate::geometry::Area;
use crate::pixel::{Mark, Overlay, Rows, blend, hash};
use embedded_graphics_core::primitives::Rectangle;

pub struct Tint {
    pub rectangle: Rectangle,
    pub pixel: u32,
    pub alpha: u8,
}

impl<F: Format> Overlay<F> for Tint {
    fn bounds(&self) -> Rectangle {
        if self.alpha == 0 { Rectangle::zero() } else { self.rectangle }
    }

    fn mark(&self, area: &Area) -> Option<Mark> {
        let paint = hash::fold_word(hash::BLANK, self.pixel << 8 | u32::from(self.alpha));
        Some(Mark::new(*area, hash::fold_area(paint, area)))
    }

    fn paint(&self, area: &Area, rows: &mut Rows<'_, F>) {
        let share = blend::share_of(self.alpha);
        for y in area.top..area.bottom {
            let start = rows.index(area.left, y);
            blend::fill::<F>(rows.bytes, start..start + area.width() as usize, self.pixel, share);
        }
    }
}
