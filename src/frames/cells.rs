//! One row of a grid over the screen, as a bit for each cell.

use core::ops::{BitOr, Range};

/// The lowest bit is the leftmost cell.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Cells(pub u32);

impl Cells {
    /// The most that a row has.
    pub const MOST: u32 = u32::BITS;
    pub const NONE: Self = Self(0);
    pub const ALL: Self = Self(u32::MAX);

    /// The columns of each group of neighbours, from left to right. Groups that are at most `gap` cells apart are one.
    #[inline]
    pub fn groups(self, gap: u32) -> impl Iterator<Item = Range<u32>> {
        let (mut rest, mut column) = (self.0, 0);
        // Bit by bit, since small cores have no instruction to count zeros.
        core::iter::from_fn(move || {
            if rest == 0 {
                return None;
            }
            while rest & 1 == 0 {
                (rest, column) = (rest >> 1, column + 1);
            }
            let mut group = column..column;
            while rest != 0 && column - group.end <= gap {
                if rest & 1 != 0 {
                    group.end = column + 1;
                }
                (rest, column) = (rest >> 1, column + 1);
            }
            Some(group)
        })
    }
}

impl BitOr for Cells {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}
