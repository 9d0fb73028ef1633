//! What the Sitronix and Ilitek chips have in common. They follow the MIPI DCS standard closely.

use crate::format::PixelFormat::{self, Rgb565, Rgb666};
use crate::interface::{Bus, Width};
use crate::model::{Buses, Feature, Quirk};

const FORMATS: &[PixelFormat] = &[Rgb565, Rgb666];

/// The buses of the ST7789 and the ILI9341. Most GalaxyCore chips have them too.
pub const BUSES: Buses = Buses::NONE
    .with(Bus::Spi4Wire, FORMATS)
    .with(Bus::Spi3Wire, FORMATS)
    .with(Bus::Parallel8080I(Width::Bits8), FORMATS)
    .with(Bus::Parallel8080I(Width::Bits9), &[Rgb666])
    .with(Bus::Parallel8080I(Width::Bits16), FORMATS)
    .with(Bus::Parallel8080I(Width::Bits18), FORMATS)
    .with(Bus::Parallel8080II(Width::Bits8), FORMATS)
    .with(Bus::Parallel8080II(Width::Bits9), &[Rgb666])
    .with(Bus::Parallel8080II(Width::Bits16), FORMATS)
    .with(Bus::Parallel8080II(Width::Bits18), FORMATS);

/// The buses of the ILI9486 and the ILI9488, whose SPI does not take RGB565.
pub const ILI948X_BUSES: Buses = Buses::NONE
    .with(Bus::Spi4Wire, &[Rgb666])
    .with(Bus::Spi3Wire, &[Rgb666])
    .with(Bus::Parallel8080I(Width::Bits8), FORMATS)
    .with(Bus::Parallel8080I(Width::Bits9), &[Rgb666])
    .with(Bus::Parallel8080I(Width::Bits16), FORMATS)
    .with(Bus::Parallel8080I(Width::Bits18), &[Rgb666]);

pub const FEATURES: &[Feature] = &[
    Feature::Nop,
    Feature::Idle,
    Feature::PartialArea,
    Feature::Scrolling,
    Feature::Tearing,
    Feature::TearScanline,
    Feature::Backlight,
    Feature::WriteContinue,
    Feature::ReadScanline,
    Feature::ReadRam,
];

/// Any command may end a memory write on these chips, and TFT_eSPI and LovyanGFX leave out an unchanged axis.
pub const QUIRKS: &[Quirk] = &[Quirk::IndependentWindowAxes, Quirk::PartFilledWindows, Quirk::TearLineCountsPorch];

pub const ILI948X_QUIRKS: &[Quirk] = &[
    Quirk::IndependentWindowAxes,
    Quirk::PartFilledWindows,
    Quirk::TearLineCountsPorch,
    Quirk::TearLineNeedsTearingOff,
];
