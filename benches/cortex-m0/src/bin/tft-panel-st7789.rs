//! This driver with its default buffer, on a square ST7789.
#![no_std]
#![no_main]

use cortex_m0_bench::{probe, scenes};
use tft_panel::{Builder, interface::Spi4Wire, panels};

#[cortex_m_rt::entry]
fn main() -> ! {
    let builder = Builder::new(Spi4Wire::new(probe::device(), probe::DC_PIN), panels::ST7789_240X240);
    let Ok(mut display) = builder.reset_pin(probe::RESET_PIN).init(&mut probe::Delay) else { probe::exit(1) };
    scenes::direct(&mut display);
    probe::exit(0)
}
