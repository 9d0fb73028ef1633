//! Fixed-point arithmetic that stays within 32 bits.

use core::ops::{Add, Neg, Range, Sub};
use embedded_graphics_core::geometry::Point;

/// A pixel, in the unit of places and lengths.
pub const PIXEL: i32 = 64;
/// One, in the unit of sines and other ratios.
pub const ONE: i32 = 1 << 15;
/// How far from zero a coordinate can be.
pub const FARTHEST: i32 = 16_384 * PIXEL;

/// Use this in place of `*` on signed numbers, which the AVR check enforces.
///
/// With overflow checks on, `*` calls `__mulosi4` on an AVR, and that reports an overflow for negative numbers. So do
/// `checked_mul` and `saturating_mul`.
#[inline(always)]
pub const fn product(one: i32, other: i32) -> i32 {
    if cfg!(target_arch = "avr") { one.wrapping_mul(other) } else { one * other }
}

/// Keeps `value` within `limit` on either side of zero.
#[inline]
pub const fn limited(value: i32, limit: i32) -> i32 {
    let value = if value < limit { value } else { limit };
    if value > -limit { value } else { -limit }
}

/// A place, a step between two, or a direction whose length is [`ONE`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Vector {
    pub x: i32,
    pub y: i32,
}

impl Vector {
    #[inline]
    pub fn center_of_pixel(column: i32, row: i32) -> Self {
        Self { x: product(column, PIXEL) + PIXEL / 2, y: product(row, PIXEL) + PIXEL / 2 }
    }

    /// This place, moved by whole pixels. Inlined, so that a surface with no offset pays nothing.
    #[inline(always)]
    pub fn moved_by(self, offset: Point) -> Self {
        fn moved(at: i32, pixels: i32) -> i32 {
            limited(at + product(limited(pixels, const { 4 * FARTHEST / PIXEL }), PIXEL), FARTHEST)
        }
        if offset == Point::zero() { self } else { Self { x: moved(self.x, offset.x), y: moved(self.y, offset.y) } }
    }

    /// A quarter of a turn clockwise.
    #[inline]
    pub fn turned(self) -> Self {
        Self { x: -self.y, y: self.x }
    }

    /// This direction, made `length` long.
    #[inline(never)]
    pub fn times(self, length: i32) -> Self {
        let part = |ratio| (in_fine_units(length, ratio) + ONE / PIXEL / 2) >> (ONE / PIXEL).ilog2();
        Self { x: part(self.x), y: part(self.y) }
    }

    /// How far this step goes in a `direction`, in the unit that makes a pixel [`ONE`].
    pub fn along(self, direction: Self) -> i32 {
        in_fine_units(self.x, direction.x) + in_fine_units(self.y, direction.y)
    }

    /// This direction, less what rounding may have added to it.
    #[inline]
    pub fn within_one(self) -> Self {
        Self { x: self.x.clamp(-ONE, ONE), y: self.y.clamp(-ONE, ONE) }
    }

    /// The larger of its two sides.
    #[inline]
    pub fn extent(self) -> i32 {
        self.x.abs().max(self.y.abs())
    }
}

impl Add for Vector {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self { x: self.x + other.x, y: self.y + other.y }
    }
}

impl Sub for Vector {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Neg for Vector {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self { x: -self.x, y: -self.y }
    }
}

/// `length` times `ratio`, in the unit that makes a pixel [`ONE`].
#[inline]
fn in_fine_units(length: i32, ratio: i32) -> i32 {
    product(length >> PIXEL.ilog2(), ratio) + (product(length & (PIXEL - 1), ratio) >> PIXEL.ilog2())
}

/// `numerator / denominator` as a ratio, rounded. The numerator is within two [`ONE`]s, and a denominator of 0 counts as 1.
#[inline(never)]
pub fn ratio(numerator: i32, denominator: i32) -> i32 {
    let divisor = denominator.unsigned_abs().max(1);
    let size = ((numerator.unsigned_abs() * ONE as u32 + divisor / 2) / divisor) as i32;
    if (numerator < 0) == (denominator < 0) { size } else { -size }
}

/// Rounds down. `u32::isqrt` divides, and brings a table of 512 bytes.
#[inline(never)]
pub fn square_root(mut rest: u32) -> i32 {
    let (mut root, mut bit) = (0, 1 << 10);
    while rest >> 2 >= bit && bit < 1 << 30 {
        bit <<= 10;
    }
    while bit != 0 {
        let trial = root + bit;
        root >>= 1;
        if rest >= trial {
            (rest, root) = (rest - trial, root + bit);
        }
        bit >>= 2;
    }
    root as i32
}

/// The columns or rows whose centres lie from `low` to `high`.
#[inline]
pub fn centers_within(low: i32, high: i32) -> Range<i32> {
    (low + PIXEL / 2 - 1) >> PIXEL.ilog2()..(high + PIXEL / 2) >> PIXEL.ilog2()
}
