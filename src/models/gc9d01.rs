//! The GalaxyCore GC9D01.

use super::galaxy_core;
use crate::format::PixelFormat::{Rgb444, Rgb565, Rgb666};
use crate::interface::Bus;
use crate::model::{Buses, EnableMask, Feature, InitTable, Model, Quirk};
use embedded_graphics_core::geometry::Size;

/// The GC9D01 and GC9D01N: 160 by 160, usually behind a 0.71-inch round screen.
///
/// Changing between portrait and landscape may flip what is already on the screen, so draw it again afterwards.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Gc9d01 {}

impl Model for Gc9d01 {
    const NAME: &str = "GC9D01";
    const RAM_SIZE: Size = Size::new(160, 160);
    const BUSES: Buses = galaxy_core::BUSES
        .with(Bus::Spi4Wire, &[Rgb444])
        .with(Bus::Spi3Wire, &[Rgb444])
        .with(Bus::Spi2Lane, &[Rgb565, Rgb666]);
    const FEATURES: &[Feature] = galaxy_core::FEATURES;
    const QUIRKS: &[Quirk] = &[Quirk::ShortScrollArea, Quirk::SwappedAxesReverseRefresh];
    const FIRST_TEAR_LINE: u8 = 8;
    const UNLOCK: &[u8] = galaxy_core::UNLOCK;
    const ENABLE_MASKS: &[EnableMask] = galaxy_core::ENABLE_MASKS;
    const TWO_LANE_REGISTER: Option<u8> = Some(0xB1);

    /// The values that Arduino_GFX and LovyanGFX share.
    const INIT_TABLE: InitTable = literal_table!(
        "FE
         EF
         80 FF
         81 FF
         82 FF
         83 FF
         84 FF
         85 FF
         86 FF
         87 FF
         88 FF
         89 FF
         8A FF
         8B FF
         8C FF
         8D FF
         8E FF
         8F FF
         EC 01
         74 02 0E 00 00 00 00 00
         98 3E
         99 3E
         B5 0D 0D
         60 38 0F 79 67
         61 38 11 79 67
         64 38 17 71 5F 79 67
         65 38 13 71 5B 79 67
         6A 00 00
         6C 22 02 22 02 22 22 50
         6E 03 03 01 01 00 00 0F 0F 0D 0D 0B 0B 09 09 00 00 00 00 0A 0A 0C 0C 0E 0E 10 10 00 00 02 02 04 04
         BF 01
         F9 40
         9B 3B
         93 33 7F 00
         7E 30
         70 0D 02 08 0D 02 08
         71 0D 02 08
         91 0E 09
         C3 19
         C4 19
         C9 3C
         F0 53 15 0A 04 00 3E
         F2 53 15 0A 04 00 3A
         F1 56 A8 7F 33 34 5F
         F3 52 A4 7F 33 34 DF
         11
         wait 200"
    );
}
