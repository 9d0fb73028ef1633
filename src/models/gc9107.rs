//! The GalaxyCore GC9107.

use super::galaxy_core;
use crate::format::PixelFormat::{Rgb565, Rgb666};
use crate::interface::{Bus, Width};
use crate::model::{Buses, EnableMask, Feature, InitTable, Model};
use embedded_graphics_core::geometry::Size;

/// The GC9107: 128 by 160, usually behind a 0.85-inch square screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Gc9107 {}

impl Model for Gc9107 {
    const NAME: &str = "GC9107";
    const RAM_SIZE: Size = Size::new(128, 160);
    // The datasheet gives RGB444 two different codes, so it is left out.
    const BUSES: Buses = Buses::NONE
        .with(Bus::Spi4Wire, &[Rgb565, Rgb666])
        .with(Bus::Spi3Wire, &[Rgb565, Rgb666])
        .with(Bus::Parallel8080I(Width::Bits8), &[Rgb565, Rgb666]);
    // Its tear scanline (44h) takes one byte, and counts through a back porch whose length is not documented.
    const FEATURES: &[Feature] = &[Feature::Idle, Feature::PartialArea, Feature::Scrolling, Feature::Tearing];
    const UNLOCK: &[u8] = galaxy_core::UNLOCK;
    // These are not the other GalaxyCore chips' masks. The datasheet lacks B0h and B7h, which the init sequences imply.
    const ENABLE_MASKS: &[EnableMask] = &[
        EnableMask::new(0xB0, 0xC0),
        EnableMask::new(0xB1, 0xE0),
        EnableMask::new(0xB2, 0xE8),
        EnableMask::new(0xB3, 0xF0),
        EnableMask::new(0xB6, 0xA8),
        EnableMask::new(0xB7, 0xB8),
    ];

    /// M5GFX's values, which are for the screen of M5Stack's AtomS3.
    const INIT_TABLE: InitTable = literal_table!(
        "FE
         wait 5
         EF
         wait 5
         B0 C0
         B2 2F
         B3 03
         B6 19
         B7 01
         AC CB
         AB 0E
         B4 04
         A8 19
         B8 08
         E8 24
         E9 48
         EA 22
         C6 30
         C7 18
         F0 01 2B 23 3C B7 12 17 60 00 06 0C 17 12 1F
         F1 05 2E 2D 44 D6 15 17 A0 02 0D 0D 1A 18 1F
         11
         wait 120"
    );
}
