//! Gathers single pixels into straight runs, each of which needs only one window.

use super::Area;

/// A place as `y << 16 | x`, so that one subtraction gives the step between two.
type Place = u32;

const ROW: u32 = 1 << 16;

/// Neighbouring pixels in one row or column, in any of the four directions. Their colours are kept elsewhere.
#[derive(Default)]
pub struct Run {
    first: Place,
    last: Place,
    step: u32,
    length: usize,
}

impl Run {
    #[inline]
    pub fn start(x: u32, y: u32) -> Self {
        let place = y * ROW + x;
        Self { first: place, last: place, step: 0, length: 1 }
    }

    /// Adds a pixel if it carries the run on and the run is shorter than `capacity`.
    #[inline]
    pub fn extend(&mut self, x: u32, y: u32, capacity: usize) -> bool {
        let place = y * ROW + x;
        let step = place.wrapping_sub(self.last);
        let carries_on = match self.length {
            1 => matches!((step as i32).unsigned_abs(), 1 | ROW),
            length => step == self.step && length > 0 && length < capacity,
        };
        if carries_on {
            (self.last, self.step, self.length) = (place, step, self.length + 1);
        }
        carries_on
    }

    #[inline]
    pub fn length(&self) -> usize {
        self.length
    }

    /// Whether the pixels came against the order in which a window fills.
    #[inline]
    pub fn is_backwards(&self) -> bool {
        self.last < self.first
    }

    #[inline]
    pub fn area(&self) -> Area {
        let (start, end) = (self.first.min(self.last), self.first.max(self.last));
        Area { left: start % ROW, top: start / ROW, right: end % ROW + 1, bottom: end / ROW + 1 }
    }
}
