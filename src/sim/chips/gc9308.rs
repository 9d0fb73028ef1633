use super::families::GALAXY_CORE;
use crate::sim::{
    command::{self, Action, Command},
    datasheet::{Datasheet, Fields},
    registers::Field,
};

// The chip has enable masks too, but nobody has mapped them.
pub(super) const DATASHEET: Datasheet = Datasheet {
    ram: (320, 240),
    id: [0x00, 0x93, 0x08],
    commands: &[command::UNIVERSAL, command::GALAXY_CORE, command::GC9A01_GENERATION, COMMANDS],
    fields: Fields {
        driven_lines: Some(Field::bits(0xB6, 2, 5, 0)),
        two_lanes: Some(Field::bit(0xE9, 0, 3)),
        two_lane_format: Some(Field::bits(0xE9, 0, 2, 0)),
        negative_tearing: Some(Field::bit(0xBA, 0, 7)),
        ..Fields::SCAN_FLIPS
    },
    ..GALAXY_CORE
};

const COMMANDS: &[Command] = &[
    Command::register(0xA7, "PWCTR7", 1).locked(),
    Command::register(0xB5, "PORCH", 3).locked(),
    Command::new(0xB6, "DISCTL", 3, Action::SetScan).locked(),
    Command::register(0xBA, "TECTL", 1),
    Command::register(0xE8, "FRAMERATE", 2).locked(),
    Command::register(0xE9, "SPI2DATA", 1).locked(),
    Command::register(0xEC, "PUMPCLK", 3).locked(),
];
