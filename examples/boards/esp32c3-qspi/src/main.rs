//! An ESP32-C3 with a GC9C01 on hardware QSPI, fed by DMA.

#![no_std]
#![no_main]

mod quad_spi;

use embedded_graphics::Drawable;
use esp_backtrace as _;
use esp_hal::gpio::{Level, Output, OutputConfig};
use esp_hal::spi::master::{Config, Spi};
use esp_hal::time::{Instant, Rate};
use esp_hal::{clock::CpuClock, delay::Delay, dma_rx_buffer, dma_tx_buffer};
use quad_spi::QuadSpi;
use tft_panel::{Builder, Renderer, WriteCost, interface::Qspi, panels};
use watch::Watch;

esp_bootloader_esp_idf::esp_app_desc!();

/// esp-hal copies each frame into the DMA buffer and refuses one that does not fit. It allows up to 32,736.
const FRAME_BYTES: usize = 16 * 1024;

#[esp_hal::main]
fn main() -> ! {
    let p = esp_hal::init(esp_hal::Config::default().with_cpu_clock(CpuClock::max()));

    let reset = Output::new(p.GPIO1, Level::Low, OutputConfig::default());
    let mut backlight = Output::new(p.GPIO3, Level::Low, OutputConfig::default());
    let spi = Spi::new(p.SPI2, Config::default().with_frequency(Rate::from_mhz(40)))
        .unwrap()
        .with_sck(p.GPIO6)
        .with_cs(p.GPIO10)
        .with_sio0(p.GPIO7)
        .with_sio1(p.GPIO2)
        .with_sio2(p.GPIO5)
        .with_sio3(p.GPIO4)
        .with_dma(p.DMA_CH0)
        // Nothing is read, but the buffers come as a pair.
        .with_buffers(dma_rx_buffer!(4).unwrap(), dma_tx_buffer!(FRAME_BYTES).unwrap());

    let interface = Qspi::new(QuadSpi(spi)).max_transfer(FRAME_BYTES);
    let mut display = Builder::new(interface, panels::GC9C01_ROUND)
        .reset_pin(reset)
        .write_cost(WriteCost::bytes(80)) // 4 µs to start DMA, while four lanes send 20 bytes in each.
        .buffer::<4096>() // Starting a DMA transfer is costly, so make fewer.
        .init(&mut Delay::new())
        .unwrap();
    backlight.set_high();

    let mut memory = [0; 64 * 1024];
    let mut renderer = Renderer::new(&mut memory);
    let start = Instant::now();
    loop {
        let watch = Watch::at_micros(start.elapsed().as_micros());
        display.render(&mut renderer, |canvas| watch.draw(canvas)).unwrap();
        while start.elapsed().as_micros() < watch.until_micros() {}
    }
}
