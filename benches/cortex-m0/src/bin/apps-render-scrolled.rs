//! The list on `render_scrolled` in 10 kB, which uses the display's own scrolling.
#![no_std]
#![no_main]

use core::hint::black_box;
use cortex_m0_bench::{native, probe};
use embedded_graphics::geometry::Point;
use tft_panel::{Builder, Renderer, interface::Spi4Wire, panels};

#[cortex_m_rt::entry]
fn main() -> ! {
    let builder = Builder::new(Spi4Wire::new(probe::device(), probe::DC_PIN), panels::GC9A01_ROUND).scrolling();
    let mut display = builder.reset_pin(probe::RESET_PIN).init(&mut probe::Delay).unwrap_or_else(|_| probe::exit(1));
    let mut memory = [0; 10 * 1024];
    let mut renderer = Renderer::new(&mut memory);
    let mut show = |frame| {
        let position = Point::new(0, native::list_position(frame));
        assert!(display.render_scrolled(&mut renderer, position, |page| native::list(page)).is_ok());
    };
    show(0);
    probe::timed("list-scrolled", || (1..=6).for_each(|frame| show(black_box(frame))));
    probe::exit(0)
}
