//! The Ilitek ILI9486.

use super::dcs;
use crate::model::{Buses, Feature, InitTable, Model, Quirk};
use embedded_graphics_core::geometry::Size;

/// The ILI9486: 320 by 480.
///
/// Its own SPI pins do not take RGB565, so choose [`Rgb565As666`](crate::format::Rgb565As666) there. RGB565 works on a
/// parallel bus, and on the Raspberry Pi style boards that put shift registers in front of one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Ili9486 {}

impl Model for Ili9486 {
    const NAME: &str = "ILI9486";
    const RAM_SIZE: Size = Size::new(320, 480);
    const BUSES: Buses = dcs::ILI948X_BUSES;
    const FEATURES: &[Feature] = dcs::FEATURES;
    const QUIRKS: &[Quirk] = dcs::ILI948X_QUIRKS;
    const FIRST_TEAR_LINE: u8 = 2;
    const RAM_READ_DUMMY_CLOCKS_3_WIRE: u8 = 9;
    const ID_INDEX: Option<(u8, u8)> = Some((0xFB, 0x10));
    const DISPLAY_ON_WAIT_MS: u16 = 150;

    /// The values that Arduino_GFX, ESPHome and Linux share, with TFT_eSPI's waits.
    const INIT_TABLE: InitTable = literal_table!(
        "11
         wait 120
         C2 44
         C5 00 00 00 00
         E0 0F 1F 1C 0C 0F 08 48 98 37 0A 13 04 11 0D 00
         E1 0F 32 2E 0B 0D 05 47 75 37 06 10 03 24 20 00"
    );
}
