//! A straight edge.

use super::edge::{self, REACH, Zoom};
use super::fixed::{ONE, PIXEL, Vector, product};
use super::outline::{Centers, Cover};
use crate::geometry::Area;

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

    /// How much it covers of some pixels.
    #[inline(never)]
    pub fn cover(&self, pixels: &Centers) -> Cover {
        let (least, most) = self.depths(pixels);
        Self::cover_between(least, most)
    }

    /// How much it covers of pixels whose depths have this range.
    #[inline]
    pub fn cover_between(least: i32, most: i32) -> Cover {
        if least >= FINE_REACH {
            Cover::All
        } else if most <= -FINE_REACH {
            Cover::Nothing
        } else {
            Cover::Some
        }
    }

    /// The smallest part of `area` that holds all those of its pixels that are more than `depth` deep.
    #[inline(never)]
    pub fn trim(&self, area: &Area, depth: i32) -> Option<Area> {
        let (Vector { x, y }, Area { left, top, right, bottom }) = (self.inwards, *area);
        let deepest = (if x < 0 { left } else { right - 1 }, if y < 0 { top } else { bottom - 1 });
        let spare = self.depth(Vector::center_of_pixel(deepest.0 as i32, deepest.1 as i32));
        let spare = (spare > depth).then(|| spare.abs_diff(depth))?;
        let width = steps_within(spare, x.unsigned_abs(), area.width());
        let height = steps_within(spare, y.unsigned_abs(), area.height());
        let (left, top) = (if x < 0 { left } else { right - width }, if y < 0 { top } else { bottom - height });
        Some(Area { left, top, right: left + width, bottom: top + height })
    }

    /// What a step of one pixel to the right adds to a depth.
    #[inline]
    pub fn step_right(&self) -> i32 {
        self.inwards.x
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

/// How many of 0, `step`, twice `step` and so on are below `limit`, up to `most`. A search is quicker than a division.
fn steps_within(limit: u32, step: u32, most: u32) -> u32 {
    let (mut low, mut high) = (0, most - 1);
    if high * step < limit {
        return most;
    }
    while low + 1 < high {
        let middle = (low + high) / 2;
        if middle * step < limit { low = middle } else { high = middle }
    }
    high
}

/// The share that is covered of a square whose centre has this `depth` in a plane.
pub fn coverage(depth: i32, slant: i32, zoom: Zoom) -> i32 {
    edge::coverage(depth >> (7 - zoom.0), slant)
}
