//! The wires to the module, on which each card builds displays of its own.

use crate::borrowed::Borrowed;
use embedded_graphics::pixelcolor::{Rgb888, RgbColor};
use embedded_hal::{delay::DelayNs, digital::OutputPin};
use tft_panel::{Builder, Error, NoPin, Panel, format::Format, interface::Interface};

/// A pixel format in which the cards can be drawn.
pub trait ColorFormat: Format<Color: RgbColor + From<Rgb888>> {}

impl<F: Format<Color: RgbColor + From<Rgb888>>> ColorFormat for F {}

pub struct Hardware<IF, RST> {
    pub interface: IF,
    pub reset: RST,
}

impl<IF: Interface, RST: OutputPin> Hardware<IF, RST> {
    /// Resets the chip and sends the panel's init sequence.
    pub fn init(
        &mut self,
        panel: Panel,
        format: impl Format,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<IF::Error>> {
        Builder::new(Borrowed(&mut self.interface), panel).format(format).reset_pin(&mut self.reset).init(delay)?;
        Ok(())
    }

    /// Leads to a display that is attached to the chip as it is.
    pub fn builder<F: Format>(&mut self, panel: Panel, format: F) -> Builder<Borrowed<'_, IF>, NoPin, F> {
        Builder::new(Borrowed(&mut self.interface), panel).format(format)
    }

    /// Whether the chip takes `format` on this bus. Attaching checks that, and sends nothing.
    pub fn carries(&mut self, panel: Panel, format: impl Format) -> bool {
        self.builder(panel, format).attach().is_ok()
    }
}
