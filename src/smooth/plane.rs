//! A straight edge.

use super::edge::{self, REACH, Zoom};
use super::fixed::{ONE, PIXEL, Vector, product};
use super::outline::Centers;

/// [`REACH`] in the unit of a plane's depths.
pub const FINE_REACH: i32 = REACH * (ONE / PIXEL);

/// One side of a straight line. Depths are in the unit that makes a pixel [`ONE`].
#[derive(Clone, Copy)]
pub struct Plane {
    inwards: Vector,
    /// The depth of the screen's corner.
    base: i32,
}

impl Plane {
    /// The plane in which `place` is `depth` deep, as a length.
    pub fn new(inwards: Vector, place: Vector, depth: i32) -> Self {
        let base = product(depth, ONE / PIXEL) - place.along(inwards);
        Self { inwards, base }
    }

    /// For a place on the screen, and on a sixteenth of a pixel.
    #[inline]
    pub fn depth(&self, place: Vector) -> i32 {
        self.base + (product(place.x >> 2, self.inwards.x) >> 4) + (product(place.y >> 2, self.inwards.y) >> 4)
    }

    /// The least and the greatest depth of some pixels.
    pub fn depths(&self, &Centers { first, last }: &Centers) -> (i32, i32) {
        let (near_x, far_x) = if self.inwards.x < 0 { (last.x, first.x) } else { (first.x, last.x) };
        let (near_y, far_y) = if self.inwards.y < 0 { (last.y, first.y) } else { (first.y, last.y) };
        (self.depth(Vector { x: near_x, y: near_y }), self.depth(Vector { x: far_x, y: far_y }))
    }

    #[inline]
    pub fn outwards(&self) -> Vector {
        -self.inwards
    }

    /// As [`edge::coverage`] takes it.
    #[inline]
    pub fn slant(&self) -> i32 {
        product(self.inwards.x, self.inwards.y).abs() >> 21
    }
}

/// The share that is covered of a square whose centre has this `depth` in a plane.
pub fn coverage(depth: i32, slant: i32, zoom: Zoom) -> i32 {
    edge::coverage(depth >> (7 - zoom.0), slant)
}
