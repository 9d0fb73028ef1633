//! The GalaxyCore GC9302, found on 8-bit parallel shields.
//!
//! It ignores its vendor registers unless the module straps the EXTC pin high.

mod registers;

pub use registers::*;

use super::galaxy_core;
use crate::init_table;
use crate::model::{Buses, Feature, InitTable, Model, Quirk};
use embedded_graphics_core::geometry::Size;

/// The GC9302: 240 by 320.
///
/// **No proven vendor values are known for this chip.** Init sends standard commands only, as MCUFRIEND_kbv does on
/// one kind of shield. Other glass may need its maker's [table](crate::Panel::init_table).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Gc9302 {}

impl Model for Gc9302 {
    const NAME: &str = "GC9302";
    const RAM_SIZE: Size = Size::new(240, 320);
    const BUSES: Buses = galaxy_core::BUSES;
    const FEATURES: &[Feature] = &[
        Feature::Idle,
        Feature::PartialArea,
        Feature::Scrolling,
        Feature::Tearing,
        Feature::TearScanline,
        Feature::Backlight,
        Feature::WriteContinue,
        Feature::ReadScanline,
        Feature::ReadRam,
    ];
    const QUIRKS: &[Quirk] = &[Quirk::ShortScrollArea, Quirk::RefreshFollowsRows, Quirk::TearLineCountsPorch];
    const RESET_PULSE_MS: u16 = 100;
    const FIRST_TEAR_LINE: u8 = 8;
    const UNLOCK: &[u8] = galaxy_core::UNLOCK;
    const INIT_TABLE: InitTable = init_table!(
        "11
         wait 150"
    );
}
