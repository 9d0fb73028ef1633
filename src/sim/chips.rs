//! The five chips, one file of data each.

mod gc9302;
mod gc9308;
mod gc9a01;
mod gc9c01;
mod st7735r;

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
}

impl Chip {
    pub(super) const fn datasheet(self) -> &'static Datasheet {
        match self {
            Self::Gc9a01 => &gc9a01::DATASHEET,
            Self::Gc9302 => &gc9302::DATASHEET,
            Self::Gc9308 => &gc9308::DATASHEET,
            Self::Gc9c01 => &gc9c01::DATASHEET,
            Self::St7735r => &st7735r::DATASHEET,
        }
    }
}
