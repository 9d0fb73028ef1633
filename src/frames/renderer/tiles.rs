//! What is known of each tile, and how two frames are compared.
//!
//! The calls that touch a tile fall into two groups: a base, and whatever is drawn over it. If a tile has changed but its
//! base has not, then only the pixels under the later calls can differ: those of the last frame, and those of this one.
//!
//! That holds wherever the base ends, so its end is chosen for speed. It is the last call that spans the whole tile, which is
//! mostly the background, or else a later one with which the calls so far are the last frame's base or all of its tile.

use super::patch::{self, Extent, Patch};
use crate::pixel::hash;

pub struct Tiles<'a, Box> {
    /// Of all the calls.
    pub hashes: &'a mut [u32],
    /// Of the calls of the base.
    pub bases: &'a mut [u32],
    /// Where the later calls draw.
    pub boxes: &'a mut [Box],
}

/// Those of the last frame.
pub type Old<'a> = Tiles<'a, Patch>;
/// Those of this frame.
pub type New<'a> = Tiles<'a, Extent>;

/// What a comparison found.
pub struct Difference {
    /// A hash of every change since the screen was unknown. Equal histories mean equal pictures.
    pub history: u32,
    /// About how much has to be sent, in 256ths of a tile. It is zero only if nothing has.
    pub size: u32,
    /// How many tiles that is in.
    pub tiles: u32,
}

/// How much of the last frame's tiles can be trusted.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Known {
    Nothing,
    Hashes,
    Everything,
}

impl<Box> Tiles<'_, Box> {
    /// The first `count` tiles. The compiler then knows that one check of an index is enough.
    #[inline]
    pub fn first(&mut self, count: usize) -> Option<Tiles<'_, Box>> {
        let (hashes, bases) = (self.hashes.get_mut(..count)?, self.bases.get_mut(..count)?);
        Some(Tiles { hashes, bases, boxes: self.boxes.get_mut(..count)? })
    }
}

impl Old<'_> {
    /// Takes over the tiles of a `new` frame, and notes in `dirty` what has to be sent of each.
    #[inline(never)]
    pub fn update(&mut self, mut new: New<'_>, known: Known, dirty: &mut [Patch], history: u32) -> Difference {
        let (mut difference, count) = (Difference { history, size: 0, tiles: 0 }, dirty.len());
        let (Some(old), Some(new)) = (self.first(count), new.first(count)) else { return difference };
        dirty.fill(patch::EMPTY);
        let mut index = 0;
        loop {
            if known == Known::Everything && index < count && old.hashes[index] == new.hashes[index] {
                index += count_equal(old.hashes.get(index..).unwrap_or(&[]), new.hashes.get(index..).unwrap_or(&[]));
            }
            if index >= count {
                return difference;
            }
            let (hash, base, over) = (new.hashes[index], new.bases[index], patch::of(new.boxes[index]));
            if hash != old.hashes[index] || known == Known::Nothing {
                dirty[index] = match known {
                    Known::Everything if base == old.bases[index] => patch::union(old.boxes[index], over),
                    Known::Everything | Known::Hashes if base == old.hashes[index] => over,
                    _ => patch::WHOLE,
                };
                // With only the hashes, guess what the bases would have shown.
                let likely = if known == Known::Hashes && over != patch::EMPTY { over } else { dirty[index] };
                (difference.size, difference.tiles) = (difference.size + patch::size(likely), difference.tiles + 1);
                difference.history = hash::fold_word(difference.history.wrapping_add(index as u32), hash);
            }
            (old.hashes[index], old.bases[index], old.boxes[index]) = (hash, base, over);
            index += 1;
        }
    }

    /// Takes over one tile's base and box, which [`update`](Self::update) leaves alone if its hash is the same.
    pub fn take_base_from(&mut self, new: &New<'_>, index: usize) {
        if let (Some(old_base), Some(old_box)) = (self.bases.get_mut(index), self.boxes.get_mut(index))
            && let (Some(&base), Some(&over)) = (new.bases.get(index), new.boxes.get(index))
        {
            (*old_base, *old_box) = (base, patch::of(over));
        }
    }

    /// Gives each tile what is known of the one `distance` places after it. The last few keep what they had.
    pub fn slide(&mut self, distance: isize) {
        fn slide<T: Copy>(items: &mut [T], distance: isize) {
            let count = distance.unsigned_abs().min(items.len());
            if distance > 0 { items.copy_within(count.., 0) } else { items.copy_within(..items.len() - count, count) }
        }
        slide(self.hashes, distance);
        slide(self.bases, distance);
        slide(self.boxes, distance);
    }
}

/// Most tiles have not changed, so this loop is kept tight.
#[inline(never)]
fn count_equal(old: &[u32], new: &[u32]) -> usize {
    let is_equal = |(old, new): &(&[u32; 4], &[u32; 4])| {
        old[0] == new[0] && old[1] == new[1] && old[2] == new[2] && old[3] == new[3]
    };
    let start = 4 * old.as_chunks().0.iter().zip(new.as_chunks().0).take_while(is_equal).count();
    start + old.iter().zip(new).skip(start).take_while(|(old, new)| old == new).count()
}
