//! The Sitronix ST7735R. Modules with an ST7735S run on the same values.
//!
//! It ignores the registers here, except 26h, unless the module ties the EXTC pin high.
//!
//! The module's maker chooses the bus with these pins.
//!
//! | Bus | Pins |
//! |---|---|
//! | 4-wire SPI | IM2 0, SPI4W 1 |
//! | 3-wire SPI | IM2 0, SPI4W 0 |
//! | 8080 with 8, 9, 16 or 18 lines | P68 0, and IM2-0 100, 110, 101, 111 |
//! | 6800 with 8, 9, 16 or 18 lines | P68 1, and the same IM2-0 |

mod registers;

pub use registers::*;

use crate::format::PixelFormat::{self, Rgb444, Rgb565, Rgb666};
use crate::interface::{Bus, Width};
use crate::model::{Buses, Feature, InitTable, Model, Quirk};
use embedded_graphics_core::geometry::Size;

/// The ST7735R: 132 by 162, of which a module may use less.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum St7735r {}

const FORMATS: &[PixelFormat] = &[Rgb444, Rgb565, Rgb666];

impl Model for St7735r {
    const NAME: &str = "ST7735R";
    const RAM_SIZE: Size = Size::new(132, 162);
    const BUSES: Buses = Buses::NONE
        .with(Bus::Spi4Wire, FORMATS)
        .with(Bus::Spi3Wire, FORMATS)
        .with(Bus::Parallel8080I(Width::Bits8), FORMATS)
        .with(Bus::Parallel8080I(Width::Bits9), &[Rgb666])
        .with(Bus::Parallel8080I(Width::Bits16), FORMATS)
        .with(Bus::Parallel8080I(Width::Bits18), FORMATS)
        .with(Bus::Parallel6800(Width::Bits8), FORMATS)
        .with(Bus::Parallel6800(Width::Bits9), &[Rgb666])
        .with(Bus::Parallel6800(Width::Bits16), FORMATS)
        .with(Bus::Parallel6800(Width::Bits18), FORMATS);
    const FEATURES: &[Feature] =
        &[Feature::Nop, Feature::Idle, Feature::PartialArea, Feature::Tearing, Feature::ReadRam];
    const QUIRKS: &[Quirk] = &[Quirk::IndependentWindowAxes, Quirk::PartFilledWindows, Quirk::ColorTable];
    // The datasheet asks for a pulse of 10 µs, and for no wait after display-on.
    const RESET_PULSE_MS: u16 = 10;
    const DISPLAY_ON_WAIT_MS: u16 = 10;
    // The datasheet gives no count; this is LovyanGFX's.
    const RAM_READ_DUMMY_CLOCKS: u8 = 9;

    /// The values that Adafruit's library, TFT_eSPI, LovyanGFX and Linux share, with the datasheet's wait after 11h.
    const INIT_TABLE: InitTable = literal_table!(
        "11
         wait 120
         B1 01 2C 2D
         B2 01 2C 2D
         B3 01 2C 2D 01 2C 2D
         B4 07
         C0 A2 02 84
         C1 C5
         C2 0A 00
         C3 8A 2A
         C4 8A EE
         C5 0E
         E0 02 1C 07 12 37 32 29 2D 29 25 2B 39 00 01 03 10
         E1 03 1D 07 06 2E 2C 29 2D 2E 2E 37 3F 00 00 02 10
         13
         wait 10"
    );
}
