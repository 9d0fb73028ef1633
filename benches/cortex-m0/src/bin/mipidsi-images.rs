//! mipidsi with a 512-byte buffer, on small images.
#![no_std]
#![no_main]

use cortex_m0_bench::{images, probe};
use mipidsi::{Builder, interface::SpiInterface, models::GC9A01};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut buffer = [0; 512];
    let builder = Builder::new(GC9A01, SpiInterface::new(probe::device(), probe::DC_PIN, &mut buffer));
    let Ok(mut display) = builder.init(&mut probe::Delay) else { probe::exit(1) };
    images::every_size(&mut display);
    probe::exit(0)
}
