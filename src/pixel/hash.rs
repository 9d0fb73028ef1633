//! Folds what is drawn into 32 bits.

use crate::geometry::Area;
use core::hash::{Hash, Hasher};
use embedded_graphics_core::primitives::Rectangle;

/// The hash of nothing.
pub const BLANK: u32 = 0x811C_9DC5;

const SPREAD: u32 = 0x9E37_79B1;

/// Folds a place or a pixel into `hash`. For a given hash no two values collide, nor two hashes for a given value.
#[inline]
pub fn fold(hash: u32, value: u32) -> u32 {
    let product = (hash ^ value).wrapping_mul(SPREAD);
    product ^ product >> 16
}

/// As [`fold`], for a value that may differ in its top bit alone. That would come out as two bits, which the next value
/// could undo, so they are spread once more.
#[inline]
pub fn fold_word(hash: u32, word: u32) -> u32 {
    fold(hash, word).wrapping_mul(SPREAD)
}

/// Folds in one pixel. Its place has the top bit clear, unlike an area's.
#[inline]
pub fn fold_pixel(hash: u32, x: u32, y: u32, pixel: u32) -> u32 {
    fold(fold(hash, y << 16 | x), pixel)
}

#[inline]
pub fn fold_area(hash: u32, area: &Area) -> u32 {
    fold(fold_word(hash, 1 << 31 | area.top << 16 | area.left), area.bottom << 16 | area.right)
}

/// Folds in a rectangle of any size, anywhere. Two coordinates share a round, and undo each other only by huge changes.
#[inline]
pub fn fold_rectangle(hash: u32, &Rectangle { top_left, size }: &Rectangle) -> u32 {
    let pair = |one: u32, other: u32| one.wrapping_add(other.wrapping_mul(SPREAD));
    fold(fold_word(hash, pair(top_left.x as u32, top_left.y as u32)), pair(size.width, size.height))
}

/// Folds in the bytes but not their number. The result does not depend on their address.
pub fn fold_bytes(hash: u32, bytes: &[u8]) -> u32 {
    let (words, rest) = bytes.as_chunks::<4>();
    let hash = match bytemuck::try_cast_slice::<_, u32>(words) {
        Ok(aligned) => {
            let (fours, others) = aligned.as_chunks::<4>();
            let fold_all = |hash, words: &[u32]| words.iter().copied().fold(hash, fold_word);
            fold_all(fours.iter().fold(hash, |hash, four| fold_all(hash, four)), others)
        }
        Err(_) => words.iter().fold(hash, |hash, word| fold_word(hash, u32::from_ne_bytes(*word))),
    };
    rest.iter().fold(hash, |hash, &byte| fold(hash, byte.into()))
}

/// The hash of any value.
#[inline]
pub fn of(value: &impl Hash) -> u32 {
    fold_value(BLANK, value)
}

#[inline]
pub fn fold_value(hash: u32, value: &impl Hash) -> u32 {
    let mut folder = Folder(hash);
    value.hash(&mut folder);
    folder.0
}

struct Folder(u32);

impl Hasher for Folder {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        self.0 = fold_bytes(fold(self.0, bytes.len() as u32), bytes);
    }

    #[inline]
    fn write_u8(&mut self, value: u8) {
        self.write_u32(value.into());
    }

    #[inline]
    fn write_u16(&mut self, value: u16) {
        self.write_u32(value.into());
    }

    #[inline]
    fn write_u32(&mut self, value: u32) {
        self.0 = fold_word(self.0, value);
    }

    #[inline]
    fn write_u64(&mut self, value: u64) {
        self.write_u32(value as u32);
        self.write_u32((value >> 32) as u32);
    }

    #[inline]
    fn finish(&self) -> u64 {
        self.0.into()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::collections::BTreeSet;

    #[test]
    fn no_two_colours_collide() {
        assert_eq!((0..1 << 16).map(|pixel| fold(BLANK, pixel)).collect::<BTreeSet<_>>().len(), 1 << 16);
    }

    #[test]
    fn high_bits_reach_the_low_ones() {
        assert!((16..32).all(|bit| fold(BLANK, 1 << bit) as u16 != fold(BLANK, 0) as u16));
    }

    #[test]
    fn no_few_flipped_bits_of_neighbouring_pixels_undo_each_other() {
        let pixels = 0x1234_5678_9ABC_DEF0_u64;
        let hash = |flips: u64| fold_bytes(BLANK, &(pixels ^ flips).to_le_bytes());
        let three_bits =
            (0..64).flat_map(|a| (0..=a).flat_map(move |b| (0..=b).map(move |c| 1 << a | 1 << b | 1 << c)));
        assert_eq!(three_bits.filter(|&flips| hash(flips) == hash(0)).count(), 0);
    }

    #[test]
    fn an_area_is_not_taken_for_a_pixel() {
        let area = Area { left: 1, top: 2, right: 3, bottom: 4 };
        assert_ne!(fold_area(BLANK, &area), fold_pixel(BLANK, 1, 2, 0x04_0003));
    }
}
