//! The TE pin.

use crate::support::{specimens::*, *};
use embedded_hal::digital::{Error as _, ErrorKind, InputPin};
use std::time::Duration;
use tft_panel::{Error, Rotation, Tearing, model::Feature};

const WAIT: Op = Op::WaitForTear { timeout_ms: 60 };

fn rigs() -> impl Iterator<Item = Rig> {
    CHIPS.into_iter().flat_map(|chip| FLAVOURS.map(|flavour| Setup::new(miniature(chip, 20, 30), flavour).start()))
}

fn microseconds_between_pulses(rig: &mut Rig) -> u128 {
    rig.run(WAIT);
    let first = rig.sim.now();
    rig.run(WAIT);
    (rig.sim.now() - first).as_micros()
}

#[test]
fn a_frame_after_the_wait_starts_at_the_te_edge() {
    for mut rig in rigs() {
        rig.run(Op::Tearing(Tearing::EachFrame));
        // The second wait starts within a pulse, and must let it pass.
        assert!(microseconds_between_pulses(&mut rig).abs_diff(16_667) <= 25, "{:?}", rig.setup);
        rig.show(Op::Flush(vec![Drawing::image(rig.screen(), 1)]));
        // The simulator's pulse lasts over 1.2 ms, so nearly all of it is still to come.
        rig.sim.advance(Duration::from_micros(1200));
        assert_eq!(rig.sim.te().is_high(), Ok(true));
    }
}

#[test]
fn each_mode_replaces_the_last() {
    for mut rig in rigs() {
        for (mode, each_line) in
            [(Tearing::EachFrameAndLine, true), (Tearing::EachFrame, false), (Tearing::EachFrameAndLine, true)]
        {
            rig.show(Op::Tearing(mode));
            assert_eq!(microseconds_between_pulses(&mut rig) < 3000, each_line, "{mode:?} with {:?}", rig.setup);
        }
    }
}

#[test]
fn a_silent_te_pin_times_out() {
    for mut rig in rigs() {
        rig.run(Op::Tearing(Tearing::Off));
        for timeout_ms in [0, 60] {
            let start = rig.sim.now();
            assert_eq!(rig.attempt(&Op::WaitForTear { timeout_ms }), Err(Error::TearTimeout));
            assert_eq!((rig.sim.now() - start).as_millis(), timeout_ms.into());
        }
    }
}

#[test]
fn a_failing_te_pin_is_named() {
    for mut rig in rigs() {
        rig.bench.fail_after(0, Failing::AtOnce);
        assert!(matches!(rig.attempt(&WAIT), Err(Error::TearPin(error)) if error.kind() == ErrorKind::Other));
    }
}

#[test]
fn the_tear_line_counts_in_the_users_lines() {
    // The first row comes after eight lines of blanking.
    for (preset, upright, upside_down) in
        [(GC9A01_ROUND, 108, 147), (GC9C01_ROUND, 108, 267), (GC9302_240X320, 108, 108)]
    {
        let mut rig = Setup::new(preset, Flavour::Blocking).start();
        // The GC9302 turns its scan over with the picture.
        for (rotation, value) in [(Rotation::Deg0, upright), (Rotation::Deg180, upside_down)] {
            rig.run(Op::Rotate(rotation));
            rig.run(Op::Tearing(Tearing::AtLine(100)));
            assert_eq!(rig.sim.register(0x44), Some(u16::to_be_bytes(value).to_vec()), "{preset:?}");
            assert!(microseconds_between_pulses(&mut rig).abs_diff(16_667) <= 25);
        }
        rig.show(Op::Tearing(Tearing::EachFrame));
        assert_eq!(rig.sim.register(0x44), Some(vec![0, 0]));
    }
}

#[test]
fn a_tear_line_needs_a_chip_that_has_one_and_a_line_on_the_screen() {
    for mut rig in rigs() {
        let lacking = !has(rig.setup.specimen.chip, Feature::TearScanline);
        let error = if lacking { Error::Unsupported(Feature::TearScanline) } else { Error::OutOfBounds };
        for line in [30, u32::MAX] {
            assert_eq!(rig.refusal(Op::Tearing(Tearing::AtLine(line))), error);
        }
    }
}
