//! The ST7735R's vendor registers.

use super::St7735r;
use crate::models::OutOfRange;
use crate::models::field::{code, register};

/// A mode that has its own frame rate and power settings.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum DisplayMode {
    /// The whole screen in full colour.
    Normal,
    /// [Eight colours](crate::Display::set_idle).
    Idle,
    /// A [partial area](crate::Display::set_partial_area) in full colour.
    Partial,
}

/// The frame rate in one mode: B1h, B2h or B3h.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct FrameRate {
    mode: DisplayMode,
    /// Twice over, since B3h has one for dot inversion and one for column inversion.
    timing: [[u8; 3]; 2],
}

impl FrameRate {
    /// The rate is about 850,000 / ((2 × `rtn` + 40) × (lines + `front_lines` + `back_lines` + 2)) Hz, with `rtn` from
    /// 0 to 15 and porches from 1 to 63. The init sequence has 1, 44 and 45, which is 81 Hz on 160 lines.
    pub const fn new(mode: DisplayMode, rtn: u8, front_lines: u8, back_lines: u8) -> Result<Self, OutOfRange> {
        let timing = [code!(rtn in 0..=15), code!(front_lines in 1..=63), code!(back_lines in 1..=63)];
        Ok(Self { mode, timing: [timing; 2] })
    }

    /// A rate near `hz`, which is 43 to 129, on 160 lines. It has the longest porches that fit, which leaves the most
    /// time to draw after a TE pulse.
    pub const fn from_hz(mode: DisplayMode, hz: u8) -> Result<Self, OutOfRange> {
        let hz = code!(hz in 43..=129) as u32;
        let mut rtn = 0;
        loop {
            let divisor = hz * (2 * rtn as u32 + 40);
            let porches = (850_000 + divisor / 2) / divisor - 162;
            if porches <= 2 * 63 {
                return Self::new(mode, rtn, (porches / 2) as u8, porches.div_ceil(2) as u8);
            }
            rtn += 1;
        }
    }
}

register!(FrameRate of St7735r, |rate| {
    let timing = if rate.mode == DisplayMode::Partial { rate.timing.as_flattened() } else { &rate.timing[0] };
    [(0xB1 + rate.mode as u8, timing)]
});

/// The pattern in which the drive's polarity alternates.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Alternation {
    /// From dot to dot.
    Dot,
    /// From column to column.
    Column,
}

/// The inversion drive in each mode: B4h.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct InversionDrive(u8);

impl InversionDrive {
    /// The init sequence has `Column` for all three.
    pub const fn new(normal: Alternation, idle: Alternation, partial: Alternation) -> Self {
        Self((normal as u8) << 2 | (idle as u8) << 1 | partial as u8)
    }
}

register!(InversionDrive of St7735r, |drive| [(0xB4, [drive.0])]);

/// How far the charge pump multiplies the supply to make AVDD.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Boost {
    /// Twice.
    Double,
    /// Three times.
    Triple,
    /// As the chip sees fit, as after reset.
    Auto,
}

/// The source drivers' supply, and the ends of the grey scales: C0h.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct GrayVoltages([u8; 3]);

impl GrayVoltages {
    /// AVDD is 4,500 to 5,100 mV in hundreds. GVDD is 3,150 to 4,700 mV in fifties, and GVCL the same below zero. The
    /// init sequence has 5,000, 4,600, -4,600 and `Auto`.
    pub const fn new(avdd_mv: u16, gvdd_mv: u16, gvcl_mv: i16, boost: Boost) -> Result<Self, OutOfRange> {
        let positive = code!(avdd_mv from 4500, to 5100, by 100) << 5 | code!(gvdd_mv from 4700, to 3150, by 50);
        Ok(Self([positive, code!(gvcl_mv from -4700, to -3150, by 50), (boost as u8) << 6 | 0x04]))
    }
}

register!(GrayVoltages of St7735r, |voltages| [(0xC0, voltages.0)]);

/// How the gates' high level, VGH, is made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum GateHigh {
    /// 2 × AVDD + VGH25.
    DoublePlusVgh25,
    /// 3 × AVDD.
    Triple,
    /// 3 × AVDD + VGH25.
    TriplePlusVgh25,
}

