//! mipidsi with a 512-byte buffer and its default batching.
#![no_std]
#![no_main]

use embedded_hal_bus::spi::ExclusiveDevice;
use mipidsi::{Builder, interface::SpiInterface, models::GC9A01};
use rp2040_bench::{probe, scenes};

#[rp2040_hal::entry]
fn main() -> ! {
    let board = on_rp2040_hal::board();
    let Ok(device) = ExclusiveDevice::new_no_delay(board.spi, board.cs);
    let mut buffer = [0; 512];
    let builder = Builder::new(GC9A01, SpiInterface::new(device, board.dc, &mut buffer));
    let Ok(mut display) = builder.init(&mut probe::Delay) else { panic!() };
    scenes::direct(&mut display);
    probe::exit()
}
