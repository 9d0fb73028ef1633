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
        // Strips fill the height of their row of tiles as far as the bounds do, so only the columns can miss.
        self.strips.in_rows(area.top >> self.shift, (area.bottom - 1) >> self.shift).iter().filter_map(move |strip| {
            let Area { left, top, right, bottom } = strip.area;
            (left < area.right && area.left < right).then(|| {
                let (top, bottom) = (top.max(area.top), bottom.min(area.bottom));
                (strip, Area { left: left.max(area.left), top, right: right.min(area.right), bottom })
            })
        })
    }

    #[inline]
    pub fn pixel<F: Format>(&mut self, x: u32, y: u32, pixel: u32) {
        let row = self.strips.in_rows(y >> self.shift, y >> self.shift);
        if let Some(strip) = row.iter().find(|strip| x < strip.area.right)
            && x >= strip.area.left
        {
            packing::put::<F>(self.bytes, strip.index(x, y), pixel);
        }
    }

    #[inline]
    pub fn fill<F: Format>(&mut self, area: &Area, pixel: u32) {
        for (strip, part) in self.parts(area) {
            Rows::<F>::new(self.bytes, strip.first, &strip.area).fill(&part, pixel);
        }
    }

    /// Paints one `row` of a stream of colours. Returns false if they ended.
    #[inline]
    pub fn stream_row(&mut self, row: &Area, colors: &mut ColorReader<'_>) -> bool {
        self.parts(row).all(|(strip, part)| colors.read_into(&part, self.bytes, strip.index(part.left, part.top)))
    }

    pub fn overlay<F: Format>(&mut self, area: &Area, overlay: &dyn Overlay<F>) {
        for (strip, part) in self.parts(area) {
            if overlay.touches(&part) {
                overlay.paint(&part, &mut Rows::new(self.bytes, strip.first, &strip.area));
            }
        }
    }
}
