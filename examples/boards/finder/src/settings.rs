//! A panel's numbers, taken from the addresses that the driver sends, so that a card cannot show any others.

use core::convert::Infallible;
use embedded_graphics::{prelude::*, primitives::Rectangle};
use tft_panel::interface::{Bus, Interface, PixelWrite};
use tft_panel::{Builder, Panel, Rotation};

const COLUMNS: u8 = 0x2A;
const ROWS: u8 = 0x2B;

pub fn offset(panel: Panel) -> Size {
    first_address(panel, Rotation::Deg0)
}

/// Upside down, the offset is the margin on the far side of the glass.
pub fn ram_size(panel: Panel) -> Size {
    offset(panel) + panel.size() + first_address(panel, Rotation::Deg180)
}

fn first_address(panel: Panel, rotation: Rotation) -> Size {
    let builder = Builder::new(WindowStart(Size::zero()), panel).rotation(rotation);
    let mut display = builder.attach().expect("every preset works on 4-wire SPI");
    display.open_window(&Rectangle::new(Point::zero(), Size::new(1, 1))).expect("no preset is empty");
    display.release().0.0
}

/// Leads to no chip, and keeps where the last window starts.
struct WindowStart(Size);

impl Interface for WindowStart {
    type Error = Infallible;

    fn bus(&self) -> Bus {
        Bus::Spi4Wire
    }

    fn command(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), Infallible> {
        match (opcode, parameters) {
            (COLUMNS, &[high, low, ..]) => self.0.width = u16::from_be_bytes([high, low]).into(),
            (ROWS, &[high, low, ..]) => self.0.height = u16::from_be_bytes([high, low]).into(),
            _ => {}
        }
        Ok(())
    }

    fn pixels(&mut self, _: PixelWrite, _: &[u8]) -> Result<(), Infallible> {
        Ok(())
    }
}
