//! The Sitronix ST7796.

use super::dcs;
use crate::format::PixelFormat::{Rgb565, Rgb666};
use crate::interface::{Bus, Width};
use crate::model::{Buses, Feature, InitTable, Model, Quirk};
use embedded_graphics_core::geometry::Size;

/// The ST7796 and ST7796S: 320 by 480.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum St7796 {}

impl Model for St7796 {
    const NAME: &str = "ST7796";
    const RAM_SIZE: Size = Size::new(320, 480);
    const BUSES: Buses = Buses::NONE
        .with(Bus::Spi4Wire, &[Rgb565, Rgb666])
        .with(Bus::Spi3Wire, &[Rgb565, Rgb666])
        .with(Bus::Parallel8080I(Width::Bits8), &[Rgb565, Rgb666])
        .with(Bus::Parallel8080I(Width::Bits9), &[Rgb666])
        .with(Bus::Parallel8080I(Width::Bits16), &[Rgb565, Rgb666])
        .with(Bus::Parallel8080I(Width::Bits18), &[Rgb666]);
    const FEATURES: &[Feature] = dcs::FEATURES;
    const QUIRKS: &[Quirk] = dcs::QUIRKS;
    const FIRST_TEAR_LINE: u8 = 2;
    const RAM_READ_DUMMY_CLOCKS_3_WIRE: u8 = 9;
    const ID_INDEX: Option<(u8, u8)> = Some((0xFB, 0x10));
    const UNLOCK_COMMANDS: &[(u8, &[u8])] = &[(0xF0, &[0xC3]), (0xF0, &[0x96])];
    const LOCK_COMMANDS: &[(u8, &[u8])] = &[(0xF0, &[0x3C]), (0xF0, &[0x69])];

    /// TFT_eSPI's values. B6h sets the scan directions, so the upright address mode depends on it.
    const INIT_TABLE: InitTable = literal_table!(
        "11
         wait 120
         F0 C3
         F0 96
         B4 01
         B6 80 02 3B
         E8 40 8A 00 00 29 19 A5 33
         C1 06
         C2 A7
         C5 18
         wait 120
         E0 F0 09 0B 06 04 15 2F 54 42 3C 17 14 18 1B
         E1 E0 09 0B 06 04 03 2B 43 42 3B 16 14 17 1B
         wait 120
         F0 3C
         F0 69
         wait 120"
    );
}
