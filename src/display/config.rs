//! What the builder chose, and whether it goes together.

use super::WriteCost;
use crate::error::Error;
use crate::format::PixelFormat;
use crate::geometry::{Disc, Layout, Mirroring, Rotation};
use crate::interface::{Bus, WINDOW_BYTES};
use crate::model::{Chip, Feature, Model, Register};
use crate::opcode::{INVERSION_OFF, INVERSION_ON};
use crate::panel::{Panel, Switch};
use crate::pixel::packing;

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
    pub write_cost: WriteCost,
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
            write_cost: WriteCost::POLLED,
        }
    }

    #[inline]
    pub fn chip(&self) -> &'static Chip {
        self.panel.chip
    }

    #[inline]
    pub fn check<E>(&self, bus: Bus, format: PixelFormat, max_pixel_bytes: usize) -> Result<(), Error<E>> {
        let buses = &self.chip().buses;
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
        if self.chip().has(feature) { Ok(()) } else { Err(Error::Unsupported(feature)) }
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

    pub fn require_scrolling<E>(&self) -> Result<(), Error<E>> {
        if self.scrolling != ScrollUse::Never {
            return Ok(());
        }
        self.require(Feature::Scrolling)?;
        Err(Error::ScrollingNotDeclared)
    }

    pub fn check_register<R: Register, E>(&self, register: &R, bus: Bus) -> Result<(), Error<E>> {
        if R::Chip::NAME != self.chip().name {
            return Err(Error::WrongChip);
        }
        if register.suits(bus) { Ok(()) } else { Err(Error::UnsupportedBus(bus)) }
    }

    /// The command that gives the picture this `inversion`, on top of the one that the screen needs.
    #[inline]
    pub fn inversion_opcode(&self, inversion: Switch) -> u8 {
        if inversion == self.panel.inversion { INVERSION_OFF } else { INVERSION_ON }
    }
}
