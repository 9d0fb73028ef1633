//! The Ilitek ILI9341.

use super::dcs;
use crate::model::{Buses, Feature, InitTable, Model, Quirk};
use embedded_graphics_core::geometry::Size;

/// The ILI9341: 240 by 320.
///
/// It ignores its vendor registers unless the module ties the EXTC pin high.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Ili9341 {}

impl Model for Ili9341 {
    const NAME: &str = "ILI9341";
    const RAM_SIZE: Size = Size::new(240, 320);
    const BUSES: Buses = dcs::BUSES;
    const FEATURES: &[Feature] = dcs::FEATURES;
    const QUIRKS: &[Quirk] = dcs::QUIRKS;
    const FIRST_TEAR_LINE: u8 = 2;
    const RAM_READ_DUMMY_CLOCKS_3_WIRE: u8 = 9;
    const ID_INDEX: Option<(u8, u8)> = Some((0xD9, 0x10));

    /// The values of Adafruit's library. B6h sets the scan directions, so the upright address mode depends on it.
    const INIT_TABLE: InitTable = literal_table!(
        "EF 03 80 02
         CF 00 C1 30
         ED 64 03 12 81
         E8 85 00 78
         CB 39 2C 00 34 02
         F7 20
         EA 00 00
         C0 23
         C1 10
         C5 3E 28
         C7 86
         B1 00 18
         B6 08 82 27
         F2 00
         26 01
         E0 0F 31 2B 0C 0E 08 4E F1 37 07 10 03 0E 09 00
         E1 00 0E 14 03 11 07 31 C1 48 08 0F 0C 31 36 0F
         11
         wait 120"
    );
}
