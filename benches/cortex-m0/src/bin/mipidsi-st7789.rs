//! mipidsi with a 512-byte buffer and its default batching, on a square ST7789.
#![no_std]
#![no_main]

use cortex_m0_bench::{probe, scenes};
use mipidsi::{Builder, interface::SpiInterface, models::ST7789};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut buffer = [0; 512];
    let interface = SpiInterface::new(probe::device(), probe::DC_PIN, &mut buffer);
    let builder = Builder::new(ST7789, interface).display_size(240, 240).reset_pin(probe::RESET_PIN);
    let Ok(mut display) = builder.init(&mut probe::Delay) else { probe::exit(1) };
    scenes::direct(&mut display);
    probe::exit(0)
}
