//! An animated GIF, through tinygif.

use crate::support::{Outcome, shows, start};
use embedded_graphics::{image::Image, pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use embedded_hal::delay::DelayNs;
use tft_panel::sim::Simulator;
use tft_panel::{Display, Error, FrameBuffer, Renderer, interface::Interface};
use tinygif::Gif;

fn play<IF: Interface>(
    display: &mut Display<IF>,
    gif: &Gif<Rgb565>,
    top_left: Point,
    memory: &mut [u8], // Two bytes for each pixel of the GIF.
    delay: &mut impl DelayNs,
) -> Result<(), Error<IF::Error>> {
    let mut picture = FrameBuffer::new(memory, Size::new(gif.width().into(), gif.height().into()));
    for frame in gif.frames() {
        let Ok(()) = frame.draw(&mut picture);
        display.flush_at(&mut picture, top_left)?;
        delay.delay_ms(10 * u32::from(frame.delay_centis));
    }
    Ok(())
}

const AREA: Rectangle = Rectangle::new(Point::new(100, 50), Size::new(64, 48));
const FRAMES: u16 = 4;

/// A blue picture. Each later frame holds only a new patch of 8 by 8, with red and transparent columns in turn.
fn file() -> Vec<u8> {
    let [blue, red, transparent] = [0, 1, 2];
    let mut encoder = gif::Encoder::new(Vec::new(), 64, 48, &[0, 0, 255, 255, 0, 0, 0, 255, 0]).unwrap();
    encoder
        .write_frame(&gif::Frame { delay: 5, ..gif::Frame::from_indexed_pixels(64, 48, [blue; 64 * 48], None) })
        .unwrap();
    for nth in 1..FRAMES {
        let patch = gif::Frame::from_indexed_pixels(8, 8, [red, transparent].repeat(32), Some(transparent));
        encoder.write_frame(&gif::Frame { left: 8 * nth, top: 8 * nth, delay: 5, ..patch }).unwrap();
    }
    encoder.into_inner().unwrap()
}

fn shows_frame(sim: &Simulator, frame: i32) -> bool {
    shows(sim, |point| match point - AREA.top_left {
        _ if !AREA.contains(point) => Rgb565::BLACK,
        Point { x, y } if x / 8 == y / 8 && (1..=frame).contains(&(x / 8)) && x % 2 == 0 => Rgb565::RED,
        _ => Rgb565::BLUE,
    })
}

/// Looks at the screen whenever the player waits.
struct Viewer<'a> {
    sim: &'a Simulator,
    frames_seen: i32,
}

impl DelayNs for Viewer<'_> {
    fn delay_ns(&mut self, ns: u32) {
        assert!(ns == 50_000_000 && shows_frame(self.sim, self.frames_seen), "frame {}", self.frames_seen);
        assert!(self.frames_seen == 0 || self.sim.traffic().pixels < 64 * 48 / 8, "only changes are sent");
        self.sim.clear_traffic();
        self.frames_seen += 1;
    }
}

#[test]
fn a_frame_buffer_keeps_what_a_delta_frame_leaves_out() -> Outcome {
    let ((sim, mut display), file) = (start(), file());
    let mut viewer = Viewer { sim: &sim, frames_seen: 0 };
    play(&mut display, &Gif::from_slice(&file).unwrap(), AREA.top_left, &mut [0; 64 * 48 * 2], &mut viewer)?;
    assert_eq!(viewer.frames_seen, FRAMES.into());
    Ok(())
}

#[test]
fn the_screen_keeps_it_too() -> Outcome {
    let ((sim, mut display), file, top_left) = (start(), file(), AREA.top_left);
    for frame in Gif::from_slice(&file).unwrap().frames() {
        Image::new(&frame, top_left).draw(&mut display)?;
    }
    assert!(shows_frame(&sim, 3));
    Ok(())
}

#[test]
fn render_loses_it() -> Outcome {
    let ((sim, mut display), file) = (start(), file());
    let mut memory = [0; 10 * 1024];
    let mut renderer = Renderer::new(&mut memory);
    for frame in Gif::from_slice(&file).unwrap().frames() {
        display.render(&mut renderer, |canvas| Image::new(&frame, AREA.top_left).draw(canvas))?;
    }
    let last_patch = Rectangle::new(AREA.top_left + Point::new(24, 24), Size::new(8, 8));
    assert!(shows(&sim, |point| if last_patch.contains(point) && point.x % 2 == 0 {
        Rgb565::RED
    } else {
        Rgb565::BLACK
    }));
    Ok(())
}
