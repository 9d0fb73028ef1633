//! The errors of the built-in interfaces.

use core::{convert::Infallible, fmt};
use embedded_hal::digital::{self, ErrorKind};

/// A pin's failure, with its type erased. embedded-hal's `digital::Error::kind` gives what is known of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PinError(ErrorKind);

impl PinError {
    pub(crate) fn of(error: impl digital::Error) -> Self {
        Self(error.kind())
    }
}

impl digital::Error for PinError {
    fn kind(&self) -> ErrorKind {
        self.0
    }
}

impl fmt::Display for PinError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl core::error::Error for PinError {}

#[cfg(feature = "defmt")]
impl defmt::Format for PinError {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "PinError");
    }
}

/// A failure of the bus or of a control pin, with the hardware's own error.
///
/// Where an interface has several control pins, `PIN` is [`PinError`], so that their types may differ.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum InterfaceError<BUS, PIN = Infallible> {
    /// The SPI peripheral, the parallel port or DSI failed.
    Bus(BUS),
    /// The data/command pin failed.
    Dc(PIN),
    /// The chip select pin failed.
    Cs(PIN),
    /// The WR pin failed, or E on a 6800 bus.
    Strobe(PIN),
    /// The RD pin failed, or R/W on a 6800 bus.
    ReadPin(PIN),
}

impl<BUS: fmt::Debug, PIN: fmt::Debug> fmt::Display for InterfaceError<BUS, PIN> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(error) => write!(f, "the bus failed: {error:?}"),
            Self::Dc(error) => write!(f, "the DC pin failed: {error:?}"),
            Self::Cs(error) => write!(f, "the CS pin failed: {error:?}"),
            Self::Strobe(error) => write!(f, "the WR or E pin failed: {error:?}"),
            Self::ReadPin(error) => write!(f, "the RD or R/W pin failed: {error:?}"),
        }
    }
}

impl<BUS: fmt::Debug, PIN: fmt::Debug> core::error::Error for InterfaceError<BUS, PIN> {}
