//! Lets one display after another use the same interface.

use tft_panel::interface::{Bus, Fill, Interface, PixelWrite};

pub struct Borrowed<'a, IF>(pub &'a mut IF);

impl<IF: Interface> Interface for Borrowed<'_, IF> {
    type Error = IF::Error;

    fn bus(&self) -> Bus {
        self.0.bus()
    }

    fn max_pixel_bytes(&self) -> usize {
        self.0.max_pixel_bytes()
    }

    fn command(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), IF::Error> {
        self.0.command(opcode, parameters)
    }

    fn pixels(&mut self, write: PixelWrite, bytes: &[u8]) -> Result<(), IF::Error> {
        self.0.pixels(write, bytes)
    }

    fn fill(&mut self, fill: Fill<'_>) -> Result<(), IF::Error> {
        self.0.fill(fill)
    }

    fn end_pixels(&mut self) -> Result<(), IF::Error> {
        self.0.end_pixels()
    }
}
