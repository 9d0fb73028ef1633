//! The Ilitek ILI9342C.

use super::dcs;
use crate::format::PixelFormat::{Rgb565, Rgb666};
use crate::interface::{Bus, Width};
use crate::model::{Buses, Feature, InitTable, Model, Quirk};
use embedded_graphics_core::geometry::Size;

/// The ILI9342C: 320 by 240. Its memory is landscape, so it scrolls along the short side.
///
/// No datasheet was read for this chip. Its description follows the ILI9341's, LovyanGFX and mipidsi.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Ili9342c {}

impl Model for Ili9342c {
    const NAME: &str = "ILI9342C";
    const RAM_SIZE: Size = Size::new(320, 240);
    const BUSES: Buses = Buses::NONE
        .with(Bus::Spi4Wire, &[Rgb565, Rgb666])
        .with(Bus::Spi3Wire, &[Rgb565, Rgb666])
        .with(Bus::Parallel8080I(Width::Bits8), &[Rgb565, Rgb666])
        .with(Bus::Parallel8080I(Width::Bits16), &[Rgb565, Rgb666]);
    const FEATURES: &[Feature] = dcs::FEATURES;
    const QUIRKS: &[Quirk] = dcs::QUIRKS;
    const FIRST_TEAR_LINE: u8 = 2;
    const RAM_READ_DUMMY_CLOCKS_3_WIRE: u8 = 9;
    const UNLOCK_COMMANDS: &[(u8, &[u8])] = &[(0xC8, &[0xFF, 0x93, 0x42])];

    /// LovyanGFX's values, which are for M5Stack's screens.
    const INIT_TABLE: InitTable = literal_table!(
        "C8 FF 93 42
         C0 12 12
         C1 03
         C5 F2
         B0 E0
         F6 01 00 00
         E0 00 0C 11 04 11 08 37 89 4C 06 0C 0A 2E 34 0F
         E1 00 0B 11 05 13 09 33 67 48 07 0E 0B 2E 33 0F
         B6 08 82 1D 04
         38
         11
         wait 120"
    );
}
