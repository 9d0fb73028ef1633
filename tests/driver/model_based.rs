//! Random sequences of all public operations, against the reference.

use crate::support::{specimens::*, *};
use fastrand::Rng;
use tft_panel::{Backlight, Mirroring, Switch, Tearing, format::PixelFormat, model::Feature};

/// A call that is valid in the rig's state, and that leaves the display lit more often than not.
fn random_op(rng: &mut Rng, rig: &Rig, scene: &mut Vec<Drawing>) -> Op {
    let (screen, lines, chip) = (rig.screen().size, rig.reference.lines(), rig.setup.specimen.chip);
    let reads = rig.setup.wiring.can_read();
    let first = rng.u32(..lines);
    let (some_lines, rarely) = (first..rng.u32(first + 1..=lines), rng.u8(..4) == 0);
    let switch = |on| if on { Switch::On } else { Switch::Off };
    match rng.u8(..32) {
        0 => Op::Rotate(random::pick(rng, &ROTATIONS)),
        1 => Op::Mirror(random::pick(rng, &[Mirroring::None, Mirroring::LeftRight])),
        2 => Op::Output(switch(!rarely)),
        3 => Op::Invert(switch(rng.bool())),
        4 => Op::Idle(switch(rarely)),
        5 if rarely => Op::Sleep,
        5 => Op::Wake,
        6 => Op::Reinit,
        7 | 8 if rig.setup.scrolling => Op::ScrollArea(some_lines),
        9..=11 if rig.reference.scroll.is_some() => Op::ScrollTo(rng.i32(..)),
        12 if rng.bool() => Op::PartialArea(some_lines),
        12 => Op::NormalMode,
        13 if has(chip, Feature::Backlight) => {
            Op::Backlight(random::pick(rng, &[Backlight::Off, Backlight::Level(7), Backlight::FadeTo(99)]))
        }
        14 if has(chip, Feature::TearScanline) && rarely => Op::Tearing(Tearing::AtLine(first)),
        14 => Op::Tearing(random::pick(rng, &[Tearing::Off, Tearing::EachFrame, Tearing::EachFrameAndLine])),
        15 => Op::Command(0x3A, vec![random::pick(rng, &[0x55, 0x66])]),
        16 if reads && has(chip, Feature::ReadScanline) && rarely => Op::ReadScanline,
        16 if reads => random::pick(rng, &[Op::ReadId, Op::ReadStatus]),
        17 if reads && has(chip, Feature::ReadRam) => {
            let area = random::area_within(rng, screen);
            Op::ReadPixels(area, (area.size.width * area.size.height) as usize)
        }
        18..=22 => {
            random::change(rng, screen, scene);
            Op::Render(scene.clone())
        }
        23..=26 => Op::Flush(random::drawings(rng, screen, 1)),
        _ => random::direct(rng, screen),
    }
}

/// A new display knows nothing of the old one's settings, so firmware makes them again.
fn reattach(rig: Rig) -> Rig {
    let (mut rig, mut ops) = (rig.reattach(), vec![Op::NormalMode, Op::Wake]);
    let old = &rig.reference;
    ops.extend([Op::Output(old.output), Op::Invert(old.inversion), Op::Idle(old.idle)]);
    ops.extend((old.backlight > 0).then_some(Op::Backlight(Backlight::Level(old.backlight))));
    ops.into_iter().for_each(|op| drop(rig.run(op)));
    rig
}

fn random_rig(rng: &mut Rng) -> Rig {
    let usual = |(.., format): &(_, _, _)| matches!(format, PixelFormat::Rgb565 | PixelFormat::Rgb666);
    let (chip, wiring, format) = rng.choice(combinations().into_iter().filter(usual).collect::<Vec<_>>()).unwrap();
    let (width, height) = random::pick(rng, &[(36, 36), (37, 22), (18, 35)]);
    let is_plain_rgb565 = format == PixelFormat::Rgb565 && !needs_widening(chip, wiring.bus());
    let (reset_pin, scrolling) = (!is_plain_rgb565 || rng.bool(), rng.u8(..4) > 0);
    Setup {
        wiring,
        format,
        reset_pin,
        scrolling,
        ..Setup::new(miniature(chip, width, height), random::pick(rng, &FLAVOURS))
    }
    .start()
}

#[test]
fn any_sequence_of_calls_shows_what_the_reference_does_with_no_violation() {
    for seed in 0..200 {
        let (mut rng, mut scene) = (Rng::with_seed(seed), Vec::new());
        let mut rig = random_rig(&mut rng);
        for _ in 0..100 {
            match rng.u8(..80) {
                0 => {
                    rig.sim.power_cycle();
                    rig.run(Op::Reinit);
                }
                1 => rig = reattach(rig),
                2 => rig = rig.lend(|_| {}),
                _ => drop(rig.run(random_op(&mut rng, &rig, &mut scene))),
            }
            rig.check();
            let scroll = Some((rig.scroll().lines(), rig.scroll().offset())).filter(|(lines, _)| !lines.is_empty());
            assert_eq!(scroll, rig.reference.scroll, "seed {seed}");
        }
        rig.finish();
    }
}

#[test]
fn any_sequence_of_calls_survives_faults_if_each_failed_call_is_repeated() {
    for seed in 200..320 {
        let (mut rng, mut scene) = (Rng::with_seed(seed), Vec::new());
        let mut rig = random_rig(&mut rng);
        rig.bench.slow.set(rig.setup.flavour == Flavour::Async);
        for _ in 0..80 {
            let op = random_op(&mut rng, &rig, &mut scene);
            // Up to three faults in a row, so that recovery itself fails too.
            for faults_left in (0..rng.u8(1..=4)).rev() {
                let reach = random::pick(&mut rng, &[4, 30, 300]);
                let (mut polls, point) = (usize::MAX, rng.usize(..reach));
                match (faults_left, rng.u8(..3)) {
                    (0, _) => {}
                    (_, 0) => polls = point + 1,
                    _ => rig.bench.fail_after(point, random::pick(&mut rng, &[Failing::AtOnce, Failing::HalfWay])),
                }
                let succeeded = matches!(rig.poll(&op, polls), Some(Ok(_)));
                rig.bench.disarm();
                assert!(succeeded || faults_left > 0, "{op:?} with seed {seed}");
                if succeeded {
                    break;
                }
            }
            rig.excuse_cut_transfers();
            rig.check();
        }
    }
}
