//! The apps on blocking `render` in 10 kB, drawn with labels and smooth shapes.
#![no_std]
#![no_main]

use cortex_m0_bench::{apps, frames, native, probe, smooth};
use tft_panel::{Canvas, Renderer};

#[cortex_m_rt::entry]
fn main() -> ! {
    let (mut display, mut memory) = (frames::display(), [0; 10 * 1024]);
    let mut renderer = Renderer::new(&mut memory);
    let mut show = |app: &str, frame| {
        let scene = |canvas: &mut Canvas| match app {
            "smooth" => smooth::tuned_dial(canvas, frame),
            _ => native::draw(canvas, app, frame),
        };
        assert!(display.render(&mut renderer, scene).is_ok());
    };
    apps::each(&mut show);
    smooth::time(|frame| show("smooth", frame));
    probe::exit(0)
}
