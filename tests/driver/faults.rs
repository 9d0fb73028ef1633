//! Fails each bus and pin operation in turn, and drops each async call at each await point.
//!
//! `cargo test --test driver faults -- --nocapture` prints how many fault points were tried.

use crate::support::{specimens::*, *};
use embassy_futures::block_on;
use embedded_graphics::prelude::*;
use embedded_hal::digital::OutputPin;
use tft_panel::Switch::{Off, On};
use tft_panel::interface::{Bus, Protocol, Width};
use tft_panel::{Backlight, Error, Mirroring, Rotation, Tearing, format::PixelFormat, model::Feature, sim::Chip};

/// Every wiring, on the chip with the shortest init sequence that has it, and every other chip on 4-wire SPI.
fn setups(flavour: Flavour) -> impl Iterator<Item = Setup> {
    let more = CHIPS.into_iter().filter(|&chip| chip != Chip::Gc9302).map(|chip| (chip, Wiring::Spi4Wire));
    let chips = [Chip::Gc9302, Chip::St7735r, Chip::Gc9308, Chip::Gc9c01];
    let chip_for =
        move |wiring: Wiring| chips.into_iter().find(|&chip| !formats(chip, wiring.bus()).is_empty()).unwrap();
    Wiring::all().into_iter().map(move |wiring| (chip_for(wiring), wiring)).chain(more).map(move |(chip, wiring)| {
        let format = if wiring.bus().width() == Some(Width::Bits9) { PixelFormat::Rgb666 } else { PixelFormat::Rgb565 };
        // Small enough that writes are split.
        let limit = Some(if wiring.bus() == Bus::Qspi { 36 } else { 16 });
        Setup { wiring, format, limit, scrolling: true, ..Setup::new(miniature(chip, 5, 4), flavour) }
    })
}

/// Each call, after calls that leave it something to change.
fn cases(setup: &Setup) -> Vec<(Vec<Op>, Op)> {
    let (screen, area) = (rectangle(0, 0, 5, 4), rectangle(1, 0, 3, 3));
    let dots = Drawing::dots([(0, 0), (1, 0), (3, 3), (3, 2)].map(Point::from), 1);
    let drawings = [Op::solid(area, noise(1, 1)), Op::solid(area, RgbColor::WHITE), Op::image(area, 2), Op::Draw(dots)];
    let blits = [Blit::exact(screen, Slice::Bytes, 3), Blit::exact(area, Slice::Words, 4)].map(Op::Blit);
    let mut cases: Vec<_> = drawings.into_iter().chain(blits).map(|op| (vec![Op::image(screen, 5)], op)).collect();
    let scene = |seed| vec![Drawing::image(area, seed)];
    let unknown = Drawing::Understated(area, Stream { seed: 8, length: 8 }, Promise::Nothing);
    cases.extend([
        (vec![Op::image(screen, 5)], Op::Draw(unknown)),
        (vec![Op::Render(scene(6))], Op::Render(scene(7))),
        (vec![Op::Flush(scene(6))], Op::Flush(scene(7))),
        (vec![Op::Rotate(Rotation::Deg90)], Op::Rotate(Rotation::Deg180)),
        (vec![Op::Mirror(Mirroring::None)], Op::Mirror(Mirroring::LeftRight)),
        (vec![Op::Output(Off)], Op::Output(On)),
        (vec![Op::Invert(On)], Op::Invert(Off)),
        (vec![Op::Idle(On)], Op::Idle(Off)),
        (vec![Op::Wake], Op::Sleep),
        (vec![Op::Sleep], Op::Wake),
        (vec![Op::PartialArea(0..1)], Op::ScrollArea(1..4)),
        (vec![Op::ScrollArea(0..3)], Op::ScrollTo(2)),
        (vec![Op::ScrollArea(0..3), Op::ScrollTo(1)], Op::PartialArea(1..3)),
        (vec![Op::PartialArea(0..1)], Op::NormalMode),
        (vec![Op::Tearing(Tearing::Off)], Op::Tearing(Tearing::EachFrame)),
        (vec![], Op::Command(0x36, vec![0x60])),
    ]);
    let chip = setup.specimen.chip;
    if has(chip, Feature::Backlight) {
        cases.push((vec![Op::Backlight(Backlight::Off)], Op::Backlight(Backlight::Level(90))));
    }
    if setup.wiring.can_read_status() {
        cases.extend([(vec![], Op::ReadId), (vec![], Op::ReadStatus)]);
    }
    if setup.wiring.can_read() {
        if has(chip, Feature::ReadScanline) {
            cases.push((vec![Op::Tearing(Tearing::AtLine(2))], Op::ReadScanline));
        }
        if has(chip, Feature::ReadRam) {
            cases.push((vec![], Op::ReadPixels(rectangle(0, 3, 3, 1), 3)));
        }
    }
    cases
}

