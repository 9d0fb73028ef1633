//! The smooth dial on blocking `render` in 10 kB.
#![no_std]
#![no_main]

use cortex_m0_bench::{frames, probe, smooth};
use tft_panel::Renderer;

#[cortex_m_rt::entry]
fn main() -> ! {
    let (mut display, mut memory) = (frames::display(), [0; 10 * 1024]);
    let mut renderer = Renderer::new(&mut memory);
    smooth::time(|frame| assert!(display.render(&mut renderer, |canvas| smooth::dial(canvas, frame)).is_ok()));
    probe::exit(0)
}
