//! The GC9C01's vendor registers. It has none for the frame rate.

use super::Gc9c01;
use crate::models::OutOfRange;
use crate::models::field::{code, register};
use crate::models::galaxy_core::{self, Gc9a01Family, Layout};

impl Layout for Gc9c01 {
    const SCAN_CONTROL: ([u8; 3], u8) = ([0; 3], 2);
    const INTERFACE_CONTROL: ([u8; 3], usize) = ([0x80, 0, 0], 1);
}
impl Gc9a01Family for Gc9c01 {
    const MAX_GRAY_BASE_MV: i32 = 2000;
    const WIDE_TEAR_PULSE: bool = true;
}

/// The gamma curves: F0h to F3h.
pub type Gamma = galaxy_core::Gamma<Gc9c01>;
/// The ends of the grey scales: C3h, C4h and C9h.
///
/// The chip is rated for +6.5 V to -4.4 V. The registers reach beyond that, to +6.96 V and -4.66 V, and `new` does not
/// refuse it.
pub type GrayVoltages = galaxy_core::GrayVoltages<Gc9c01>;
/// The RGB and VSYNC modes: B0h and F6h.
///
/// Both init sequences write F6h as 80h, where the datasheet has C0h. The two top bits are `epf`, which the datasheet's
/// command list names without giving its codes. Every value here keeps the sequences' bits.
pub type PixelSource = galaxy_core::PixelSource<Gc9c01>;
/// The blanking around each frame: B5h.
pub type Porches = galaxy_core::Porches<Gc9c01>;
/// How the screen is scanned: B6h.
pub type ScanControl = galaxy_core::ScanControl<Gc9c01>;
/// The shape of the TE pulse: B4h.
pub type TearPulse = galaxy_core::TearPulse<Gc9c01>;
/// The choice of reference voltage: C1h.
pub type VoltageReference = galaxy_core::VoltageReference<Gc9c01>;

/// The pattern in which the drive's polarity alternates: ECh.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct InversionDrive(u8);

impl InversionDrive {
    /// `dinv` is 0 to 7. Zero is one-dot inversion, and the init sequences have 7; the datasheet's other codes are not
    /// legible. The unexplained low bits are sent as 7, as the sequences have them.
    pub const fn new(dinv: u8) -> Result<Self, OutOfRange> {
        Ok(Self(code!(dinv in 0..=7) << 4 | 0x07))
    }
}

register!(InversionDrive of Gc9c01, |drive| [(0xEC, [drive.0])]);
