//! Where a row crosses a line that has been made wider or narrower.

use super::End;
use crate::smooth::circle::half_chord;
use crate::smooth::fixed::{ONE, PIXEL, Vector, centers_within, product, ratio};
use crate::smooth::outline::Slice;
use core::ops::Range;

/// A pixel whose centre is farther than this from the edge is all in or all out, to within a hundredth.
const FRINGE: i32 = PIXEL * 5 / 8;

pub struct Hulls {
    touched: Hull,
    solid: Option<Hull>,
}

impl Hulls {
    /// The wide end comes first, and `outwards` is square to each side.
    pub fn new(ends: [End; 2], outwards: [Vector; 2]) -> Self {
        let slope = |outwards: Vector| ratio(-outwards.y, outwards.x);
        let first = slope(outwards[0]);
        let slopes = [first, if ends[0].radius == ends[1].radius { first } else { slope(outwards[1]) }];
        let hull = |margin| Hull::new(ends, &outwards, &slopes, margin);
        // A thinner line has too few solid pixels to repay the search for them.
        Self { touched: hull(FRINGE), solid: (ends[0].radius > const { 2 * PIXEL }).then(|| hull(-FRINGE)) }
    }

    /// Of the row whose centres are at height `y`.
    pub fn slice(&self, y: i32) -> Slice {
        Slice { touched: self.touched.columns(y), solid: self.solid.as_ref().map_or(0..0, |hull| hull.columns(y)) }
    }
}

struct Hull {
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
    /// The line grown by `margin`, which must leave something of the wide end.
    fn new([mut wide, mut narrow]: [End; 2], outwards: &[Vector; 2], slopes: &[i32; 2], margin: i32) -> Self {
        wide.radius += margin;
        narrow.radius += margin;
        if narrow.radius < 0 {
            // The sides meet before the end. In 256ths of the way, rounded down.
            let share =
                (wide.radius as u32 * 256).checked_div((wide.radius - narrow.radius) as u32).unwrap_or(0) as i32;
            let step = narrow.center - wide.center;
            narrow = End {
                center: wide.center + Vector { x: product(step.x, share) / 256, y: product(step.y, share) / 256 },
                radius: 0,
            };
        }
        let side = |outwards: Vector, slope| {
            let (from, to) = (wide.center + outwards.times(wide.radius), narrow.center + outwards.times(narrow.radius));
            let (top, bottom) = if from.y < to.y { (from, to) } else { (to, from) };
            Segment { top, bottom, slope }
        };
        Self { ends: [wide, narrow], sides: [side(outwards[0], slopes[0]), side(outwards[1], slopes[1])] }
    }

    /// The columns whose centres are within it at height `y`.
    fn columns(&self, y: i32) -> Range<i32> {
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
        let run = (drop >> 8).wrapping_mul(self.slope).wrapping_add(product(drop & 255, self.slope >> 8))
            >> (ONE.ilog2() - 8);
        // A side that is nearly level has a slope too rough to keep it between its ends.
        self.top.x + if run.unsigned_abs() < most.unsigned_abs() { run } else { most }
    }
}
