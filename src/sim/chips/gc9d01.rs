use super::families::GALAXY_CORE;
use crate::sim::{
    command::{self, Action, Command},
    datasheet::{Datasheet, Fields, Quirk},
    registers::Field,
};

// The chip has enable masks too, but the datasheet does not map them. It names QSPI, but does not describe it.
pub(super) const DATASHEET: Datasheet = Datasheet {
    ram: (160, 160),
    // The pages on 04h and DBh give the GC9C01's ID. Only the list of commands has 9Dh.
    id: [0x00, 0x9C, 0x01],
    commands: &[command::UNIVERSAL, command::GALAXY_CORE, command::GC9A01_GENERATION, COMMANDS],
    fields: Fields {
        wide_packing: Some(Field::bits(0xF6, 0, 5, 4)),
        two_lanes: Some(Field::bit(0xB1, 0, 3)),
        two_lane_format: Some(Field::bits(0xB1, 0, 2, 0)),
        negative_tearing: Some(Field::bit(0xB4, 1, 0)),
        ..Fields::SCAN_FLIPS
    },
    // Users of Arduino_GFX saw lines change places under MADCTL 60h and A0h, and a right picture under F0h and 30h.
    quirks: &[Quirk::GalaxyCoreRules, Quirk::ScanOrderFlipsPicture, Quirk::SwappedAxesNeedScanOrder],
    ..GALAXY_CORE
};

const COMMANDS: &[Command] = &[
    Command::register(0xB1, "SPI2DATA", 1).locked(),
    Command::register(0xB4, "TECTL", 2),
    // Shipping drivers leave out the last byte.
    Command::register(0xB5, "PORCH", 2).or_up_to(3).locked(),
    Command::new(0xB6, "DISCTL", 2, Action::SetScan).locked(),
    Command::register(0xBF, "DUALGATE", 1).locked(),
    Command::register(0xEC, "INVCTR", 1).locked(),
];
