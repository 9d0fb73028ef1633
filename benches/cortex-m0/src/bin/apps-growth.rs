//! The same three frames with 30 parts and with 300, to show that cost grows no faster than they do.
#![no_std]
#![no_main]

use core::{convert::Infallible, hint::black_box};
use cortex_m0_bench::{frames, probe};
use embedded_graphics::primitives::{Circle, PrimitiveStyle};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use tft_panel::{Canvas, Renderer, Surface};

/// Lamps all over the screen, of which one is lit.
fn lamps(canvas: &mut Canvas, count: i32, lit: i32) -> Result<(), Infallible> {
    (0..black_box(count)).try_for_each(|index| {
        let lamp = Circle::new(Point::new(40 + index * 37 % 150, 40 + index * 59 % 151), 9);
        let color = if index == lit { Rgb565::YELLOW } else { Rgb565::BLUE };
        canvas
            .part(&lamp.bounding_box(), color, |canvas| lamp.into_styled(PrimitiveStyle::with_fill(color)).draw(canvas))
    })
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let (mut display, mut memory) = (frames::display(), [0; 10 * 1024]);
    for (count, names) in [(30, ["The first", "One part changes", "Nothing changes"]), (300, ["1", "2", "3"])] {
        let mut renderer = Renderer::new(&mut memory);
        for (name, lit) in names.into_iter().zip([-1, 7, 7]) {
            probe::timed(name, || assert!(display.render(&mut renderer, |canvas| lamps(canvas, count, lit)).is_ok()));
        }
    }
    probe::exit(0)
}
