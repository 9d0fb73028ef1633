//! What each chip can do, from its datasheet or from shipping drivers. Tests hold the driver to this.

use super::Wiring;
use tft_panel::format::PixelFormat::{self, *};
use tft_panel::interface::{Bus, Width::*};
use tft_panel::model::Feature;
use tft_panel::sim::Chip::{self, *};

pub const CHIPS: [Chip; 13] =
    [Gc9a01, Gc9302, Gc9308, Gc9c01, St7735r, St7789, Ili9341, Ili9342c, St7796, Ili9486, Ili9488, Gc9107, Gc9d01];
pub const FORMATS: [PixelFormat; 7] = [Rgb444, Rgb565, Rgb666, Rgb888, Rgb332, Rgb111, Gray8];

/// The formats that the driver offers for a chip on a bus. There are none if the chip lacks the bus.
pub fn formats(chip: Chip, bus: Bus) -> &'static [PixelFormat] {
    use Bus::*;

    match (chip, bus) {
        (Ili9486 | Ili9488, Spi4Wire | Spi3Wire) => &[Rgb666],
        (Gc9302 | Ili9341 | Ili9342c | St7796 | Gc9107, Spi4Wire | Spi3Wire) => &[Rgb565, Rgb666],
        (_, Spi4Wire | Spi3Wire) => &[Rgb444, Rgb565, Rgb666],
        (Gc9a01 | Gc9d01, Spi2Lane) => &[Rgb565, Rgb666],
        (Gc9308 | Gc9c01, Spi2Lane) => &[Rgb565],
        (Gc9c01, Qspi) => &[Rgb565, Rgb666, Rgb888, Rgb332, Rgb111, Gray8],
        (Gc9c01, Dsi) => &[Rgb444, Rgb565, Rgb666],
        _ if !has_parallel_bus(chip, bus) => &[],
        _ if bus.width() == Some(Bits9) => &[Rgb666],
        (St7796 | Ili9486 | Ili9488, Parallel8080I(Bits18)) => &[Rgb666],
        (St7735r, _) | (St7789, Parallel8080I(_)) => &[Rgb444, Rgb565, Rgb666],
        _ => &[Rgb565, Rgb666],
    }
}

fn has_parallel_bus(chip: Chip, bus: Bus) -> bool {
    match (chip, bus) {
        (Gc9107, _) => bus == Bus::Parallel8080I(Bits8),
        (Ili9342c, _) => matches!(bus, Bus::Parallel8080I(Bits8 | Bits16)),
        (_, Bus::Parallel8080I(_)) => true,
        (_, Bus::Parallel8080II(_)) => !matches!(chip, St7735r | St7796 | Ili9486 | Ili9488),
        (_, Bus::Parallel6800(_)) => chip == St7735r,
        _ => false,
    }
}

/// Whether a program that draws in RGB565 needs `Rgb565As666` on this bus.
pub fn needs_widening(chip: Chip, bus: Bus) -> bool {
    formats(chip, bus) == [Rgb666]
}

pub fn has(chip: Chip, feature: Feature) -> bool {
    let is_galaxy_core = matches!(chip, Gc9a01 | Gc9302 | Gc9308 | Gc9c01 | Gc9107 | Gc9d01);
    match feature {
        Feature::Nop => !is_galaxy_core,
        Feature::ReadRam => !is_galaxy_core || chip == Gc9302,
        Feature::Backlight | Feature::TearScanline | Feature::ReadScanline | Feature::WriteContinue => {
            !matches!(chip, St7735r | Gc9107)
        }
        Feature::Scrolling => chip != St7735r,
        _ => true,
    }
}

/// Every chip, wiring and format that go together. RGB565 is among them wherever it can be widened.
pub fn combinations() -> Vec<(Chip, Wiring, PixelFormat)> {
    let mut all = Vec::new();
    for chip in CHIPS {
        for wiring in Wiring::all() {
            all.extend(formats(chip, wiring.bus()).iter().map(|&format| (chip, wiring, format)));
            all.extend(needs_widening(chip, wiring.bus()).then_some((chip, wiring, Rgb565)));
        }
    }
    all
}
