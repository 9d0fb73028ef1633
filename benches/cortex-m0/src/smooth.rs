//! An anti-aliased dial on which only the second hand moves.

use crate::probe::timed;
use core::{convert::Infallible, hint::black_box};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use tft_panel::smooth::{Angle, Arc, Line, Px, Spot};
use tft_panel::{Canvas, Surface};

/// Times six calls of `show(frame)` after one untimed call.
pub fn time(mut show: impl FnMut(i32)) {
    show(0);
    timed("smooth", || (1..=6).for_each(|frame| show(black_box(frame))));
}

const CENTER: Spot = Spot { x: Px::new(120), y: Px::new(120) };

/// With no parts.
pub fn dial(canvas: &mut Canvas, frame: i32) -> Result<(), Infallible> {
    canvas.clear(Rgb565::BLACK)?;
    face(canvas)?;
    hands(canvas, frame)
}

/// With its ring and ticks in a part.
pub fn tuned_dial(canvas: &mut Canvas, frame: i32) -> Result<(), Infallible> {
    canvas.clear(Rgb565::BLACK)?;
    canvas.part(&canvas.bounding_box(), (), face)?;
    hands(canvas, frame)
}

fn polar(step: i32, radius: i32) -> Spot {
    CENTER.towards(Angle::turns(step, 60), radius)
}

fn face(canvas: &mut Canvas) -> Result<(), Infallible> {
    Arc::ring(CENTER, 112, 10).fill(canvas, Rgb565::CSS_SLATE_GRAY)?;
    (0..60).step_by(5).try_for_each(|step| Line::new(polar(step, 85), polar(step, 98), 3).fill(canvas, Rgb565::WHITE))
}

fn hands(canvas: &mut Canvas, frame: i32) -> Result<(), Infallible> {
    Line::new(CENTER, polar(50, 55), 7).fill(canvas, Rgb565::WHITE)?;
    Line::new(CENTER, polar(9, 85), 5).fill(canvas, Rgb565::WHITE)?;
    Line::new(CENTER, polar(35 + frame, 100), 2).fill(canvas, Rgb565::RED)
}
