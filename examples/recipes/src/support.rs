//! What the tests share.

use embedded_graphics::pixelcolor::{Rgb565, Rgb888};
use embedded_graphics::{prelude::*, primitives::Rectangle};
use tft_panel::sim::{Module, Pin, Simulator, SpiDevice};
use tft_panel::{Builder, Display, interface::Spi4Wire, panels};

pub type Outcome = Result<(), Box<dyn std::error::Error>>;

/// A running display of 320 by 240.
pub fn start() -> (Simulator, Display<Spi4Wire<SpiDevice, Pin>>) {
    let sim = Simulator::new(Module::GC9308_320X240);
    let builder = Builder::new(Spi4Wire::new(sim.spi_device(), sim.dc()), panels::GC9308_320X240);
    let display = builder.init(&mut sim.delay()).unwrap();
    (sim, display)
}

/// Whether the screen shows `expected` all over `area`, with no rule of the chip broken.
pub fn shows_within(sim: &Simulator, area: Rectangle, expected: impl Fn(Point) -> Rgb565) -> bool {
    let picture = sim.picture();
    let top_bits = |color: Rgb888| Rgb565::new(color.r() >> 3, color.g() >> 2, color.b() >> 3);
    let is_right = |point| picture.pixel(point).is_none_or(|color| top_bits(color) == expected(point));
    area.points().all(is_right) && sim.violations().is_empty()
}

/// As `shows_within`, for the whole screen.
pub fn shows(sim: &Simulator, expected: impl Fn(Point) -> Rgb565) -> bool {
    shows_within(sim, Rectangle::new(Point::zero(), sim.picture().size()), expected)
}

/// A picture in which a misplaced pixel shows.
pub fn film(Point { x, y }: Point, frame: i32) -> Rgb565 {
    Rgb565::new((x + frame) as u8, y as u8, (x / 32 + 10 * (y / 64)) as u8)
}

/// That picture within `area`, in wire order.
pub fn film_bytes(area: &Rectangle, frame: i32) -> Vec<u8> {
    area.points().flat_map(|point| film(point, frame).into_storage().to_be_bytes()).collect()
}
