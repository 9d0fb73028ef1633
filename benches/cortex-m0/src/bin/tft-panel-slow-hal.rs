//! This driver with its default buffer, told that a write takes 2,000 cycles: the time of 125 bytes.
#![no_std]
#![no_main]

use cortex_m0_bench::{probe, scenes};
use embedded_graphics::prelude::*;
use tft_panel::{Builder, WriteCost, interface::Spi4Wire, panels};

#[cortex_m_rt::entry]
fn main() -> ! {
    let builder = Builder::new(Spi4Wire::new(probe::device(), probe::DC_PIN), panels::GC9A01_ROUND);
    let Ok(mut display) = builder.write_cost(WriteCost::OS).init(&mut probe::Delay) else { probe::exit(1) };
    scenes::direct(&mut display);
    probe::timed("blit", || assert!(display.blit(&display.bounding_box(), &scenes::PHOTO).is_ok()));
    probe::exit(0)
}