#[derive(Clone, Copy, Debug)]
enum Fault {
    Fail(Failing),
    Drop,
}

const FAILURES: [Fault; 2] = [Fault::Fail(Failing::AtOnce), Fault::Fail(Failing::HalfWay)];

/// Makes a call with the fault at this point. Returns false if the call ends before it.
fn strike(rig: &mut Rig, op: &Op, fault: Fault, point: usize) -> bool {
    match fault {
        Fault::Fail(how) => {
            rig.bench.fail_after(point, how);
            let outcome = rig.attempt(op);
            let struck = rig.bench.disarm();
            let reported = matches!(outcome, Err(Error::Interface(_) | Error::ResetPin(_)));
            assert!(if struck { reported } else { outcome.is_ok() }, "{outcome:?} from {op:?} with {:?}", rig.setup);
            struck
        }
        Fault::Drop => {
            rig.bench.slow.set(true);
            let outcome = rig.poll(op, point + 1);
            rig.bench.slow.set(false);
            outcome.map(Result::unwrap).is_none()
        }
    }
}

/// Says which fault a failed check came from.
struct Context<'a>(&'a Op, Fault, usize);

impl Drop for Context<'_> {
    fn drop(&mut self) {
        if std::thread::panicking() {
            eprintln!("the fault was {:?} at point {} of {:?}", self.1, self.2, self.0);
        }
    }
}

/// Tries the fault at every point of `op`, and returns how many there are.
fn sweep(rig: &mut Rig, before: &[Op], op: &Op, fault: Fault, recovery: &[Op]) -> usize {
    let mut replies = Vec::new();
    for point in 0.. {
        let _context = Context(op, fault, point);
        rig.sim.clear_trace();
        before.iter().for_each(|op| drop(rig.run(op.clone())));
        if !strike(rig, op, fault, point) {
            let reply = rig.run(op.clone());
            assert!(replies.iter().all(|each| *each == reply), "{replies:?} against {reply:?} with {:?}", rig.setup);
            return point;
        }
        rig.reference.apply(op);
        replies.extend(recovery.iter().map(|op| rig.run(op.clone())));
        rig.check_picture();
        rig.run(Op::image(rectangle(0, 0, 3, 1), point as u64));
        rig.excuse_cut_transfers();
        rig.check();
    }
    unreachable!()
}

fn sweep_every_call(setup: Setup, fault: Fault) -> usize {
    let (mut rig, mut points) = (setup.start(), 0);
    for (before, op) in cases(&setup) {
        points += sweep(&mut rig, &before, &op, fault, std::slice::from_ref(&op));
        match op {
            // Going back to the window or the frame before shows a cache that still trusts it.
            Op::Draw(Drawing::Contiguous(..) | Drawing::Understated(..)) | Op::Render(_) | Op::Flush(_) => {
                points += sweep(&mut rig, &before, &op, fault, &before)
            }
            Op::Sleep | Op::Wake => points += sweep(&mut rig, &before, &op, fault, &[Op::Reinit]),
            _ => {}
        }
    }
    points + sweep_open_window(&mut rig, fault)
}

/// A repeated `open_window` must leave the chip ready for exactly the pixels of its area.
fn sweep_open_window(rig: &mut Rig, fault: Fault) -> usize {
    let op = Op::OpenWindow(rectangle(1, 2, 3, 2));
    let window = |rig: &mut Rig| {
        rig.run(op.clone());
        ([0x2A, 0x2B].map(|opcode| rig.sim.register(opcode)), rig.sim.trace().last().map(|entry| entry.opcode()))
    };
    let right = window(rig);
    assert_eq!(right.1, Some(0x2C));
    for point in 0.. {
        let _context = Context(&op, fault, point);
        rig.sim.clear_trace();
        rig.run(Op::image(rig.screen(), point as u64));
        if !strike(rig, &op, fault, point) {
            return point;
        }
        assert_eq!(window(rig), right, "{:?}", rig.setup);
        rig.run(Op::image(rectangle(0, 0, 3, 1), 9));
        rig.excuse_cut_transfers();
        rig.check();
    }
    unreachable!()
}

/// Init on a parallel bus has thousands of points, and sends only what the other calls do at each width.
fn sweeps_init(setup: &Setup) -> bool {
    let narrowest =
        [Protocol::Intel8080I, Protocol::Motorola6800].map(|protocol| Wiring::Parallel(protocol, Width::Bits8));
    setup.wiring.bus().width().is_none() || narrowest.contains(&setup.wiring)
}

fn sweep_reinit(setup: Setup, fault: Fault) -> usize {
    let mut rig = setup.start();
    [Op::Rotate(Rotation::Deg90), Op::Invert(On), Op::ScrollArea(1..4), Op::ScrollTo(1)]
        .into_iter()
        .for_each(|op| rig.show(op));
    sweep(&mut rig, &[], &Op::Reinit, fault, &[Op::Reinit])
}