/// The gate drivers' levels: C1h. The chip is rated for 27.5 V between the two, which is for the caller to keep to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct GateVoltages(u8);

impl GateVoltages {
    /// VGH25 is 2,100 to 2,400 mV in hundreds. VGL is -7,500, -10,000, -12,500 or -13,000 mV. The init sequence has
    /// `Triple`, 2,400 and -10,000.
    pub const fn new(high: GateHigh, vgh25_mv: u16, vgl_mv: i16) -> Result<Self, OutOfRange> {
        let low = code!(vgl_mv among [-7500, -10_000, -12_500, -13_000]);
        Ok(Self(code!(vgh25_mv from 2100, to 2400, by 100) << 6 | low << 2 | high as u8))
    }
}

register!(GateVoltages of St7735r, |voltages| [(0xC1, [voltages.0])]);

/// A charge pump's share of the booster clock.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum PumpClock {
    /// All of it.
    Full,
    /// Divided by 1.5.
    TwoThirds,
    /// Divided by 2.
    Half,
    /// Divided by 4.
    Quarter,
}

/// The amplifiers' currents and the charge pumps' clocks in one mode: C2h, C3h or C4h.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct DriveStrength {
    mode: DisplayMode,
    bytes: [u8; 2],
}

impl DriveStrength {
    /// The currents `ap` and `sap` run from 1, small, to 5, large; 0 stops the amplifier. `pumps` are the five pairs
    /// of DC bits, from the top. In normal mode the init sequence has 2, 1 and `Full` throughout.
    pub const fn new(mode: DisplayMode, ap: u8, sap: u8, pumps: [PumpClock; 5]) -> Result<Self, OutOfRange> {
        let first = (pumps[0] as u8) << 6 | code!(sap in 0..=5) << 3 | code!(ap in 0..=5);
        let second = (pumps[1] as u8) << 6 | (pumps[2] as u8) << 4 | (pumps[3] as u8) << 2 | pumps[4] as u8;
        Ok(Self { mode, bytes: [first, second] })
    }
}

register!(DriveStrength of St7735r, |strength| [(0xC2 + strength.mode as u8, strength.bytes)]);

/// The common electrode's voltage: C5h.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Vcom(u8);

impl Vcom {
    /// From -425 to -2,000 mV in steps of 25. The init sequence has -775.
    pub const fn new(millivolts: i16) -> Result<Self, OutOfRange> {
        Ok(Self(code!(millivolts from -425, to -2000, by 25)))
    }
}

register!(Vcom of St7735r, |vcom| [(0xC5, [vcom.0])]);

/// A trim to [`Vcom`] against flicker: C7h, with the D9h 40h that enables it. The chip's NVM is not written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct VcomOffset(u8);

impl VcomOffset {
    /// From -375 to 400 mV in steps of 25.
    pub const fn new(millivolts: i16) -> Result<Self, OutOfRange> {
        Ok(Self(code!(millivolts from 400, to -375, by 25)))
    }
}

register!(VcomOffset of St7735r, |offset| [(0xD9, [0x40]), (0xC7, [offset.0])]);

/// One of the built-in gamma curves: 26h. Their exponents depend on how the module ties the GS pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum GammaCurve {
    /// 2.2 with GS high, or 1.0 with it low. Chosen after reset.
    First,
    /// 1.8, or 2.5.
    Second,
    /// 2.5, or 2.2.
    Third,
    /// 1.0, or 1.8.
    Fourth,
}

register!(GammaCurve of St7735r, |curve| [(0x26, [1u8 << *curve as u8])]);

/// The gamma corrections: E0h and E1h.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gamma([[u8; 16]; 2]);

impl Gamma {
    /// Takes each register's parameters as panel makers list them. Each is at most 3Fh.
    pub const fn new(positive: [u8; 16], negative: [u8; 16]) -> Result<Self, OutOfRange> {
        Ok(Self([code!(positive within [0x3F; 16]), code!(negative within [0x3F; 16])]))
    }
}

register!(Gamma of St7735r, |gamma| (0xE0..=0xE1).zip(&gamma.0));
