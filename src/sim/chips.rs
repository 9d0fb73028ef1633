//! The simulated chips. Each has one file of data, and `families` has what several of them share.

mod families;
mod gc9107;
mod gc9302;
mod gc9308;
mod gc9a01;
mod gc9c01;
mod gc9d01;
mod generic;
mod ili9341;
mod ili9342c;
mod ili9486;
mod ili9488;
mod st7735r;
mod st7789;
mod st7796;

use super::datasheet::Datasheet;

/// A display controller.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Chip {
    /// GalaxyCore GC9A01, 240x240.
    Gc9a01,
    /// GalaxyCore GC9302, 240x320.
    Gc9302,
    /// GalaxyCore GC9308, 320x240.
    Gc9308,
    /// GalaxyCore GC9C01, 360x360.
    Gc9c01,
    /// Sitronix ST7735R, up to 132x162.
    St7735r,
    /// Sitronix ST7789, 240x320.
    St7789,
    /// Ilitek ILI9341, 240x320.
    Ili9341,
    /// Ilitek ILI9342C, 320x240.
    Ili9342c,
    /// Sitronix ST7796, 320x480.
    St7796,
    /// Ilitek ILI9486, 320x480.
    Ili9486,
    /// Ilitek ILI9488, 320x480.
    Ili9488,
    /// GalaxyCore GC9107, up to 128x160.
    Gc9107,
    /// GalaxyCore GC9D01, 160x160.
    Gc9d01,
    /// A chip with the standard MIPI DCS commands and any RAM size up to 4096x4096, for testing your own
    /// [`Model`](crate::model::Model).
    ///
    /// It has every bus. It accepts any other command and keeps its parameters for
    /// [`Simulator::register`](super::Simulator::register), but does not act on it. Its ID is 00 00 00. The RAM is as
    /// large as the screen, unless you call [`Module::ram_size`](super::Module::ram_size).
    ///
    /// ```
    /// use tft_panel::sim::{Chip, Module};
    ///
    /// const WIDE: Module = Module::new(Chip::Generic, 800, 480);
    /// const CENTRED: Module = Module::new(Chip::Generic, 466, 466).ram_size(480, 480).ram_origin(7, 7).round();
    /// ```
    Generic,
}

impl Chip {
    pub(super) const fn datasheet(self) -> &'static Datasheet {
        match self {
            Self::Gc9a01 => &gc9a01::DATASHEET,
            Self::Gc9302 => &gc9302::DATASHEET,
            Self::Gc9308 => &gc9308::DATASHEET,
            Self::Gc9c01 => &gc9c01::DATASHEET,
            Self::St7735r => &st7735r::DATASHEET,
            Self::St7789 => &st7789::DATASHEET,
            Self::Ili9341 => &ili9341::DATASHEET,
            Self::Ili9342c => &ili9342c::DATASHEET,
            Self::St7796 => &st7796::DATASHEET,
            Self::Ili9486 => &ili9486::DATASHEET,
            Self::Ili9488 => &ili9488::DATASHEET,
            Self::Gc9107 => &gc9107::DATASHEET,
            Self::Gc9d01 => &gc9d01::DATASHEET,
            Self::Generic => &generic::DATASHEET,
        }
    }
}
