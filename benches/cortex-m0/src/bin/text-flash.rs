//! `smooth-flash` with labels added, to be weighed and never run.
#![no_std]
#![no_main]

use cortex_m0_bench::{frames, labels, probe, shapes};
use tft_panel::Renderer;

#[cortex_m_rt::entry]
fn main() -> ! {
    let (mut display, mut memory) = (frames::display(), [0; 10 * 1024]);
    let result =
        display.render(&mut Renderer::new(&mut memory), |canvas| shapes::draw_all(canvas).and(labels::draw(canvas)));
    probe::exit(result.is_err().into())
}
