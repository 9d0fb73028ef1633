//! Panels, each with the simulated module that it is meant for.

use super::Wiring;
use tft_panel::format::PixelFormat::{self, *};
use tft_panel::interface::{Bus, Width};
use tft_panel::sim::{Chip, Module};
use tft_panel::{Panel, panels};

#[derive(Clone, Copy)]
pub struct Specimen {
    pub name: &'static str,
    pub chip: Chip,
    pub panel: Panel,
    pub module: Module,
}

impl std::fmt::Debug for Specimen {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{} ({})", self.name, self.panel.size())
    }
}

/// Every preset, on the simulated module of the same name. An `_ALT` preset is another init sequence for one module.
pub fn presets() -> impl Iterator<Item = Specimen> {
    panels::ALL.iter().filter_map(|&(name, panel)| {
        let chip = CHIPS.into_iter().find(|chip| format!("{chip:?}").eq_ignore_ascii_case(panel.chip_name()))?;
        let module = Module::named(name).or_else(|| Module::named(name.strip_suffix("_ALT")?));
        Some(Specimen { name, chip, panel, module: module.unwrap_or_else(|| panic!("{name} has no simulated module")) })
    })
}

macro_rules! shorthands {
    ($($chip:ident: $($name:ident),*;)*) => {
        $($(pub const $name: Specimen =
            Specimen { name: stringify!($name), chip: Chip::$chip, panel: panels::$name, module: Module::$name };)*)*
    };
}

// Only the presets that some test asks for by name.
shorthands! {
    Gc9a01: GC9A01_ROUND;
    Gc9c01: GC9C01_ROUND;
    Gc9302: GC9302_240X320;
    Gc9308: GC9308_320X240, GC9308_320X240_TRIMUI;
    St7735r: ST7735_RED_TAB, ST7735_BLACK_TAB, ST7735_GREEN_TAB, ST7735_GREEN_TAB_2;
    St7735r: ST7735_128X128, ST7735_128X128_32_ROW, ST7735_80X160_RGB, ST7735_80X160_BGR, ST7735_80X160_IPS;
}

pub const GC9A01_ROUND_ALT: Specimen =
    Specimen { name: "GC9A01_ROUND_ALT", panel: panels::GC9A01_ROUND_ALT, ..GC9A01_ROUND };

pub const CHIPS: [Chip; 5] = [Chip::Gc9a01, Chip::Gc9302, Chip::Gc9308, Chip::Gc9c01, Chip::St7735r];
pub const FORMATS: [PixelFormat; 7] = [Rgb444, Rgb565, Rgb666, Rgb888, Rgb332, Rgb111, Gray8];

/// Small glass off the centre of a small memory, for tests that start thousands of displays. It is round if square.
pub fn miniature(chip: Chip, width: u16, height: u16) -> Specimen {
    use tft_panel::models::*;

    let (columns, rows) = (width + 3, height + 4);
    let module = Module::new(chip, width, height).ram_size(columns, rows).ram_origin(2, 1);
    let (panel, module) = match chip {
        // Its init table reverses the sources.
        Chip::Gc9a01 => (Panel::new::<Gc9a01>(width, height), module.ram_origin(1, 1).mirror_x()),
        Chip::Gc9302 => (Panel::new::<Gc9302>(width, height), module),
        Chip::Gc9308 => (Panel::new::<Gc9308>(width, height), module),
        Chip::Gc9c01 => (Panel::new::<Gc9c01>(width, height), module),
        _ => (Panel::new::<St7735r>(width, height), module),
    };
    let panel = panel.ram_size(columns, rows).offset(2, 1);
    let (panel, module) = if width == height { (panel.round(), module.round()) } else { (panel, module) };
    Specimen { name: panel.chip_name(), chip, panel, module }
}

/// The formats that a chip's datasheet gives a packing for on a bus. None if it lacks the bus.
pub fn formats(chip: Chip, bus: Bus) -> &'static [PixelFormat] {
    match (chip, bus) {
        (Chip::Gc9302, Bus::Spi4Wire | Bus::Spi3Wire) => &[Rgb565, Rgb666],
        (_, Bus::Spi4Wire | Bus::Spi3Wire) => &[Rgb444, Rgb565, Rgb666],
        (Chip::Gc9a01, Bus::Spi2Lane) => &[Rgb565, Rgb666],
        (Chip::Gc9308 | Chip::Gc9c01, Bus::Spi2Lane) => &[Rgb565],
        (Chip::Gc9c01, Bus::Qspi) => &[Rgb565, Rgb666, Rgb888, Rgb332, Rgb111, Gray8],
        (Chip::Gc9c01, Bus::Dsi) => &[Rgb444, Rgb565, Rgb666],
        (Chip::St7735r, Bus::Parallel8080I(Width::Bits9) | Bus::Parallel6800(Width::Bits9)) => &[Rgb666],
        (Chip::St7735r, Bus::Parallel8080I(_) | Bus::Parallel6800(_)) => &[Rgb444, Rgb565, Rgb666],
        (Chip::St7735r, _) => &[],
        (_, Bus::Parallel8080I(Width::Bits9) | Bus::Parallel8080II(Width::Bits9)) => &[Rgb666],
        (_, Bus::Parallel8080I(_) | Bus::Parallel8080II(_)) => &[Rgb565, Rgb666],
        _ => &[],
    }
}

/// Every chip, wiring and format that go together.
pub fn combinations() -> Vec<(Chip, Wiring, PixelFormat)> {
    let mut all = Vec::new();
    for chip in CHIPS {
        for wiring in Wiring::all() {
            all.extend(formats(chip, wiring.bus()).iter().map(|&format| (chip, wiring, format)));
        }
    }
    all
}
