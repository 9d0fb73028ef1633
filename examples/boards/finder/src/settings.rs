//! A panel's numbers, taken from the addresses that the driver sends, so that a card cannot show any others.

use core::convert::Infallible;
use embedded_graphics::{prelude::*, primitives::Rectangle};
use tft_panel::interface::{Bus, Interface, PixelWrite};
use tft_panel::{Builder, Panel, Rotation, format::Rgb666};

const COLUMNS: u8 = 0x2A;
const ROWS: u8 = 0x2B;
const ADDRESS_MODE: u8 = 0x36;

pub fn offset(panel: Panel) -> Size {
    first_window(panel, Rotation::Deg0).start
}

pub fn address_mode(panel: Panel) -> u8 {
    first_window(panel, Rotation::Deg0).address_mode
}

/// Upside down, the offset is the margin on the far side of the screen.
pub fn ram_size(panel: Panel) -> Size {
    offset(panel) + panel.size() + first_window(panel, Rotation::Deg180).start
}

fn first_window(panel: Panel, rotation: Rotation) -> Window {
    let builder = Builder::new(Window::default(), panel).format(Rgb666).rotation(rotation);
    let mut display = builder.attach().expect("every chip takes RGB666 on 4-wire SPI");
    display.open_window(&Rectangle::new(Point::zero(), Size::new(1, 1))).expect("no preset is empty");
    display.release().0
}

/// An interface that leads to no chip, and keeps how the last window was addressed.
#[derive(Default)]
struct Window {
    start: Size,
    address_mode: u8,
}

impl Interface for Window {
    type Error = Infallible;

    fn bus(&self) -> Bus {
        Bus::Spi4Wire
    }

    fn command(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), Infallible> {
        match (opcode, parameters) {
            (COLUMNS, &[high, low, ..]) => self.start.width = u16::from_be_bytes([high, low]).into(),
            (ROWS, &[high, low, ..]) => self.start.height = u16::from_be_bytes([high, low]).into(),
            (ADDRESS_MODE, &[mode]) => self.address_mode = mode,
            _ => {}
        }
        Ok(())
    }

    fn pixels(&mut self, _: PixelWrite, _: &[u8]) -> Result<(), Infallible> {
        Ok(())
    }
}
