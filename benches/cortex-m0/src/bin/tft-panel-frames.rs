//! This driver on whole frames: a blit from flash, `render` with 10 kB, and async `render` with 20 kB.
#![no_std]
#![no_main]

use cortex_m0_bench::{probe, scenes};
use embassy_futures::block_on;
use embedded_graphics::prelude::*;
use tft_panel::{Builder, Renderer, interface::Spi4Wire, panels};

#[cortex_m_rt::entry]
fn main() -> ! {
    let builder = Builder::new(Spi4Wire::new(probe::device(), probe::DC_PIN), panels::GC9A01_ROUND);
    let Ok(mut display) = builder.reset_pin(probe::RESET_PIN).init(&mut probe::Delay) else { probe::exit(1) };
    probe::timed("blit", || assert!(display.blit(&display.bounding_box(), &scenes::PHOTO).is_ok()));

    let mut memory = [0; 10 * 1024];
    let mut renderer = Renderer::new(&mut memory);
    scenes::animate("watch", |frame| {
        assert!(display.render(&mut renderer, |canvas| scenes::watch(canvas, frame)).is_ok());
    });

    let builder = Builder::new(Spi4Wire::new(probe::async_device(), probe::DC_PIN), panels::GC9A01_ROUND);
    let Ok(mut display) = block_on(builder.reset_pin(probe::RESET_PIN).init_async(&mut probe::Delay)) else {
        probe::exit(1)
    };
    let mut memory = [0; 20 * 1024];
    let mut renderer = Renderer::new(&mut memory);
    scenes::animate("bars", |frame| {
        assert!(block_on(display.render(&mut renderer, |canvas| scenes::bars(canvas, frame))).is_ok());
    });
    probe::exit(0)
}
