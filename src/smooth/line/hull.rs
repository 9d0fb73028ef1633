//! Where a row crosses a line that has been made wider or narrower.

use super::End;
use crate::smooth::circle::half_chord;
use crate::smooth::fixed::{ONE, Vector, centers_within};
use core::ops::Range;

pub struct Hull {
    ends: [End; 2],
    sides: [Segment; 2],
}

struct Segment {
    top: Vector,
    bottom: Vector,
    /// How far it goes right for each step down.
    slope: i32,
}

impl Hull {
    /// The line grown by `margin`, which must leave something of the wide end. `outwards` is square to each side.
    #[inline(never)]
    pub fn new([mut wide, mut narrow]: [End; 2], outwards: &[Vector; 2], slopes: &[i32; 2], margin: i32) -> Self {
        wide.radius += margin;
        narrow.radius += margin;
        if narrow.radius < 0 {
            // The sides meet before the end. In 256ths of the way, rounded down.
            let share =
                (wide.radius as u32 * 256).checked_div((wide.radius - narrow.radius) as u32).unwrap_or(0) as i32;
            let step = narrow.center - wide.center;
            narrow =
                End { center: wide.center + Vector { x: step.x * share / 256, y: step.y * share / 256 }, radius: 0 };
        }
        let side = |outwards: Vector, slope| {
            let (from, to) = (wide.center + outwards.times(wide.radius), narrow.center + outwards.times(narrow.radius));
            let (top, bottom) = if from.y < to.y { (from, to) } else { (to, from) };
            Segment { top, bottom, slope }
        };
        Self { ends: [wide, narrow], sides: [side(outwards[0], slopes[0]), side(outwards[1], slopes[1])] }
    }

    /// The columns whose centres are within it at height `y`.
    pub fn columns(&self, y: i32) -> Range<i32> {
        let (mut left, mut right) = (i32::MAX / 2, i32::MIN / 2);
        let mut crossings = 0;
        for side in &self.sides {
            if side.top.y <= y && y <= side.bottom.y {
                let x = side.crossing(y);
                (left, right, crossings) = (left.min(x), right.max(x), crossings + 1);
            }
        }
        // A row that crosses both sides has found both its edges.
        if crossings < 2 {
            for End { center, radius } in &self.ends {
                if let Some(half) = half_chord(*radius, y - center.y) {
                    (left, right) = (left.min(center.x - half), right.max(center.x + half));
                }
            }
        }
        centers_within(left, right)
    }
}

impl Segment {
    #[inline]
    fn crossing(&self, y: i32) -> i32 {
        let (drop, most) = (y - self.top.y, self.bottom.x - self.top.x);
        let run =
            (drop >> 8).wrapping_mul(self.slope).wrapping_add((drop & 255) * (self.slope >> 8)) >> (ONE.ilog2() - 8);
        // A side that is nearly level has a slope too rough to keep it between its ends.
        self.top.x + if run.unsigned_abs() < most.unsigned_abs() { run } else { most }
    }
}
