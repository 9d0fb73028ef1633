//! What particular registers do to the picture, and how they get on with locks, buses and TE.

use super::rig::{Rig, call, commands, sent};
use embassy_futures::block_on;
use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use embedded_hal_async::digital::Wait;
use tft_panel::interface::{Bus, GpioPort, Parallel, Protocol, Qspi, Spi3Wire, Width};
use tft_panel::model::Register;
use tft_panel::models::galaxy_core::ScanOrder::{Forward, Reversed};
use tft_panel::models::galaxy_core::{self, ClockEdge, Polarity, RgbSync, RgbWidth};
use tft_panel::models::{gc9a01, gc9c01, gc9302, gc9308};
use tft_panel::sim::{self, Module, Simulator};
use tft_panel::{Builder, Error, Mirroring, Panel, Tearing, panels};

macro_rules! rgb_bus {
    () => {{
        let low = Polarity::ActiveLow;
        galaxy_core::PixelSource::rgb(RgbWidth::Bits16Or18, RgbSync::DataEnable(low), low, low, ClockEdge::Rising)
            .unwrap()
    }};
}

fn draw_mark(rig: &mut Rig) {
    call!(rig.fill_solid(&Rectangle::new(Point::new(60, 70), Size::new(20, 10)), Rgb565::RED)).unwrap();
}

#[test]
fn the_gc9a01s_source_order_goes_with_its_init_table() {
    for (panel, own, other) in
        [(panels::GC9A01_ROUND, Reversed, Forward), (panels::GC9A01_ROUND_ALT, Forward, Reversed)]
    {
        let [mut rig, mut mirrored] = Rig::both(panel, Module::GC9A01_ROUND);
        call!(mirrored.set_mirroring(Mirroring::LeftRight)).unwrap();
        draw_mark(&mut mirrored);
        draw_mark(&mut rig);
        let upright = rig.sim.picture();

        call!(rig.set_register(&gc9a01::ScanControl::new(own, Forward))).unwrap();
        assert!(rig.sim.picture().difference(&upright).is_none());
        call!(rig.set_register(&gc9a01::ScanControl::new(other, Forward))).unwrap();
        assert!(rig.sim.picture().difference(&mirrored.sim.picture()).is_none());
    }
}

#[test]
fn a_write_unlocks_and_adds_its_bit_to_the_init_tables_mask() {
    for mut rig in Rig::both(panels::GC9A01_ROUND, Module::GC9A01_ROUND) {
        call!(rig.set_register(&gc9a01::Porches::new(8, 9, 20).unwrap())).unwrap();
        // Espruino opens B5h with the same 84h 60h.
        assert_eq!(sent(&rig.sim), commands("FE, EF, 84 60, B5 08 09 14"));
    }
}

#[test]
fn reinit_writes_the_tear_pulse_while_te_is_off() {
    for mut rig in Rig::both(panels::GC9308_320X240, Module::GC9308_320X240) {
        call!(rig.set_register(&gc9308::TearPulse::new(4, Polarity::ActiveHigh).unwrap())).unwrap();
        call!(rig.set_tearing(Tearing::EachFrame)).unwrap();
        rig.sim.clear_trace();
        rig.recover_from_power_loss();

        let mut about_te = sent(&rig.sim);
        about_te.retain(|(opcode, _)| matches!(opcode, 0x34 | 0x35 | 0x44 | 0xBA));
        let pulse = about_te.iter().position(|command| *command == (0xBA, vec![3])).unwrap();
        assert_eq!(about_te[pulse - 1].0, 0x34, "{about_te:02X?}");
        assert_eq!(about_te.last(), Some(&(0x35, vec![0])));
    }
}

fn check_on_8080(panel: Panel, module: Module, vsync: impl Register, rgb: impl Register, control: &[u8]) {
    let sim = Simulator::with_bus(module, sim::Bus::Parallel8080I(sim::Width::Bits8));
    let port = GpioPort::new([0, 1, 2, 3, 4, 5, 6, 7].map(|line| sim.data_pin(line)));
    let interface = Parallel::new(Protocol::Intel8080I, port, sim.dc(), sim.wr());
    let mut display = Builder::new(interface, panel).reset_pin(sim.reset()).init(&mut sim.delay()).unwrap();
    sim.clear_trace();

    assert_eq!(display.set_register(&rgb), Err(Error::UnsupportedBus(Bus::Parallel8080I(Width::Bits8))));
    assert_eq!(sent(&sim), []);
    display.set_register(&vsync).unwrap();
    assert_eq!(sim.register(0xF6).as_deref(), Some(control));
    assert_eq!(sim.violations(), []);
}

