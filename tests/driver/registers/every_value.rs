//! Every value on every preset, blocking and async.

use super::both;
use super::datasheet_values::{self, Case, Cases};
use crate::support::{specimens::*, *};
use std::collections::BTreeMap;
use tft_panel::{Backlight, Error, Switch, Tearing, sim::Chip};

type MakeCases = fn() -> Cases;

/// The chips that have typed registers.
const CASES: [(Chip, MakeCases); 5] = [
    (Chip::Gc9a01, datasheet_values::gc9a01),
    (Chip::Gc9c01, datasheet_values::gc9c01),
    (Chip::Gc9302, datasheet_values::gc9302),
    (Chip::Gc9308, datasheet_values::gc9308),
    (Chip::St7735r, datasheet_values::st7735r),
];

fn on_every_preset(test: impl Fn(&mut Rig, &[Case])) {
    for (chip, cases) in CASES {
        let cases = cases().unwrap();
        presets().filter(|preset| preset.chip == chip).flat_map(both).for_each(|mut rig| test(&mut rig, &cases));
    }
}

fn only_unlocks((opcode, _): &Command) -> bool {
    matches!(opcode, 0xFE | 0xEF | 0x80..=0x8F)
}

/// Sets every case, and gives what each register should then hold.
fn set_all(rig: &mut Rig, cases: &[Case]) -> Vec<Command> {
    cases.iter().for_each(|case| drop(rig.run(case.set.clone())));
    let latest: BTreeMap<_, _> = cases.iter().flat_map(|case| case.wire.clone()).collect();
    latest.into_iter().collect()
}

#[test]
fn sends_the_datasheets_bytes_and_the_chip_takes_them() {
    on_every_preset(|rig, cases| {
        for case in cases {
            rig.sim.clear_trace();
            rig.run(case.set.clone());
            let writes: Vec<_> = sent(&rig.sim).into_iter().filter(|command| !only_unlocks(command)).collect();
            assert_eq!(writes, case.wire);
            rig.check_registers(&case.wire);
        }
    });
}

#[test]
fn reinit_restores_them_after_a_power_loss() {
    on_every_preset(|rig, cases| {
        let expected = set_all(rig, cases);
        rig.recover_from_power_loss();
        rig.check_registers(&expected);
    });
}

#[test]
fn all_are_kept_along_with_every_standard_setting() {
    on_every_preset(|rig, cases| {
        let mut expected = set_all(rig, cases);
        rig.run(Op::Invert(Switch::On));
        rig.run(Op::Output(Switch::Off));
        rig.run(Op::PartialArea(8..40));
        rig.run(Op::ScrollArea(8..40));
        rig.run(Op::Idle(Switch::On));
        rig.run(Op::Tearing(Tearing::EachFrameAndLine));
        if rig.setup.specimen.chip != Chip::St7735r {
            rig.run(Op::Tearing(Tearing::AtLine(5)));
            rig.run(Op::Backlight(Backlight::Level(99)));
            expected.push((0x51, vec![99]));
        }
        rig.run(Op::Sleep);
        expected.extend([0x30, 0x33, 0x35, 0x37].map(|opcode| (opcode, rig.sim.register(opcode).unwrap())));

        rig.recover_from_power_loss();
        rig.check_registers(&expected);
    });
}

#[test]
fn another_chip_is_refused_with_nothing_sent() {
    for chip in CHIPS.into_iter().filter(|&chip| !needs_widening(chip, Wiring::Spi4Wire.bus())) {
        for mut rig in both(miniature(chip, 4, 5)) {
            for (_, cases) in CASES.into_iter().filter(|(other, _)| *other != chip) {
                for case in cases().unwrap() {
                    assert_eq!(rig.refusal(case.set), Error::WrongChip);
                }
            }
        }
    }
}
