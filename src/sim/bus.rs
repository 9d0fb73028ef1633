//! The buses that a chip can be strapped for.

/// The bus that a chip's IM pins select.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Bus {
    /// 8-bit words, with D/C on a pin.
    Spi4Wire,
    /// 9-bit words that start with the D/C bit. A register adds a second lane for pixels on some chips.
    Spi3Wire,
    /// Frames of an instruction, a 24-bit address and a payload on one or four lanes.
    Qspi,
    /// 8080 with everything on the lowest data lines.
    Parallel8080I(Width),
    /// 8080 with 8-bit words on DB17-10, 9-bit on DB17-9 and 16-bit on DB17-10 and DB8-1. Commands are on DB17-10 of
    /// the two narrow buses and on DB8-1 of the two wide ones.
    Parallel8080II(Width),
    /// 6800, with E and R/W, on the lowest data lines.
    Parallel6800(Width),
    /// MIPI DSI packets, on one lane.
    Dsi,
    /// A board in the Raspberry Pi style, whose shift registers turn 4-wire SPI into a 16-bit 8080 bus. Each command,
    /// parameter or RGB565 pixel is a 16-bit word, high byte first. Nothing can be read.
    SpiShiftRegisters,
}

impl Bus {
    /// The bus that the chip itself is strapped for.
    pub(super) fn at_chip(self) -> Self {
        if self == Self::SpiShiftRegisters { Self::Parallel8080I(Width::Bits16) } else { self }
    }

    /// `None` for a serial bus.
    pub(super) fn width(self) -> Option<Width> {
        match self {
            Self::Spi4Wire | Self::Spi3Wire | Self::Qspi | Self::Dsi | Self::SpiShiftRegisters => None,
            Self::Parallel8080I(width) | Self::Parallel8080II(width) | Self::Parallel6800(width) => Some(width),
        }
    }
}

/// The number of data lines of a parallel bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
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

impl Width {
    pub(super) fn bits(self) -> u8 {
        match self {
            Self::Bits8 => 8,
            Self::Bits9 => 9,
            Self::Bits16 => 16,
            Self::Bits18 => 18,
        }
    }
}

/// The number of lanes that the host drives in one phase of a serial frame.
///
/// Bytes go MSB first, and on each clock the highest lane carries the highest bit. Lane 0 is the chip's SDA. Lane 1 is
/// SDA1 on QSPI and the WRX pad on two-data-lane SPI.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Lanes {
    /// Eight clocks a byte.
    One,
    /// Four clocks a byte.
    Two,
    /// Two clocks a byte.
    Four,
}

impl Lanes {
    pub(super) fn count(self) -> u8 {
        match self {
            Self::One => 1,
            Self::Two => 2,
            Self::Four => 4,
        }
    }
}
