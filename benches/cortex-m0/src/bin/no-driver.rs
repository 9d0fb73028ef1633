//! A target that takes every pixel and sends nothing: the cost of embedded-graphics alone.
#![no_std]
#![no_main]

use core::{convert::Infallible, hint::black_box};
use cortex_m0_bench::{probe, scenes};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};

struct Sink;

impl OriginDimensions for Sink {
    fn size(&self) -> Size {
        Size::new(240, 240)
    }
}

impl DrawTarget for Sink {
    type Color = Rgb565;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb565>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        pixels.into_iter().for_each(|pixel| _ = black_box(pixel));
        Ok(())
    }
    fn fill_contiguous<I: IntoIterator<Item = Rgb565>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        let count = black_box(area).size.width * area.size.height;
        colors.into_iter().take(count as usize).for_each(|color| _ = black_box(color));
        Ok(())
    }
    fn fill_solid(&mut self, area: &Rectangle, color: Rgb565) -> Result<(), Infallible> {
        black_box((area, color));
        Ok(())
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    scenes::direct(&mut Sink);
    scenes::animate("watch", |frame| _ = scenes::watch(&mut Sink, frame));
    scenes::animate("bars", |frame| _ = scenes::bars(&mut Sink, frame));
    probe::exit(0)
}
