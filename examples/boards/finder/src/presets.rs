//! The presets in `tft_panel::panels`, by chip.

use tft_panel::models::*;
use tft_panel::{Panel, model::Model, panels};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Preset {
    /// Its name in `tft_panel::panels`.
    pub name: &'static str,
    pub panel: Panel,
}

macro_rules! chips {
    ($($chip:ident),+) => {
        /// The controller on the module.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Chip {
            $($chip),+
        }

        impl Chip {
            pub const ALL: &[Self] = &[$(Self::$chip),+];

            /// The chip's presets, in the order of `tft_panel::panels`.
            pub const fn presets(self) -> &'static [Preset] {
                match self {
                    $(Self::$chip => &const { presets_of::<{ preset_count($chip::NAME) }>($chip::NAME) }),+
                }
            }

            /// A screen that shows all of the chip's memory.
            pub(crate) const fn whole_memory(self) -> Panel {
                match self {
                    $(Self::$chip => Panel::new::<$chip>($chip::RAM_SIZE.width as u16, $chip::RAM_SIZE.height as u16)),+
                }
            }
        }

        const _: () = assert!(0 $(+ preset_count($chip::NAME))+ == panels::ALL.len(), "add the new chip to `chips!`");
    };
}

chips!(Gc9a01, Gc9c01, Gc9302, Gc9308, St7735r, St7789, Ili9341, Ili9342c, St7796, Ili9486, Ili9488, Gc9107, Gc9d01);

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

impl Chip {
    /// The chip with this name, such as `"ST7735R"`, in either case.
    pub const fn named(name: &str) -> Option<Self> {
        let mut chips = Self::ALL;
        while let [chip, rest @ ..] = chips {
            if is_same(chip.whole_memory().chip_name(), name) {
                return Some(*chip);
            }
            chips = rest;
        }
        None
    }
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
