use super::families::GALAXY_CORE;
use crate::sim::{
    command::{self, Action, Command},
    datasheet::{Datasheet, EnableBit, Fields, Quirk},
    registers::Field,
};

pub(super) const DATASHEET: Datasheet = Datasheet {
    ram: (240, 240),
    id: [0x00, 0x9A, 0x01],
    commands: &[command::UNIVERSAL, command::GALAXY_CORE, command::GC9A01_GENERATION, COMMANDS],
    // The only two bits that have been shown to open a documented register.
    enable_bits: &[EnableBit::mask(0x84, 5, 0xB5), EnableBit::mask(0x89, 1, 0xE9)],
    fields: Fields {
        driven_lines: Some(Field::bits(0xB6, 2, 5, 0)),
        two_lanes: Some(Field::bit(0xE9, 0, 3)),
        two_lane_format: Some(Field::bits(0xE9, 0, 2, 0)),
        negative_tearing: Some(Field::bit(0xBA, 0, 7)),
        ..Fields::SCAN_FLIPS
    },
    // The datasheet calls ML only a refresh order. But gc9a01-rs sets it, and its users see no mirrored picture.
    quirks: &[Quirk::GalaxyCoreRules, Quirk::ScanOrderFlipsPicture],
    ..GALAXY_CORE
};

const COMMANDS: &[Command] = &[
    Command::register(0xA7, "PWCTR7", 1).locked(),
    // Espruino sends four bytes.
    Command::register(0xB5, "PORCH", 3).or_up_to(4).locked(),
    Command::new(0xB6, "DISCTL", 2, Action::SetScan).or_up_to(3).locked(),
    Command::register(0xBA, "TECTL", 1),
    Command::register(0xE8, "FRAMERATE", 1).or_up_to(2).locked(),
    Command::register(0xE9, "SPI2DATA", 1).locked(),
    Command::register(0xEC, "PUMPCLK", 3).locked(),
];
