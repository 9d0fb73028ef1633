//! Angles and their sines.

use super::fixed::{ONE, Vector};
use core::ops::{Add, Neg, Sub};

/// A direction, clockwise from twelve o'clock, or how far an arc sweeps. Its step is about a millionth of a turn.
///
/// Whole turns are counted up to 1,000 either way. Beyond that the direction is still right.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Angle(pub(super) i32);

pub(super) const TURN: i32 = 1 << 20;
const MOST_TURNS: u32 = 1000;

impl Angle {
    /// Twelve o'clock.
    pub const ZERO: Self = Self(0);

    /// 90 is three o'clock.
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
        Self::of(whole, fraction, (numerator < 0) != (denominator < 0))
    }

    const fn of(whole_turns: u32, fraction: i32, is_negative: bool) -> Self {
        let size = if whole_turns < MOST_TURNS { whole_turns } else { MOST_TURNS } as i32 * TURN + fraction;
        Self(if is_negative { -size } else { size })
    }

    pub(super) fn direction(self) -> Vector {
        Vector { x: sine(self.0), y: -sine(self.0 + TURN / 4) }
    }
}

impl Add for Angle {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let sum = self.0 + other.0;
        Self::of(sum.unsigned_abs() / TURN as u32, sum.abs() & (TURN - 1), sum < 0)
    }
}

impl Sub for Angle {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Neg for Angle {
    type Output = Self;

    fn neg(self) -> Self {
        Self(-self.0)
    }
}

/// Within a 20,000th, and exact at the quarters.
fn sine(angle: i32) -> i32 {
    /// sin(tπ/2) = t + t(a - t²(b - t²(c - t²d))) for t from 0 to 1, with the least error. From d to a, in 65,536ths.
    const TERMS: [u32; 4] = [284, 5206, 42_329, 37_407];
    let product = |one: u32, other: u32| (one * other + (1 << 15)) >> 16;
    let in_half = angle & (TURN / 2 - 1);
    let t = ((in_half.min(TURN / 2 - in_half) as u32 + 2) >> 2).min(u16::MAX.into());
    let excess = TERMS.iter().fold(0, |inner, term| term.saturating_sub(product(inner, product(t, t))));
    let size = ((t + product(t, excess)).div_ceil(2) as i32).min(ONE);
    if angle & (TURN / 2) == 0 { size } else { -size }
}
