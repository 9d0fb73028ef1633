//! The later passes: paint what falls on some strips. Each `area` below lies within the strips' bounds.

use super::strips::{Strip, Strips};
use crate::format::Format;
use crate::geometry::Area;
use crate::pixel::{ColorReader, Overlay, Rows, packing};

pub struct Painter<'a> {
    /// The side of a tile, as a power of two.
    pub shift: u32,
    pub strips: &'a Strips,
    pub bytes: &'a mut [u8],
}

impl<'a> Painter<'a> {
    /// Each strip that `area` falls on, and the part of the area that does.
    #[inline]
    pub fn parts(&self, area: &Area) -> impl Iterator<Item = (&'a Strip, Area)> + use<'a> {
        let area = *area;
        let strips = self.strips.starting_at_row(area.top >> self.shift).iter();
        // Strips fill the height of their row of tiles as far as the bounds do, so only the columns can miss.
        strips.take_while(move |strip| strip.area.top < area.bottom).filter_map(move |strip| {
            let Area { left, top, right, bottom } = strip.area;
            (left < area.right && area.left < right).then(|| {
                let (top, bottom) = (top.max(area.top), bottom.min(area.bottom));
                (strip, Area { left: left.max(area.left), top, right: right.min(area.right), bottom })
            })
        })
    }

    #[inline]
    pub fn pixel<F: Format>(&mut self, x: u32, y: u32, pixel: u32) {
        for strip in self.strips.starting_at_row(y >> self.shift) {
            if y < strip.area.top || x < strip.area.left {
                return;
            } else if x < strip.area.right {
                return packing::put::<F>(self.bytes, strip.index(x, y), pixel);
            }
        }
    }

    #[inline(never)]
    pub fn fill<F: Format>(&mut self, area: &Area, pixel: u32) {
        for (strip, part) in self.parts(area) {
            Rows::<F>::new(self.bytes, strip.first, &strip.area).fill(&part, pixel);
        }
    }

    #[inline]
    pub fn stream_row(&mut self, row: &Area, colors: &mut ColorReader<'_>) {
        for (strip, part) in self.parts(row) {
            colors.pack(&part, self.bytes, strip.index(part.left, part.top));
        }
    }

    pub fn overlay<F: Format>(&mut self, area: &Area, overlay: &dyn Overlay<F>) {
        for (strip, part) in self.parts(area) {
            if overlay.touches(&part) {
                overlay.paint(&part, &mut Rows::new(self.bytes, strip.first, &strip.area));
            }
        }
    }
}
