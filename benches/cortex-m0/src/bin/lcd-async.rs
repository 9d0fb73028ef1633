//! lcd-async with one 115 kB frame buffer, and its zero-copy path for the image in flash.
#![no_std]
#![no_main]

use cortex_m0_bench::{probe, scenes};
use embassy_futures::block_on;
use embedded_graphics::pixelcolor::Rgb565;
use lcd_async::{Builder, interface::SpiInterface, models::GC9A01, raw_framebuf::RawFrameBuf};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut delay = probe::Delay;
    let builder = Builder::new(GC9A01, SpiInterface::new(probe::async_device(), probe::DC_PIN));
    let Ok(mut display) = block_on(builder.reset_pin(probe::RESET_PIN).init(&mut delay)) else { probe::exit(1) };
    let mut show = |pixels: &[u8]| assert!(block_on(display.show_raw_data(0, 0, 240, 240, pixels)).is_ok());
    probe::timed("blit", || show(&scenes::PHOTO));
    let mut pixels = [0u8; 240 * 240 * 2];
    scenes::animate("watch", |frame| {
        let Ok(()) = scenes::watch(&mut RawFrameBuf::<Rgb565, _>::new(&mut pixels[..], 240, 240), frame);
        show(&pixels);
    });
    scenes::animate("bars", |frame| {
        let Ok(()) = scenes::bars(&mut RawFrameBuf::<Rgb565, _>::new(&mut pixels[..], 240, 240), frame);
        show(&pixels);
    });
    probe::exit(0)
}
