//! The kinds of bus.

/// The protocol that a chip's straps select.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Bus {
    /// SPI with 8-bit words and a DC line.
    Spi4Wire,
    /// SPI with 9-bit words, whose first bit stands in for DC.
    Spi3Wire,
    /// 3-wire SPI that sends pixels on two data lanes.
    Spi2Lane,
    /// SPI whose frames open with a four-byte header, on one lane or four.
    Qspi,
    /// 8080 parallel, with commands on the lowest eight lines.
    Parallel8080I(Width),
    /// 8080 parallel in its second pin-out, which starts from other data lines.
    Parallel8080II(Width),
    /// 6800 parallel.
    Parallel6800(Width),
    /// MIPI DSI in command mode.
    Dsi,
}

impl Bus {
    /// The width of a parallel bus. A serial one has none.
    pub const fn width(self) -> Option<Width> {
        match self {
            Self::Parallel8080I(width) | Self::Parallel8080II(width) | Self::Parallel6800(width) => Some(width),
            Self::Spi4Wire | Self::Spi3Wire | Self::Spi2Lane | Self::Qspi | Self::Dsi => None,
        }
    }
}

/// The number of data lines of a parallel bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Width {
    /// 8 lines.
    Bits8,
    /// 9 lines.
    Bits9,
    /// 16 lines.
    Bits16,
    /// 18 lines.
    Bits18,
}
