//! Gamma and supplies.

use super::{Gc9a01Family, HasPowerTrims};
use crate::models::OutOfRange;
use crate::models::field::{code, register};
use core::marker::PhantomData;

/// The gamma curves: F0h to F3h.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gamma<C>([[u8; 6]; 4], PhantomData<C>);

impl<C: Gc9a01Family> Gamma<C> {
    /// Takes each register's parameters as panel makers list them: F0h and F1h are the negative curve, F2h and F3h the
    /// positive one. A bit outside the datasheet's fields is refused.
    pub const fn new(f0: [u8; 6], f1: [u8; 6], f2: [u8; 6], f3: [u8; 6]) -> Result<Self, OutOfRange> {
        const FIRST: [u8; 6] = [0xFF, 0xFF, 0x1F, 0x1F, 0xFF, 0x7F];
        const SECOND: [u8; 6] = [0x7F, 0xFF, 0xFF, 0x3F, 0x3F, 0xFF];
        let curves = [code!(f0 within FIRST), code!(f1 within SECOND), code!(f2 within FIRST), code!(f3 within SECOND)];
        Ok(Self(curves, PhantomData))
    }
}

register!(Gamma<C: Gc9a01Family>, |gamma| (0xF0..=0xF3).zip(&gamma.0));

/// What the grey voltages are derived from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Reference {
    /// The chip's own reference, as after reset.
    Internal,
    /// The analogue supply pin.
    Supply,
}

/// The choice of reference voltage: C1h.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct VoltageReference<C>(Reference, PhantomData<C>);

impl<C: Gc9a01Family> VoltageReference<C> {
    /// The internal reference is 2.5 V.
    pub const fn new(reference: Reference) -> Self {
        Self(reference, PhantomData)
    }
}

register!(VoltageReference<C: Gc9a01Family>, |choice| [(0xC1, [(choice.0 as u8) << 1])]);

/// The ends of the two grey scales: C3h, C4h and C9h.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct GrayVoltages<C>([u8; 3], PhantomData<C>);

impl<C: Gc9a01Family> GrayVoltages<C> {
    /// The positive scale runs from VREG1B up by `span_mv` to VREG1A, and the negative one from VREG2B down by as much
    /// to VREG2A.
    ///
    /// All go in steps of 20 mV: the first two from 300 to 2,840 (2,000 on the GC9C01), and the span from 3,700 to
    /// 4,960. After reset they are 1,500, 1,500 and 4,500.
    ///
    /// **Not every such value is within the chip's rating**, and that is not checked. Keep `vreg1b_mv + span_mv` and
    /// `vreg2b_mv - span_mv` between +6.5 V and -4.4 V on the GC9C01, and between +6.4 V and -4.6 V on the GC9A01. The
    /// GC9308's datasheet rates only the supplies that they come from, which may be as little as +6.5 V and -4.5 V.
    pub const fn new(vreg1b_mv: u16, vreg2b_mv: u16, span_mv: u16) -> Result<Self, OutOfRange> {
        let positive = code!(vreg1b_mv from 300, to C::MAX_GRAY_BASE_MV, by 20);
        let negative = code!(vreg2b_mv from 300, to C::MAX_GRAY_BASE_MV, by 20);
        Ok(Self([positive, negative, code!(span_mv from 3700, to 4960, by 20)], PhantomData))
    }
}

register!(GrayVoltages<C: Gc9a01Family>, |voltages| [0xC3, 0xC4, 0xC9].into_iter().zip(voltages.0.map(|code| [code])));

/// The logic core's supply: A7h. Leave it alone unless the panel's maker gives a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct CoreVoltage<C>(u8, PhantomData<C>);

impl<C: HasPowerTrims> CoreVoltage<C> {
    /// One of 1,483, 1,545, 1,590, 1,638, 1,714, 1,859, 1,925 and, as after reset, 1,994.
    ///
    /// The datasheet's higher settings exceed its own absolute maximum of 2 V, and its 1,279 looks like a misprint.
    pub const fn new(millivolts: u16) -> Result<Self, OutOfRange> {
        const LEFT_OUT: i16 = -1;
        let level = code!(millivolts among [1483, 1545, 1590, 1638, 1714, LEFT_OUT, 1859, 1925, 1994]);
        Ok(Self(0x40 | level, PhantomData))
    }
}

register!(CoreVoltage<C: HasPowerTrims>, |voltage| [(0xA7, [voltage.0])]);

/// The clocks of the five charge pumps: ECh.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ChargePumps<C>([u8; 3], PhantomData<C>);

impl<C: HasPowerTrims> ChargePumps<C> {
    /// Each clock is in quarters of the oscillator's frequency. After reset they are 5, 5, 5, 20 and 20.
    ///
    /// `avdd` and `avee` are 2 to 9, and `vcl` is 3 to 10. `vgh` and `vgl` are 5, an even number from 6 to 30, 40 or
    /// 50. These scales are the GC9308's: the GC9A01's datasheet has the same fields and reset values, but no scale.
    pub const fn new(avdd: u8, avee: u8, vcl: u8, vgh: u8, vgl: u8) -> Result<Self, OutOfRange> {
        const GATE_CLOCKS: [i16; 16] = [5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 40, 50];
        let sources = code!(avdd from 2, to 9, by 1) << 4 | code!(avee from 2, to 9, by 1);
        let gates = code!(vgh among GATE_CLOCKS) << 4 | code!(vgl among GATE_CLOCKS);
        Ok(Self([sources, code!(vcl from 3, to 10, by 1), gates], PhantomData))
    }
}

register!(ChargePumps<C: HasPowerTrims>, |pumps| [(0xEC, pumps.0)]);
