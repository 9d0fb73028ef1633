//! The GC9302's vendor registers.

use super::Gc9302;
use crate::models::OutOfRange;
use crate::models::field::{code, register};
use crate::models::galaxy_core::{self, HasScanLines, Layout, Reference};

impl Layout for Gc9302 {
    const PADDED_PORCHES: bool = true;
    const SCAN_CONTROL: ([u8; 3], u8) = ([0x00, 0x82, 0x27], 3);
    const INTERFACE_CONTROL: ([u8; 3], usize) = ([0x01, 0, 0], 3);
    const SIX_BIT_SYNC_MODE: bool = false;
}
impl HasScanLines for Gc9302 {}

/// The RGB and VSYNC modes: B0h and F6h.
///
/// The rest of F6h keeps its reset values, on which drawing depends.
pub type PixelSource = galaxy_core::PixelSource<Gc9302>;
/// The blanking around each frame: B5h.
pub type Porches = galaxy_core::Porches<Gc9302>;
/// How the screen is scanned: B6h.
pub type ScanControl = galaxy_core::ScanControl<Gc9302>;

/// What the sources put on the lines outside a partial area.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum HiddenDrive {
    /// Grey level 63 at positive polarity and 0 at negative, as after reset.
    Level63,
    /// Grey level 0 at positive polarity and 63 at negative.
    Level0,
    /// Ground.
    Ground,
    /// Nothing.
    Floating,
}

impl ScanControl {
    /// For a screen that is black when undriven (REV). On other screens it gives a negative.
    pub const fn normally_black(mut self) -> Self {
        self.bytes[1] &= !0x80;
        self
    }

    /// Chooses the drive outside a partial area (PTS).
    pub const fn hidden_drive(mut self, drive: HiddenDrive) -> Self {
        self.bytes[0] = self.bytes[0] & !0x03 | drive as u8;
        self
    }

    /// Scans the lines outside a partial area only once in `frames`, an odd number up to 31 (PTG and ISC).
    pub const fn hidden_scan_interval(mut self, frames: u8) -> Result<Self, OutOfRange> {
        self.bytes[0] |= 0x08;
        self.bytes[1] = self.bytes[1] & !0x0F | code!(frames from 1, to 31, by 2);
        Ok(self)
    }
}

/// The frame rate: A3h.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct FrameRate(u8);

impl FrameRate {
    /// One of 31, 41, 52, 60, 71, 75, 82 (as after reset), 85, 92, 100, 108 and 119: the datasheet's rates, rounded.
    pub const fn from_hz(hz: u8) -> Result<Self, OutOfRange> {
        Ok(Self(4 + code!(hz among [31, 41, 52, 60, 71, 75, 82, 85, 92, 100, 108, 119])))
    }
}

register!(FrameRate of Gc9302, |rate| [(0xA3, [rate.0])]);

/// How often the drive's polarity alternates: B4h.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum InversionDrive {
    /// At every line, as after reset.
    Line,
    /// At every frame.
    Frame,
}

register!(InversionDrive of Gc9302, |drive| [(0xB4, [(*drive as u8) << 2])]);

/// VREG1OUT, from which the grey scale and VCOM are derived: A4h.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct GrayVoltage(u8);

impl GrayVoltage {
    /// In steps of 50 mV: 3,400 to 5,450 from the internal reference, or 3,250 to 5,300 from the supply. After reset
    /// it is 4,500 from the internal one. The datasheet's levels are 6 to 9 mV above these round figures.
    pub const fn new(reference: Reference, millivolts: u16) -> Result<Self, OutOfRange> {
        Ok(Self(match reference {
            Reference::Internal => code!(millivolts from 3400, to 5450, by 50),
            Reference::Supply => 0x80 | code!(millivolts from 3250, to 5300, by 50),
        }))
    }
}

register!(GrayVoltage of Gc9302, |voltage| [(0xA4, [voltage.0])]);

/// The clocks of the two charge pumps: EDh.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ChargePumps(u8);

impl ChargePumps {
    /// Each divides the oscillator's frequency by a power of two: the first by 1 to 64, and the second by 4 to 256.
    /// `None` halts a pump.
    pub const fn new(first: Option<u16>, second: Option<u16>) -> Result<Self, OutOfRange> {
        const HALTED: u8 = 7;
        let first = if let Some(first) = first { code!(first among [1, 2, 4, 8, 16, 32, 64]) } else { HALTED };
        let second = if let Some(second) = second { code!(second among [4, 8, 16, 32, 64, 128, 256]) } else { HALTED };
        Ok(Self(second << 3 | first))
    }
}

register!(ChargePumps of Gc9302, |pumps| [(0xED, [pumps.0])]);

/// The common electrode's drive: FDh and FFh.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Vcom {
    high: u8,
    swing: u8,
}

impl Vcom {
    /// In thousandths of the [`GrayVoltage`]: the high level from 685 to 1,000 in fives, and the swing from 700 to
    /// 1,240 in twenties. After reset they are 825 and 1,060.
    pub const fn new(high_permille: u16, swing_permille: u16) -> Result<Self, OutOfRange> {
        let (high, swing) =
            (code!(high_permille from 685, to 1000, by 5), code!(swing_permille from 700, to 1240, by 20));
        // Codes 10h to 13h repeat the four before them.
        Ok(Self { high, swing: if swing < 0x10 { swing } else { swing + 4 } })
    }
}

register!(Vcom of Gc9302, |vcom| [(0xFD, [vcom.high]), (0xFF, [vcom.swing])]);

/// The gamma curves: F0h to F5h, and F7h to FCh.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gamma([[u8; 6]; 2]);

impl Gamma {
    /// Takes each curve's six registers in order: three of fine adjustment, one of gradient and two of amplitude. A
    /// bit outside the datasheet's fields is refused.
    pub const fn new(positive: [u8; 6], negative: [u8; 6]) -> Result<Self, OutOfRange> {
        const FIELDS: [u8; 6] = [0x77, 0x77, 0x77, 0x77, 0x0F, 0x1F];
        Ok(Self([code!(positive within FIELDS), code!(negative within FIELDS)]))
    }
}

register!(Gamma of Gc9302, |gamma| (0xF0..=0xF5).chain(0xF7..=0xFC).zip(gamma.0.as_flattened().chunks(1)));
