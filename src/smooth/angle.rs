//! Angles and their sines.

use super::fixed::{ONE, Vector};
use core::ops::{Add, Neg, Sub};

/// A direction, clockwise from twelve o'clock, or how far an arc sweeps. Its step is about a millionth of a turn.
///
/// Whole turns are kept, so angles that are made from a running count of milliseconds can be added, subtracted and
/// compared, however large the count is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Angle(i64);

/// The steps in a turn. It is a power of two, so that a sum that wraps round still points the right way.
pub(super) const TURN: i32 = 1 << 20;

impl Angle {
    /// Twelve o'clock.
    pub const ZERO: Self = Self(0);
    pub(super) const WHOLE_TURN: Self = Self(TURN as i64);

    /// An angle in degrees, where 90 is three o'clock.
    #[inline]
    pub const fn degrees(degrees: i32) -> Self {
        Self::turns(degrees, 360)
    }

    /// `numerator / denominator` of a turn: a second hand is at `Angle::turns(seconds, 60)`. A denominator of zero gives
    /// zero.
    pub const fn turns(numerator: i32, denominator: i32) -> Self {
        let (count, period) = (numerator.unsigned_abs(), denominator.unsigned_abs());
        let Some(whole) = count.checked_div(period) else { return Self::ZERO };
        // Long division, since the shifted remainder need not fit 32 bits.
        let (mut fraction, mut rest, mut bit) = (0, count - whole * period, TURN / 2);
        while bit > 0 {
            rest *= 2;
            if rest >= period {
                (fraction, rest) = (fraction | bit, rest - period);
            }
            bit >>= 1;
        }
        let size = (whole as i64) << TURN.ilog2() | fraction as i64;
        Self(if (numerator < 0) == (denominator < 0) { size } else { -size })
    }

    /// Returns `amplitude` times the sine of this angle, rounded to a whole number. Before rounding, the error is at most
    /// a 20,000th of the amplitude.
    ///
    /// ```
    /// # use tft_panel::smooth::Angle;
    /// assert_eq!(Angle::degrees(30).sin(100), 50);
    /// assert_eq!(Angle::degrees(180).cos(1000), -1000);
    /// ```
    pub const fn sin(self, amplitude: i32) -> i32 {
        scaled(amplitude, sine(self.within_turn()))
    }

    /// Returns `amplitude` times the cosine of this angle, as [`sin`](Self::sin) does for the sine.
    pub const fn cos(self, amplitude: i32) -> i32 {
        scaled(amplitude, sine(self.within_turn() + TURN / 4))
    }

    /// The steps that are left without the whole turns. They are never negative.
    #[inline]
    pub(super) const fn within_turn(self) -> i32 {
        self.0 as i32 & (TURN - 1)
    }

    /// The steps that it sweeps in either direction, but no more than a turn.
    #[inline]
    pub(super) fn size_up_to_turn(self) -> i32 {
        self.0.unsigned_abs().min(TURN as u64) as i32
    }

    #[inline]
    pub(super) fn direction(self) -> Vector {
        direction(self.within_turn())
    }
}

impl Add for Angle {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self(self.0.wrapping_add(other.0))
    }
}

impl Sub for Angle {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        Self(self.0.wrapping_sub(other.0))
    }
}

impl Neg for Angle {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self(self.0.wrapping_neg())
    }
}

/// The direction that is so many steps from twelve o'clock.
pub(super) fn direction(steps: i32) -> Vector {
    Vector { x: sine(steps), y: -sine(steps + TURN / 4) }
}

/// `value` times a ratio of at most [`ONE`], with halves rounded away from zero.
const fn scaled(value: i32, ratio: i32) -> i32 {
    const UNIT: u32 = ONE as u32;
    let (size, factor) = (value.unsigned_abs(), ratio.unsigned_abs());
    let size = size / UNIT * factor + (size % UNIT * factor + UNIT / 2) / UNIT;
    if (value < 0) == (ratio < 0) { 0i32.saturating_add_unsigned(size) } else { 0i32.saturating_sub_unsigned(size) }
}

/// The result is within a 20,000th, and exact at the quarters of a turn.
const fn sine(steps: i32) -> i32 {
    /// sin(tπ/2) = t + t(a - t²(b - t²(c - t²d))) for t from 0 to 1, with the least error. These are in 65,536ths.
    const TERMS: [u32; 4] = [37_407, 42_329, 5206, 284];
    const fn times(one: u32, other: u32) -> u32 {
        (one * other + (1 << 15)) >> 16
    }
    let in_half = steps & (TURN / 2 - 1);
    let in_quarter = if in_half < TURN / 4 { in_half } else { TURN / 2 - in_half };
    let t = (in_quarter as u32 + 2) >> 2;
    let t = if t < 1 << 16 { t } else { u16::MAX as u32 };
    let ([a, b, c, d], square) = (TERMS, times(t, t));
    let excess = a.saturating_sub(times(b - times(c - times(d, square), square), square));
    let size = (t + times(t, excess)).div_ceil(2) as i32;
    let size = if size < ONE { size } else { ONE };
    if steps & (TURN / 2) == 0 { size } else { -size }
}
