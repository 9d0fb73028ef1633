//! This driver with its default buffer, on the same `SpiDevice` as lcd-async.
#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embedded_hal_bus::spi::ExclusiveDevice;
use tft_panel::{Builder, WriteCost, interface::Spi4Wire, panels};

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let board = on_embassy_rp::board();
    let Ok(device) = ExclusiveDevice::new_no_delay(board.spi, board.cs);
    let builder = Builder::new(Spi4Wire::new(device, board.dc), panels::GC9A01_ROUND);
    on_embassy_rp::run_tft_panel(builder.write_cost(WriteCost::DMA)).await
}
