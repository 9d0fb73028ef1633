//! Checks a board that shows the watch.
//!
//! The firmware draws one frame in each beat, timed from its start. So as each beat ends, the screen must show exactly
//! that beat's watch, which also proves that the firmware keeps up.

use crate::recording::{Event, Nanos, Recording};
use crate::wires::Wires;
use embedded_graphics::{image::GetPixel, pixelcolor::Rgb565, prelude::*};
use tft_panel::{FrameBuffer, sim::Picture};
use watch::Watch;

const RUN_MILLIS: &str = "2000";
/// Init and the first whole frame must be done by then.
const START_UP_MICROS: u64 = 900_000;
const FEWEST_FRAMES: u32 = 20;

pub fn check(firmware: &str, wires: &mut Wires) -> Result<String, String> {
    let mut recording = Recording::start(firmware, ["--millis", RUN_MILLIS])?;
    let mut watch = Watch::at_micros(START_UP_MICROS);
    let (mut frames, mut beat_start, mut slowest): (u32, Option<Nanos>, Nanos) = (0, None, 0);
    loop {
        let (now, event) = recording.next_event()?;
        while watch.until_micros() * 1000 <= now {
            let end = watch.until_micros();
            wires.advance_to(end * 1000);
            check_rules(wires)?;
            compare(&wires.sim.picture(), wires.board.is_turned, watch)?;
            (watch, beat_start) = (Watch::at_micros(end), Some(end * 1000));
            frames += 1;
        }
        wires.carry(now, event)?;
        if let Event::End = event {
            break;
        }
        slowest = slowest.max(beat_start.map_or(0, |start| now - start));
    }
    if frames < FEWEST_FRAMES {
        return Err(format!("only {frames} frames were checked"));
    }
    check_rules(wires)?;
    Ok(format!("{frames} frames right, the slowest in {:.1} ms; no violation, no noise", slowest as f64 / 1e6))
}

fn check_rules(wires: &Wires) -> Result<(), String> {
    wires.check_rules()?;
    if wires.sim.showed_noise() { Err("the screen showed memory that was never written".into()) } else { Ok(()) }
}

/// Compares every pixel of the screen with the watch drawn whole into a frame buffer, with no renderer and no bus.
fn compare(screen: &Picture, is_turned: bool, watch: Watch) -> Result<(), String> {
    let Size { width, height } = screen.size();
    let size = if is_turned { Size::new(height, width) } else { Size::new(width, height) };
    let on_screen = |point: Point| if is_turned { Point::new(width as i32 - 1 - point.y, point.x) } else { point };
    let mut reference = FrameBuffer::new(vec![0; 2 * (size.width * size.height) as usize], size);
    let Ok(()) = watch.draw(&mut reference);
    let mut wrong = reference.bounding_box().points().filter_map(|point| {
        let seen = screen.pixel(on_screen(point))?;
        let seen = Rgb565::new(seen.r() >> 3, seen.g() >> 2, seen.b() >> 3);
        let drawn = reference.pixel(point);
        (drawn != Some(seen)).then_some((point, seen, drawn))
    });
    let Some((point, seen, drawn)) = wrong.next() else { return Ok(()) };
    Err(format!("{} pixels are wrong; ({point}) shows {seen:?} for {drawn:?}", 1 + wrong.count()))
}
