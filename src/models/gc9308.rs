//! The GalaxyCore GC9308, whose memory is landscape.
//!
//! Its bus is chosen with the same IM pin values as the [GC9A01's](super::gc9a01).

mod registers;

pub use registers::*;

use super::galaxy_core;
use crate::format::PixelFormat::{Rgb444, Rgb565};
use crate::interface::Bus;
use crate::model::{Buses, EnableMask, Feature, InitTable, Model, Quirk};
use embedded_graphics_core::geometry::Size;

/// The GC9308: 320 by 240.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Gc9308 {}

impl Model for Gc9308 {
    const NAME: &str = "GC9308";
    const RAM_SIZE: Size = Size::new(320, 240);
    const BUSES: Buses =
        galaxy_core::BUSES.with(Bus::Spi4Wire, &[Rgb444]).with(Bus::Spi3Wire, &[Rgb444]).with(Bus::Spi2Lane, &[Rgb565]);
    const FEATURES: &[Feature] = galaxy_core::FEATURES;
    const QUIRKS: &[Quirk] = &[Quirk::ShortScrollArea];
    const FIRST_TEAR_LINE: u8 = 8;
    const UNLOCK: &[u8] = galaxy_core::UNLOCK;
    const ENABLE_MASKS: &[EnableMask] = galaxy_core::ENABLE_MASKS;
    const TWO_LANE_REGISTER: Option<u8> = Some(0xE9);

    /// The Eros Q player's values, as Rockbox sends them. Its closing FEh EEh locks the vendor registers again.
    const INIT_TABLE: InitTable = literal_table!(
        "FE
         EF
         84 04
         86 FB
         87 79
         89 0B
         8A 20
         8B 80
         8D 3B
         8E CF
         EC 33 02 4C
         98 3E
         9C 4B
         99 3E
         9D 4B
         9B 55
         E8 11 00
         FF 62
         C3 20
         C4 03
         C9 2A
         F0 4A 10 0A 0A 26 39
         F2 4A 10 0A 0A 26 39
         F1 50 8F AF 3B 3F 7F
         F3 50 8F AF 3B 3F 7F
         BA 0A
         35 00
         FE
         EE
         11
         wait 120"
    );
}

/// The Trimui handheld's values, as xboot sends them, less those that hand the picture to the RGB bus. xboot does not
/// wait after 11h; the datasheet asks for it.
pub(crate) const TRIMUI_INIT_TABLE: InitTable = literal_table!(
    "FE
     EF
     84 04
     86 FB
     87 79
     89 0B
     8A 20
     8B 80
     8D 3B
     8E CF
     EC 33 02 4C
     98 3E
     9C 4B
     99 3E
     9D 4B
     9B 55
     E8 11 00
     FF 62
     C3 20
     C4 03
     C9 0A
     F0 4A 10 0A 0A 26 39
     F2 4A 10 0A 0A 26 39
     F1 50 8F AF 3B 3F 7F
     F3 50 8F AF 3B 3F 7F
     BA 0A
     35 00
     FE
     EE
     11
     wait 120"
);

/// The Alcatel 2019G phone's values, as fpdoom sends them.
pub(crate) const ALCATEL_INIT_TABLE: InitTable = literal_table!(
    "FE
     EF
     35 00
     44 00 00
     85 E1
     86 98
     87 28
     88 02
     89 11
     8B 80
     8D FB
     8E 0F
     BE 11
     BD 25
     CB 32
     CD 32
     EC 33 05 CC
     98 3E
     9C 4B
     99 3E
     9D 4B
     9B 86
     9E DA
     9F DA
     E8 12 A0
     E1 1A 28
     FF 61
     C3 20
     C4 03
     C9 2A
     F0 87 05 0F 12 0A 50
     F2 40 05 00 06 06 3C
     F1 61 77 95 36 38 DE
     F3 4B 74 94 16 1A 4E
     BA 0A
     11
     wait 200"
);
