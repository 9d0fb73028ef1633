//! Pairs of the same work at two sizes, to show that cost grows no faster than the work. The second of each pair is
//! named with how many times larger it is.
#![no_std]
#![no_main]

use core::hint::black_box;
use cortex_m0_bench::probe::{self, timed};
use embedded_graphics::primitives::{Line, PrimitiveStyle};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use tft_panel::{Builder, Panel, Renderer, interface::Spi4Wire, panels};

/// Short strokes all over a 240 by 240 screen.
fn strokes<D: DrawTarget<Color = Rgb565>>(target: &mut D, count: i32) -> Result<(), D::Error> {
    (0..black_box(count)).try_for_each(|index| {
        let start = Point::new(40 + index * 37 % 150, 40 + index * 59 % 151);
        Line::with_delta(start, Point::new(9, 4)).into_styled(PrimitiveStyle::with_stroke(Rgb565::RED, 1)).draw(target)
    })
}

fn display(panel: Panel) -> impl FnMut(&str, Work) {
    let builder = Builder::new(Spi4Wire::new(probe::device(), probe::DC_PIN), panel);
    let Ok(mut display) = builder.init(&mut probe::Delay) else { probe::exit(1) };
    move |name, work| {
        let mut memory = [0; 10 * 1024];
        let mut renderer = Renderer::new(&mut memory);
        let colors = (0..).map(|index: u32| Rgb565::new(index as u8, 0, 0));
        timed(name, || {
            assert!(match work {
                Work::Clear => display.clear(black_box(Rgb565::BLUE)).is_ok(),
                Work::Stream => display.fill_contiguous(&display.bounding_box(), colors).is_ok(),
                Work::Draw(count) => strokes(&mut display, count).is_ok(),
                Work::Render(count) => display.render(&mut renderer, |canvas| strokes(canvas, count)).is_ok(),
            })
        });
    }
}

enum Work {
    Clear,
    Stream,
    Draw(i32),
    Render(i32),
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let (mut small, mut large) = (display(panels::GC9A01_ROUND), display(panels::GC9C01_ROUND));
    small("clear, 240 to 360 pixels a side", Work::Clear);
    large("2.25", Work::Clear);
    small("fill_contiguous, 240 to 360", Work::Stream);
    large("2.25", Work::Stream);
    small("render of a whole frame, 240 to 360", Work::Render(30));
    large("2.25", Work::Render(30));
    small("direct drawing, 30 to 300 calls", Work::Draw(30));
    small("10", Work::Draw(300));
    small("render of a whole frame, 30 to 300 calls", Work::Render(30));
    small("10", Work::Render(300));
    probe::exit(0)
}
