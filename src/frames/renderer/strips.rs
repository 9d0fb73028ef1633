//! What one pass paints, and where it keeps the pixels.

use super::grid::Grid;
use crate::geometry::Area;
use crate::in_range::InRange;
use embedded_graphics_core::geometry::Size;

/// Neighbouring changed tiles of one row, as a rectangle of pixels in the renderer's memory.
#[derive(Clone, Copy)]
pub struct Strip {
    pub area: Area,
    /// The index of its first pixel. It is even, so that the strip starts on a byte in every format.
    pub first: usize,
}

impl Strip {
    #[inline]
    pub fn index(&self, x: u32, y: u32) -> usize {
        self.first + ((y - self.area.top) * self.area.width() + x - self.area.left) as usize
    }

    fn end(&self) -> usize {
        self.first + self.area.pixels() as usize
    }
}

/// More than a row of tiles can need, which is one for every other tile.
const MOST: usize = 24;

/// The strips of a pass, in reading order. Those in one row of tiles have the same top and bottom.
#[repr(C)]
pub struct Strips {
    /// The smallest area that holds them all.
    pub bounds: Area,
    /// For each row of tiles, how many strips are above it.
    above_row: [u8; Grid::LONGEST_SIDE],
    list: heapless::Vec<Strip, MOST>,
}

impl Strips {
    pub const fn new() -> Self {
        Self { bounds: Area::of(Size::zero()), above_row: [0; Grid::LONGEST_SIDE], list: heapless::Vec::new() }
    }

    pub fn clear(&mut self) {
        self.list.clear();
        self.above_row.fill(0);
    }

    pub fn is_empty(&self) -> bool {
        self.list.is_empty()
    }

    /// How many more strips there may be.
    pub fn places_left(&self) -> usize {
        MOST - self.list.len()
    }

    /// The pixels of memory that they take.
    pub fn pixels(&self) -> usize {
        self.list.last().map_or(0, |last| last.end().next_multiple_of(2))
    }

    /// Adds a strip in this `row` of tiles.
    pub fn push(&mut self, row: u32, area: Area) {
        self.bounds = if self.is_empty() { area } else { self.bounds.union(&area) };
        _ = self.list.push(Strip { area, first: self.pixels() });
        self.above_row.get_mut(row as usize + 1..).in_range().fill(self.list.len() as u8);
    }

    /// Those in this row of tiles and below.
    #[inline]
    pub fn starting_at_row(&self, row: u32) -> &[Strip] {
        self.list.get(self.above_row[row as usize % Grid::LONGEST_SIDE].into()..).in_range()
    }

    /// The strips, with those joined that lie squarely above each other, both on the screen and in memory.
    pub fn joined(&self) -> impl Iterator<Item = Strip> {
        let mut strips = self.list.iter().copied().peekable();
        core::iter::from_fn(move || {
            let mut all = strips.next()?;
            while let Some(next) = strips.next_if(|Strip { area, first }| {
                (area.left, area.right, area.top, *first) == (all.area.left, all.area.right, all.area.bottom, all.end())
            }) {
                all.area.bottom = next.area.bottom;
            }
            Some(all)
        })
    }
}
