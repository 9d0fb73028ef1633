//! Drivers that were written without this simulator draw the right picture in it.

use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb888},
    prelude::*,
    primitives::Rectangle,
};
use mipidsi::{
    Builder,
    interface::SpiInterface,
    models::{GC9A01, ST7735s},
    options::{ColorInversion, ColorOrder, Orientation, Rotation},
};
use st7735_lcd::ST7735;
use tft_panel::sim::{Module, Simulator, Violation};

fn scene(point: Point) -> Rgb565 {
    Rgb565::new(point.x as u8 % 32, point.y as u8 % 64, (point.x / 32 + point.y / 64 * 8) as u8)
}

fn draw(display: &mut impl DrawTarget<Color = Rgb565>) {
    let area = display.bounding_box();
    assert!(display.fill_contiguous(&area, area.points().map(scene)).is_ok());
}

fn assert_shows_scene(sim: &Simulator) {
    let picture = sim.picture();
    let top_bits = |colour: Rgb888| Rgb565::new(colour.r() >> 3, colour.g() >> 2, colour.b() >> 3);
    for point in Rectangle::new(Point::zero(), picture.size()).points() {
        assert!(picture.pixel(point).is_none_or(|colour| top_bits(colour) == scene(point)), "at {point}");
    }
}

#[test]
fn mipidsi_draws_on_a_gc9a01() {
    let sim = Simulator::new(Module::GC9A01_ROUND);
    let mut buffer = [0; 512];
    let mut display = Builder::new(GC9A01, SpiInterface::new(sim.spi_device(), sim.dc(), &mut buffer))
        .reset_pin(sim.reset())
        .color_order(ColorOrder::Bgr)
        .invert_colors(ColorInversion::Inverted)
        .init(&mut sim.delay())
        .unwrap();
    draw(&mut display);
    assert_shows_scene(&sim);
    assert_eq!(sim.violations(), []);
}

#[test]
fn mipidsi_draws_on_an_st7735() {
    let sim = Simulator::new(Module::ST7735_GREEN_TAB);
    let mut buffer = [0; 512];
    let mut display = Builder::new(ST7735s, SpiInterface::new(sim.spi_device(), sim.dc(), &mut buffer))
        .display_size(128, 160)
        .display_offset(2, 1)
        .orientation(Orientation::new().rotate(Rotation::Deg180))
        .color_order(ColorOrder::Bgr)
        .init(&mut sim.delay())
        .unwrap();
    draw(&mut display);
    assert_shows_scene(&sim);
    assert_eq!(sim.violations(), []);
}

#[test]
fn st7735_lcd_draws_but_does_not_wait_after_its_reset_pulse() {
    let sim = Simulator::new(Module::ST7735_BLACK_TAB);
    let mut display = ST7735::new(sim.spi_device(), sim.dc(), sim.reset(), true, false, 128, 160);
    display.init(&mut sim.delay()).unwrap();
    display.set_orientation(&st7735_lcd::Orientation::PortraitSwapped).unwrap();
    draw(&mut display);
    assert_shows_scene(&sim);
    assert!(matches!(sim.violations()[..], [Violation::TooSoonAfterReset { opcode: 0x01, .. }]));
}
