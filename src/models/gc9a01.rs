//! The GalaxyCore GC9A01, found behind 1.28-inch round screens.
//!
//! The module's maker chooses the bus with these pins.
//!
//! | Bus | IM3-0 |
//! |---|---|
//! | 4-wire SPI | 1111 or 1011 |
//! | 3-wire SPI | 1101 or 1001 |
//! | Two-lane SPI | 1101 |
//! | 8080-I with 8, 9, 16 or 18 lines | 0100, 0101, 0110, 0111 |
//! | 8080-II with 8, 9, 16 or 18 lines | 0000, 0001, 0010, 0011 |
//!
//! Where SPI has two values, the first answers reads on SDA and the second on SDO.
//! These values are from the datasheet's pin list. Its section 4.5 has others, which disagree with the rest of it.

mod registers;

pub use registers::*;

use super::galaxy_core;
use crate::format::PixelFormat::{Rgb444, Rgb565, Rgb666};
use crate::interface::Bus;
use crate::model::{Buses, EnableMask, Feature, InitTable, Model, Quirk};
use embedded_graphics_core::geometry::Size;

/// The GC9A01: 240 by 240.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Gc9a01 {}

impl Model for Gc9a01 {
    const NAME: &str = "GC9A01";
    const RAM_SIZE: Size = Size::new(240, 240);
    const BUSES: Buses = galaxy_core::BUSES
        .with(Bus::Spi4Wire, &[Rgb444])
        .with(Bus::Spi3Wire, &[Rgb444])
        .with(Bus::Spi2Lane, &[Rgb565, Rgb666]);
    const FEATURES: &[Feature] = galaxy_core::FEATURES;
    const QUIRKS: &[Quirk] = &[Quirk::ShortScrollArea];
    const FIRST_TEAR_LINE: u8 = 8;
    const UNLOCK: &[u8] = galaxy_core::UNLOCK;
    const ENABLE_MASKS: &[EnableMask] = galaxy_core::ENABLE_MASKS;
    const TWO_LANE_REGISTER: Option<u8> = Some(0xE9);

    /// The maker's sample values, as TFT_eSPI, Arduino_GFX and six other projects send them. `B6 00 20` reverses the
    /// source scan, so the upright address mode belongs with the sequence.
    const INIT_TABLE: InitTable = literal_table!(
        "EF
         EB 14
         FE
         EF
         EB 14
         84 40
         85 FF
         86 FF
         87 FF
         88 0A
         89 21
         8A 00
         8B 80
         8C 01
         8D 01
         8E FF
         8F FF
         B6 00 20
         90 08 08 08 08
         BD 06
         BC 00
         FF 60 01 04
         C3 13
         C4 13
         C9 22
         BE 11
         E1 10 0E
         DF 21 0C 02
         F0 45 09 08 08 26 2A
         F1 43 70 72 36 37 6F
         F2 45 09 08 08 26 2A
         F3 43 70 72 36 37 6F
         ED 1B 0B
         AE 77
         CD 63
         70 07 07 04 0E 0F 09 07 08 03
         E8 34
         62 18 0D 71 ED 70 70 18 0F 71 EF 70 70
         63 18 11 71 F1 70 70 18 13 71 F3 70 70
         64 28 29 F1 01 F1 00 07
         66 3C 00 CD 67 45 45 10 00 00 00
         67 00 3C 00 00 00 01 54 10 32 98
         74 10 85 80 00 00 4E 00
         98 3E 07
         35
         11
         wait 120"
    );
}

/// The second family of values, as esp-bsp and Espruino send them. It leaves the source scan alone.
pub(crate) const SECOND_INIT_TABLE: InitTable = literal_table!(
    "11
     wait 100
     FE
     EF
     EB 14
     84 60
     85 FF
     86 FF
     87 FF
     8E FF
     8F FF
     88 0A
     89 23
     8A 00
     8B 80
     8C 01
     8D 03
     90 08 08 08 08
     FF 60 01 04
     C3 13
     C4 13
     C9 30
     BE 11
     E1 10 0E
     DF 21 0C 02
     F0 45 09 08 08 26 2A
     F1 43 70 72 36 37 6F
     F2 45 09 08 08 26 2A
     F3 43 70 72 36 37 6F
     ED 1B 0B
     AE 77
     CD 63
     70 07 07 04 0E 0F 09 07 08 03
     E8 34
     60 38 0B 6D 6D 39 F0 6D 6D
     61 38 F4 6D 6D 38 F7 6D 6D
     62 38 0D 71 ED 70 70 38 0F 71 EF 70 70
     63 38 11 71 F1 70 70 38 13 71 F3 70 70
     64 28 29 F1 01 F1 00 07
     66 3C 00 CD 67 45 45 10 00 00 00
     67 00 3C 00 00 00 01 54 10 32 98
     74 10 45 80 00 00 4E 00
     98 3E 07
     99 3E 07"
);