#[test]
fn an_8080_bus_takes_vsync_mode_and_refuses_rgb() {
    let (a01, c01): (gc9a01::PixelSource, gc9c01::PixelSource) = (rgb_bus!(), rgb_bus!());
    check_on_8080(panels::GC9A01_ROUND, Module::GC9A01_ROUND, gc9a01::PixelSource::VSYNC, a01, &[0xC8]);
    check_on_8080(panels::GC9C01_ROUND, Module::GC9C01_ROUND, gc9c01::PixelSource::VSYNC, c01, &[0x88]);
    let (g302, g308): (gc9302::PixelSource, gc9308::PixelSource) = (rgb_bus!(), rgb_bus!());
    check_on_8080(panels::GC9302_240X320, Module::GC9302_240X320, gc9302::PixelSource::VSYNC, g302, &[1, 0, 8]);
    check_on_8080(panels::GC9308_320X240, Module::GC9308_320X240, gc9308::PixelSource::VSYNC, g308, &[0xC8]);
}

#[test]
fn three_wire_spi_takes_rgb_mode_and_refuses_vsync() {
    let sim = Simulator::with_bus(Module::GC9308_320X240_TRIMUI, sim::Bus::Spi3Wire);
    let builder = Builder::new(Spi3Wire::new(sim.spi_device()), panels::GC9308_320X240_TRIMUI);
    let mut display = builder.init(&mut sim.delay()).unwrap();
    sim.clear_trace();

    assert_eq!(display.set_register(&gc9308::PixelSource::VSYNC), Err(Error::UnsupportedBus(Bus::Spi3Wire)));
    assert_eq!(sent(&sim), []);
    let rgb: gc9308::PixelSource = rgb_bus!();
    display.set_register(&rgb).unwrap();
    // COLMOD's upper half makes it the 16-bit bus.
    assert_eq!([0xB0, 0xF6, 0x3A].map(|opcode| sim.register(opcode).unwrap()), [[0x41], [0xC6], [0x55]]);
    assert_eq!(sim.violations(), []);
}

#[test]
fn qspi_refuses_both_modes() {
    let sim = Simulator::with_bus(Module::GC9C01_ROUND, sim::Bus::Qspi);
    let mut display = Builder::new(Qspi::new(sim.clone()), panels::GC9C01_ROUND).init(&mut sim.delay()).unwrap();
    sim.clear_trace();

    for source in [rgb_bus!(), gc9c01::PixelSource::VSYNC] {
        assert_eq!(display.set_register(&source), Err(Error::UnsupportedBus(Bus::Qspi)));
    }
    assert_eq!(sent(&sim), []);
    display.set_register(&gc9c01::PixelSource::COMMAND_BUS).unwrap();
    assert_eq!(sent(&sim).last(), Some(&(0xF6, vec![0x80])));
    assert_eq!(sim.violations(), []);
}

#[test]
fn a_tear_at_the_first_line_comes_as_the_blanking_ends() {
    for (panel, module) in
        [(panels::GC9302_240X320, Module::GC9302_240X320), (panels::GC9A01_ROUND, Module::GC9A01_ROUND)]
    {
        let [mut rig, _] = Rig::both(panel, module);
        call!(rig.set_tearing(Tearing::EachFrame)).unwrap();
        block_on(rig.sim.te().wait_for_falling_edge()).unwrap();
        let end_of_blanking = rig.sim.now();
        call!(rig.set_tearing(Tearing::AtLine(0))).unwrap();
        block_on(rig.sim.te().wait_for_high()).unwrap();
        assert_eq!((rig.sim.now(), rig.sim.register(0x44)), (end_of_blanking, Some(vec![0, 8])), "{panel:?}");
    }
}
