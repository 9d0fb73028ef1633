//! Other people's code: drivers that must draw the same picture, and devices that share the bus.

use crate::support::{specimens::*, *};
use embassy_futures::block_on;
use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_6X10};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::*, text::Text};
use embedded_hal::spi::{ErrorType, Operation, SpiDevice};
use embedded_hal_bus::spi::{ExclusiveDevice, RefCellDevice};
use mipidsi::interface::SpiInterface;
use mipidsi::options::{self, ColorInversion, ColorOrder};
use std::cell::RefCell;
use tft_panel::interface::{QspiSingleLane, Spi3Wire, Spi4Wire};
use tft_panel::sim::{self, Simulator};
use tft_panel::{Builder, Rotation};

/// Single pixels, which cost the most transactions.
fn strokes<D: DrawTarget<Color = Rgb565>>(target: &mut D, item: usize) -> Result<(), D::Error> {
    let thin = PrimitiveStyle::with_stroke(Rgb565::YELLOW, 1);
    match item {
        0 => Text::new("Transparent", Point::new(40, 70), MonoTextStyle::new(&FONT_6X10, Rgb565::WHITE))
            .draw(target)
            .map(drop),
        1 => Line::new(Point::new(40, 40), Point::new(120, 120)).into_styled(thin).draw(target),
        _ => Arc::new(Point::new(45, 45), 70, 20.0.deg(), 250.0.deg()).into_styled(thin).draw(target),
    }
}

/// Draws, and returns the transactions that each of the strokes took.
fn scene<D: DrawTarget<Color = Rgb565>>(target: &mut D, sim: &Simulator) -> [u64; 3] {
    assert!(target.clear(Rgb565::CSS_TEAL).is_ok());
    assert!(Drawing::image(rectangle(60, 80, 31, 17), 1).draw(target).is_ok());
    assert!(target.fill_solid(&rectangle(100, 30, 20, 9), Rgb565::RED).is_ok());
    [0, 1, 2].map(|item| {
        sim.clear_traffic();
        assert!(strokes(target, item).is_ok());
        sim.traffic().transactions
    })
}

fn ours(specimen: Specimen, rotation: Rotation) -> (sim::Picture, [u64; 3]) {
    let setup = Setup::new(specimen, Flavour::Blocking);
    let bench = setup.bench();
    let mut display = setup.plain_display(&bench);
    display.set_rotation(rotation).unwrap();
    let transactions = scene(&mut display, &bench.sim);
    (bench.sim.picture(), transactions)
}

fn check_against_ours(specimen: Specimen, rotation: Rotation, sim: &Simulator, theirs: [u64; 3]) {
    let (picture, [text, diagonal, arc]) = ours(specimen, rotation);
    assert_eq!(picture, sim.picture(), "{rotation:?}");
    assert!(
        text <= theirs[0] && diagonal <= theirs[1] && arc < theirs[2],
        "{text}, {diagonal}, {arc} against {theirs:?}"
    );
}

const TURNS: [options::Rotation; 4] =
    [options::Rotation::Deg0, options::Rotation::Deg90, options::Rotation::Deg180, options::Rotation::Deg270];

#[test]
fn mipidsi_draws_the_same_on_a_gc9a01_in_more_transactions() {
    for (rotation, turn) in ROTATIONS.into_iter().zip(TURNS) {
        let (sim, mut buffer) = (Simulator::new(GC9A01_ROUND.module), [0; 512]);
        let interface = SpiInterface::new(sim.spi_device(), sim.dc(), &mut buffer);
        let builder = mipidsi::Builder::new(mipidsi::models::GC9A01, interface).reset_pin(sim.reset());
        let builder = builder.color_order(ColorOrder::Bgr).invert_colors(ColorInversion::Inverted);
        let mut display = builder.orientation(options::Orientation::new().rotate(turn)).init(&mut sim.delay()).unwrap();
        check_against_ours(GC9A01_ROUND, rotation, &sim, scene(&mut display, &sim));
    }
}

