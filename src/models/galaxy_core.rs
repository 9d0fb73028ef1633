//! What the GalaxyCore chips have in common.
//!
//! The registers here are generic over the chip. Each chip's own module has an alias for every one that it has.

mod analog;
mod layout;
mod pixel_source;
mod scan;

pub use analog::{ChargePumps, CoreVoltage, Gamma, GrayVoltages, Reference, VoltageReference};
pub(super) use layout::{Gc9a01Family, HasPowerTrims, HasScanLines, Layout};
pub use pixel_source::{ClockEdge, PixelSource, RgbSync, RgbWidth};
pub use scan::{DotInversion, Polarity, Porches, ScanControl, ScanOrder, TearPulse};

use crate::model::{Buses, EnableMask, Feature};

pub(super) const UNLOCK: &[u8] = &[0xFE, 0xEF];

/// The masks that cover a documented register of the GC9A01, GC9308 or GC9C01. No datasheet has them. The map is that
/// of the GC9C01's SDKs, and is inferred for the other two. Their init sequences fit it only in part: they write F0h to F3h,
/// and the GC9308's C9h, with those bits clear.
pub(super) const ENABLE_MASKS: &[EnableMask] = &[
    EnableMask::new(0x84, 0xB0),
    EnableMask::new(0x85, 0xB8),
    EnableMask::new(0x86, 0xC0),
    EnableMask::new(0x87, 0xC8),
    EnableMask::new(0x89, 0xE8),
    EnableMask::new(0x8A, 0xF0),
    EnableMask::new(0x8E, 0xA0),
];

pub(super) const BUSES: Buses = super::dcs::BUSES;

pub(super) const FEATURES: &[Feature] = &[
    Feature::Idle,
    Feature::PartialArea,
    Feature::Scrolling,
    Feature::Tearing,
    Feature::TearScanline,
    Feature::Backlight,
    Feature::WriteContinue,
    Feature::ReadScanline,
];
