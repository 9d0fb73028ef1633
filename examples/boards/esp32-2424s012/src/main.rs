//! The ESP32-2424S012: an ESP32-C3 and a GC9A01 whose reset line does not reach the processor.

#![no_std]
#![no_main]

use embedded_graphics::Drawable;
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

    let cs = Output::new(p.GPIO10, Level::High, OutputConfig::default());
    let dc = Output::new(p.GPIO2, Level::Low, OutputConfig::default());
    let mut backlight = Output::new(p.GPIO3, Level::Low, OutputConfig::default());
    let config = Config::default().with_frequency(Rate::from_mhz(40));
    let spi = Spi::new(p.SPI2, config).unwrap().with_sck(p.GPIO6).with_mosi(p.GPIO7);

    // With no `reset_pin`, init sends a software reset and then writes every setting.
    let interface = Spi4WireBus::new(spi, dc).chip_select(cs);
    let mut display = Builder::new(interface, panels::GC9A01_ROUND_ALT)
        .write_cost(WriteCost::POLLED)
        .init(&mut Delay::new())
        .unwrap();
    backlight.set_high();

    let mut memory = [0; 32 * 1024];
    let mut renderer = Renderer::new(&mut memory);
    let start = Instant::now();
    loop {
        let watch = Watch::at_micros(start.elapsed().as_micros());
        display.render(&mut renderer, |canvas| watch.draw(canvas)).unwrap();
        while start.elapsed().as_micros() < watch.until_micros() {}
    }
}
