//! An anti-aliased dial on which only the second hand moves. It uses no parts.

use crate::probe::timed;
use core::{convert::Infallible, hint::black_box};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use tft_panel::Canvas;
use tft_panel::smooth::{Angle, Arc, Line, Spot};

/// Times six calls of `show(frame)` after one untimed call.
pub fn time(mut show: impl FnMut(i32)) {
    show(0);
    timed("smooth", || (1..=6).for_each(|frame| show(black_box(frame))));
}

pub fn dial(canvas: &mut Canvas, frame: i32) -> Result<(), Infallible> {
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
