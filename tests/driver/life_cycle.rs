//! Reinit, attach, release, and the display as a value.

use crate::support::{specimens::*, *};
use embassy_futures::block_on;
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use embedded_hal::digital::{InputPin, OutputPin};
use tft_panel::Switch::{Off, On};
use tft_panel::interface::*;
use tft_panel::model::Feature;
use tft_panel::sim::{self, Simulator};
use tft_panel::{AsyncDisplay, Backlight, Builder, Display, Error, Mirroring, Rotation, Tearing, format, panels};

fn setups() -> impl Iterator<Item = Setup> {
    CHIPS.into_iter().flat_map(|chip| FLAVOURS.map(|flavour| Setup::new(miniature(chip, 20, 16), flavour)))
}

#[test]
fn reinit_after_a_power_cycle_restores_every_setting_and_drops_the_window_cache() {
    for setup in setups().flat_map(|setup| [setup, setup.without_reset_pin()]) {
        let mut rig = Setup { scrolling: true, ..setup }.start();
        let mut changes = vec![Op::Rotate(Rotation::Deg90), Op::Mirror(Mirroring::LeftRight), Op::Invert(On)];
        changes.extend([Op::Tearing(Tearing::EachFrameAndLine), Op::Idle(On), Op::ScrollArea(2..13), Op::ScrollTo(4)]);
        changes.extend([Op::PartialArea(3..9), Op::Output(Off), Op::Output(On), Op::Sleep, Op::Wake, Op::NormalMode]);
        changes.extend([Op::Idle(Off), Op::Invert(Off), Op::Tearing(Tearing::Off)]);
        if has(setup.specimen.chip, Feature::Backlight) {
            changes.extend([
                Op::Backlight(Backlight::Level(77)),
                Op::Tearing(Tearing::AtLine(5)),
                Op::Tearing(Tearing::EachFrame),
            ]);
        }
        for change in changes {
            rig.run(change.clone());
            rig.run(Op::image(rig.screen(), 1));
            let state =
                |rig: &mut Rig| (rig.run(Op::ReadStatus), rig.scroll(), rig.sim.register(0x44).unwrap_or(vec![0, 0]));
            let before = state(&mut rig);
            rig.sim.power_cycle();
            rig.show(Op::Reinit);
            assert_eq!(state(&mut rig), before, "{change:?} with {setup:?}");
            rig.show(Op::image(rig.screen(), 2));
        }
    }
}

#[test]
fn reinit_restores_a_standard_setting_that_was_made_with_a_raw_command() {
    for mut rig in setups().map(Setup::start) {
        rig.run(Op::Command(0x39, vec![]));
        rig.reference.idle = On;
        rig.sim.power_cycle();
        rig.run(Op::Reinit);
        rig.show(Op::image(rig.screen(), 1));
    }
}

#[test]
fn attaching_after_deep_sleep_needs_no_reset_and_loses_no_picture() {
    for setup in setups() {
        let mut rig = Setup { orientation: (Rotation::Deg270, Mirroring::None), ..setup }.start();
        rig.run(Op::image(rig.screen(), 1));
        rig.run(Op::Sleep);
        rig.bench.record();
        let mut rig = rig.reattach();
        assert_eq!(rig.bench.events(), [Event::Pin("RESX", true)]);
        assert_eq!(rig.cost(Op::Wake).commands, 1);
        rig.show(Op::image(rectangle(1, 2, 3, 4), 2));
    }
}

#[test]
fn attach_refuses_what_init_would() {
    let sim = Simulator::new(GC9A01_ROUND.module);
    let builder = || Builder::new(QspiSingleLane::new(sim.spi_device()), panels::GC9A01_ROUND);
    assert_eq!(builder().attach().unwrap_err().error, Error::UnsupportedBus(Bus::Qspi));
    assert_eq!(builder().attach_async().unwrap_err().error, Error::UnsupportedBus(Bus::Qspi));
}

type Spi = Spi4Wire<sim::SpiDevice, sim::Pin>;

#[test]
fn a_failed_init_and_release_both_give_back_working_hardware() {
    let (specimen, sim) = (ST7735_80X160_IPS, Simulator::new(ST7735_80X160_IPS.module));
    let builder = |interface: Spi, reset: sim::Pin| Builder::new(interface, specimen.panel).reset_pin(reset);
    let refused = builder(Spi4Wire::new(sim.spi_device(), sim.dc()), sim.reset()).format(format::Gray8);
    let failure = refused.init(&mut sim.delay()).unwrap_err();
    assert_eq!(failure.to_string(), "init failed: the chip does not take Gray8 on the Spi4Wire bus");

    let mut display = builder(failure.interface, failure.reset_pin).init(&mut sim.delay()).unwrap();
    display.clear(Rgb565::RED).unwrap();
    let (picture, traffic) = (sim.picture(), sim.traffic());
    let (interface, mut reset) = display.release();
    assert_eq!((sim.picture(), sim.traffic()), (picture, traffic));

    let (_, mut dc) = interface.release();
    [&mut dc, &mut reset].into_iter().for_each(|pin| pin.set_low().unwrap());
    assert_eq!([sim.dc().is_low(), sim.reset().is_low()], [Ok(true); 2]);
}

