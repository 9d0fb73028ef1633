//! gc9a01-rs: unbuffered for the direct scenes, its 115 kB frame buffer for the animations.
#![no_std]
#![no_main]

use cortex_m0_bench::{probe, scenes};
use gc9a01::{Gc9a01, SPIDisplayInterface, prelude::*};

#[cortex_m_rt::entry]
fn main() -> ! {
    let interface = SPIDisplayInterface::new(probe::device(), probe::DC_PIN);
    let mut display = Gc9a01::new(interface, DisplayResolution240x240, DisplayRotation::Rotate0);
    display.init(&mut probe::Delay).unwrap();
    scenes::direct(&mut display);
    let mut display = display.into_buffered_graphics();
    scenes::animate("watch", |frame| {
        scenes::watch(&mut display, frame).unwrap();
        display.flush().unwrap();
    });
    scenes::animate("bars", |frame| {
        scenes::bars(&mut display, frame).unwrap();
        display.flush().unwrap();
    });
    probe::exit(0)
}
