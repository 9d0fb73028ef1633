//! The GalaxyCore GC9C01, found behind round watch screens.
//!
//! The module's maker chooses the bus with these pins.
//!
//! | Bus | IM4-0 |
//! |---|---|
//! | 4-wire SPI | 11111 or 11011 |
//! | 3-wire and two-lane SPI | 11101 or 11001 |
//! | QSPI | 11100 |
//! | MIPI DSI | 11110 |
//! | 8080-I with 8, 9, 16 or 18 lines | 10100, 10101, 10110, 10111 |
//! | 8080-II with 8, 9, 16 or 18 lines | 10000, 10001, 10010, 10011 |
//!
//! Where SPI has two values, the first answers reads on SDA and the second on SDO.

mod registers;

pub use registers::*;

use super::galaxy_core;
use crate::format::PixelFormat::{Gray8, Rgb111, Rgb332, Rgb444, Rgb565, Rgb666, Rgb888};
use crate::interface::Bus;
use crate::model::{Buses, EnableMask, Feature, InitTable, Model, Quirk};
use embedded_graphics_core::geometry::Size;

/// The GC9C01: 360 by 360.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Gc9c01 {}

impl Model for Gc9c01 {
    const NAME: &str = "GC9C01";
    const RAM_SIZE: Size = Size::new(360, 360);
    const BUSES: Buses = galaxy_core::BUSES
        .with(Bus::Spi4Wire, &[Rgb444])
        .with(Bus::Spi3Wire, &[Rgb444])
        .with(Bus::Spi2Lane, &[Rgb565])
        .with(Bus::Qspi, &[Gray8, Rgb111, Rgb332, Rgb565, Rgb666, Rgb888])
        .with(Bus::Dsi, &[Rgb444, Rgb565, Rgb666]);
    const FEATURES: &[Feature] = galaxy_core::FEATURES;
    const QUIRKS: &[Quirk] = &[Quirk::ShortScrollArea];
    const DISPLAY_ON_WAIT_MS: u16 = 10;
    const FIRST_TEAR_LINE: u8 = 8;
    const UNLOCK: &[u8] = galaxy_core::UNLOCK;
    const ENABLE_MASKS: &[EnableMask] = galaxy_core::ENABLE_MASKS;
    const TWO_LANE_REGISTER: Option<u8> = Some(0xB1);
    const DITHER_REGISTER: Option<u8> = Some(0xB1);

    /// The full set of values, as Arduino_GFX and four chip makers' SDKs send them.
    const INIT_TABLE: InitTable = literal_table!(
        "FE
         EF
         80 11
         81 70
         82 09
         83 03
         84 20
         85 42
         86 FC
         87 09
         89 10
         8A 4F
         8C 59
         8D 51
         8E AE
         8F F3
         EC 77
         74 01 80 00 00 00 00
         98 3E
         99 3E
         C3 2A
         C4 18
         A1 01 04
         A2 01 04
         A9 1C
         A5 11 09
         B9 8A
         A8 5E
         A7 40
         AF 73
         AE 44
         AD 38
         A3 5D
         C2 02
         C5 11
         C6 0E
         C7 13
         C8 0D
         CB 02
         7C B6 26
         AC 24
         F6 80
         B5 09 09
         60 38 0B 5B 56
         63 3A E0 5B 56
         64 38 0D 72 DD 5B 56
         66 38 11 72 E1 5B 56
         68 3B 08 08 00 08 29 5B
         6E 00 00 00 07 01 13 11 0B 09 16 15 1D 1E 00 00 00 00 00 00 1E 1D 15 16 0A 0C 12 14 02 08 00 00 00
         BE 11
         6C CC 0C CC 84 CC 04 50
         7D 72
         7E 38
         70 02 03 09 05 0C 06 09 05 0C 06
         90 06 06 05 06
         93 45 FF 00
         F0 45 09 08 08 26 2A
         F1 43 70 72 36 37 6F
         F2 45 09 08 08 26 2A
         F3 43 70 72 36 37 6F
         11
         wait 120"
    );
}

/// Fewer analogue trims and another gamma curve, as Bluetrum's SDK sends them.
pub(crate) const SHORT_INIT_TABLE: InitTable = literal_table!(
    "FE
     EF
     80 11
     81 70
     82 09
     83 03
     84 20
     89 10
     8A 4F
     8C 59
     8D 51
     A9 88
     EC 77
     74 01 80 00 00 00 00
     98 3E
     99 3E
     C3 3A
     C4 16
     A1 01 04
     A2 01 04
     CB 02
     7C B6 26
     AC 24
     F6 80
     B5 09 09
     60 38 0B 5B 56
     63 3A E0 5B 56
     64 38 0D 72 DD 5B 56
     66 38 11 72 E1 5B 56
     68 3B 08 08 00 08 29 5B
     6E 00 00 00 07 01 13 11 0B 09 16 15 1D 1E 00 00 00 00 00 00 1E 1D 15 16 0A 0C 12 14 02 08 00 00 00
     BE 11
     6C CC 0C CC 84 CC 04 50
     7D 72
     7E 38
     70 02 03 09 05 0C 06 09 05 0C 06
     90 06 06 05 06
     93 45 FF 00
     F0 46 0B 0F 0A 10 3F
     F1 52 9A 4F 36 37 FF
     F2 46 0B 0F 0A 10 3F
     F3 52 9A 4F 36 37 FF
     35 00
     11
     wait 120"
);
