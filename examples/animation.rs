//! Records an animation on a simulated GC9A01 as `target/gallery/animation.png`, with what each frame sent tinted.

use core::{convert::Infallible, time::Duration};
use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_10X20};
use embedded_graphics::pixelcolor::{Rgb565, Rgb888};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, PrimitiveStyle};
use embedded_graphics::text::{Alignment, Text};
use std::{error::Error, fs};
use tft_panel::sim::{Module, Recording, Simulator};
use tft_panel::{Builder, Canvas, Renderer, interface::Spi4Wire, panels};

const FRAMES: u32 = 40;
const MIDDLE: Point = Point::new(120, 120);

/// A moon that goes round once in `FRAMES`, and a count of its quarters.
fn scene(canvas: &mut Canvas, frame: u32) -> Result<(), Infallible> {
    let (sin, cos) = (f64::from(frame) / f64::from(FRAMES) * core::f64::consts::TAU).sin_cos();
    let moon = MIDDLE + Point::new((90.0 * sin).round() as i32, (-90.0 * cos).round() as i32);
    let text = format!("tft-panel\nquarter {}", 1 + 4 * frame / FRAMES);
    let style = MonoTextStyle::new(&FONT_10X20, Rgb565::WHITE);

    canvas.clear(Rgb565::new(1, 6, 8))?;
    Circle::with_center(MIDDLE, 181)
        .into_styled(PrimitiveStyle::with_stroke(Rgb565::new(7, 22, 16), 2))
        .draw(canvas)?;
    Text::with_alignment(&text, MIDDLE - Point::new(0, 5), style, Alignment::Center).draw(canvas)?;
    Circle::with_center(moon, 25).into_styled(PrimitiveStyle::with_fill(Rgb565::CSS_ORANGE)).draw(canvas)
}

fn main() -> Result<(), Box<dyn Error>> {
    let sim = Simulator::new(Module::GC9A01_ROUND);
    let interface = Spi4Wire::new(sim.spi_device(), sim.dc());
    let mut display = Builder::new(interface, panels::GC9A01_ROUND).init(&mut sim.delay())?;
    let mut memory = [0; 10 * 1024];
    let mut renderer = Renderer::new(&mut memory);

    // A renderer's first frame is sent whole, so it is left out.
    display.render(&mut renderer, |canvas| scene(canvas, FRAMES - 1))?;
    sim.clear_traffic();
    let mut recording = Recording::new(&sim).tinted(Rgb888::MAGENTA);
    for frame in 0..FRAMES {
        display.render(&mut renderer, |canvas| scene(canvas, frame))?;
        recording.capture(Duration::from_millis(80));
    }

    fs::create_dir_all("target/gallery")?;
    recording.save_png("target/gallery/animation.png")?;
    println!("target/gallery/animation.png: {} bytes on the wire a frame", sim.traffic().bytes / u64::from(FRAMES));
    Ok(())
}
