//! Draws a screen on every preset, through the driver and 4-wire SPI into the simulator, and saves what the display shows.
//! The pictures go to `target/gallery/`.
//!
//! The screens are in `scenes`, and are the same `no_std` code that the boards run.

mod scenes;
scenes::define_fonts!("examples/data/Inter.ttf");

use embedded_graphics::prelude::*;
use embedded_hal_bus::spi::ExclusiveDevice;
use std::{error::Error, fs};
use tft_panel::format::{Rgb565, Rgb565As666, Rgb565Format};
use tft_panel::sim::{Module, Simulator};
use tft_panel::{Builder, Canvas, Panel, Renderer, interface::Spi4Wire, panels};

/// The manual shows these presets. Their pictures are named after the chip, and the others' are in `presets/`.
const FEATURED: [&str; 7] = [
    "GC9A01_ROUND",
    "GC9302_240X320",
    "GC9308_320X240",
    "GC9C01_ROUND",
    "ST7735_GREEN_TAB",
    "ST7789_240X240",
    "ILI9341_240X320",
];
/// 10:09:35, in milliseconds.
const START: i32 = ((10 * 60 + 9) * 60 + 35) * 1000;

fn main() -> Result<(), Box<dyn Error>> {
    fs::create_dir_all("target/gallery/presets")?;
    println!("{:52} {:>16} {:>16}", "Bytes / SPI transactions", "first frame", "a second later");
    for &(name, panel) in panels::ALL {
        let file = if FEATURED.contains(&name) { panel.chip_name().into() } else { format!("presets/{name}") };
        // An `_ALT` preset is another init sequence for the same module.
        let module =
            Module::named(name.trim_end_matches("_ALT")).ok_or_else(|| format!("{name} has no simulated module"))?;
        let path = format!("target/gallery/{}.png", file.to_lowercase());
        match panel.chip_name() {
            // These take only 18-bit colour over SPI.
            "ILI9486" | "ILI9488" => show(panel, Rgb565As666, module, name, &path)?,
            _ => show(panel, Rgb565, module, name, &path)?,
        }
    }
    Ok(())
}

/// Draws the screen that suits the display's shape.
fn scene(canvas: &mut Canvas<impl Rgb565Format>, preset: &str, millis: i32) -> scenes::Drawn {
    match canvas.size().into() {
        (360, 360) => scenes::activity(canvas, millis),
        _ if preset.contains("ROUND") => scenes::watch(canvas, millis),
        (240, 320) if !preset.starts_with("ILI") => scenes::player(canvas, millis),
        (320, 240) => scenes::dashboard(canvas, millis),
        (128, 160) => scenes::weather(canvas, millis),
        _ => scenes::thermostat(canvas, millis),
    }
}

/// Renders two frames, a second apart, in 10 kB of memory.
fn show(panel: Panel, format: impl Rgb565Format, module: Module, name: &str, path: &str) -> Result<(), Box<dyn Error>> {
    // On a board, the bus, the pins and the delay come from the HAL.
    let sim = Simulator::new(module);
    let spi_device = ExclusiveDevice::new(sim.spi_bus(), sim.cs(), sim.delay())?;
    let interface = Spi4Wire::new(spi_device, sim.dc());
    let mut display = Builder::new(interface, panel).format(format).reset_pin(sim.reset()).init(&mut sim.delay())?;

    let mut memory = [0; 10 * 1024];
    let mut renderer = Renderer::new(&mut memory);
    let mut costs = String::new();
    for millis in [START, START + 1000] {
        sim.clear_traffic();
        display.render(&mut renderer, |canvas| scene(canvas, name, millis))?;
        costs += &format!(" {:>16}", format!("{} / {}", sim.traffic().bytes, sim.traffic().transactions));
    }

    sim.picture().save_png(path)?;
    println!("{path:52}{costs}");
    match sim.violations().as_slice() {
        [] if sim.showed_noise() => Err(format!("the {} showed unwritten memory", panel.chip_name()).into()),
        [] => Ok(()),
        violations => Err(format!("the {}'s rules were broken: {violations:?}", panel.chip_name()).into()),
    }
}
