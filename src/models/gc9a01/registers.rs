//! The GC9A01's vendor registers.

use super::Gc9a01;
use crate::in_range::InRange;
use crate::models::OutOfRange;
use crate::models::field::{code, register};
use crate::models::galaxy_core::{self, DotInversion, Gc9a01Family, HasPowerTrims, HasScanLines, Layout};

impl Layout for Gc9a01 {
    const SCAN_CONTROL: ([u8; 3], u8) = ([0x00, 0x00, 0x1D], 2);
}
impl Gc9a01Family for Gc9a01 {}
impl HasPowerTrims for Gc9a01 {}
impl HasScanLines for Gc9a01 {}

/// The charge pumps' clocks: ECh.
pub type ChargePumps = galaxy_core::ChargePumps<Gc9a01>;
/// The logic core's supply: A7h.
pub type CoreVoltage = galaxy_core::CoreVoltage<Gc9a01>;
/// The gamma curves: F0h to F3h.
pub type Gamma = galaxy_core::Gamma<Gc9a01>;
/// The ends of the grey scales: C3h, C4h and C9h.
pub type GrayVoltages = galaxy_core::GrayVoltages<Gc9a01>;
/// The RGB and VSYNC modes: B0h and F6h.
pub type PixelSource = galaxy_core::PixelSource<Gc9a01>;
/// The blanking around each frame: B5h.
pub type Porches = galaxy_core::Porches<Gc9a01>;
/// How the screen is scanned: B6h.
///
/// The default init sequence reverses the sources, and the upright address mode of
/// [`GC9A01_ROUND`](crate::panels::GC9A01_ROUND) depends on that: keep them `Reversed` there, and `Forward` with
/// [`GC9A01_ROUND_ALT`](crate::panels::GC9A01_ROUND_ALT). As in shipping code, the third byte is sent only once `lines`
/// has been called; without it, the chip keeps the count that it has.
pub type ScanControl = galaxy_core::ScanControl<Gc9a01>;
/// The shape of the TE pulse: BAh.
pub type TearPulse = galaxy_core::TearPulse<Gc9a01>;
/// The choice of reference voltage: C1h.
pub type VoltageReference = galaxy_core::VoltageReference<Gc9a01>;

/// The frame rate and the inversion drive: E8h.
///
/// The datasheet gives no formula. On the GC9308, which has the same fields, greater values make longer frames.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct FrameRate {
    bytes: [u8; 2],
    length: u8,
}

impl FrameRate {
    /// `rtn1` is 0 to 15. The init sequences have `FourDots` and 4.
    pub const fn new(inversion: DotInversion, rtn1: u8) -> Result<Self, OutOfRange> {
        Ok(Self { bytes: [(inversion as u8) << 4 | code!(rtn1 in 0..=15), 0], length: 1 })
    }

    /// Also sends RTN2, which only the datasheet's summary lists, as 40h after reset. Without it, the chip keeps the
    /// value that it has.
    pub const fn rtn2(self, rtn2: u8) -> Self {
        Self { bytes: [self.bytes[0], rtn2], length: 2 }
    }
}

register!(FrameRate of Gc9a01, |rate| [(0xE8, rate.bytes.get(..rate.length.into()).in_range())]);
