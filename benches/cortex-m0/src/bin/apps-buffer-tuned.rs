//! The apps on a `FrameBuffer` of 115 kB, with parts and bitmaps.
#![no_std]
#![no_main]

use cortex_m0_bench::{apps, frames, hints::Tuned, probe};
use embedded_graphics::prelude::*;
use tft_panel::FrameBuffer;

#[cortex_m_rt::entry]
fn main() -> ! {
    let (mut display, mut memory) = (frames::display(), [0; 240 * 240 * 2]);
    let mut buffer = FrameBuffer::new(&mut memory, display.size());
    apps::each(|app, frame| {
        let Ok(()) = apps::draw::<_, Tuned>(&mut buffer, app, frame);
        assert!(display.flush(&mut buffer).is_ok());
    });
    probe::exit(0)
}
