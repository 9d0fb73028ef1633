//! The stack that `render` needs, with its scene. It is what each scene adds to the stack that it starts with.
//!
//! An async task keeps the future in its own memory, so here it is made before the scene starts. Its size is reported.
#![no_std]
#![no_main]

use core::task::{Context, Poll, Waker};
use core::{convert::Infallible, hint::black_box, pin::Pin, pin::pin};
use cortex_m0_bench::{frames, probe};
use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_10X20};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle, text::Text};
use tft_panel::smooth::{Angle, Arc, Disc, Line, Spot};
use tft_panel::{Canvas, Renderer};

type Scene = fn(&mut Canvas) -> Result<(), Infallible>;

/// The names of the blocking and the async run of each scene.
const SCENES: [(&str, &str, Scene); 3] = [
    ("rectangles", "rectangles, async", rectangles),
    ("text", "text, async", text),
    ("smooth shapes", "smooth shapes, async", smooth_shapes),
];

fn rectangles(canvas: &mut Canvas) -> Result<(), Infallible> {
    canvas.clear(Rgb565::BLACK)?;
    canvas.fill_solid(&Rectangle::new(Point::new(70, 70), Size::new(90, 40)), Rgb565::RED)
}

fn text(canvas: &mut Canvas) -> Result<(), Infallible> {
    canvas.clear(Rgb565::BLUE)?;
    Text::new("12:34", Point::new(95, 125), MonoTextStyle::new(&FONT_10X20, Rgb565::WHITE)).draw(canvas).map(drop)
}

fn smooth_shapes(canvas: &mut Canvas) -> Result<(), Infallible> {
    let center = black_box(Spot::new(120, 120));
    canvas.clear(Rgb565::BLACK)?;
    Arc::ring(center, 112, 10).fill(canvas, Rgb565::GREEN)?;
    Line::new(center, center.towards(Angle::turns(7, 60), 90), 5).fill(canvas, Rgb565::WHITE)?;
    Disc::new(center, 8).fill(canvas, Rgb565::RED)
}

/// Keeps the variables of `work` out of the caller's frame, where they would not be counted.
#[inline(never)]
fn in_own_frame(work: impl FnOnce() -> bool) {
    assert!(work());
}

fn finish<T>(mut future: Pin<&mut impl Future<Output = T>>) -> T {
    loop {
        if let Poll::Ready(output) = future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return output;
        }
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut memory = [0; 10 * 1024];

    let (mut display, mut renderer) = (frames::display(), Renderer::new(&mut memory));
    for (name, _, scene) in black_box(SCENES) {
        probe::timed(name, || in_own_frame(|| display.render(&mut renderer, scene).is_ok()));
    }

    let (mut display, mut renderer) = (frames::async_display(), Renderer::new(&mut memory));
    for (_, name, scene) in black_box(SCENES) {
        let future = pin!(display.render(&mut renderer, scene));
        probe::timed(name, || {
            probe::report(size_of_val(&*future));
            in_own_frame(|| finish(future).is_ok());
        });
    }
    probe::exit(0)
}
