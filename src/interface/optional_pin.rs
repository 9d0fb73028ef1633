//! Pins that need not be wired to the processor.

use super::PinError;
use embedded_hal::digital::{OutputPin, PinState};

/// The type of a pin that is not wired to the processor. You never need to create one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct NoPin;

/// Any embedded-hal `OutputPin`, or [`NoPin`]. You cannot implement this trait yourself.
#[diagnostic::on_unimplemented(message = "`{Self}` is not an embedded-hal 1.0 `OutputPin`")]
pub trait OptionalPin: sealed::Drive {}

impl<P: OutputPin> OptionalPin for P {}
impl OptionalPin for NoPin {}

mod sealed {
    use super::*;

    pub trait Drive {
        const IS_WIRED: bool;

        fn drive(&mut self, level: PinState) -> Result<(), PinError>;
    }

    impl<P: OutputPin> Drive for P {
        const IS_WIRED: bool = true;

        #[inline]
        fn drive(&mut self, level: PinState) -> Result<(), PinError> {
            self.set_state(level).map_err(PinError::of)
        }
    }

    impl Drive for NoPin {
        const IS_WIRED: bool = false;

        #[inline]
        fn drive(&mut self, _: PinState) -> Result<(), PinError> {
            Ok(())
        }
    }
}
