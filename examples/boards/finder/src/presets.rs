//! The presets in `tft_panel::panels`, by chip.

use tft_panel::models::{Gc9a01, Gc9c01, Gc9302, Gc9308, St7735r};
use tft_panel::{Panel, model::Model, panels};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Preset {
    /// Its name in `tft_panel::panels`.
    pub name: &'static str,
    pub panel: Panel,
}

macro_rules! chips {
    ($($chip:ident: $($preset:ident),+;)+) => {
        /// The controller on the module.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Chip {
            $($chip),+
        }

        impl Chip {
            pub const ALL: &[Self] = &[$(Self::$chip),+];

            pub const fn presets(self) -> &'static [Preset] {
                match self {
                    $(Self::$chip => &[$(Preset { name: stringify!($preset), panel: panels::$preset }),+]),+
                }
            }

            /// Glass that shows all of the chip's memory.
            pub(crate) const fn whole_memory(self) -> Panel {
                match self {
                    $(Self::$chip => Panel::new::<$chip>($chip::RAM_SIZE.width as u16, $chip::RAM_SIZE.height as u16)),+
                }
            }
        }

        $($(const _: () = assert!(
            is_same(panels::$preset.chip_name(), $chip::NAME),
            concat!(stringify!($preset), " is listed under another chip"),
        );)+)+
    };
}

chips! {
    Gc9a01: GC9A01_ROUND, GC9A01_ROUND_ALT;
    Gc9c01: GC9C01_ROUND, GC9C01_ROUND_ALT;
    Gc9302: GC9302_240X320;
    Gc9308: GC9308_320X240, GC9308_320X240_TRIMUI, GC9308_320X240_ALCATEL;
    St7735r:
        ST7735_BLACK_TAB, ST7735_RED_TAB, ST7735_GREEN_TAB, ST7735_GREEN_TAB_2,
        ST7735_128X128, ST7735_128X128_IPS, ST7735_128X128_32_ROW,
        ST7735_80X160_RGB, ST7735_80X160_BGR, ST7735_80X160_IPS;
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
