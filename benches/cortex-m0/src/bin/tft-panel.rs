//! This driver with its default buffer, on the direct scenes alone, so that its flash compares with the peers'.
#![no_std]
#![no_main]

use cortex_m0_bench::{probe, scenes};
use tft_panel::{Builder, interface::Spi4Wire, panels};

#[cortex_m_rt::entry]
fn main() -> ! {
    let builder = Builder::new(Spi4Wire::new(probe::device(), probe::DC_PIN), panels::GC9A01_ROUND);
    let Ok(mut display) = builder.reset_pin(probe::RESET_PIN).init(&mut probe::Delay) else { probe::exit(1) };
    // With a device of two words, and a word for each pin, as real HALs have.
    const { assert!(size_of::<tft_panel::Display<Spi4Wire<[usize; 2], usize>, usize>>() <= 672) };
    scenes::direct(&mut display);
    probe::exit(0)
}
