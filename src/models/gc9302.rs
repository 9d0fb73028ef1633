//! The GalaxyCore GC9302, found on 8-bit parallel shields.
//!
//! It ignores its vendor registers unless the module ties the EXTC pin high.
//!
//! The module's maker chooses the bus with these pins.
//!
//! | Bus | IM3-0 |
//! |---|---|
//! | 4-wire SPI | 0110 or 1110 |
//! | 3-wire SPI | 0101 or 1101 |
//! | 8080-I with 8, 9, 16 or 18 lines | 0000, 0010, 0001, 0011 |
//! | 8080-II with 8, 9, 16 or 18 lines | 1001, 1011, 1000, 1010 |
//!
//! Where SPI has two values, the first answers reads on SDA and the second on SDO.

mod registers;

pub use registers::*;

use super::galaxy_core;
use crate::model::{Buses, Feature, InitTable, Model, Quirk};
use embedded_graphics_core::geometry::Size;

/// The GC9302: 240 by 320.
///
/// **No proven vendor values are known for this chip.** Init sends standard commands only, as MCUFRIEND_kbv does on
/// one kind of shield. Other screens may need their maker's [init sequence](crate::Panel::init_table).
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
    // The datasheet gives no count. This is the ILI9341's, whose datasheet it closely follows.
    const RAM_READ_DUMMY_CLOCKS_3_WIRE: u8 = 9;
    const UNLOCK: &[u8] = galaxy_core::UNLOCK;
    const INIT_TABLE: InitTable = literal_table!(
        "11
         wait 150"
    );
}
