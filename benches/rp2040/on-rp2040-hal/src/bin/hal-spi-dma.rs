//! This driver on tft-panel-rp2040, each with its default buffer.
#![no_std]
#![no_main]

use tft_panel::{Builder, panels};
use tft_panel_rp2040::{Buffer, SpiDma};

#[rp2040_hal::entry]
fn main() -> ! {
    static mut BUFFER: Buffer = Buffer::new();

    let board = on_rp2040_hal::board();
    let interface = SpiDma::new(board.spi, board.dc, board.cs, board.dma.ch0, BUFFER);
    on_rp2040_hal::run_tft_panel(Builder::new(interface, panels::GC9A01_ROUND))
}
