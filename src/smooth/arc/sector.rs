//! Everything between two directions from a centre.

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

    pub fn cover(&self, pixels: &Centers) -> Cover {
        let (start, end) = (self.sides[0].depths(pixels), self.sides[1].depths(pixels));
        let wedge = if start.0.min(end.0) >= FINE_REACH {
            Cover::All
        } else if start.1.min(end.1) <= -FINE_REACH
            || self.front.is_some_and(|front| front.depths(pixels).1 <= -FINE_REACH)
        {
            Cover::Nothing
        } else {
            Cover::Some
        };
        if self.is_inverted { wedge.inverted() } else { wedge }
    }

    pub fn contains(&self, place: Vector) -> bool {
        let is_inside = |plane: &Plane| plane.depth(place) > 0;
        (self.sides.iter().all(is_inside) && self.front.as_ref().is_none_or(is_inside)) != self.is_inverted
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
