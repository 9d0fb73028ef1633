//! How a renderer's memory is shared out.
//!
//! ```text
//! | hashes | dirty patches | bases | patches over them | room to paint in |
//! ```
//!
//! The first pass of a frame builds its tiles in the room to paint in. A frame that needs many passes may keep only the hashes
//! and a dirty bit for each tile, and paint in all the rest.

use super::dirty::Dirty;
use super::grid::Grid;
use super::patch::Patch;
use super::tiles::{New, Old};
use crate::error::Error;
use crate::geometry::Area;
use crate::in_range::InRange;

/// The fewest bytes that a renderer works in.
const LEAST: usize = 1024;
/// Twelve for the last frame, and twelve for this one, which are then painted in.
const BYTES_PER_TILE: usize = 24;
/// At both ends of the memory, and after each list of patches.
const LOST_TO_ALIGNMENT: usize = 3 + 3 + 2 + 2;

pub struct Memory<'a> {
    pub grid: Grid,
    /// Tells this renderer from any other that exists.
    pub address: usize,
    words: &'a mut [u32],
}

impl<'a> Memory<'a> {
    /// `covering` is as for [`Grid::finest`].
    pub fn new<E>(bytes: &'a mut [u8], covering: impl Fn(u32) -> Area) -> Result<Self, Error<E>> {
        if bytes.len() < LEAST {
            return Err(Error::TooLittleMemory { needed: LEAST });
        }
        // Compared by multiplying, since small cores divide slowly.
        let fits = |tiles: u32| tiles as usize * BYTES_PER_TILE + LOST_TO_ALIGNMENT <= bytes.len();
        let (grid, address) = (Grid::finest(fits, covering), bytes.as_ptr().addr());
        Ok(Self { grid, address, words: bytemuck::pod_align_to_mut(bytes).1 })
    }

    pub fn bytes(&self) -> usize {
        size_of_val(self.words)
    }

    /// The tiles of the last frame, those of this one, and the dirty patches.
    pub fn tiles(&mut self) -> (Old<'_>, New<'_>, &mut [Patch]) {
        let (count, rest) = (self.grid.count(), &mut &mut *self.words);
        let (hashes, dirty) = (take(rest, count), take_patches(rest, count));
        let old = Old { hashes, bases: take(rest, count), boxes: take_patches(rest, count) };
        (old, New { hashes: take(rest, count), bases: take(rest, count), boxes: take(rest, count) }, dirty)
    }

    /// What is dirty, and the memory to paint it in.
    pub fn into_painting(mut self, keeps_bases: bool) -> (Dirty<'a>, &'a mut [u32]) {
        let count = self.grid.count();
        let packed = (!keeps_bases).then(|| Dirty::pack(self.tiles().2));
        let rest = &mut self.words;
        take(rest, count);
        let dirty = match packed {
            Some(length) => Dirty::Tiles(take_patches(rest, length)),
            None => Dirty::Patches(take_patches(rest, count)),
        };
        if keeps_bases {
            take(rest, count + count.div_ceil(2));
        }
        (dirty, self.words)
    }
}

fn take<'a>(words: &mut &'a mut [u32], count: usize) -> &'a mut [u32] {
    words.split_off_mut(..count).in_range()
}

fn take_patches<'a>(words: &mut &'a mut [u32], count: usize) -> &'a mut [Patch] {
    bytemuck::must_cast_slice_mut(take(words, count.div_ceil(2))).get_mut(..count).in_range()
}
