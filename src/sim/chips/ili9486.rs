use super::families::DCS;
use crate::sim::{
    bus::{Bus, Width},
    command::{self, Action, Command, Query},
    datasheet::{Datasheet, Fields, Quirk, ReadIndex, ResetWait, Timing},
    packing::Format,
    registers::Field,
};

pub(super) const DATASHEET: Datasheet = Datasheet {
    ram: (320, 480),
    // The datasheet gives no default. MCUFRIEND_kbv's users read this one from several different chips.
    id: [0x54, 0x80, 0x66],
    commands: &[command::UNIVERSAL, command::READ_BACK, command::FULL_DCS, command::ILITEK_NVM, COMMANDS],
    first_vendor_opcode: 0xAA,
    formats,
    timing: Timing { after_hardware_reset: ResetWait::milliseconds(5, 120), ..Timing::SHORTEST },
    fields: Fields {
        driven_lines: Some(Field::bits(0xB6, 2, 5, 0)),
        counted_porch: Some(Field::bits(0xB5, 1, 7, 0)),
        serial_read_index: Some(ReadIndex::new(0xFB, 4)),
        ..Fields::SCAN_FLIPS
    },
    quirks: &[Quirk::IgnoresExtraPixels, Quirk::TearLineFixedWhileOn, Quirk::ResetLosesPicture],
    ..DCS
};

// Shipping drivers leave out the last byte of B1h, B6h, C1h and C5h.
pub(super) const COMMANDS: &[Command] = &[
    Command::register(0xB0, "IFMODE", 1),
    Command::register(0xB1, "FRMCTR1", 1).or_up_to(2),
    Command::register(0xB2, "FRMCTR2", 2),
    Command::register(0xB3, "FRMCTR3", 2),
    Command::register(0xB4, "INVTR", 1),
    Command::register(0xB5, "PRCTR", 4),
    Command::new(0xB6, "DISCTRL", 2, Action::SetScan).or_up_to(3),
    Command::register(0xB7, "ETMOD", 1),
    Command::register(0xC0, "PWCTRL1", 2),
    Command::register(0xC1, "PWCTRL2", 1).or_up_to(2),
    Command::register(0xC2, "PWCTRL3", 1),
    Command::register(0xC3, "PWCTRL4", 1),
    Command::register(0xC4, "PWCTRL5", 1),
    Command::register(0xC5, "VMCTRL", 3).or_up_to(4),
    Command::read(0xD3, "RDID4", Query::DeviceCode([0x00, 0x94, 0x86])),
    Command::register(0xE0, "PGAMCTRL", 15),
    Command::register(0xE1, "NGAMCTRL", 15),
    Command::register(0xFB, "SPIRC", 1),
];

fn formats(bus: Bus) -> &'static [Format] {
    match bus {
        Bus::Spi4Wire | Bus::Spi3Wire => &[Format::Rgb111InLowBits, Format::Rgb666],
        Bus::Parallel8080I(Width::Bits8 | Width::Bits16) => &[Format::Rgb565, Format::Rgb666],
        Bus::Parallel8080I(Width::Bits9 | Width::Bits18) => &[Format::Rgb666],
        _ => &[],
    }
}
