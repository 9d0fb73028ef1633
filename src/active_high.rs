//! A reset line whose sense is reversed.

use embedded_hal::digital::{ErrorType, OutputPin};

/// Wraps a reset pin that resets the display when it is high, as on the ESP32-S3-BOX-3.
///
/// ```
/// use tft_panel::{ActiveHigh, Builder, interface::Spi4Wire, panels};
/// # let sim = tft_panel::sim::Simulator::new(tft_panel::sim::Module::ILI9342C_320X240);
/// # let (interface, mut delay) = (Spi4Wire::new(sim.spi_device(), sim.dc()), sim.delay());
/// # let reset = ActiveHigh(sim.reset());
///
/// let display = Builder::new(interface, panels::ILI9342C_320X240).reset_pin(ActiveHigh(reset)).init(&mut delay)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ActiveHigh<P>(pub P);

impl<P: ErrorType> ErrorType for ActiveHigh<P> {
    type Error = P::Error;
}

impl<P: OutputPin> OutputPin for ActiveHigh<P> {
    fn set_low(&mut self) -> Result<(), P::Error> {
        self.0.set_high()
    }

    fn set_high(&mut self) -> Result<(), P::Error> {
        self.0.set_low()
    }
}
