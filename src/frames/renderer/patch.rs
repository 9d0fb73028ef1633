//! Boxes within one tile, measured in sixteenths of its side. Each `shift` below is that of the grid.

use crate::geometry::Area;
use core::ops::Range;

const STEPS_SHIFT: u32 = 4;

/// A box while it is being gathered. It has a bit for each column in its low half and for each row in its high half, and
/// stands for the smallest box that holds them. So `|` joins two, and zero is empty.
pub type Extent = u32;

/// The bits of the first column and the last.
pub const FIRST: Extent = 1;
pub const LAST: Extent = 1 << 15;
/// The first and the last column and row.
pub const WHOLE_EXTENT: Extent = (FIRST | LAST) << 16 | FIRST | LAST;

#[inline(always)]
fn step(coordinate: u32, shift: u32) -> Extent {
    1 << ((coordinate >> (shift - STEPS_SHIFT)) & 15)
}

#[inline(always)]
pub fn columns(columns: Range<u32>, shift: u32) -> Extent {
    step(columns.start, shift) | step(columns.end - 1, shift)
}

/// Some columns in the tile in which they start, and in the next if they reach that.
#[inline(always)]
pub fn halves(Range { start, end }: Range<u32>, shift: u32) -> (Extent, Extent) {
    let (first, last) = (step(start, shift), step(end - 1, shift));
    if (start ^ (end - 1)) >> shift == 0 { (first | last, 0) } else { (first | LAST, FIRST | last) }
}

#[inline(always)]
pub fn rows(rows: Range<u32>, shift: u32) -> Extent {
    columns(rows, shift) << 16
}

#[inline(always)]
pub fn pixel(x: u32, y: u32, shift: u32) -> Extent {
    step(x, shift) | step(y, shift) << 16
}

#[inline]
pub fn extent(area: &Area, shift: u32) -> Extent {
    columns(area.left..area.right, shift) | rows(area.top..area.bottom, shift)
}

/// A box as it is stored. From the lowest, its four digits in base 16 count the steps that it leaves free on the left, on
/// the right, above and below.
pub type Patch = u16;

pub const WHOLE: Patch = 0;
pub const EMPTY: Patch = Patch::MAX;

pub fn of(extent: Extent) -> Patch {
    /// Bit by bit, since small cores have no instruction to count zeros.
    fn margins(steps: u32) -> u32 {
        let (mut before, mut after) = (0, 0);
        while before < 15 && steps >> before & 1 == 0 {
            before += 1;
        }
        while after < 15 && steps << after & 0x8000 == 0 {
            after += 1;
        }
        before | after << 4
    }
    if extent == 0 { EMPTY } else { (margins(extent) | margins(extent >> 16) << 8) as Patch }
}

/// The smallest box that holds both.
#[inline]
pub fn union(one: Patch, other: Patch) -> Patch {
    let margin = |mask: Patch| (one & mask).min(other & mask);
    margin(0x000F) | margin(0x00F0) | margin(0x0F00) | margin(0xF000)
}

/// The pixels of a patch that is not empty, in the tile whose corner is at (`left`, `top`).
#[inline]
pub fn area(patch: Patch, left: u32, top: u32, shift: u32) -> Area {
    let margin = |digit: u32| (u32::from(patch) >> (4 * digit) & 15) << (shift - STEPS_SHIFT);
    let (right, bottom) = (left + (1 << shift), top + (1 << shift));
    Area { left: left + margin(0), top: top + margin(2), right: right - margin(1), bottom: bottom - margin(3) }
}

/// In 256ths of the tile.
#[inline]
pub fn size(patch: Patch) -> u32 {
    match patch {
        WHOLE => 256,
        EMPTY => 0,
        _ => area(patch, 0, 0, STEPS_SHIFT).pixels(),
    }
}
