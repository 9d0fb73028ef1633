//! Counts the bytes that a display sends.
//!
//! A 360 by 360 screen has 129,600 pixels, which is more than such a `usize` can count.

use crate::finish;
use core::{cell::Cell, convert::Infallible, hint::black_box, iter::repeat};
use embedded_graphics_core::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use tft_panel::interface::{Bus, Interface, PixelWrite};
use tft_panel::{Builder, Error, Switch, panels};

/// Counts pixel bytes.
struct Counter<'a>(&'a Cell<u32>);

impl Interface for Counter<'_> {
    type Error = Infallible;

    fn bus(&self) -> Bus {
        Bus::Spi4Wire
    }

    fn command(&mut self, _: u8, _: &[u8]) -> Result<(), Infallible> {
        Ok(())
    }

    fn pixels(&mut self, _: PixelWrite, bytes: &[u8]) -> Result<(), Infallible> {
        self.0.set(self.0.get() + bytes.len() as u32);
        Ok(())
    }
}

struct NoWait;

impl embedded_hal::delay::DelayNs for NoWait {
    fn delay_ns(&mut self, _: u32) {}
}

fn rectangle(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    black_box(Rectangle::new(Point::new(x, y), Size::new(width, height)))
}

pub fn check() {
    const SCREEN: u32 = 360 * 360 * 2;
    let sent = Cell::new(0);
    let expect = |name, bytes| {
        if sent.take() != bytes {
            finish(name)
        }
    };

    let builder = Builder::new(Counter(&sent), panels::GC9C01_ROUND).buffer::<96>().corner_skipping(Switch::Off);
    let Ok(mut display) = builder.init(&mut NoWait) else { finish("init failed") };
    expect("init sent a wrong count", SCREEN);

    let Ok(()) = display.fill_solid(&rectangle(i32::MIN, i32::MIN, u32::MAX, u32::MAX), Rgb565::RED);
    expect("a fill sent a wrong count", SCREEN);
    // 370,000 colours come before the first visible one.
    let Ok(()) = display.fill_contiguous(&rectangle(-5, -1000, 370, 2000), repeat(Rgb565::RED));
    expect("a stream sent a wrong count", SCREEN);
    let Ok(()) = display.fill_solid(&rectangle(65_536, 0, 9, 9), Rgb565::RED);
    let Ok(()) = display.draw_iter([(65_536, 0), (3, 65_539), (359, 359)].map(|at| Pixel(at.into(), Rgb565::RED)));
    expect("a coordinate wrapped round", 2);

    // These 65,544 bytes would be 8 in a `usize`.
    let wrapped = display.blit(&rectangle(0, 0, 2, 16_386), &[0; 8]);
    if !matches!(wrapped, Err(Error::WrongLength { .. })) || display.blit(&rectangle(358, 359, 2, 2), &[0; 8]).is_err()
    {
        finish("a blit's length was misjudged");
    }
    expect("a blit sent a wrong count", 4);
}
