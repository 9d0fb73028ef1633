//! The Ilitek ILI9488.

use super::dcs;
use crate::model::{Buses, Feature, InitTable, Model, Quirk};
use embedded_graphics_core::geometry::Size;

/// The ILI9488: 320 by 480.
///
/// Its own SPI pins do not take RGB565, so choose [`Rgb565As666`](crate::format::Rgb565As666) there. RGB565 works on a
/// parallel bus, and on the Raspberry Pi style boards that put shift registers in front of one.
///
/// Its data output keeps driving MISO while CS is high. Leave it unconnected if other devices share the bus.
///
/// No datasheet was read for this chip. Its description follows the ILI9486's, TFT_eSPI and LovyanGFX.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Ili9488 {}

impl Model for Ili9488 {
    const NAME: &str = "ILI9488";
    const RAM_SIZE: Size = Size::new(320, 480);
    const BUSES: Buses = dcs::ILI948X_BUSES;
    const FEATURES: &[Feature] = dcs::FEATURES;
    const QUIRKS: &[Quirk] = dcs::ILI948X_QUIRKS;
    const FIRST_TEAR_LINE: u8 = 2;
    const RAM_READ_DUMMY_CLOCKS_3_WIRE: u8 = 9;
    const ID_INDEX: Option<(u8, u8)> = Some((0xFB, 0x80));
    const DISPLAY_ON_WAIT_MS: u16 = 25;

    /// TFT_eSPI's values. B6h sets the scan directions, so the upright address mode depends on it.
    const INIT_TABLE: InitTable = literal_table!(
        "E0 00 03 09 08 16 0A 3F 78 4C 09 0A 08 16 1A 0F
         E1 00 16 19 03 0F 05 32 45 46 04 0E 0D 35 37 0F
         C0 17 15
         C1 41
         C5 00 12 80
         B0 00
         B1 A0
         B4 02
         B6 02 02 3B
         B7 C6
         F7 A9 51 2C 82
         11
         wait 120"
    );
}
