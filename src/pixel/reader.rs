//! Reads chosen rows from a stream of colours, for a surface.

use super::{ColorCursor, ColorSource};
use crate::geometry::Area;
use embedded_graphics_core::primitives::Rectangle;

/// Bytes on the stack for pixels that are only looked at, or dropped. Aligned, so that they can be read as words.
#[repr(align(4))]
pub struct Scratch(pub [u8; 3 * Self::PIXELS as usize]);

impl Scratch {
    /// What it holds in any format.
    pub const PIXELS: u32 = 64;

    #[inline]
    pub const fn new() -> Self {
        Self([0; 3 * Self::PIXELS as usize])
    }
}

/// Rows must be asked for in reading order.
pub struct ColorReader<'a> {
    cursor: ColorCursor<'a>,
    source: &'a mut dyn ColorSource,
    scratch: Scratch,
}

impl<'a> ColorReader<'a> {
    #[inline]
    pub fn new(whole: &'a Rectangle, source: &'a mut dyn ColorSource) -> Self {
        Self { cursor: ColorCursor::new(whole), source, scratch: Scratch::new() }
    }

    /// Packs `row` from pixel `start` of `bytes` on. Returns false if the colours ended first.
    #[inline]
    pub fn read_into(&mut self, row: &Area, bytes: &mut [u8], start: usize) -> bool {
        let end = start + row.width() as usize;
        self.skip_to(row) && self.source.pack(bytes, start..end) == end
    }

    /// Gives `visit` all of `area` that there are colours for: each time a part of a row, the bytes that hold it, and the
    /// index of its first pixel there. Parts end at multiples of [`Scratch::PIXELS`], and the index is `left` modulo that.
    #[inline]
    pub fn for_each_part(&mut self, area: &Area, mut visit: impl FnMut(&Area, &[u8], usize)) {
        for y in area.top..area.bottom {
            let mut rest = area.row(y);
            if !self.skip_to(&rest) {
                return;
            }
            while rest.left < rest.right {
                let start = rest.left % Scratch::PIXELS;
                let end = Scratch::PIXELS.min(start + rest.width());
                let reached = self.source.pack(&mut self.scratch.0, start as usize..end as usize) as u32;
                let part = Area { right: rest.left + reached - start, ..rest };
                if reached > start {
                    visit(&part, &self.scratch.0, start as usize);
                }
                if reached < end {
                    return;
                }
                rest.left = part.right;
            }
        }
    }

    /// Drops the colours before `row`. Returns false if they ended first.
    #[inline]
    fn skip_to(&mut self, row: &Area) -> bool {
        let clipped = self.cursor.pass(row);
        clipped == 0 || self.skip(clipped)
    }

    fn skip(&mut self, mut count: u64) -> bool {
        while let jumped @ 1.. = self.source.jump(count) {
            count -= jumped as u64;
        }
        while count > 0 {
            let step = count.min(Scratch::PIXELS.into()) as usize;
            if self.source.pack(&mut self.scratch.0, 0..step) < step {
                return false;
            }
            count -= step as u64;
        }
        true
    }
}
