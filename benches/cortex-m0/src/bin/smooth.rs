//! An anti-aliased dial on blocking `render` in 10 kB; only the second hand moves. It uses no parts.
#![no_std]
#![no_main]

use core::{convert::Infallible, hint::black_box};
use cortex_m0_bench::{frames, probe};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use tft_panel::smooth::{Angle, Arc, Line, Spot};
use tft_panel::{Canvas, Renderer};

fn dial(canvas: &mut Canvas, frame: i32) -> Result<(), Infallible> {
    let center = Spot::new(120, 120);
    let polar = |step, radius: i32| center.towards(Angle::turns(step, 60), radius);
    canvas.clear(Rgb565::BLACK)?;
    Arc::ring(center, 112, 10).fill(canvas, Rgb565::CSS_SLATE_GRAY)?;
    for step in (0..60).step_by(5) {
        Line::new(polar(step, 85), polar(step, 98), 3).fill(canvas, Rgb565::WHITE)?;
    }
    Line::new(center, polar(50, 55), 7).fill(canvas, Rgb565::WHITE)?;
    Line::new(center, polar(9, 85), 5).fill(canvas, Rgb565::WHITE)?;
    Line::new(center, polar(35 + frame, 100), 2).fill(canvas, Rgb565::RED)
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let (mut display, mut memory) = (frames::display(), [0; 10 * 1024]);
    let mut renderer = Renderer::new(&mut memory);
    let mut show = |frame| assert!(display.render(&mut renderer, |canvas| dial(canvas, black_box(frame))).is_ok());
    probe::timed("smooth-first", || show(0));
    probe::timed("smooth", || (1..=6).for_each(&mut show));
    probe::exit(0)
}
