//! Further screens on blocking `render` in 10 kB.
#![no_std]
#![no_main]

use cortex_m0_bench::{frames, more_apps, probe};
use tft_panel::Renderer;

#[cortex_m_rt::entry]
fn main() -> ! {
    let (mut display, mut memory) = (frames::display(), [0; 10 * 1024]);
    let mut renderer = Renderer::new(&mut memory);
    more_apps::each(|screen, frame| assert!(display.render(&mut renderer, |canvas| screen(canvas, frame)).is_ok()));
    probe::exit(0)
}
