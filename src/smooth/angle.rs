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

    #[inline(never)]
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

const STEPS: usize = 128;

/// A quarter of a turn, from Taylor's series with 30 bits after the point.
static SINES: [u16; STEPS + 1] = {
    const HALF_PI: i64 = 1_686_629_713;
    let (mut sines, mut step) = ([0; STEPS + 1], 0);
    while step <= STEPS {
        let x = HALF_PI * step as i64 / STEPS as i64;
        let (mut sum, mut term, mut power) = (0, x, 1);
        while term != 0 {
            sum += term;
            term = -((((term * x) >> 30) * x) >> 30) / ((power + 1) * (power + 2));
            power += 2;
        }
        sines[step] = ((sum * ONE as i64 + (1 << 29)) >> 30) as u16;
        step += 1;
    }
    sines
};

fn sine(angle: i32) -> i32 {
    const STEP: i32 = TURN / 4 / STEPS as i32;
    let in_half = angle & (TURN / 2 - 1);
    let in_quarter = in_half.min(TURN / 2 - in_half) as u32;
    let entry = |step: u32| SINES.get(step as usize).map_or(ONE, |&sine| sine.into());
    let (step, between) = (in_quarter / STEP as u32, (in_quarter % STEP as u32) as i32);
    let size = entry(step) + (((entry(step + 1) - entry(step)) * between + STEP / 2) >> STEP.ilog2());
    if angle & (TURN / 2) == 0 { size } else { -size }
}
