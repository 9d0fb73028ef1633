//! How much of a pixel an edge covers.
//!
//! One distance tells that for an edge that is nearly straight. Near a corner or a tight curve, a pixel is cut into
//! smaller squares, in each of which the edge is nearly straight again.

use super::fixed::{PIXEL, product};
use crate::pixel::blend;

/// All of a pixel, and also its side in the unit of depths.
pub const FULL: i32 = blend::FULL as i32;
/// From a pixel's centre to its corner, and a little more for rounding.
pub const REACH: i32 = PIXEL * 3 / 4;

/// The share of a square that is covered, if its centre is `depth` inside a straight edge. `slant` is the sine of twice
/// the edge's angle: 0 along an axis and [`FULL`] along a diagonal.
pub fn coverage(depth: i32, slant: i32) -> i32 {
    const CORNER: i32 = 181;
    let distance = depth.abs().min(CORNER);
    // Along a diagonal the share is a parabola; along an axis, a ramp.
    let (diagonal, axial) = (FULL / 2 - (product(CORNER - distance, CORNER - distance) >> 8), distance.min(FULL / 2));
    let beyond_half = axial + (product(diagonal - axial, slant) >> 8);
    FULL / 2 + if depth < 0 { -beyond_half } else { beyond_half }
}

/// How many times a pixel's side is halved.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Zoom(pub u32);

impl Zoom {
    pub const NONE: Self = Self(0);

    /// Asks for `needed`, if that is some zoom and this is none.
    #[inline]
    pub fn require(self, needed: Self) -> Result<(), Self> {
        if self == Self::NONE && needed != Self::NONE { Err(needed) } else { Ok(()) }
    }
}
