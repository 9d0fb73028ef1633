//! The square tiles that cover what is rendered.

use crate::geometry::Area;
use core::ops::Range;

/// Tiles whose side is a power of two, counted row by row. Their edges lie on multiples of that side.
#[derive(Clone, Copy)]
pub struct Grid {
    pub shift: u32,
    pub columns: u32,
    pub rows: u32,
    /// The column and the row of the first tile.
    pub first_column: u32,
    pub first_row: u32,
    /// How many tiles would come before the first, if the rows went on up to the screen's corner.
    pub skipped: u32,
}

impl Grid {
    /// Tiles are 16 pixels a side where the memory allows. Smaller ones cost more to hash than they save on the wire.
    pub const FINEST_SHIFT: u32 = 4;
    /// The most columns, and the most rows.
    pub const LONGEST_SIDE: u32 = 32;

    /// The finest grid whose number of tiles `fits`, as four must. `covering` gives the area that tiles of a side cover.
    pub fn finest(fits: impl Fn(u32) -> bool, covering: impl Fn(u32) -> Area) -> Self {
        let mut shift = Self::FINEST_SHIFT;
        loop {
            let area = covering(1 << shift);
            let (first_column, first_row) = (area.left >> shift, area.top >> shift);
            let (columns, rows) =
                (((area.right - 1) >> shift) + 1 - first_column, ((area.bottom - 1) >> shift) + 1 - first_row);
            if columns.max(rows) <= Self::LONGEST_SIDE && fits(columns * rows) {
                return Self {
                    shift,
                    columns,
                    rows,
                    first_column,
                    first_row,
                    skipped: first_row * columns + first_column,
                };
            }
            shift += 1;
        }
    }

    pub fn count(&self) -> usize {
        (self.columns * self.rows) as usize
    }

    /// Which of its rows holds the pixels of row `y`.
    #[inline]
    pub fn row_at(&self, y: u32) -> u32 {
        (y >> self.shift) - self.first_row
    }

    #[inline]
    pub fn index_at(&self, x: u32, y: u32) -> usize {
        ((y >> self.shift) * self.columns + (x >> self.shift) - self.skipped) as usize
    }

    /// The pixel after the end of the tile that holds this column or row.
    #[inline]
    pub fn next_edge(&self, coordinate: u32) -> u32 {
        ((coordinate >> self.shift) + 1) << self.shift
    }

    /// Cuts some columns or rows of pixels at the edges of tiles.
    #[inline]
    pub fn split(self, Range { mut start, end }: Range<u32>) -> impl Iterator<Item = Range<u32>> {
        core::iter::from_fn(move || {
            let part = start..self.next_edge(start).min(end);
            start = part.end;
            (part.start < end).then_some(part)
        })
    }

    /// The indices of the tiles that `area` touches in the row that holds `y`.
    #[inline]
    pub fn touching(&self, area: &Area, y: u32) -> Range<usize> {
        self.index_at(area.left, y)..self.index_at(area.right - 1, y) + 1
    }
}
