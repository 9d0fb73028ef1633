//! The screen as square tiles.

use crate::geometry::Area;
use core::ops::Range;
use embedded_graphics_core::geometry::Size;

/// Tiles whose side is a power of two, counted row by row. Those at the right and bottom edges may be cut short.
#[derive(Clone, Copy)]
pub struct Grid {
    pub screen: Size,
    pub shift: u32,
    pub columns: u32,
    pub rows: u32,
}

impl Grid {
    pub fn new(screen: Size, shift: u32) -> Self {
        let count = |length: u32| (length + (1 << shift) - 1) >> shift;
        Self { screen, shift, columns: count(screen.width), rows: count(screen.height) }
    }

    pub fn count(&self) -> u32 {
        self.columns * self.rows
    }

    #[inline]
    pub fn index(&self, column: u32, row: u32) -> usize {
        (row * self.columns + column) as usize
    }

    #[inline]
    pub fn index_at(&self, x: u32, y: u32) -> usize {
        self.index(x >> self.shift, y >> self.shift)
    }

    /// The tile columns or rows that the pixels from `start` to before `end` touch.
    #[inline]
    pub fn touching(&self, start: u32, end: u32) -> Range<u32> {
        start >> self.shift..((end - 1) >> self.shift) + 1
    }

    /// The tile columns or rows that lie wholly from `start` to before `end`, on a screen that ends at `edge`.
    #[inline]
    pub fn within(&self, start: u32, end: u32, edge: u32) -> Range<u32> {
        (start + (1 << self.shift) - 1) >> self.shift..if end == edge { u32::MAX } else { end >> self.shift }
    }

    #[inline]
    pub fn tile(&self, column: u32, row: u32) -> Area {
        let (right, bottom) = ((column + 1) << self.shift, (row + 1) << self.shift);
        Area {
            left: column << self.shift,
            top: row << self.shift,
            right: right.min(self.screen.width),
            bottom: bottom.min(self.screen.height),
        }
    }
}
