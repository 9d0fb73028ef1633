//! The apps on blocking `render` in 10 kB, with parts and bitmaps.
#![no_std]
#![no_main]

use cortex_m0_bench::{apps, frames, hints::Tuned, probe, smooth};
use tft_panel::Renderer;

#[cortex_m_rt::entry]
fn main() -> ! {
    let (mut display, mut memory) = (frames::display(), [0; 10 * 1024]);
    let mut renderer = Renderer::new(&mut memory);
    apps::each(|app, frame| {
        assert!(display.render(&mut renderer, |canvas| apps::draw::<_, Tuned>(canvas, app, frame)).is_ok());
    });
    smooth::time(|frame| assert!(display.render(&mut renderer, |canvas| smooth::tuned_dial(canvas, frame)).is_ok()));
    probe::exit(0)
}
