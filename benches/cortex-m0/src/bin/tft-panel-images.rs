//! This driver with its defaults, on small images.
#![no_std]
#![no_main]

use cortex_m0_bench::{images, probe};
use tft_panel::{Builder, interface::Spi4Wire, panels};

#[cortex_m_rt::entry]
fn main() -> ! {
    let builder = Builder::new(Spi4Wire::new(probe::device(), probe::DC_PIN), panels::GC9A01_ROUND);
    let Ok(mut display) = builder.init(&mut probe::Delay) else { probe::exit(1) };
    images::every_size(&mut display);
    probe::exit(0)
}
