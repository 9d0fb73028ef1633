//! The GC9308's vendor registers.

use super::Gc9308;
use crate::models::OutOfRange;
use crate::models::field::{code, register};
use crate::models::galaxy_core::{self, DotInversion, Gc9a01Family, HasPowerTrims, HasScanLines, Layout};

impl Layout for Gc9308 {
    const MAX_FRONT_PORCH: i32 = 15;
    const SCAN_CONTROL: ([u8; 3], u8) = ([0x00, 0x00, 0x1D], 3);
}
impl Gc9a01Family for Gc9308 {}
impl HasPowerTrims for Gc9308 {}
impl HasScanLines for Gc9308 {}

/// The charge pumps' clocks: ECh.
pub type ChargePumps = galaxy_core::ChargePumps<Gc9308>;
/// The logic core's supply: A7h.
pub type CoreVoltage = galaxy_core::CoreVoltage<Gc9308>;
/// The gamma curves: F0h to F3h.
pub type Gamma = galaxy_core::Gamma<Gc9308>;
/// The ends of the grey scales: C3h, C4h and C9h.
pub type GrayVoltages = galaxy_core::GrayVoltages<Gc9308>;
/// The RGB and VSYNC modes: B0h and F6h.
pub type PixelSource = galaxy_core::PixelSource<Gc9308>;
/// The blanking around each frame: B5h.
pub type Porches = galaxy_core::Porches<Gc9308>;
/// How the screen is scanned: B6h.
pub type ScanControl = galaxy_core::ScanControl<Gc9308>;
/// The shape of the TE pulse: BAh.
pub type TearPulse = galaxy_core::TearPulse<Gc9308>;
/// The choice of reference voltage: C1h.
pub type VoltageReference = galaxy_core::VoltageReference<Gc9308>;

/// The frame rate and the inversion drive: E8h.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct FrameRate([u8; 2]);

impl FrameRate {
    /// The rate is 58,510 / (136 × (`rtn1` + 4) + `rtn2`) Hz, with `rtn1` from 0 to 15. After reset it is `OneDot`, 1
    /// and 64, which is 78.6 Hz.
    pub const fn new(inversion: DotInversion, rtn1: u8, rtn2: u8) -> Result<Self, OutOfRange> {
        Ok(Self([(inversion as u8) << 4 | code!(rtn1 in 0..=15), rtn2]))
    }

    /// The rate nearest to `hz`, which is 22 to 107.
    pub const fn from_hz(inversion: DotInversion, hz: u8) -> Result<Self, OutOfRange> {
        let hz = code!(hz in 22..=107) as u16;
        let period = (58_510 + hz / 2) / hz;
        Self::new(inversion, (period / 136 - 4) as u8, (period % 136) as u8)
    }
}

register!(FrameRate of Gc9308, |rate| [(0xE8, rate.0)]);
