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

    /// These cells, and those in any gap of at most `gap` between them.
    #[inline]
    pub fn bridged(self, gap: u32) -> Self {
        // Widening each group to the right and then narrowing it again leaves only the bridges.
        let steps = 0..gap.min(Self::MOST);
        let widened = steps.clone().fold(u64::from(self.0), |cells, _| cells | cells << 1);
        Self(steps.fold(widened, |cells, _| cells & cells >> 1) as u32)
    }

    #[inline]
    pub fn count(self) -> u32 {
        self.0.count_ones()
    }

    #[inline]
    pub fn group_count(self) -> u32 {
        (self.0 & !(self.0 << 1)).count_ones()
    }

    /// The columns of each group of neighbours, from left to right.
    #[inline]
    pub fn groups(self) -> impl Iterator<Item = Range<u32>> {
        let (mut rest, mut column) = (self.0, 0);
        // Bit by bit, since small cores have no instruction to count zeros.
        let mut pass_over = move |bit: u32| {
            let has_more = rest != 0;
            while rest != 0 && rest & 1 == bit {
                (rest, column) = (rest >> 1, column + 1);
            }
            has_more.then_some(column)
        };
        core::iter::from_fn(move || Some(pass_over(0)?..pass_over(1)?))
    }
}

impl BitOr for Cells {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}
