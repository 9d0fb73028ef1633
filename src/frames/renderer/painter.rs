//! The later passes: paint the parts of a scene that fall on some strips.

use super::grid::Grid;
use super::strip::Strip;
use crate::format::Format;
use crate::geometry::Area;
use crate::pixel::{ColorCursor, ColorSource, packing};

pub struct Painter<'a> {
    pub grid: Grid,
    /// For each tile, the index of the strip that it is in. Any other mark is beyond the strips.
    pub marks: &'a [u8],
    /// In reading order.
    pub strips: &'a [Strip],
    pub bytes: &'a mut [u8],
    /// Keeps an async transfer going meanwhile.
    pub keep_sending: Option<&'a mut dyn FnMut()>,
}

impl<'a> Painter<'a> {
    #[inline]
    pub fn poll_transfer(&mut self) {
        if let Some(keep_sending) = &mut self.keep_sending {
            keep_sending();
        }
    }

    /// Each strip that `area` falls on, and the part of the area that does.
    #[inline]
    pub fn parts(&self, area: &Area) -> impl Iterator<Item = (&'a Strip, Area)> + use<'a> {
        let area = *area;
        let above_the_end = self.strips.iter().take_while(move |strip| strip.area.top < area.bottom);
        above_the_end.filter_map(move |strip| Some((strip, strip.area.intersection(&area)?)))
    }

    #[inline]
    pub fn pixel<F: Format>(&mut self, x: u32, y: u32, pixel: u32) {
        let strip = self.marks.get(self.grid.index_at(x, y)).and_then(|&mark| self.strips.get(usize::from(mark)));
        if let Some(strip) = strip
            && (strip.area.top..strip.area.bottom).contains(&y)
        {
            packing::put::<F>(self.bytes, strip.index(x, y), pixel);
        }
    }

    pub fn fill<F: Format>(&mut self, area: &Area, pixel: u32) {
        for (strip, part) in self.parts(area) {
            // Whole rows of a strip lie end to end, but a transfer wants polling between them.
            let at_once =
                if part.width() == strip.area.width() && self.keep_sending.is_none() { part.height() } else { 1 };
            let (mut start, stride) = (strip.index(part.left, part.top), strip.area.width() as usize);
            for _ in at_once..=part.height() {
                packing::fill::<F>(self.bytes, start..start + (part.width() * at_once) as usize, pixel);
                start += stride;
                self.poll_transfer();
            }
        }
    }

    /// The colours come in reading order, so this goes row by row across the strips, and stops after the last.
    pub fn colors(&mut self, area: &Area, cursor: &mut ColorCursor<'_>, colors: &mut dyn ColorSource) {
        let rows = self.parts(area).map(|(_, part)| (part.top, part.bottom));
        let Some((top, bottom)) = rows.reduce(|all, part| (all.0.min(part.0), all.1.max(part.1))) else { return };
        for y in top..bottom {
            for (strip, part) in self.parts(&Area { top: y, bottom: y + 1, ..*area }) {
                if cursor.pack_row(colors, &part, self.bytes, strip.index(part.left, y)) < part.width() {
                    return;
                }
            }
            self.poll_transfer();
        }
    }
}
