//! mipidsi against the simulated chips, which tests the simulator with code that we did not write.
//!
//! `peers` has the GC9A01 and the ST7735R.

use crate::support::{specimens::*, *};
use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use mipidsi::interface::{Generic8BitBus, Interface, InterfacePixelFormat, ParallelInterface, SpiInterface};
use mipidsi::models::{self, Model};
use mipidsi::options::{ColorInversion, ColorOrder, Orientation, Rotation};
use mipidsi::options::{ColorInversion::*, ColorOrder::*};
use tft_panel::format::PixelFormat::{self, Rgb565, Rgb666};
use tft_panel::sim::{self, Picture, Simulator, Violation};

const TURNS: [Rotation; 4] = [Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270];

/// A preset, and what a user of mipidsi sets for that module: the offset, colour order, inversion and mirroring.
#[derive(Clone, Copy)]
struct Settings(&'static str, (u16, u16), ColorOrder, ColorInversion, bool);

impl Settings {
    fn specimen(self) -> Specimen {
        presets().find(|preset| preset.name == self.0).unwrap()
    }
}

/// What is drawn in each rotation, over what the earlier ones left. It reaches two opposite corners.
fn scene(turn: u64, Size { width, height }: Size) -> Vec<Drawing> {
    let clear = (turn == 0).then_some(Drawing::Clear(Rgb888::BLUE));
    let corner = rectangle(width as i32 - 9, height as i32 - 5, 9, 5);
    let dots = Drawing::dots((20..60).map(|step| Point::new(step, 70 + step / 3)), turn);
    clear
        .into_iter()
        .chain([Drawing::image(rectangle(0, 0, 31, 17), turn), Drawing::Solid(corner, noise(turn, 0)), dots])
        .collect()
}

fn ours(settings: Settings, wiring: Wiring, format: PixelFormat) -> Vec<Picture> {
    let mut rig = Setup { wiring, format, ..Setup::new(settings.specimen(), Flavour::Blocking) }.start();
    let picture = |(turn, rotation)| {
        rig.run(Op::Rotate(rotation));
        scene(turn, rig.screen().size).into_iter().for_each(|drawing| drop(rig.run(Op::Draw(drawing))));
        rig.sim.picture()
    };
    (0..).zip(ROTATIONS).map(picture).collect()
}

fn theirs<M, DI>(model: M, settings: Settings, sim: &Simulator, interface: DI) -> Vec<Picture>
where
    M: Model<ColorFormat: Color + InterfacePixelFormat<DI::Word>>,
    DI: Interface,
{
    let (Settings(_, (x, y), order, inversion, mirrored), size) = (settings, settings.specimen().panel.size());
    let builder = mipidsi::Builder::new(model, interface).reset_pin(sim.reset());
    let builder = builder.display_size(size.width as u16, size.height as u16).display_offset(x, y);
    let mut display = builder.color_order(order).invert_colors(inversion).init(&mut sim.delay()).unwrap();
    let picture = |(turn, rotation)| {
        display.set_orientation(Orientation { rotation, mirrored }).unwrap();
        scene(turn, display.size()).iter().for_each(|drawing| drawing.draw(&mut display).unwrap());
        sim.picture()
    };
    (0..).zip(TURNS).map(picture).collect()
}

fn theirs_on_spi<M: Model<ColorFormat: Color + InterfacePixelFormat<u8>>>(
    model: M,
    settings: Settings,
) -> (Vec<Picture>, Vec<Violation>) {
    let (sim, mut buffer) = (Simulator::new(settings.specimen().module), [0; 510]);
    (theirs(model, settings, &sim, SpiInterface::new(sim.spi_device(), sim.dc(), &mut buffer)), sim.violations())
}

/// Compares the pictures, and returns the rules of the datasheet that mipidsi broke.
#[track_caller]
fn compare<M: Model<ColorFormat: Color + InterfacePixelFormat<u8>>>(
    model: M,
    format: PixelFormat,
    settings: Settings,
) -> Vec<Violation> {
    let (pictures, violations) = theirs_on_spi(model, settings);
    assert_eq!(pictures, ours(settings, Wiring::Spi4Wire, format), "{}", settings.0);
    violations
}

#[test]
fn it_draws_the_same_on_an_st7789() {
    let offsets = [
        ("ST7789_240X240", (0, 0)),
        ("ST7789_240X320", (0, 0)),
        ("ST7789_135X240", (52, 40)),
        ("ST7789_170X320", (35, 0)),
        ("ST7789_172X320", (34, 0)),
        ("ST7789_240X280", (0, 20)),
    ];
    for (name, offset) in offsets {
        assert_eq!(compare(models::ST7789, Rgb565, Settings(name, offset, Rgb, Inverted, false)), []);
    }
}

#[test]
fn it_draws_the_same_on_an_ili9341() {
    let settings = Settings("ILI9341_240X320", (0, 0), Bgr, Normal, true);
    assert_eq!(compare(models::ILI9341Rgb565, Rgb565, settings), []);
    assert_eq!(compare(models::ILI9341Rgb666, Rgb666, settings), []);
}

#[test]
fn it_draws_the_same_on_an_ili9342c() {
    let violations =
        compare(models::ILI9342CRgb565, Rgb565, Settings("ILI9342C_320X240", (0, 0), Bgr, Inverted, false));
    // It writes B4h without the C8h that unlocks it, so the chip keeps its default. That does not change the picture.
    assert!(matches!(violations[..], [Violation::LockedRegister { opcode: 0xB4, .. }]), "{violations:?}");
}

#[test]
fn it_draws_the_same_on_an_st7796() {
    assert_eq!(compare(models::ST7796, Rgb565, Settings("ST7796_320X480", (0, 0), Bgr, Normal, true)), []);
    assert_eq!(compare(models::ST7796, Rgb565, Settings("ST7796_222X480", (49, 0), Bgr, Inverted, true)), []);
}

const ILI9486: Settings = Settings("ILI9486_320X480", (0, 0), Bgr, Normal, true);
const ILI9488: Settings = Settings("ILI9488_320X480", (0, 0), Bgr, Normal, true);

#[test]
fn it_draws_the_same_on_an_ili9486_and_an_ili9488() {
    for violations in [compare(models::ILI9486Rgb666, Rgb666, ILI9486), compare(models::ILI9488Rgb666, Rgb666, ILI9488)]
    {
        // It goes on at once after 11h, where the datasheet asks for 5 ms.
        let is_haste = |violation: &Violation| matches!(violation, Violation::TooSoonAfterSleepOut { .. });
        assert!(!violations.is_empty() && violations.iter().all(is_haste), "{violations:?}");
    }
}

#[test]
fn it_draws_the_same_in_rgb565_on_a_parallel_ili9486() {
    let sim = Simulator::with_bus(ILI9486.specimen().module, sim::Bus::Parallel8080I(sim::Width::Bits8));
    let bus = Generic8BitBus::new([0, 1, 2, 3, 4, 5, 6, 7].map(|line| sim.data_pin(line)).into());
    let pictures = theirs(models::ILI9486Rgb565, ILI9486, &sim, ParallelInterface::new(bus, sim.dc(), sim.wr()));
    assert_eq!(pictures, ours(ILI9486, Wiring::ShiftRegisters, Rgb565));
}

/// Section 7.5.2 of the ILI9486's datasheet gives SPI only RGB111 and RGB666, and TFT_eSPI and LovyanGFX treat the
/// ILI9488 alike. mipidsi refuses RGB565 there for the ILI9486, but not for the ILI9488.
#[test]
fn its_rgb565_gives_a_wrong_picture_on_the_spi_of_an_ili9488() {
    let (pictures, violations) = theirs_on_spi(models::ILI9488Rgb565, ILI9488);
    assert_ne!(pictures[0].pixel(Point::new(100, 400)), Some(Rgb888::BLUE));
    assert!(violations.iter().any(|it| matches!(it, Violation::UnsupportedPixelFormat { .. })), "{violations:?}");
}

#[test]
fn it_draws_the_same_on_a_gc9107() {
    assert_eq!(compare(models::GC9107, Rgb565, Settings("GC9107_128X128", (0, 32), Bgr, Normal, false)), []);
}
