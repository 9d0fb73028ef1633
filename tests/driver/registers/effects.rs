//! What particular registers do to the picture, and how they get on with locks, buses and TE.

use super::both;
use crate::support::{specimens::*, *};
use embassy_futures::block_on;
use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use embedded_hal_async::digital::Wait;
use tft_panel::interface::{Bus, Width};
use tft_panel::model::Register;
use tft_panel::models::galaxy_core::ScanOrder::{Forward, Reversed};
use tft_panel::models::galaxy_core::{self, ClockEdge, Polarity, RgbSync, RgbWidth};
use tft_panel::models::{gc9a01, gc9c01, gc9302, gc9308};
use tft_panel::{Error, Mirroring, Tearing};

macro_rules! rgb_bus {
    () => {{
        let low = Polarity::ActiveLow;
        galaxy_core::PixelSource::rgb(RgbWidth::Bits16Or18, RgbSync::DataEnable(low), low, low, ClockEdge::Rising)
            .unwrap()
    }};
}

fn draw_mark(rig: &mut Rig) {
    rig.run(Op::solid(rectangle(60, 70, 20, 10), Rgb888::RED));
}

#[test]
fn the_gc9a01s_source_order_goes_with_its_init_table() {
    for (preset, own, other) in [(GC9A01_ROUND, Reversed, Forward), (GC9A01_ROUND_ALT, Forward, Reversed)] {
        let [mut rig, mut mirrored] = both(preset);
        mirrored.run(Op::Mirror(Mirroring::LeftRight));
        draw_mark(&mut mirrored);
        draw_mark(&mut rig);
        let upright = rig.sim.picture();

        rig.run(Op::register(gc9a01::ScanControl::new(own, Forward)));
        assert!(rig.sim.picture().difference(&upright).is_none());
        rig.run(Op::register(gc9a01::ScanControl::new(other, Forward)));
        assert!(rig.sim.picture().difference(&mirrored.sim.picture()).is_none());
    }
}

#[test]
fn a_write_unlocks_and_adds_its_bit_to_the_init_tables_mask() {
    for mut rig in both(GC9A01_ROUND) {
        rig.run(Op::register(gc9a01::Porches::new(8, 9, 20).unwrap()));
        // Espruino opens B5h with the same 84h 60h.
        assert_eq!(sent(&rig.sim), commands("FE, EF, 84 60, B5 08 09 14"));
    }
}

#[test]
fn reinit_writes_the_tear_pulse_while_te_is_off() {
    for mut rig in both(GC9308_320X240) {
        rig.run(Op::register(gc9308::TearPulse::new(4, Polarity::ActiveHigh).unwrap()));
        rig.run(Op::Tearing(Tearing::EachFrame));
        rig.sim.clear_trace();
        rig.recover_from_power_loss();

        let mut about_te = sent(&rig.sim);
        about_te.retain(|(opcode, _)| matches!(opcode, 0x34 | 0x35 | 0x44 | 0xBA));
        let pulse = about_te.iter().position(|command| *command == (0xBA, vec![3])).unwrap();
        assert_eq!(about_te[pulse - 1].0, 0x34, "{about_te:02X?}");
        assert_eq!(about_te.last(), Some(&(0x35, vec![0])));
    }
}

fn wired(preset: Specimen, wiring: Wiring) -> Rig {
    Setup { wiring, ..Setup::new(preset, Flavour::Blocking) }.start()
}

fn check_on_8080(preset: Specimen, vsync: impl Register + 'static, rgb: impl Register + 'static, control: &[u8]) {
    let mut rig = wired(preset, Wiring::GpioWithoutCs);
    assert_eq!(rig.refusal(Op::register(rgb)), Error::UnsupportedBus(Bus::Parallel8080I(Width::Bits8)));
    rig.run(Op::register(vsync));
    rig.check_registers(&[(0xF6, control.into())]);
}

#[test]
fn an_8080_bus_takes_vsync_mode_and_refuses_rgb() {
    let (a01, c01): (gc9a01::PixelSource, gc9c01::PixelSource) = (rgb_bus!(), rgb_bus!());
    check_on_8080(GC9A01_ROUND, gc9a01::PixelSource::VSYNC, a01, &[0xC8]);
    check_on_8080(GC9C01_ROUND, gc9c01::PixelSource::VSYNC, c01, &[0x88]);
    let (g302, g308): (gc9302::PixelSource, gc9308::PixelSource) = (rgb_bus!(), rgb_bus!());
    check_on_8080(GC9302_240X320, gc9302::PixelSource::VSYNC, g302, &[1, 0, 8]);
    check_on_8080(GC9308_320X240, gc9308::PixelSource::VSYNC, g308, &[0xC8]);
}

#[test]
fn three_wire_spi_takes_rgb_mode_and_refuses_vsync() {
    let mut rig = wired(GC9308_320X240_TRIMUI, Wiring::Spi3Wire);
    assert_eq!(rig.refusal(Op::register(gc9308::PixelSource::VSYNC)), Error::UnsupportedBus(Bus::Spi3Wire));
    let rgb: gc9308::PixelSource = rgb_bus!();
    rig.run(Op::register(rgb));
    // COLMOD's upper half makes it the 16-bit bus.
    rig.check_registers(&commands("B0 41, F6 C6, 3A 55"));
}

#[test]
fn qspi_refuses_both_modes() {
    let mut rig = wired(GC9C01_ROUND, Wiring::Qspi);
    for source in [rgb_bus!(), gc9c01::PixelSource::VSYNC] {
        assert_eq!(rig.refusal(Op::register(source)), Error::UnsupportedBus(Bus::Qspi));
    }
    rig.run(Op::register(gc9c01::PixelSource::COMMAND_BUS));
    assert_eq!(sent(&rig.sim).last(), Some(&(0xF6, vec![0x80])));
    assert_eq!(rig.sim.violations(), []);
}

#[test]
fn a_tear_at_the_first_line_comes_as_the_blanking_ends() {
    for preset in [GC9302_240X320, GC9A01_ROUND] {
        let [mut rig, _] = both(preset);
        rig.run(Op::Tearing(Tearing::EachFrame));
        block_on(rig.sim.te().wait_for_falling_edge()).unwrap();
        let end_of_blanking = rig.sim.now();
        rig.run(Op::Tearing(Tearing::AtLine(0)));
        block_on(rig.sim.te().wait_for_high()).unwrap();
        assert_eq!((rig.sim.now(), rig.sim.register(0x44)), (end_of_blanking, Some(vec![0, 8])), "{preset:?}");
    }
}
