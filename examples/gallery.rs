//! Draws a screen on each of the five chips, through the driver and 4-wire SPI into the simulator, and writes what the
//! glass shows to `target/gallery/`.
//!
//! The screens are in `scenes`, and are the same `no_std` code that the boards run.

mod scenes;

use embedded_hal_bus::spi::ExclusiveDevice;
use std::{error::Error, fs};
use tft_panel::sim::{Module, Simulator};
use tft_panel::{Builder, Canvas, Panel, Renderer, interface::Spi4Wire, panels};

/// 10:09:35, in milliseconds.
const START: i32 = ((10 * 60 + 9) * 60 + 35) * 1000;

fn main() -> Result<(), Box<dyn Error>> {
    fs::create_dir_all("target/gallery")?;
    println!("{:27} {:>24} {:>24}", "Bytes / SPI transactions", "first frame", "a second later");
    show(panels::GC9A01_ROUND, Module::GC9A01_ROUND, |canvas, time| scenes::watch(canvas, time))?;
    show(panels::GC9302_240X320, Module::GC9302_240X320, |canvas, time| scenes::player(canvas, time))?;
    show(panels::GC9308_320X240, Module::GC9308_320X240, |canvas, time| scenes::dashboard(canvas, time))?;
    show(panels::GC9C01_ROUND, Module::GC9C01_ROUND, |canvas, time| scenes::activity(canvas, time))?;
    show(panels::ST7735_GREEN_TAB, Module::ST7735_GREEN_TAB, |canvas, time| scenes::weather(canvas, time))
}

/// Renders two frames of `scene`, a second apart, in 10 kB of memory.
fn show(panel: Panel, module: Module, scene: fn(&mut Canvas, i32) -> scenes::Drawn) -> Result<(), Box<dyn Error>> {
    // On a board, the bus, the pins and the delay come from the HAL.
    let sim = Simulator::new(module);
    let spi_device = ExclusiveDevice::new(sim.spi_bus(), sim.cs(), sim.delay())?;
    let interface = Spi4Wire::new(spi_device, sim.dc());
    let mut display = Builder::new(interface, panel).reset_pin(sim.reset()).init(&mut sim.delay())?;

    let mut memory = [0; 10 * 1024];
    let mut renderer = Renderer::new(&mut memory);
    let mut costs = String::new();
    for millis in [START, START + 1000] {
        sim.clear_traffic();
        display.render(&mut renderer, |canvas| scene(canvas, millis))?;
        costs += &format!(" {:>24}", format!("{} / {}", sim.traffic().bytes, sim.traffic().transactions));
    }

    let path = format!("target/gallery/{}.png", panel.chip_name().to_lowercase());
    sim.picture().save_png(&path)?;
    println!("{path:27}{costs}");
    match sim.violations().as_slice() {
        [] if sim.showed_noise() => Err(format!("the {} showed unwritten memory", panel.chip_name()).into()),
        [] => Ok(()),
        violations => Err(format!("the {}'s rules were broken: {violations:?}", panel.chip_name()).into()),
    }
}