#[test]
fn every_interface_gives_its_parts_back_in_order() {
    assert_eq!(Spi4Wire::new("spi", "dc").release(), ("spi", "dc"));
    assert_eq!(Spi4Wire16Bit::new("spi", "dc").release(), ("spi", "dc"));
    let (spi, dc, cs) = Spi4WireBus::new("spi", "dc").chip_select("cs").release();
    assert_eq!([spi, dc, cs], ["spi", "dc", "cs"]);
    let serial = [Spi3Wire::new(1).release(), Spi3WireNative::new(2).release(), Spi2Lane::new(3).release()];
    assert_eq!((serial, Qspi::new(4).release(), QspiSingleLane::new(5).release()), ([1, 2, 3], 4, 5));
    let parallel = Parallel::new(Protocol::Intel8080I, "port", "dc", "wr").chip_select("cs").read_pin("rd");
    let (port, dc, wr, cs, rd) = parallel.release();
    assert_eq!([port, dc, wr, cs, rd], ["port", "dc", "wr", "cs", "rd"]);
}

#[test]
fn a_display_with_no_reset_pin_has_a_one_line_type_and_moves_to_another_task() {
    struct App {
        display: Display<Spi>,
        twin: AsyncDisplay<Spi>,
    }

    let sims = [(); 2].map(|()| Simulator::new(ST7735_80X160_IPS.module));
    let builder = |sim: &Simulator| Builder::new(Spi4Wire::new(sim.spi_device(), sim.dc()), panels::ST7735_80X160_IPS);
    let mut app = App {
        display: builder(&sims[0]).rotation(Rotation::Deg180).init(&mut sims[0].delay()).unwrap(),
        twin: block_on(builder(&sims[1]).mirroring(Mirroring::LeftRight).init_async(&mut sims[1].delay())).unwrap(),
    };
    assert_eq!((app.display.rotation(), app.twin.mirroring()), (Rotation::Deg180, Mirroring::LeftRight));
    assert_eq!(app.display.panel(), &panels::ST7735_80X160_IPS);
    // `spawn` asks for `Send` and `'static`, here of the future as well.
    let task = async move {
        app.display.clear(Rgb565::GREEN).unwrap();
        app.twin.clear(Rgb565::GREEN).await.unwrap();
    };
    std::thread::spawn(|| block_on(task)).join().unwrap();
    assert_eq!(sims.map(|sim| sim.picture().pixel(Point::zero())), [Some(RgbColor::GREEN); 2]);
}

#[test]
fn a_default_display_fits_in_672_bytes_and_its_buffer_is_settable() {
    // A device of three words and two pins of one, as HALs commonly have.
    type Interface = Spi4Wire<[u32; 3], u32>;
    // Four fields are as wide as a pointer, and as many gaps of padding come with them. Measured against thumbv6m.
    let wider_on_this_host = 8 * (size_of::<usize>() - 4);
    for size in [size_of::<Display<Interface, u32>>(), size_of::<AsyncDisplay<Interface, u32>>()] {
        assert!(size <= 672 + wider_on_this_host, "{size} bytes");
    }
    let with_buffers = [
        size_of::<Display<Interface, u32, format::Rgb565, 16>>(),
        size_of::<Display<Interface, u32, format::Rgb565, 1040>>(),
    ];
    assert_eq!(with_buffers[1] - with_buffers[0], 1024);
}

#[test]
fn a_missing_reset_pin_that_is_handed_back_still_gives_a_software_reset() {
    let sim = tft_panel::sim::Simulator::new(ST7735_GREEN_TAB.module);
    let builder = |interface| Builder::new(interface, ST7735_GREEN_TAB.panel);
    let display = builder(Spi4Wire::new(sim.spi_device(), sim.dc())).init(&mut sim.delay()).unwrap();
    let (interface, no_pin) = display.release();
    sim.clear_trace();
    builder(interface).reset_pin(no_pin).init(&mut sim.delay()).unwrap();
    assert_eq!(sim.trace()[0].opcode(), 0x01);
}