#[test]
fn mipidsi_draws_the_same_on_an_st7735_in_more_transactions() {
    // Its rotation 0 is MADCTL 00h, which the Arduino libraries call upside down.
    for (rotation, turn) in ROTATIONS.into_iter().zip(TURNS.into_iter().cycle().skip(2)) {
        let (sim, mut buffer) = (Simulator::new(ST7735_GREEN_TAB.module), [0; 512]);
        let interface = SpiInterface::new(sim.spi_device(), sim.dc(), &mut buffer);
        let builder = mipidsi::Builder::new(mipidsi::models::ST7735s, interface).display_size(128, 160);
        let builder = builder.display_offset(2, 1).color_order(ColorOrder::Bgr);
        let mut display = builder.orientation(options::Orientation::new().rotate(turn)).init(&mut sim.delay()).unwrap();
        check_against_ours(ST7735_GREEN_TAB, rotation, &sim, scene(&mut display, &sim));
    }
}

#[test]
fn st7735_lcd_draws_the_same() {
    let sim = Simulator::new(ST7735_BLACK_TAB.module);
    let mut display = st7735_lcd::ST7735::new(sim.spi_device(), sim.dc(), sim.reset(), true, false, 128, 160);
    display.init(&mut sim.delay()).unwrap();
    display.set_orientation(&st7735_lcd::Orientation::PortraitSwapped).unwrap();
    check_against_ours(ST7735_BLACK_TAB, Rotation::Deg0, &sim, scene(&mut display, &sim));
}

type Shared<'a> = RefCellDevice<'a, sim::SpiBus, sim::Pin, sim::Delay>;

/// The display's device, after each of whose transactions a second device uses the bus.
struct Interrupted<'a> {
    display: Shared<'a>,
    card: Shared<'a>,
}

impl<'a> ErrorType for Interrupted<'a> {
    type Error = <Shared<'a> as ErrorType>::Error;
}

impl SpiDevice for Interrupted<'_> {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Self::Error> {
        self.display.transaction(operations)?;
        self.card.write(&[0x28u8, 0x00, 0x10, 0xFF, 0x2C])
    }
}

#[test]
fn a_second_device_may_use_the_bus_between_any_two_transactions() {
    let specimen = miniature(sim::Chip::Gc9c01, 128, 125);
    let expected = ours(specimen, Rotation::Deg0).0;
    macro_rules! check {
        ($bus:ident, |$sim:ident, $device:ident| $interface:expr) => {
            let $sim = Simulator::with_bus(specimen.module, sim::Bus::$bus);
            let (bus, elsewhere) = (RefCell::new($sim.spi_bus()), Simulator::new(specimen.module));
            let [display, card] =
                [$sim.cs(), elsewhere.cs()].map(|cs| RefCellDevice::new(&bus, cs, $sim.delay()).unwrap());
            let $device = Interrupted { display, card };
            scene(&mut Builder::new($interface, specimen.panel).init(&mut $sim.delay()).unwrap(), &$sim);
            assert_eq!((&$sim.picture(), $sim.violations()), (&expected, vec![]));
            assert!(elsewhere.traffic().transactions > 500);
        };
    }
    check!(Spi4Wire, |sim, device| Spi4Wire::new(device, sim.dc()));
    check!(Spi3Wire, |sim, device| Spi3Wire::new(device));
    check!(Qspi, |sim, device| QspiSingleLane::new(device));
}

#[test]
fn an_async_exclusive_device_drives_a_display() {
    let (sim, mut rig) = (Simulator::new(ST7735_128X128.module), Setup::new(ST7735_128X128, Flavour::Blocking).start());
    let device = ExclusiveDevice::new(sim.spi_bus(), sim.cs(), sim.delay()).unwrap();
    block_on(async {
        let builder = Builder::new(Spi4Wire::new(device, sim.dc()), ST7735_128X128.panel);
        let mut display = builder.init_async(&mut sim.delay()).await.unwrap();
        display.fill_solid(&rectangle(3, 4, 50, 60), Rgb565::RED).await.unwrap();
    });
    rig.show(Op::solid(rectangle(3, 4, 50, 60), RgbColor::RED));
    assert_eq!((sim.picture(), sim.violations()), (rig.sim.picture(), vec![]));
}
