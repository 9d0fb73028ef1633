use super::families::{GALAXY_CORE, galaxy_core_formats};
use crate::sim::{
    bus::Bus,
    command::{self, Action, Command},
    datasheet::{Datasheet, EnableBit, Fields},
    packing::Format,
    registers::Field,
};

pub(super) const DATASHEET: Datasheet = Datasheet {
    ram: (360, 360),
    id: [0x00, 0x9C, 0x01],
    commands: &[command::UNIVERSAL, command::GALAXY_CORE, command::GC9A01_GENERATION, COMMANDS],
    enable_bits: ENABLE_BITS,
    formats,
    fields: Fields {
        wide_packing: Some(Field::bits(0xF6, 0, 5, 4)),
        two_lanes: Some(Field::bit(0xB1, 0, 3)),
        two_lane_format: Some(Field::bits(0xB1, 0, 2, 0)),
        dithering: Some(Field::bit(0xB1, 0, 4)),
        negative_tearing: Some(Field::bit(0xB4, 1, 0)),
        ..Fields::SCAN_FLIPS
    },
    default_scroll_height: Some(359),
    ..GALAXY_CORE
};

const COMMANDS: &[Command] = &[
    Command::register(0xB1, "SPI2DATA", 1).locked(),
    // Shipping drivers leave out the last byte of these two.
    Command::register(0xB4, "TECTL", 1).or_up_to(2),
    Command::register(0xB5, "PORCH", 2).or_up_to(3).locked(),
    Command::new(0xB6, "DISCTL", 2, Action::SetScan).locked(),
    Command::register(0xEC, "INVCTR", 1).or_up_to(2).locked(),
];

const ENABLE_BITS: &[EnableBit] = &[
    EnableBit::mask(0x84, 0, 0xB0),
    EnableBit::mask(0x84, 1, 0xB1),
    EnableBit::mask(0x84, 4, 0xB4),
    EnableBit::mask(0x84, 5, 0xB5),
    EnableBit::mask(0x84, 6, 0xB6),
    EnableBit::mask(0x86, 1, 0xC1),
    EnableBit::mask(0x86, 3, 0xC3),
    EnableBit::mask(0x86, 4, 0xC4),
    EnableBit::mask(0x87, 1, 0xC9),
    EnableBit::mask(0x89, 4, 0xEC),
    EnableBit::mask(0x8A, 0, 0xF0),
    EnableBit::mask(0x8A, 1, 0xF1),
    EnableBit::mask(0x8A, 2, 0xF2),
    EnableBit::mask(0x8A, 3, 0xF3),
    EnableBit::mask(0x8A, 6, 0xF6),
];

fn formats(bus: Bus) -> &'static [Format] {
    match bus {
        Bus::Qspi => &[Format::Grey, Format::Rgb111, Format::Rgb332, Format::Rgb565, Format::Rgb666, Format::Rgb888],
        // The formats of 3Ah that are not marked as QSPI's alone.
        Bus::Dsi => &[Format::Rgb444, Format::Rgb565, Format::Rgb666],
        _ => galaxy_core_formats(bus),
    }
}
