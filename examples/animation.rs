//! Records the watch on a simulated GC9A01 as `target/gallery/animation.png`, with what each frame sent tinted.

#![allow(dead_code, unused_imports, reason = "only the watch is drawn")]

mod scenes;
scenes::define_fonts!("examples/data/Inter.ttf");

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use std::{error::Error, fs, time::Duration};
use tft_panel::sim::{Module, Recording, Simulator};
use tft_panel::{Builder, Renderer, interface::Spi4Wire, panels};

/// Few, since the file is part of the package.
const FRAMES: u16 = 8;
/// 10:09:35, in milliseconds.
const START: i32 = ((10 * 60 + 9) * 60 + 35) * 1000;

fn main() -> Result<(), Box<dyn Error>> {
    let sim = Simulator::new(Module::GC9A01_ROUND);
    let interface = Spi4Wire::new(sim.spi_device(), sim.dc());
    let mut display = Builder::new(interface, panels::GC9A01_ROUND).init(&mut sim.delay())?;
    let mut memory = [0; 10 * 1024];
    let mut renderer = Renderer::new(&mut memory);

    // A renderer's first frame is sent whole, so it is left out.
    display.render(&mut renderer, |canvas| scenes::watch(canvas, START - 1000))?;
    sim.clear_traffic();
    let mut recording = Recording::new(&sim).tinted(Rgb888::MAGENTA);
    for frame in 0..FRAMES {
        display.render(&mut renderer, |canvas| scenes::watch(canvas, START + 1000 * i32::from(frame)))?;
        recording.capture(Duration::from_secs(1));
    }

    fs::create_dir_all("target/gallery")?;
    recording.save_png("target/gallery/animation.png")?;
    println!("target/gallery/animation.png: {} bytes on the wire a frame", sim.traffic().bytes / u64::from(FRAMES));
    Ok(())
}
