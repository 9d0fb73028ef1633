//! mipidsi with a 512-byte buffer and its default batching.
#![no_std]
#![no_main]

use cortex_m0_bench::{probe, scenes};
use mipidsi::{Builder, interface::SpiInterface, models::GC9A01};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut buffer = [0; 512];
    let interface = SpiInterface::new(probe::device(), probe::DC_PIN, &mut buffer);
    let builder = Builder::new(GC9A01, interface).reset_pin(probe::RESET_PIN);
    let Ok(mut display) = builder.init(&mut probe::Delay) else { probe::exit(1) };
    scenes::direct(&mut display);
    probe::exit(0)
}
