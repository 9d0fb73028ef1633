//! The apps on lcd-async with one 115 kB frame buffer, through embedded-graphics alone.
#![no_std]
#![no_main]

use cortex_m0_bench::{apps, hints::Plain, probe};
use embassy_futures::block_on;
use embedded_graphics::pixelcolor::Rgb565;
use lcd_async::{Builder, interface::SpiInterface, models::GC9A01, raw_framebuf::RawFrameBuf};

#[cortex_m_rt::entry]
fn main() -> ! {
    let builder = Builder::new(GC9A01, SpiInterface::new(probe::async_device(), probe::DC_PIN));
    let Ok(mut display) = block_on(builder.reset_pin(probe::RESET_PIN).init(&mut probe::Delay)) else { probe::exit(1) };
    let mut pixels = [0u8; 240 * 240 * 2];
    apps::each(|app, frame| {
        let Ok(()) = apps::draw::<_, Plain>(&mut RawFrameBuf::<Rgb565, _>::new(&mut pixels[..], 240, 240), app, frame);
        assert!(block_on(display.show_raw_data(0, 0, 240, 240, &pixels)).is_ok());
    });
    probe::exit(0)
}
