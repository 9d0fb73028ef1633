//! Drivers that were written without this simulator draw the right picture in it.

use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb888},
    prelude::*,
    primitives::Rectangle,
};
use mipidsi::{
    Builder,
    interface::{InterfacePixelFormat, SpiInterface},
    models::{self, GC9A01, Model, ST7735s},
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

/// Starts mipidsi with the settings that its users give for a module, checks its picture, and gives the violations.
fn run_mipidsi<M: Model<ColorFormat: From<Rgb565> + InterfacePixelFormat<u8>>>(
    model: M,
    module: Module,
    madctl: u8,
    offset: (u16, u16),
    inversion: ColorInversion,
) -> Vec<Violation> {
    let sim = Simulator::new(module);
    let size = sim.picture().size();
    let mut buffer = [0; 512];
    let mut display = Builder::new(model, SpiInterface::new(sim.spi_device(), sim.dc(), &mut buffer))
        .reset_pin(sim.reset())
        .display_size(size.width as u16, size.height as u16)
        .display_offset(offset.0, offset.1)
        .orientation(if madctl & 0x40 == 0 { Orientation::new() } else { Orientation::new().flip_horizontal() })
        .color_order(if madctl & 0x08 == 0 { ColorOrder::Rgb } else { ColorOrder::Bgr })
        .invert_colors(inversion)
        .init(&mut sim.delay())
        .unwrap();
    draw(&mut display.color_converted());
    assert_shows_scene(&sim);
    sim.violations()
}

#[test]
fn mipidsi_draws_on_the_newer_chips() {
    use ColorInversion::{Inverted, Normal};

    assert_eq!(run_mipidsi(models::ST7789, Module::ST7789_135X240, 0x00, (52, 40), Inverted), []);
    assert_eq!(run_mipidsi(models::ILI9341Rgb565, Module::ILI9341_240X320, 0x48, (0, 0), Normal), []);
    assert_eq!(run_mipidsi(models::ST7796, Module::ST7796_222X480, 0x48, (49, 0), Inverted), []);
    assert_eq!(run_mipidsi(models::GC9107, Module::GC9107_128X128, 0x08, (0, 32), Normal), []);
}

#[test]
fn mipidsi_draws_on_an_ili9342c_but_writes_b4h_without_unlocking_it() {
    let violations =
        run_mipidsi(models::ILI9342CRgb565, Module::ILI9342C_320X240, 0x08, (0, 0), ColorInversion::Inverted);
    assert_eq!(violations, [Violation::LockedRegister { opcode: 0xB4 }]);
}

#[test]
fn mipidsi_draws_on_an_ili948x_but_does_not_wait_after_sleep_out() {
    for violations in [
        run_mipidsi(models::ILI9486Rgb666, Module::ILI9486_320X480, 0x48, (0, 0), ColorInversion::Normal),
        run_mipidsi(models::ILI9488Rgb666, Module::ILI9488_320X480, 0x48, (0, 0), ColorInversion::Normal),
    ] {
        assert!(matches!(violations[..], [Violation::TooSoonAfterSleepOut { opcode: 0x3A, .. }]), "{violations:?}");
    }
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
