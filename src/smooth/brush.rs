//! Puts a shape's ink on the pixels of one row after another.

use super::outline::Slice;
use super::paint::Ink;
use crate::format::Format;
use crate::geometry::Area;
use crate::pixel::Rows;
use crate::pixel::blend::{self, FULL};
use core::ops::Range;

#[repr(C)] // Small cores reach the first fields in one instruction.
pub struct Brush<'a, F> {
    /// The ink's pixels in this row, which repeat from the screen's left edge.
    pattern: [u32; 4],
    /// The index that the row's pixel at the screen's left edge would have.
    origin: usize,
    opacity: u32,
    rows: Rows<'a, F>,
    ink: &'a Ink,
}

impl<'a, F: Format> Brush<'a, F> {
    #[inline]
    pub fn new(ink: &'a Ink, rows: &'a mut Rows<'_, F>) -> Self {
        Self { pattern: [ink.plain().unwrap_or(0); 4], origin: 0, opacity: ink.share, rows: rows.reborrow(), ink }
    }

    #[inline]
    pub fn move_to_row(&mut self, y: u32) {
        self.origin = self.rows.index(0, y);
        if self.ink.plain().is_none() {
            self.ink.pattern::<F>(y, &mut self.pattern);
        }
    }

    /// Covers all of `area`.
    pub fn fill(&mut self, area: &Area) {
        if let Some(pixel) = self.ink.plain().filter(|_| self.opacity == FULL) {
            return self.rows.fill(area, pixel);
        }
        for y in area.top..area.bottom {
            self.move_to_row(y);
            self.solid(area.left as i32..area.right as i32);
        }
    }

    /// Paints a slice of this row. `share` gives the coverage of each column that is not solid.
    #[inline]
    pub fn slice(&mut self, Slice { touched, solid }: Slice, share: impl Fn(i32) -> i32) {
        let (mut x, end) = (touched.start, touched.end);
        while x < end {
            if x == solid.start && x < solid.end {
                self.solid(solid.clone());
                x = solid.end;
            } else {
                self.blend(x, share(x));
                x += 1;
            }
        }
    }

    /// Paints a pixel of which the shape covers this `share`.
    #[inline]
    pub fn blend(&mut self, x: i32, share: i32) {
        if share > 0 {
            self.blend_covered(x as usize, share as u32);
        }
    }

    #[inline(never)]
    fn blend_covered(&mut self, x: usize, share: u32) {
        let (index, share) = (self.origin.wrapping_add(x), share * self.opacity / FULL);
        blend::mix_into::<F>(self.rows.bytes, index, self.pattern[x % 4], share);
    }

    /// Paints pixels that the shape covers wholly.
    #[inline(never)]
    pub fn solid(&mut self, columns: Range<i32>) {
        if self.opacity == FULL && self.ink.plain().is_some() {
            let index = |x: i32| self.origin.wrapping_add(x as usize);
            self.rows.fill_run(index(columns.start)..index(columns.end), self.pattern[0]);
        } else {
            self.solid_in_any_ink(columns);
        }
    }

    #[inline(never)]
    fn solid_in_any_ink(&mut self, columns: Range<i32>) {
        let (first, length) = (columns.start as usize, (columns.end - columns.start) as usize);
        let start = self.origin.wrapping_add(first);
        if self.opacity == FULL {
            let pixel = |step: usize| self.pattern[(first + step) % 4];
            self.rows.repeat(start..start + length, [pixel(0), pixel(1), pixel(2), pixel(3)]);
        } else if let Some(pixel) = self.ink.plain() {
            blend::fill::<F>(self.rows.bytes, start..start + length, pixel, self.opacity);
        } else {
            (first..first + length).for_each(|x| self.blend_covered(x, FULL));
        }
    }
}
