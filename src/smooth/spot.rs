//! Lengths and places finer than a pixel.

use super::Angle;
use super::fixed::{FARTHEST, PIXEL, Vector, limited, product};
use core::ops::{Add, Div, Mul, Neg, Sub};
use embedded_graphics_core::geometry::Point;

/// A length or a coordinate, in steps of 1/64 of a pixel. An `i32` converts to it as whole pixels.
///
/// Every result is limited to 16,384 pixels on either side of zero. To scale a large value, use [`Px::ratio`] rather than
/// `*` followed by `/`. Dividing by zero gives zero.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Px(pub(super) i32);

/// The side of the largest screen.
const LARGEST_RADIUS: i32 = 4_096 * PIXEL;

impl Px {
    /// A whole number of pixels.
    #[inline]
    pub const fn new(pixels: i32) -> Self {
        Self(product(limited(pixels, FARTHEST / PIXEL), PIXEL))
    }

    /// `numerator / denominator` pixels: `Px::ratio(3, 2)` is one and a half.
    #[inline]
    pub const fn ratio(numerator: i32, denominator: i32) -> Self {
        let (steps, divisor) = if numerator >= i32::MIN / PIXEL && numerator <= i32::MAX / PIXEL {
            (product(numerator, PIXEL), denominator)
        } else if denominator.unsigned_abs() < PIXEL as u32 {
            // The result is out of range, so only its sign matters.
            (numerator, denominator.signum())
        } else {
            // A denominator that leaves the result in range has bits to spare.
            (numerator, denominator / PIXEL)
        };
        Self::quotient(steps, divisor)
    }

    /// The nearest whole number of pixels.
    #[inline]
    pub const fn round(self) -> i32 {
        (self.0 + PIXEL / 2) >> PIXEL.ilog2()
    }

    #[inline]
    const fn quotient(steps: i32, divisor: i32) -> Self {
        let Some(size) = steps.unsigned_abs().checked_div(divisor.unsigned_abs()) else { return Self(0) };
        Self::signed(size, (steps < 0) != (divisor < 0))
    }

    #[inline]
    const fn signed(size: u32, is_negative: bool) -> Self {
        let size = if size < FARTHEST as u32 { size as i32 } else { FARTHEST };
        Self(if is_negative { -size } else { size })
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
        Self::signed(self.0.unsigned_abs().saturating_mul(factor.unsigned_abs()), (self.0 < 0) != (factor < 0))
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
    /// Takes whole pixels or [`Px`]. In a `const`, use [`at`](Self::at) or [`from_px`](Self::from_px).
    #[inline]
    pub fn new(x: impl Into<Px>, y: impl Into<Px>) -> Self {
        Self { x: x.into(), y: y.into() }
    }

    /// Takes whole pixels, and works in a `const`.
    ///
    /// ```
    /// # use tft_panel::smooth::Spot;
    /// const MIDDLE: Spot = Spot::at(120, 120);
    /// ```
    #[inline]
    pub const fn at(x: i32, y: i32) -> Self {
        Self::from_px(Px::new(x), Px::new(y))
    }

    /// Takes coordinates that may lie between pixels, and works in a `const`.
    #[inline]
    pub const fn from_px(x: Px, y: Px) -> Self {
        Self { x, y }
    }

    /// The centre of a pixel. A vertical or horizontal line of odd width has sharp edges when it goes through such spots.
    #[inline]
    pub const fn center_of(pixel: Point) -> Self {
        const fn center(at: i32) -> Px {
            Px(limited(Px::new(at).0 + PIXEL / 2, FARTHEST))
        }
        Self::from_px(center(pixel.x), center(pixel.y))
    }

    /// The place that is `distance` from this one in the direction of `angle`. A negative distance goes the opposite way.
    #[inline]
    #[must_use]
    pub fn towards(self, angle: Angle, distance: impl Into<Px>) -> Self {
        self.moved(angle.direction().times(distance.into().0))
    }

    fn moved(self, step: Vector) -> Self {
        Self { x: self.x + Px(step.x), y: self.y + Px(step.y) }
    }

    /// The nearest whole coordinates, for drawing that takes a `Point`. Halves are rounded up, so the centre of a pixel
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
