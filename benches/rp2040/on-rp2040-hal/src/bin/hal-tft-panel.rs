//! This driver with its default buffer, on the same `SpiDevice` as mipidsi.
#![no_std]
#![no_main]

use embedded_hal_bus::spi::ExclusiveDevice;
use tft_panel::{Builder, interface::Spi4Wire, panels};

#[rp2040_hal::entry]
fn main() -> ! {
    let board = on_rp2040_hal::board();
    let Ok(device) = ExclusiveDevice::new_no_delay(board.spi, board.cs);
    on_rp2040_hal::run_tft_panel(Builder::new(Spi4Wire::new(device, board.dc), panels::GC9A01_ROUND))
}
