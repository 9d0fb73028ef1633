//! What one pass paints. The list is kept in the renderer's memory, in front of the pixels.

use super::grid::Grid;
use crate::geometry::Area;
use crate::in_range::InRange;

/// A rectangle within one row of tiles, and the place of its pixels in memory.
#[derive(Clone, Copy)]
pub struct Strip {
    pub area: Area,
    /// The index of its first pixel. It is even, so that the strip starts on a byte in every format.
    pub first: usize,
}

type Stored = [u16; 6];

impl Strip {
    /// The memory that it takes in a list.
    pub const WORDS: usize = size_of::<Stored>() / size_of::<u32>();

    #[inline]
    fn load(&[left, top, right, bottom, low, high]: &Stored) -> Self {
        let area = Area { left: left.into(), top: top.into(), right: right.into(), bottom: bottom.into() };
        Self { area, first: (u32::from(high) << 16 | u32::from(low)) as usize }
    }

    #[inline]
    pub fn store_last_in(self, list: &mut [u32]) {
        let (Area { left, top, right, bottom }, first) = (self.area, self.first as u32);
        if let Some(place) = bytemuck::must_cast_slice_mut::<u32, u16>(list).last_chunk_mut() {
            *place = [left, top, right, bottom, first, first >> 16].map(|value| value as u16);
        }
    }

    #[inline]
    pub fn index(&self, x: u32, y: u32) -> usize {
        self.first + ((y - self.area.top) * self.area.width() + x - self.area.left) as usize
    }

    #[inline]
    fn end(&self) -> usize {
        self.first + self.area.pixels() as usize
    }
}

/// Strips in reading order: by row of tiles, and then from left to right.
#[derive(Clone, Copy)]
pub struct Strips<'a>(&'a [Stored]);

impl<'a> Strips<'a> {
    /// So many that a byte can count them.
    pub const MOST: usize = u8::MAX as usize;

    /// Splits memory into its list of `count` strips, and their pixels.
    #[inline]
    pub fn split(memory: &'a mut [u32], count: usize) -> (Self, &'a mut [u32]) {
        let (list, pixels) = memory.split_at_mut_checked(count * Strip::WORDS).unwrap_or_default();
        (Self(bytemuck::must_cast_slice::<u32, u16>(list).as_chunks().0), pixels)
    }

    #[inline]
    pub fn iter(self) -> impl Iterator<Item = Strip> + use<'a> {
        self.0.iter().map(Strip::load)
    }

    /// The smallest area that holds them all, and the pixels of memory that they take.
    pub fn bounds_and_length(self) -> Option<(Area, u32)> {
        let last = Strip::load(self.0.last()?);
        Some((self.iter().fold(last.area, |all, strip| all.union(&strip.area)), last.end() as u32))
    }

    /// The strips, with those joined that lie squarely above each other, both on the screen and in memory.
    pub fn joined(mut self) -> impl Iterator<Item = Strip> + use<'a> {
        core::iter::from_fn(move || {
            let mut all = Strip::load(self.0.split_off_first()?);
            while let [next, rest @ ..] = self.0
                && let Strip { area, first } = Strip::load(next)
                && (area.left, area.right, area.top, first)
                    == (all.area.left, all.area.right, all.area.bottom, all.end())
            {
                (all.area.bottom, self.0) = (area.bottom, rest);
            }
            Some(all)
        })
    }
}

/// Finds the strips that lie in some rows, without a search.
#[repr(C)]
pub struct Index<'a> {
    grid: Grid,
    strips: Strips<'a>,
    /// For each row of tiles, how many strips are above it.
    above: [u8; Grid::LONGEST_SIDE as usize + 1],
}

impl<'a> Index<'a> {
    pub fn new(strips: Strips<'a>, grid: Grid) -> Self {
        let mut above = [strips.0.len() as u8; Grid::LONGEST_SIDE as usize + 1];
        let mut places = above.iter_mut().zip(0..).peekable();
        for (strip, count) in strips.iter().zip(0..=u8::MAX) {
            while let Some((place, _)) = places.next_if(|&(_, row)| row <= grid.row_at(strip.area.top)) {
                *place = count;
            }
        }
        Self { grid, strips, above }
    }

    /// The strip that holds a pixel, or else an area around the pixel in which there is none.
    #[inline]
    pub fn locate(&self, x: u32, y: u32) -> Result<Strip, Area> {
        let bottom = self.grid.next_edge(y);
        let mut gap = Area { left: 0, top: bottom - (1 << self.grid.shift), right: u16::MAX.into(), bottom };
        for strip in self.near(y, y).iter() {
            let Area { left, top, right, bottom } = strip.area;
            if x >= right {
                gap.left = right;
            } else if x < left {
                return Err(Area { right: left, ..gap });
            } else if y < top {
                return Err(Area { left, right, bottom: top, ..gap });
            } else if y >= bottom {
                return Err(Area { left, right, top: bottom, ..gap });
            } else {
                return Ok(strip);
            }
        }
        Err(gap)
    }

    /// The strips in the rows of tiles that hold the pixels from row `first` to row `last`.
    #[inline]
    pub fn near(&self, first: u32, last: u32) -> Strips<'a> {
        let above = |y: u32, rows_down: usize| {
            usize::from(self.above[(self.grid.row_at(y) % Grid::LONGEST_SIDE) as usize + rows_down])
        };
        Strips(self.strips.0.get(above(first, 0)..above(last, 1)).in_range())
    }
}
