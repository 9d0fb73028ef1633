//! Every value on every preset, blocking and async.

use super::datasheet_values::{self, Cases};
use super::rig::{Case, Command, Rig, call, sent};
use std::collections::BTreeMap;
use tft_panel::sim::Module;
use tft_panel::{Backlight, Error, Panel, Switch, Tearing, panels};

macro_rules! presets {
    ($($name:ident),*) => { &[$((panels::$name, Module::$name)),*] };
}

struct Chip {
    cases: fn() -> Cases,
    presets: &'static [(Panel, Module)],
}

const CHIPS: [Chip; 5] = [
    Chip {
        cases: datasheet_values::gc9a01,
        presets: &[(panels::GC9A01_ROUND, Module::GC9A01_ROUND), (panels::GC9A01_ROUND_ALT, Module::GC9A01_ROUND)],
    },
    Chip {
        cases: datasheet_values::gc9c01,
        presets: &[(panels::GC9C01_ROUND, Module::GC9C01_ROUND), (panels::GC9C01_ROUND_ALT, Module::GC9C01_ROUND)],
    },
    Chip { cases: datasheet_values::gc9302, presets: presets![GC9302_240X320] },
    Chip {
        cases: datasheet_values::gc9308,
        presets: presets![GC9308_320X240, GC9308_320X240_TRIMUI, GC9308_320X240_ALCATEL],
    },
    Chip {
        cases: datasheet_values::st7735r,
        presets: presets![
            ST7735_BLACK_TAB,
            ST7735_RED_TAB,
            ST7735_GREEN_TAB,
            ST7735_GREEN_TAB_2,
            ST7735_128X128,
            ST7735_128X128_32_ROW,
            ST7735_80X160_RGB,
            ST7735_80X160_BGR,
            ST7735_80X160_IPS
        ],
    },
];

fn on_every_preset(test: impl Fn(&Panel, &mut Rig, &[Case])) {
    for chip in &CHIPS {
        let cases = (chip.cases)().unwrap();
        for &(panel, module) in chip.presets {
            Rig::both(panel, module).iter_mut().for_each(|rig| test(&panel, rig, &cases));
        }
    }
}

fn only_unlocks((opcode, _): &Command) -> bool {
    matches!(opcode, 0xFE | 0xEF | 0x80..=0x8F)
}

/// Sets every case, and gives what each register should then hold.
fn set_all(rig: &mut Rig, cases: &[Case]) -> Vec<Command> {
    cases.iter().for_each(|case| (case.set)(rig).unwrap());
    let latest: BTreeMap<_, _> = cases.iter().flat_map(|case| case.wire.clone()).collect();
    latest.into_iter().collect()
}

#[test]
fn sends_the_datasheets_bytes_and_the_chip_takes_them() {
    on_every_preset(|_, rig, cases| {
        for case in cases {
            rig.sim.clear_trace();
            (case.set)(rig).unwrap();
            let writes: Vec<_> = sent(&rig.sim).into_iter().filter(|command| !only_unlocks(command)).collect();
            assert_eq!(writes, case.wire);
            rig.assert_holds(&case.wire);
        }
    });
}

#[test]
fn reinit_restores_them_after_a_power_loss() {
    on_every_preset(|_, rig, cases| {
        let expected = set_all(rig, cases);
        rig.recover_from_power_loss();
        rig.assert_holds(&expected);
    });
}

#[test]
fn all_are_kept_along_with_every_standard_setting() {
    on_every_preset(|panel, rig, cases| {
        let mut expected = set_all(rig, cases);
        call!(rig.set_inversion(Switch::On)).unwrap();
        call!(rig.set_output(Switch::Off)).unwrap();
        call!(rig.set_partial_area(8..40)).unwrap();
        call!(rig.set_scroll_area(8..40)).unwrap();
        call!(rig.set_idle(Switch::On)).unwrap();
        call!(rig.set_tearing(Tearing::EachFrameAndLine)).unwrap();
        if panel.chip_name() != "ST7735R" {
            call!(rig.set_tearing(Tearing::AtLine(5))).unwrap();
            call!(rig.set_backlight(Backlight::Level(99))).unwrap();
            expected.push((0x51, vec![99]));
        }
        let mut delay = rig.sim.delay();
        call!(rig.sleep(&mut delay)).unwrap();
        expected.extend([0x30, 0x33, 0x35, 0x37].map(|opcode| (opcode, rig.sim.register(opcode).unwrap())));

        rig.recover_from_power_loss();
        rig.assert_holds(&expected);
    });
}

#[test]
fn another_chip_is_refused_with_nothing_sent() {
    for (index, chip) in CHIPS.iter().enumerate() {
        let (panel, module) = chip.presets[0];
        for mut rig in Rig::both(panel, module) {
            for (_, other) in CHIPS.iter().enumerate().filter(|(other, _)| *other != index) {
                for case in (other.cases)().unwrap() {
                    assert_eq!((case.set)(&mut rig), Err(Error::WrongChip));
                }
            }
            assert_eq!(sent(&rig.sim), []);
        }
    }
}
