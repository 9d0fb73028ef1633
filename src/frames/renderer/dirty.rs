//! What has to be sent of each tile.

use super::patch::{self, Patch};

pub enum Dirty<'a> {
    Patches(&'a [Patch]),
    /// A bit for each tile, which is set if all of it is to be sent.
    Tiles(&'a [u16]),
}

impl Dirty<'_> {
    /// Turns patches into [`Tiles`](Self::Tiles) where they are, and returns the length of that.
    pub fn pack(patches: &mut [Patch]) -> usize {
        let mut bits = 0;
        for index in 0..patches.len() {
            let is_dirty = patches.get(index).is_some_and(|&patch| patch != patch::EMPTY);
            bits = if index % 16 == 0 { 0 } else { bits } | u16::from(is_dirty) << (index % 16);
            patches.get_mut(index / 16).into_iter().for_each(|word| *word = bits);
        }
        patches.len().div_ceil(16)
    }

    #[inline]
    pub fn get(&self, index: usize) -> Patch {
        match self {
            Self::Patches(patches) => patches.get(index).copied().unwrap_or(patch::EMPTY),
            Self::Tiles(words) if words.get(index / 16).is_some_and(|word| word >> (index % 16) & 1 == 1) => {
                patch::WHOLE
            }
            Self::Tiles(_) => patch::EMPTY,
        }
    }

    /// How many tiles in a row are whole from `start` on, up to `most`.
    #[inline(never)]
    pub fn count_whole(&self, start: usize, most: u32) -> u32 {
        (0..most).find(|&step| self.get(start + step as usize) != patch::WHOLE).unwrap_or(most)
    }

    /// The first tile from `start` on that is not clean.
    #[inline]
    pub fn next(&self, start: usize) -> Option<usize> {
        match self {
            Self::Patches(patches) => {
                Some(start + patches.get(start..)?.iter().position(|&patch| patch != patch::EMPTY)?)
            }
            Self::Tiles(words) => (start..16 * words.len()).find(|&index| self.get(index) != patch::EMPTY),
        }
    }
}
