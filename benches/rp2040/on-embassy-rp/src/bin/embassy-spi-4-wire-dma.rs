//! This driver with its default buffer, on the interface that awaits only long writes.
#![no_std]
#![no_main]

use embassy_executor::Spawner;
use tft_panel::{Builder, WriteCost, interface::Spi4WireDma, panels};

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let board = on_embassy_rp::board();
    let builder = Builder::new(Spi4WireDma::new(board.spi, board.dc).chip_select(board.cs), panels::GC9A01_ROUND);
    on_embassy_rp::run_tft_panel(builder.write_cost(WriteCost::DMA)).await
}
