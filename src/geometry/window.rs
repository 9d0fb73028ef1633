//! The chip's address window.

use super::Area;

/// The parameters of 2Ah and 2Bh: each the first address and then the last, in 16 bits apiece.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Window {
    pub columns: u32,
    pub rows: u32,
}

impl Window {
    /// Stands for whatever the chip may hold. No real window starts at 65,535.
    pub const UNKNOWN: Self = Self { columns: u32::MAX, rows: u32::MAX };

    #[inline]
    pub fn of(area: &Area) -> Self {
        Self { columns: (area.left << 16) + area.right - 1, rows: (area.top << 16) + area.bottom - 1 }
    }

    /// A window of one pixel.
    #[inline]
    pub fn at(x: u32, y: u32) -> Self {
        Self { columns: x << 16 | x, rows: y << 16 | y }
    }

    /// The inverse of [`of`](Self::of).
    #[inline]
    pub fn area(self) -> Area {
        let (right, bottom) = ((self.columns & 0xFFFF) + 1, self.last_row() + 1);
        Area { left: self.columns >> 16, top: self.rows >> 16, right, bottom }
    }

    #[inline]
    pub fn last_row(self) -> u32 {
        self.rows & 0xFFFF
    }

    /// Moves this window's last row down to that of `below`, if the two make one rectangle.
    #[inline]
    pub fn join(&mut self, below: Self) -> bool {
        let fits = self.columns == below.columns && self.last_row() + 1 == below.rows >> 16;
        if fits {
            self.rows += below.last_row() - self.last_row();
        }
        fits
    }

    #[inline]
    pub fn overlaps(self, other: Self) -> bool {
        let meet = |one: u32, other: u32| one >> 16 <= other & 0xFFFF && other >> 16 <= one & 0xFFFF;
        meet(self.columns, other.columns) && meet(self.rows, other.rows)
    }

    /// This window moved by the place of the one-pixel window `origin`.
    #[inline]
    pub fn moved_by(self, origin: Self) -> Self {
        Self { columns: self.columns + origin.columns, rows: self.rows + origin.rows }
    }
}