fn report(what: &str, points: usize, least: usize) {
    println!("{points} fault points: {what}");
    assert!(points >= least);
}

fn fail_every_call(flavour: Flavour) -> usize {
    setups(flavour).flat_map(|setup| FAILURES.map(|fault| sweep_every_call(setup, fault))).sum()
}

#[test]
fn a_blocking_call_reports_any_failure_and_can_be_repeated() {
    report("failures in blocking calls", fail_every_call(Flavour::Blocking), 10_000);
}

#[test]
fn an_async_call_reports_any_failure_and_can_be_repeated() {
    report("failures in async calls", fail_every_call(Flavour::Async), 10_000);
}

#[test]
fn an_async_call_can_be_dropped_anywhere_and_repeated() {
    let mut points: usize = setups(Flavour::Async).map(|setup| sweep_every_call(setup, Fault::Drop)).sum();
    for setup in setups(Flavour::Async) {
        points += sweep_reinit(setup, Fault::Drop);
        if setup.format == PixelFormat::Rgb565 {
            points += sweep_reinit(setup.without_reset_pin(), Fault::Drop);
        }
    }
    report("dropped futures", points, 1000);
}

#[test]
fn init_can_be_dropped_anywhere_and_started_again() {
    let mut points = 0;
    for setup in setups(Flavour::Async) {
        for polls in 1.. {
            let bench = setup.bench();
            bench.slow.set(true);
            if poll_at_most(polls, setup.init(&bench, setup.connect(&bench))).is_some() {
                break;
            }
            bench.drain_fifo();
            if !matches!(setup.wiring, Wiring::BareBusWithoutCs | Wiring::GpioWithoutCs) {
                // As making a new `SpiDevice` does.
                bench.sim.cs().set_high().unwrap();
            }
            let mut rig = setup.start_on(&bench);
            rig.excuse_cut_transfers();
            rig.show(Op::image(rig.screen(), 1));
            points += 1;
        }
    }
    report("dropped inits", points, 1000);
}

#[test]
fn a_failed_reinit_can_be_repeated() {
    let mut points = 0;
    for (flavour, fault) in FLAVOURS.into_iter().zip(FAILURES) {
        for setup in setups(flavour).filter(sweeps_init) {
            points += sweep_reinit(if flavour == Flavour::Async { setup } else { setup.without_reset_pin() }, fault);
        }
    }
    report("failures in reinit", points, 1000);
}

#[test]
fn a_failed_init_hands_back_an_interface_that_can_try_again() {
    let mut points = 0;
    for (flavour, how) in FLAVOURS.into_iter().zip([Failing::HalfWay, Failing::AtOnce]) {
        for setup in setups(flavour).filter(sweeps_init) {
            for point in 0.. {
                let bench = setup.bench();
                bench.fail_after(point, how);
                let started = block_on(setup.init(&bench, setup.connect(&bench)));
                assert_eq!(started.is_err(), bench.disarm(), "point {point} with {setup:?}");
                let Err((error, interface)) = started else { break };
                assert!(
                    matches!((point, &error), (0 | 1, Error::ResetPin(_)) | (2.., Error::Interface(_))),
                    "{error:?}"
                );
                let mut rig = block_on(setup.init(&bench, interface)).ok().expect("the second init works");
                rig.excuse_cut_transfers();
                rig.show(Op::image(rig.screen(), 1));
                points += 1;
            }
        }
    }
    report("failures in init", points, 1000);
}

#[test]
fn an_error_names_the_part_that_failed_and_keeps_its_own_error() {
    let parallel = Wiring::Parallel(Protocol::Intel8080I, Width::Bits8);
    let parts = [
        (Wiring::Spi4Wire, &["Dc(Injected)", "Bus(Injected)"][..]),
        (Wiring::BareBus, &["Bus(Injected)", "Cs(PinError(Other))", "Dc(PinError(Other))"]),
        (
            parallel,
            &[
                "Bus(Injected)",
                "Cs(PinError(Other))",
                "Dc(PinError(Other))",
                "ReadPin(PinError(Other))",
                "Strobe(PinError(Other))",
            ],
        ),
    ];
    for (wiring, names) in parts {
        let mut rig = Setup { wiring, ..Setup::new(miniature(Chip::Gc9302, 5, 4), Flavour::Blocking) }.start();
        let errors = (0..).map_while(|point| {
            rig.bench.fail_after(point, Failing::AtOnce);
            let Err(Error::Interface(Failure(name))) = rig.attempt(&Op::Output(On)) else { return None };
            Some(name)
        });
        let set = |names: &mut dyn Iterator<Item = String>| names.collect::<std::collections::BTreeSet<_>>();
        assert_eq!(set(&mut { errors }), set(&mut names.iter().map(|name| name.to_string())));
    }
}
