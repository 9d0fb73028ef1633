//! Everything between two directions from a centre.

use super::columns::{self, Columns};
use crate::geometry::Area;
use crate::smooth::angle::TURN;
use crate::smooth::edge::{FULL, Zoom};
use crate::smooth::fixed::Vector;
use crate::smooth::outline::{Centers, Cover};
use crate::smooth::plane::{self, FINE_REACH, Plane};

/// A wedge of up to half a turn, or all that such a wedge leaves.
pub struct Sector {
    sides: [Plane; 2],
    /// Keeps out what is behind the centre, where the sides of an acute wedge are close again.
    front: Option<Plane>,
    is_inverted: bool,
}

impl Sector {
    /// The directions are `sweep` apart, which is less than a turn.
    pub fn new(center: Vector, [start, end]: [Vector; 2], sweep: i32) -> Self {
        let is_inverted = sweep > TURN / 2;
        let (start, end, sweep) = if is_inverted { (end, start, TURN - sweep) } else { (start, end, sweep) };
        let plane = |inwards| Plane::new(inwards, center, 0);
        Self {
            sides: [plane(start.turned()), plane(-end.turned())],
            front: (sweep < TURN / 4).then(|| plane(start)),
            is_inverted,
        }
    }

    /// How much each plane covers of some pixels: the one through the start, the one through the end, and the front.
    pub fn covers(&self, pixels: &Centers) -> [Cover; 3] {
        let [first, second] = [self.sides[0].cover(pixels), self.sides[1].cover(pixels)];
        let front = self.front.map_or(Cover::All, |front| front.cover(pixels));
        if self.is_inverted { [second, first, front] } else { [first, second, front] }
    }

    /// How much it covers of pixels that its planes cover like this.
    pub fn cover(&self, [start, end, front]: [Cover; 3]) -> Cover {
        let wedge = if front == Cover::Nothing && start.min(end) != Cover::All { front } else { start.min(end) };
        if self.is_inverted { wedge.inverted() } else { wedge }
    }

    /// Tells apart the sectors whose planes are put together in different ways.
    pub fn kind(&self) -> i32 {
        i32::from(self.is_inverted) << 1 | i32::from(self.front.is_some())
    }

    /// The columns of a `row` that it may touch, and those that it covers wholly.
    pub fn columns(&self, row: &Area) -> (Columns, Columns) {
        let deeper = |depth| self.sides[0].trim(row, depth).and_then(|part| self.sides[1].trim(&part, depth));
        let touched = deeper(-FINE_REACH);
        let solid = touched.and_then(|_| deeper(FINE_REACH - 1));
        let touched = touched.and_then(|part| self.front.map_or(touched, |front| front.trim(&part, -FINE_REACH)));
        let bits = |part: Option<Area>| part.map_or(0, |part| columns::of(part.left as i32..part.right as i32, row));
        let (touched, solid) = (bits(touched) | bits(solid), bits(solid));
        if self.is_inverted { (!solid, !touched) } else { (touched, solid) }
    }

    /// How much it covers of the pixel around `place`, and whether it holds that place itself.
    pub fn locate(&self, place: Vector) -> (Cover, bool) {
        let sides = self.sides[0].depth(place).min(self.sides[1].depth(place));
        let front = self.front.as_ref().map_or(i32::MAX, |front| front.depth(place));
        let wedge = Plane::cover_between(sides, sides.min(front));
        (if self.is_inverted { wedge.inverted() } else { wedge }, (sides.min(front) > 0) != self.is_inverted)
    }

    /// The share that it covers of a square around `place`.
    pub fn coverage(&self, place: Vector, zoom: Zoom) -> i32 {
        let mut wedge = FULL;
        for plane in &self.sides {
            let side = plane::coverage(plane.depth(place), plane.slant(), zoom);
            // Sides that face each other each take their own part away. Otherwise they take much the same part.
            wedge = if self.front.is_some() { (wedge + side - FULL).max(0) } else { wedge.min(side) };
        }
        if self.is_inverted { FULL - wedge } else { wedge }
    }
}
