//! The apps on lcd-async with one 115 kB frame buffer, into which pictures are copied by rows.
#![no_std]
#![no_main]

use core::convert::Infallible;
use cortex_m0_bench::{apps, hints::Hints, probe};
use embassy_futures::block_on;
use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use lcd_async::{Builder, interface::SpiInterface, models::GC9A01, raw_framebuf::RawFrameBuf};

type Frame<'a> = RawFrameBuf<Rgb565, &'a mut [u8]>;

struct Copied;

impl Hints<Frame<'_>> for Copied {
    fn picture(frame: &mut Frame<'_>, bytes: &[u8], side: u32, at: Point) -> Result<(), Infallible> {
        let shown = Rectangle::new(at, Size::new_equal(side)).intersection(&frame.bounding_box());
        let (left, length) = (shown.top_left.x, 2 * shown.size.width as usize);
        for y in shown.rows() {
            let (from, to) = (2 * ((y - at.y) * side as i32 + left - at.x) as usize, 2 * (y * 240 + left) as usize);
            frame.as_mut_bytes()[to..][..length].copy_from_slice(&bytes[from..][..length]);
        }
        Ok(())
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let builder = Builder::new(GC9A01, SpiInterface::new(probe::async_device(), probe::DC_PIN));
    let Ok(mut display) = block_on(builder.reset_pin(probe::RESET_PIN).init(&mut probe::Delay)) else { probe::exit(1) };
    let mut pixels = [0u8; 240 * 240 * 2];
    apps::each(|app, frame| {
        let Ok(()) = apps::draw::<_, Copied>(&mut Frame::new(&mut pixels[..], 240, 240), app, frame);
        assert!(block_on(display.show_raw_data(0, 0, 240, 240, &pixels)).is_ok());
    });
    probe::exit(0)
}
