//! lcd-async, which sends a whole frame in one transfer. Filling its 115 kB frame buffer is not timed.
#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_time::Delay;
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use embedded_hal_bus::spi::ExclusiveDevice;
use lcd_async::{Builder, interface::SpiInterface, models::GC9A01, raw_framebuf::RawFrameBuf};
use rp2040_bench::{CLEAR_COLOR, probe, scenes};

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let board = on_embassy_rp::board();
    let Ok(device) = ExclusiveDevice::new_no_delay(board.spi, board.cs);
    let builder = Builder::new(GC9A01, SpiInterface::new(device, board.dc));
    let Ok(mut display) = builder.init(&mut Delay).await else { panic!() };

    let mut frame = [0; 240 * 240 * 2];
    let Ok(()) = RawFrameBuf::<Rgb565, _>::new(&mut frame[..], 240, 240).clear(CLEAR_COLOR);
    probe::timed_async("clear", display.show_raw_data(0, 0, 240, 240, &frame)).await;
    probe::timed_async("blit", display.show_raw_data(0, 0, 240, 240, &scenes::PHOTO)).await;
    let strips = on_embassy_rp::strips(async |area, bytes| {
        display.show_raw_data(0, area.top_left.y as u16, 240, area.size.height as u16, bytes).await
    });
    probe::timed_async("strips", strips).await;
    probe::exit()
}
