//! The GC9302 counts its tear line from V-sync, through the back porch.

use super::rig::{Rig, call};
use std::time::Duration;
use tft_panel::models::{gc9a01, gc9302};
use tft_panel::{Tearing, init_table, panels, sim::Module};

fn rigs() -> [Rig; 2] {
    Rig::both(panels::GC9302_240X320, Module::GC9302_240X320)
}

fn set_back_porch(rig: &mut Rig, lines: u8) {
    call!(rig.set_register(&gc9302::Porches::new(8, lines, 2).unwrap())).unwrap();
}

/// How long it is until TE rises.
fn time_to_pulse(rig: &mut Rig) -> Duration {
    let start = rig.sim.now();
    let (mut te, mut delay) = (rig.sim.te(), rig.sim.delay());
    call!(rig.wait_for_tear(&mut te, &mut delay, 60)).unwrap();
    rig.sim.now() - start
}

#[test]
fn a_tear_line_allows_for_the_porch_whichever_is_set_first() {
    for mut rig in rigs() {
        set_back_porch(&mut rig, 40);
        call!(rig.set_tearing(Tearing::AtLine(0))).unwrap();
        rig.assert_holds(&[(0x44, vec![0, 40])]);
        call!(rig.set_tearing(Tearing::AtLine(300))).unwrap();
        set_back_porch(&mut rig, 2);
        rig.assert_holds(&[(0x44, 302u16.to_be_bytes().to_vec())]);
        rig.recover_from_power_loss();
        rig.assert_holds(&[(0x44, 302u16.to_be_bytes().to_vec())]);
    }
}

#[test]
fn the_pulse_stays_on_its_row() {
    for (mut plain, mut padded) in rigs().into_iter().zip(rigs()) {
        set_back_porch(&mut padded, 40);
        for rig in [&mut plain, &mut padded] {
            call!(rig.set_tearing(Tearing::AtLine(100))).unwrap();
        }
        assert_eq!(time_to_pulse(&mut padded), time_to_pulse(&mut plain));
    }
}

#[test]
fn a_porch_in_the_init_table_counts_too() {
    let panel = panels::GC9302_240X320.init_table(init_table!("B5 08 28 00 02"));
    for mut rig in Rig::both(panel, Module::GC9302_240X320) {
        call!(rig.set_tearing(Tearing::AtLine(0))).unwrap();
        rig.assert_holds(&[(0x44, vec![0, 40])]);
    }
}

#[test]
fn a_porch_leaves_the_other_modes_alone() {
    for mode in [Tearing::Off, Tearing::EachFrame, Tearing::EachFrameAndLine] {
        for mut rig in rigs() {
            call!(rig.set_tearing(Tearing::AtLine(5))).unwrap();
            call!(rig.set_tearing(mode)).unwrap();
            rig.sim.clear_trace();
            set_back_porch(&mut rig, 40);
            assert!(rig.sim.trace().iter().all(|entry| entry.opcode() != 0x44), "{mode:?}");
        }
    }
}

#[test]
fn a_gc9a01_counts_from_eight_whatever_its_porch() {
    for mut rig in Rig::both(panels::GC9A01_ROUND, Module::GC9A01_ROUND) {
        call!(rig.set_register(&gc9a01::Porches::new(8, 40, 2).unwrap())).unwrap();
        call!(rig.set_tearing(Tearing::AtLine(0))).unwrap();
        rig.assert_holds(&[(0x44, vec![0, 8])]);
    }
}
