//! The Waveshare ESP32-C6-LCD-1.47: an ST7789 that shares its SPI bus with an SD card.

#![no_std]
#![no_main]

use esp_backtrace as _;
use esp_hal::gpio::{Level, Output, OutputConfig};
use esp_hal::spi::master::{Config, Spi};
use esp_hal::time::{Instant, Rate};
use esp_hal::{clock::CpuClock, delay::Delay};
use tft_panel::{Builder, Renderer, WriteCost, interface::Spi4WireBus, panels};
use watch::Watch;

esp_bootloader_esp_idf::esp_app_desc!();

#[esp_hal::main]
fn main() -> ! {
    let p = esp_hal::init(esp_hal::Config::default().with_cpu_clock(CpuClock::max()));

    // A high CS makes the SD card ignore the bus.
    let _sd_card_cs = Output::new(p.GPIO4, Level::High, OutputConfig::default());
    let cs = Output::new(p.GPIO14, Level::High, OutputConfig::default());
    let dc = Output::new(p.GPIO15, Level::Low, OutputConfig::default());
    let reset = Output::new(p.GPIO21, Level::High, OutputConfig::default());
    let mut backlight = Output::new(p.GPIO22, Level::Low, OutputConfig::default());
    let config = Config::default().with_frequency(Rate::from_mhz(40));
    let spi = Spi::new(p.SPI2, config).unwrap().with_sck(p.GPIO7).with_mosi(p.GPIO6);

    let interface = Spi4WireBus::new(spi, dc).chip_select(cs);
    let mut display = Builder::new(interface, panels::ST7789_172X320)
        .reset_pin(reset)
        .write_cost(WriteCost::POLLED)
        .init(&mut Delay::new())
        .unwrap();
    backlight.set_high();

    let mut memory = [0; 10 * 1024];
    let mut renderer = Renderer::new(&mut memory);
    let start = Instant::now();
    loop {
        let watch = Watch::at_micros(start.elapsed().as_micros());
        display.render(&mut renderer, |canvas| watch.draw(canvas)).unwrap();
        while start.elapsed().as_micros() < watch.until_micros() {}
    }
}
