//! The types of optional pins.

use core::convert::Infallible;
use embedded_hal::digital::{ErrorType, OutputPin};

/// Stands in a type for a pin that is not wired to the processor. There is never a need to make one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct NoPin;

impl ErrorType for NoPin {
    type Error = Infallible;
}

impl OutputPin for NoPin {
    #[inline]
    fn set_low(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    #[inline]
    fn set_high(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

/// An optional pin that reads depend on. It marks the type of an interface that has it, and so offers reads.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Wired<P>(pub P);

impl<P: ErrorType> ErrorType for Wired<P> {
    type Error = P::Error;
}

impl<P: OutputPin> OutputPin for Wired<P> {
    fn set_low(&mut self) -> Result<(), P::Error> {
        self.0.set_low()
    }

    fn set_high(&mut self) -> Result<(), P::Error> {
        self.0.set_high()
    }
}
