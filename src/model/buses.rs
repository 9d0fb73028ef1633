//! Which pixel formats a chip takes on which bus.

use super::bit_set;
use crate::{format::PixelFormat, interface::Bus};

const SLOTS: usize = 17;

/// The buses of a chip, each with its pixel formats.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Buses {
    formats: [u8; SLOTS],
}

impl Buses {
    /// No bus at all, to add to.
    pub const NONE: Self = Self { formats: [0; SLOTS] };

    /// These buses, and `formats` on `bus`.
    #[must_use]
    pub const fn with(mut self, bus: Bus, formats: &[PixelFormat]) -> Self {
        self.formats[slot(bus)] |= bit_set!(formats);
        self
    }

    /// Whether the chip has `bus`.
    #[inline]
    pub(crate) const fn has(&self, bus: Bus) -> bool {
        self.formats[slot(bus)] != 0
    }

    /// Whether the chip takes `format` on `bus`.
    #[inline]
    pub(crate) const fn carries(&self, bus: Bus, format: PixelFormat) -> bool {
        self.formats[slot(bus)] >> format as u8 & 1 != 0
    }
}

#[inline]
const fn slot(bus: Bus) -> usize {
    match bus {
        Bus::Spi4Wire => 0,
        Bus::Spi3Wire => 1,
        Bus::Spi2Lane => 2,
        Bus::Qspi => 3,
        Bus::Parallel8080I(width) => 4 + width as usize,
        Bus::Parallel8080II(width) => 8 + width as usize,
        Bus::Parallel6800(width) => 12 + width as usize,
        Bus::Dsi => 16,
    }
}
