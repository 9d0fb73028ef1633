//! The presets in `tft_panel::panels`, by chip.

use tft_panel::models::*;
use tft_panel::{Panel, model::Model, panels};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Preset {
    /// Its name in `tft_panel::panels`.
    pub name: &'static str,
    pub panel: Panel,
}

/// The chip on the module.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Controller {
    /// A screen that shows all of the chip's memory.
    pub(crate) whole_memory: Panel,
    presets: &'static [Preset],
}

macro_rules! controllers {
    ($($model:ident),+) => {
        &[$(Controller {
            whole_memory: Panel::new::<$model>($model::RAM_SIZE.width as u16, $model::RAM_SIZE.height as u16),
            presets: &presets_of::<{ preset_count($model::NAME) }>($model::NAME),
        }),+]
    };
}

impl Controller {
    /// Every chip that the driver has presets for. It starts with those of [`Chip`], in the same order.
    pub const ALL: &[Self] = controllers![
        Gc9a01, Gc9c01, Gc9302, Gc9308, St7735r, St7789, Ili9341, Ili9342c, St7796, Ili9486, Ili9488, Gc9107, Gc9d01
    ];

    /// The chip with this name, such as `"ST7789"`, in either case.
    pub const fn named(name: &str) -> Option<Self> {
        match position(name) {
            Some(index) => Some(Self::ALL[index]),
            None => None,
        }
    }

    /// The chip's presets, in the order of `tft_panel::panels`.
    pub const fn presets(self) -> &'static [Preset] {
        self.presets
    }
}

/// Five of the chips. Programs may match on this enum, so it cannot grow. [`Controller`] has every chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Chip {
    Gc9a01,
    Gc9c01,
    Gc9302,
    Gc9308,
    St7735r,
}

impl Chip {
    pub const ALL: &[Self] = &[Self::Gc9a01, Self::Gc9c01, Self::Gc9302, Self::Gc9308, Self::St7735r];

    /// As [`Controller::named`].
    pub const fn named(name: &str) -> Option<Self> {
        match position(name) {
            Some(index) if index < Self::ALL.len() => Some(Self::ALL[index]),
            _ => None,
        }
    }

    /// As [`Controller::presets`].
    pub const fn presets(self) -> &'static [Preset] {
        self.controller().presets
    }

    pub(crate) const fn controller(self) -> Controller {
        Controller::ALL[self as usize]
    }
}

const fn position(chip: &str) -> Option<usize> {
    let mut index = 0;
    while index < Controller::ALL.len() {
        if is_same(Controller::ALL[index].whole_memory.chip_name(), chip) {
            return Some(index);
        }
        index += 1;
    }
    None
}

const fn preset_count(chip: &str) -> usize {
    let (mut count, mut rest) = (0, panels::ALL);
    while let [(_, panel), others @ ..] = rest {
        count += is_same(panel.chip_name(), chip) as usize;
        rest = others;
    }
    count
}

const fn presets_of<const COUNT: usize>(chip: &str) -> [Preset; COUNT] {
    let mut presets = [Preset { name: "", panel: panels::ALL[0].1 }; COUNT];
    let (mut count, mut rest) = (0, panels::ALL);
    while let &[(name, panel), ref others @ ..] = rest {
        if is_same(panel.chip_name(), chip) {
            presets[count] = Preset { name, panel };
            count += 1;
        }
        rest = others;
    }
    presets
}

/// `eq_ignore_ascii_case`, for constants on Rust 1.88.
const fn is_same(first: &str, second: &str) -> bool {
    let mut rests = (first.as_bytes(), second.as_bytes());
    while let ([a, first @ ..], [b, second @ ..]) = rests {
        if !a.eq_ignore_ascii_case(b) {
            return false;
        }
        rests = (first, second);
    }
    rests.0.is_empty() && rests.1.is_empty()
}
