//! Makes any async interface take time.

use tft_panel::interface::{AsyncInterface, Bus, PixelWrite};

/// An interface that is pending before each operation, as one with DMA is, or else never.
pub struct Paced<IF> {
    pub interface: IF,
    pub yields: bool,
}

impl<IF: AsyncInterface> AsyncInterface for Paced<IF> {
    type Error = IF::Error;

    fn bus(&self) -> Bus {
        self.interface.bus()
    }

    fn max_pixel_bytes(&self) -> usize {
        self.interface.max_pixel_bytes()
    }

    async fn command(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), IF::Error> {
        if self.yields {
            embassy_futures::yield_now().await;
        }
        self.interface.command(opcode, parameters).await
    }

    async fn pixels(&mut self, write: PixelWrite, bytes: &[u8]) -> Result<(), IF::Error> {
        for _ in 0..if self.yields { 1 + bytes.len() / 200 } else { 0 } {
            embassy_futures::yield_now().await;
        }
        self.interface.pixels(write, bytes).await
    }

    async fn end_pixels(&mut self) -> Result<(), IF::Error> {
        self.interface.end_pixels().await
    }
}
