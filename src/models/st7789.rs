//! The Sitronix ST7789.

use super::dcs;
use crate::format::PixelFormat::Rgb444;
use crate::interface::{Bus, Width};
use crate::model::{Buses, Feature, InitTable, Model, Quirk};
use embedded_graphics_core::geometry::Size;

/// The ST7789, ST7789V and their later versions: 240 by 320.
///
/// **A module without a CS pin needs SPI mode 3.** In mode 0 its screen usually stays black.
///
/// The chip combines its register C0h with the address mode and the inversion. The default init sequence leaves C0h
/// alone. A sequence that writes `C0 0C`, as TFT_eSPI's does, needs the opposite [`ColorOrder`](crate::ColorOrder).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum St7789 {}

impl Model for St7789 {
    const NAME: &str = "ST7789";
    const RAM_SIZE: Size = Size::new(240, 320);
    const BUSES: Buses = dcs::BUSES
        .with(Bus::Spi4Wire, &[Rgb444])
        .with(Bus::Spi3Wire, &[Rgb444])
        .with(Bus::Parallel8080I(Width::Bits8), &[Rgb444])
        .with(Bus::Parallel8080I(Width::Bits16), &[Rgb444])
        .with(Bus::Parallel8080I(Width::Bits18), &[Rgb444]);
    const FEATURES: &[Feature] = dcs::FEATURES;
    const QUIRKS: &[Quirk] = &[Quirk::IndependentWindowAxes, Quirk::PartFilledWindows];
    // The back porch after reset, which the usual vendor sequences keep.
    const FIRST_TEAR_LINE: u8 = 12;
    // The datasheet gives no count. TFT_eSPI skips one byte on 4-wire SPI, although LovyanGFX skips two.
    const RAM_READ_DUMMY_CLOCKS_3_WIRE: u8 = 9;
    // Needed on modules that tie the EXTC pin low.
    const UNLOCK_COMMANDS: &[(u8, &[u8])] = &[(0xDF, &[0x5A, 0x69, 0x02, 0x01])];
    const LOCK_COMMANDS: &[(u8, &[u8])] = &[(0xDF, &[0x5A, 0x69, 0x02, 0x00])];

    /// Standard commands only, as in Adafruit's library, so the chip runs on its stored voltages and gamma curve.
    const INIT_TABLE: InitTable = literal_table!(
        "11
         wait 120
         13
         wait 10"
    );
}
