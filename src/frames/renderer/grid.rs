//! The screen as square tiles.

use crate::frames::cells::Cells;
use crate::geometry::Area;
use core::ops::Range;
use embedded_graphics_core::geometry::Size;

/// Tiles are 16 pixels a side where the memory allows. Smaller ones cost more to hash than they save on the wire.
const FINEST_SHIFT: u32 = 4;
/// With little memory, tiles grow until there are no more than this.
pub const FEW_TILES: u32 = 160;
/// Beyond that, there is at most one tile for so many bytes, so that most of the memory is left to paint in.
const BYTES_PER_TILE: u32 = 15;

/// Tiles whose side is a power of two, counted row by row. Those at the right and bottom edges may be cut short.
#[derive(Clone, Copy, Hash)]
pub struct Grid {
    pub shift: u32,
    pub columns: u32,
    pub rows: u32,
}

impl Grid {
    /// The most columns, and the most rows.
    pub const LONGEST_SIDE: usize = Cells::MOST as usize;

    /// The finest that suits a renderer with so many bytes of `memory`.
    pub fn new(screen: Size, memory: usize) -> Self {
        let mut shift = FINEST_SHIFT;
        loop {
            let count = |length: u32| (length + (1 << shift) - 1) >> shift;
            let grid = Self { shift, columns: count(screen.width), rows: count(screen.height) };
            let tiles = grid.columns * grid.rows;
            let is_affordable = tiles <= FEW_TILES || u64::from(tiles * BYTES_PER_TILE) <= memory as u64;
            if is_affordable && grid.columns.max(grid.rows) <= Cells::MOST {
                return grid;
            }
            shift += 1;
        }
    }

    pub fn count(&self) -> usize {
        self.index(0, self.rows)
    }

    #[inline]
    pub fn index(&self, column: u32, row: u32) -> usize {
        (row * self.columns + column) as usize
    }

    #[inline]
    pub fn index_at(&self, x: u32, y: u32) -> usize {
        self.index(x >> self.shift, y >> self.shift)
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

    /// Those of some columns or rows of `pixels` that fill their tiles, as far as the tiles lie within `limits`.
    pub fn whole_tiles(&self, pixels: Range<u32>, limits: Range<u32>) -> Range<u32> {
        let start = if pixels.start == limits.start { pixels.start } else { self.next_edge(pixels.start - 1) };
        start..if pixels.end == limits.end { pixels.end } else { pixels.end >> self.shift << self.shift }
    }

    /// The indices of the tiles that `area` touches in the row that holds `y`.
    #[inline]
    pub fn touching(&self, area: &Area, y: u32) -> Range<usize> {
        self.index_at(area.left, y)..self.index_at(area.right - 1, y) + 1
    }
}
