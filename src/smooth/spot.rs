//! Lengths and places finer than a pixel.

use super::Angle;
use super::fixed::{PIXEL, Vector};
use core::ops::{Add, Div, Mul, Neg, Sub};
use embedded_graphics_core::geometry::Point;

/// A length or a coordinate, in steps of 1/64 of a pixel. An `i32` converts to it as whole pixels.
///
/// It stops at 16,384 pixels either side of zero, even within a sum, so scale a value with [`Px::ratio`]. Dividing by
/// zero gives zero.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Px(pub(super) i32);

const FARTHEST: i32 = 16_384 * PIXEL;
/// The side of the largest screen.
const LARGEST_RADIUS: i32 = 4_096 * PIXEL;

impl Px {
    /// So many whole pixels.
    #[inline]
    pub const fn new(pixels: i32) -> Self {
        Self(limited(pixels, FARTHEST / PIXEL) * PIXEL)
    }

    /// `numerator / denominator` pixels: `Px::ratio(3, 2)` is one and a half.
    #[inline]
    pub const fn ratio(numerator: i32, denominator: i32) -> Self {
        let steps = match numerator.checked_mul(PIXEL) {
            Some(steps) => (steps, denominator),
            // Beyond this, a denominator that leaves the result in range has bits to spare.
            None if denominator.unsigned_abs() < PIXEL as u32 => (numerator, denominator.signum()),
            None => (numerator, denominator / PIXEL),
        };
        Self::quotient(steps.0, steps.1)
    }

    /// The nearest whole number of pixels.
    #[inline]
    pub const fn round(self) -> i32 {
        (self.0 + PIXEL / 2) >> PIXEL.ilog2()
    }

    #[inline]
    const fn quotient(steps: i32, divisor: i32) -> Self {
        let Some(size) = steps.unsigned_abs().checked_div(divisor.unsigned_abs()) else { return Self(0) };
        let size = if size < FARTHEST as u32 { size as i32 } else { FARTHEST };
        Self(if (steps < 0) == (divisor < 0) { size } else { -size })
    }

    /// Rounded down.
    #[inline]
    pub(super) fn half(self) -> Self {
        Self(self.0 >> 1)
    }

    /// As a radius, which cannot be negative.
    #[inline]
    pub(super) fn radius(self) -> i32 {
        self.0.clamp(0, LARGEST_RADIUS)
    }
}

#[inline]
const fn limited(value: i32, limit: i32) -> i32 {
    let value = if value < limit { value } else { limit };
    if value > -limit { value } else { -limit }
}

impl From<i32> for Px {
    #[inline]
    fn from(pixels: i32) -> Self {
        Self::new(pixels)
    }
}

impl<T: Into<Px>> Add<T> for Px {
    type Output = Self;

    #[inline]
    fn add(self, other: T) -> Self {
        Self(limited(self.0 + other.into().0, FARTHEST))
    }
}

impl<T: Into<Px>> Sub<T> for Px {
    type Output = Self;

    #[inline]
    fn sub(self, other: T) -> Self {
        self + -other.into()
    }
}

impl Neg for Px {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl Mul<i32> for Px {
    type Output = Self;

    #[inline]
    fn mul(self, factor: i32) -> Self {
        Self(limited(self.0.saturating_mul(factor), FARTHEST))
    }
}

impl Div<i32> for Px {
    type Output = Self;

    #[inline]
    fn div(self, divisor: i32) -> Self {
        Self::quotient(self.0, divisor)
    }
}

/// A place on the screen. Whole numbers are the corners of pixels, so (120, 120) is the very middle of 240 by 240.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Spot {
    /// From the screen's left edge.
    pub x: Px,
    /// From the screen's top edge.
    pub y: Px,
}

impl Spot {
    /// Takes whole pixels or [`Px`]. For a constant, write `Spot { x: Px::new(120), y: Px::new(120) }`.
    #[inline]
    pub fn new(x: impl Into<Px>, y: impl Into<Px>) -> Self {
        Self { x: x.into(), y: y.into() }
    }

    /// The centre of a pixel. An upright or level line of odd width is crisp when it goes through these.
    #[inline]
    pub fn center_of(pixel: Point) -> Self {
        Self::new(Px(PIXEL / 2) + pixel.x, Px(PIXEL / 2) + pixel.y)
    }

    /// The place at `distance` from this one, as a hand at `angle` points. A negative distance is behind the hand.
    #[inline]
    #[must_use]
    pub fn towards(self, angle: Angle, distance: impl Into<Px>) -> Self {
        self.moved(angle.direction().times(distance.into().0))
    }

    fn moved(self, step: Vector) -> Self {
        Self { x: self.x + Px(step.x), y: self.y + Px(step.y) }
    }

    /// The nearest whole coordinates, for text and other drawing that has no finer ones. Halves go up, so a pixel's centre
    /// gives its bottom right corner.
    #[inline]
    pub const fn round(self) -> Point {
        Point::new(self.x.round(), self.y.round())
    }

    #[inline]
    pub(super) fn vector(self) -> Vector {
        Vector { x: self.x.0, y: self.y.0 }
    }
}

/// The top left corner of the pixel.
impl From<Point> for Spot {
    #[inline]
    fn from(point: Point) -> Self {
        Self::new(point.x, point.y)
    }
}
