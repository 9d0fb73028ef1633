//! The GC9302 counts its tear line from V-sync, through the back porch.

use super::both;
use crate::support::{specimens::*, *};
use std::time::Duration;
use tft_panel::models::{gc9a01, gc9302};
use tft_panel::{Tearing, init_table};

fn rigs() -> [Rig; 2] {
    both(GC9302_240X320)
}

fn set_back_porch(rig: &mut Rig, lines: u8) {
    rig.run(Op::register(gc9302::Porches::new(8, lines, 2).unwrap()));
}

/// How long it is until TE rises.
fn time_to_pulse(rig: &mut Rig) -> Duration {
    let start = rig.sim.now();
    rig.run(Op::WaitForTear { timeout_ms: 60 });
    rig.sim.now() - start
}

#[test]
fn a_tear_line_allows_for_the_porch_whichever_is_set_first() {
    for mut rig in rigs() {
        set_back_porch(&mut rig, 40);
        rig.run(Op::Tearing(Tearing::AtLine(0)));
        rig.check_registers(&[(0x44, vec![0, 40])]);
        rig.run(Op::Tearing(Tearing::AtLine(300)));
        set_back_porch(&mut rig, 2);
        rig.check_registers(&[(0x44, 302u16.to_be_bytes().to_vec())]);
        rig.recover_from_power_loss();
        rig.check_registers(&[(0x44, 302u16.to_be_bytes().to_vec())]);
    }
}

#[test]
fn the_pulse_stays_on_its_row() {
    for (mut plain, mut padded) in rigs().into_iter().zip(rigs()) {
        set_back_porch(&mut padded, 40);
        for rig in [&mut plain, &mut padded] {
            rig.run(Op::Tearing(Tearing::AtLine(100)));
        }
        assert_eq!(time_to_pulse(&mut padded), time_to_pulse(&mut plain));
    }
}

#[test]
fn a_porch_in_the_init_table_counts_too() {
    let panel = GC9302_240X320.panel.init_table(init_table!("B5 08 28 00 02"));
    for mut rig in both(Specimen { panel, ..GC9302_240X320 }) {
        rig.run(Op::Tearing(Tearing::AtLine(0)));
        rig.check_registers(&[(0x44, vec![0, 40])]);
    }
}

#[test]
fn a_porch_leaves_the_other_modes_alone() {
    for mode in [Tearing::Off, Tearing::EachFrame, Tearing::EachFrameAndLine] {
        for mut rig in rigs() {
            rig.run(Op::Tearing(Tearing::AtLine(5)));
            rig.run(Op::Tearing(mode));
            rig.sim.clear_trace();
            set_back_porch(&mut rig, 40);
            assert!(rig.sim.trace().iter().all(|entry| entry.opcode() != 0x44), "{mode:?}");
        }
    }
}

#[test]
fn a_gc9a01_counts_from_eight_whatever_its_porch() {
    for mut rig in both(GC9A01_ROUND) {
        rig.run(Op::register(gc9a01::Porches::new(8, 40, 2).unwrap()));
        rig.run(Op::Tearing(Tearing::AtLine(0)));
        rig.check_registers(&[(0x44, vec![0, 8])]);
    }
}
