//! Panels, each with the simulated module that it is meant for.

pub use super::datasheets::*;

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
    panels::ALL.iter().map(|&(name, panel)| {
        let chip = CHIPS.into_iter().find(|chip| format!("{chip:?}").eq_ignore_ascii_case(panel.chip_name()));
        let chip = chip.unwrap_or_else(|| panic!("the chip of {name} is not in CHIPS"));
        let module = Module::named(name).or_else(|| Module::named(name.strip_suffix("_ALT")?));
        Specimen { name, chip, panel, module: module.unwrap_or_else(|| panic!("{name} has no simulated module")) }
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

/// A small screen off the centre of a small memory, for tests that start thousands of displays. It is round if square.
pub fn miniature(chip: Chip, width: u16, height: u16) -> Specimen {
    use tft_panel::models::*;

    let new_panel = match chip {
        Chip::Gc9a01 => Panel::new::<Gc9a01>,
        Chip::Gc9302 => Panel::new::<Gc9302>,
        Chip::Gc9308 => Panel::new::<Gc9308>,
        Chip::Gc9c01 => Panel::new::<Gc9c01>,
        Chip::St7735r => Panel::new::<St7735r>,
        Chip::St7789 => Panel::new::<St7789>,
        Chip::Ili9341 => Panel::new::<Ili9341>,
        Chip::Ili9342c => Panel::new::<Ili9342c>,
        Chip::St7796 => Panel::new::<St7796>,
        Chip::Ili9486 => Panel::new::<Ili9486>,
        Chip::Ili9488 => Panel::new::<Ili9488>,
        Chip::Gc9107 => Panel::new::<Gc9107>,
        Chip::Gc9d01 => Panel::new::<Gc9d01>,
        _ => panic!("{chip:?} has no model"),
    };
    let (columns, rows) = (width + 3, height + 4);
    // A quarter turn flips what a GC9D01 already shows, which would bring hidden rows into view if it were off centre.
    let top = if chip == Chip::Gc9d01 { 2 } else { 1 };
    let panel = new_panel(width, height).ram_size(columns, rows).offset(2, top);
    let module = Module::new(chip, width, height).ram_size(columns, rows).ram_origin(2, top);
    // The GC9A01's init sequence reverses the sources.
    let module = if chip == Chip::Gc9a01 { module.ram_origin(1, 1).mirror_x() } else { module };
    let (panel, module) = if width == height { (panel.round(), module.round()) } else { (panel, module) };
    Specimen { name: panel.chip_name(), chip, panel, module }
}
