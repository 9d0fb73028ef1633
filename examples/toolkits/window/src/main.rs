//! Shows the screen of a simulated GC9A01 live, in the window of embedded-graphics-simulator.
//!
//! The window shows what came through the driver, the wire and the chip. Press R to rotate, and hold S to sleep.
//! `cargo run -- 100` ends after 100 frames.

use core::convert::Infallible;
use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_9X15};
use embedded_graphics::pixelcolor::{Rgb565, Rgb888};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, PrimitiveStyle};
use embedded_graphics::text::{Alignment, Text};
use embedded_graphics_simulator::{OutputSettingsBuilder, SimulatorDisplay, SimulatorEvent, Window, sdl2::Keycode};
use std::{env, error::Error};
use tft_panel::sim::{Module, Simulator};
use tft_panel::{Builder, Canvas, Renderer, Rotation, interface::Spi4Wire, panels};

const MIDDLE: Point = Point::new(120, 120);
const DESK: Rgb888 = Rgb888::new(48, 48, 48);

fn scene(canvas: &mut Canvas, ball: Point, bytes_sent: u64) -> Result<(), Infallible> {
    canvas.clear(Rgb565::CSS_MIDNIGHT_BLUE)?;
    let text = format!("{bytes_sent} bytes in\nthe last second");
    Text::with_alignment(&text, MIDDLE, MonoTextStyle::new(&FONT_9X15, Rgb565::WHITE), Alignment::Center)
        .draw(canvas)?;
    Circle::with_center(ball, 32).into_styled(PrimitiveStyle::with_fill(Rgb565::CSS_ORANGE)).draw(canvas)
}

fn main() -> Result<(), Box<dyn Error>> {
    const FRAMES_A_SECOND: u32 = 30;

    let frames = env::args().nth(1).map_or(Ok(u32::MAX), |count| count.parse());
    let frames = frames.map_err(|error| format!("the argument is a number of frames: {error}"))?;

    let sim = Simulator::new(Module::GC9A01_ROUND);
    let interface = Spi4Wire::new(sim.spi_device(), sim.dc());
    let mut display = Builder::new(interface, panels::GC9A01_ROUND).init(&mut sim.delay())?;
    let mut memory = [0; 10 * 1024];
    let mut renderer = Renderer::new(&mut memory);

    let mut screen = SimulatorDisplay::with_default_color(sim.picture().size(), DESK);
    let mut window = Window::new("GC9A01", &OutputSettingsBuilder::new().scale(2).build());
    window.set_max_fps(FRAMES_A_SECOND);

    let mut bytes_sent = 0;
    for frame in 0..frames {
        let angle = frame as f32 / FRAMES_A_SECOND as f32;
        let ball = MIDDLE + Point::new((90.0 * angle.cos()) as i32, (90.0 * angle.sin()) as i32);
        display.render(&mut renderer, |canvas| scene(canvas, ball, bytes_sent))?;
        if (frame + 1) % FRAMES_A_SECOND == 0 {
            bytes_sent = sim.traffic().bytes;
            sim.clear_traffic();
        }
        // The trace would grow for as long as the window is open.
        sim.clear_trace();
        if let Some(violation) = sim.violations().first() {
            return Err(format!("the chip's rules were broken: {violation:?}").into());
        }

        sim.picture().draw(&mut screen)?;
        window.update(&screen);

        for event in window.events() {
            match event {
                SimulatorEvent::Quit | SimulatorEvent::KeyDown { keycode: Keycode::Escape, .. } => return Ok(()),
                SimulatorEvent::KeyDown { keycode: Keycode::R, .. } => {
                    display.set_rotation(next(display.rotation()))?
                }
                SimulatorEvent::KeyDown { keycode: Keycode::S, repeat: false, .. } => {
                    display.sleep(&mut sim.delay())?
                }
                SimulatorEvent::KeyUp { keycode: Keycode::S, .. } => display.wake(&mut sim.delay())?,
                _ => {}
            }
        }
    }
    Ok(())
}

fn next(rotation: Rotation) -> Rotation {
    match rotation {
        Rotation::Deg0 => Rotation::Deg90,
        Rotation::Deg90 => Rotation::Deg180,
        Rotation::Deg180 => Rotation::Deg270,
        Rotation::Deg270 => Rotation::Deg0,
    }
}
