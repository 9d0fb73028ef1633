//! mipidsi with a 512-byte buffer and its default batching, drawing `Rgb666` on an ILI9488.
#![no_std]
#![no_main]

use cortex_m0_bench::{probe, scenes};
use mipidsi::{Builder, interface::SpiInterface, models::ILI9488Rgb666};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut buffer = [0; 512];
    let interface = SpiInterface::new(probe::device(), probe::DC_PIN, &mut buffer);
    let builder = Builder::new(ILI9488Rgb666, interface).reset_pin(probe::RESET_PIN);
    let Ok(mut display) = builder.init(&mut probe::Delay) else { probe::exit(1) };
    scenes::direct(&mut display);
    probe::exit(0)
}
