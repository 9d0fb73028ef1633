//! The part of the screen that a round screen shows.

use super::Area;
use core::{num::NonZeroU16, ops::Range};

/// A round screen, with a pixel of margin around it.
#[derive(Clone, Copy, Debug)]
pub struct Disc {
    diameter: NonZeroU16,
}

impl Disc {
    #[inline]
    pub fn new(diameter: u16) -> Option<Self> {
        Some(Self { diameter: NonZeroU16::new(diameter)? })
    }

    #[inline]
    pub fn diameter(self) -> u32 {
        self.diameter.get().into()
    }

    /// From the middle of the screen to the middle of a row or column, in half pixels to keep to whole numbers.
    #[inline]
    fn squared_distance(self, coordinate: u32) -> u32 {
        let distance = (2 * coordinate + 1).wrapping_sub(self.diameter());
        distance.wrapping_mul(distance)
    }

    /// The greatest squared distance that a column may have for its pixel in row `y` to be inside.
    #[inline]
    fn reach(self, y: u32) -> u32 {
        (self.diameter() + 2) * (self.diameter() + 2) - self.squared_distance(y)
    }

    #[inline]
    fn contains(self, x: u32, y: u32) -> bool {
        self.squared_distance(x) <= self.reach(y)
    }

    /// A start for [`inset`](Self::inset), where no row nearby is known. `y` is at most the diameter.
    #[inline]
    pub fn rough_inset(self, y: u32) -> u32 {
        (self.diameter() / 2).saturating_sub(2 * y.min(self.diameter() - y))
    }

    /// The hidden pixels at each end of row `y`, found by stepping from those of a row nearby.
    #[inline]
    pub fn inset(self, y: u32, mut inset: u32) -> u32 {
        let reach = self.reach(y);
        if self.squared_distance(inset) > reach {
            // This ends, since the middle of every row is inside.
            while self.squared_distance(inset) > reach {
                inset += 1;
            }
        } else {
            while inset > 0 && self.squared_distance(inset - 1) <= reach {
                inset -= 1;
            }
        }
        inset
    }

    /// Whether all of `area` is inside: by symmetry, whether its corner nearest the screen's edges is.
    #[inline]
    pub fn covers(self, area: &Area) -> bool {
        self.contains(area.left.min(self.diameter() - area.right), area.top.min(self.diameter() - area.bottom))
    }

    /// The rows of `area` that have at most `most_hidden` pixels outside.
    pub fn rows_hiding_at_most(self, most_hidden: u32, area: &Area) -> Range<u32> {
        let margins = (area.left, self.diameter() - area.right);
        // The column that a row has to reach, if it loses pixels at one end and if at both.
        let inset = (margins.0.min(margins.1) + most_hidden).min((margins.0 + margins.1 + most_hidden) / 2);
        let inset = inset.min(self.diameter() / 2);
        let top = (area.top..area.bottom).find(|&y| self.contains(inset, y)).unwrap_or(area.bottom);
        top..(top..area.bottom).rfind(|&y| self.contains(inset, y)).map_or(top, |last| last + 1)
    }
}
