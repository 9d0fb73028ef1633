//! The later passes: paint what falls on some strips. Each `area` below lies within the strips' bounds.

use super::strips::{Strip, Strips};
use crate::format::Format;
use crate::frames::dots::Dot;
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
    pub fn dots<F: Format>(&mut self, mut dots: &[Dot]) {
        while let [first, rest @ ..] = dots {
            let Some(&strip) = self.strip_at(first.x.into(), first.y.into()) else {
                dots = rest;
                continue;
            };
            // The next ones are mostly in the same strip.
            let (Area { left, top, .. }, width, height) = (strip.area, strip.area.width(), strip.area.height());
            while let [dot, rest @ ..] = dots
                && let (x, y) = (u32::from(dot.x).wrapping_sub(left), u32::from(dot.y).wrapping_sub(top))
                && x < width
                && y < height
            {
                packing::put::<F>(self.bytes, strip.first + (y * width + x) as usize, dot.pixel);
                dots = rest;
            }
        }
    }

    #[inline]
    fn strip_at(&self, x: u32, y: u32) -> Option<&'a Strip> {
        let mut row = self.strips.starting_at_row(y >> self.shift).iter().take_while(|strip| strip.area.top <= y);
        row.find(|strip| x < strip.area.right).filter(|strip| x >= strip.area.left && y < strip.area.bottom)
    }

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
