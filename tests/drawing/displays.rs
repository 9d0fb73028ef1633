//! Displays on a simulated chip.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use tft_panel::interface::{AsyncInterface, Bus, PixelWrite, Spi4Wire};
use tft_panel::sim::{self, Module, Simulator};
use tft_panel::{AsyncDisplay, Builder, Display, Renderer, panels};

pub type Wires = Spi4Wire<sim::SpiDevice, sim::Pin>;

pub const SCREEN: Rectangle = rectangle(0, 0, 128, 160);

pub const fn rectangle(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

pub fn builder(sim: &Simulator) -> Builder<Wires> {
    Builder::new(Spi4Wire::new(sim.spi_device(), sim.dc()), panels::ST7735_GREEN_TAB)
}

/// 128 by 160.
pub fn display() -> (Simulator, Display<Wires>) {
    let sim = Simulator::new(Module::ST7735_GREEN_TAB);
    let display = builder(&sim).init(&mut sim.delay()).unwrap();
    (sim, display)
}

pub fn async_display(pends: bool) -> (Simulator, AsyncDisplay<Paced<Wires>>) {
    let (sim, display) = display();
    let interface = Paced { interface: display.release().0, pends };
    (sim, Builder::new(interface, panels::ST7735_GREEN_TAB).attach_async().unwrap())
}

pub fn renderer(bytes: usize) -> Renderer<'static> {
    Renderer::new(vec![0x5A; bytes].leak())
}

/// The pixels that `work` sends.
pub fn pixels_sent<T, E: std::fmt::Debug>(sim: &Simulator, work: impl FnOnce() -> Result<T, E>) -> u64 {
    sim.clear_traffic();
    work().unwrap();
    assert_eq!(sim.violations(), []);
    sim.traffic().pixels
}

/// An interface that is pending before each operation, as one with DMA is, or else never.
pub struct Paced<IF> {
    pub interface: IF,
    pub pends: bool,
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
        if self.pends {
            embassy_futures::yield_now().await;
        }
        self.interface.command(opcode, parameters).await
    }

    async fn pixels(&mut self, write: PixelWrite, bytes: &[u8]) -> Result<(), IF::Error> {
        for _ in 0..if self.pends { 1 + bytes.len() / 200 } else { 0 } {
            embassy_futures::yield_now().await;
        }
        self.interface.pixels(write, bytes).await
    }

    async fn end_pixels(&mut self) -> Result<(), IF::Error> {
        self.interface.end_pixels().await
    }
}
