//! Folds what is drawn into 32 bits.

use crate::display::Fingerprint;
use crate::geometry::Area;
use core::num::NonZeroU32;

/// The hash of a tile that nothing has been drawn on.
pub const BLANK: u32 = 0x811C_9DC5;

/// Folds `value` into `hash`. For a given hash no two values collide, nor two hashes for a given value.
#[inline]
pub fn fold(hash: u32, value: u32) -> u32 {
    let product = (hash ^ value).wrapping_mul(0x9E37_79B1);
    product ^ product >> 16
}

/// Folds in one pixel. Its place has the top bit clear, unlike an area's.
#[inline]
pub fn fold_pixel(hash: u32, x: u32, y: u32, pixel: u32) -> u32 {
    fold(fold(hash, y << 16 | x), pixel)
}

#[inline]
pub fn fold_area(hash: u32, area: &Area) -> u32 {
    fold(fold(hash, 1 << 31 | area.top << 16 | area.left), area.bottom << 16 | area.right)
}

pub fn fingerprint(hash: u32) -> Fingerprint {
    NonZeroU32::new(hash).unwrap_or(NonZeroU32::MIN)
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
    fn an_area_is_not_taken_for_a_pixel() {
        let area = Area { left: 1, top: 2, right: 3, bottom: 4 };
        assert_ne!(fold_area(BLANK, &area), fold_pixel(BLANK, 1, 2, 0x04_0003));
    }
}
