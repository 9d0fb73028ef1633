//! What the builder chose, and whether it goes together.

use super::{Disc, Layout, Mirroring, Rotation, packing};
use crate::error::Error;
use crate::format::PixelFormat;
use crate::interface::{Bus, PixelWrite, WINDOW_BYTES};
use crate::model::Feature;
use crate::panel::{Panel, Switch};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ScrollUse {
    Never,
    IfDocumented,
    Regardless,
}

#[derive(Clone, Copy, Debug)]
pub struct Config {
    pub panel: Panel,
    pub rotation: Rotation,
    pub mirroring: Mirroring,
    pub scrolling: ScrollUse,
    pub corner_skipping: Switch,
    pub resumed_writes: Switch,
}

impl Config {
    pub const fn new(panel: Panel) -> Self {
        Self {
            panel,
            rotation: Rotation::Deg0,
            mirroring: Mirroring::None,
            scrolling: ScrollUse::Never,
            corner_skipping: Switch::On,
            resumed_writes: Switch::Off,
        }
    }

    #[inline]
    pub fn check<E>(&self, bus: Bus, format: PixelFormat, max_pixel_bytes: usize) -> Result<(), Error<E>> {
        let buses = &self.panel.chip.buses;
        if !buses.has(bus) {
            return Err(Error::UnsupportedBus(bus));
        }
        if !buses.carries(bus, format) {
            return Err(Error::UnsupportedFormat(bus, format));
        }
        if !Layout::fits(&self.panel) {
            return Err(Error::PanelOutsideRam);
        }
        if max_pixel_bytes < (packing::byte_length(format, 2) as usize).max(WINDOW_BYTES) {
            return Err(Error::TransferLimitTooSmall);
        }
        if self.scrolling == ScrollUse::IfDocumented {
            self.require(Feature::Scrolling)?;
        }
        if self.resumed_writes == Switch::On {
            self.require(Feature::WriteContinue)?;
        }
        Ok(())
    }

    #[inline]
    pub fn require<E>(&self, feature: Feature) -> Result<(), Error<E>> {
        if self.panel.chip.has(feature) { Ok(()) } else { Err(Error::Unsupported(feature)) }
    }

    #[inline]
    pub fn layout(&self) -> Layout {
        Layout::new(&self.panel, self.rotation, self.mirroring)
    }

    /// The disc outside which nothing need be sent. Scrolling would bring skipped corners into view.
    #[inline]
    pub fn disc(&self) -> Option<Disc> {
        let [width, height] = self.panel.size;
        let skips = self.corner_skipping == Switch::On && self.scrolling == ScrollUse::Never;
        Disc::new(if skips && self.panel.round && width == height { width } else { 0 })
    }

    #[inline]
    pub fn start_of_write(&self, format: PixelFormat) -> PixelWrite {
        PixelWrite::start(format, self.resumed_writes == Switch::On)
    }
}
