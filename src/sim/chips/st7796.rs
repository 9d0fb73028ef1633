use super::families::DCS;
use crate::sim::{
    bus::{Bus, Width},
    command::{self, Action, Command, Query},
    datasheet::{Datasheet, Fields, Key, Lock, RamRead, ReadFormat, ReadIndex, ResetWait, Timing},
    packing::Format,
    registers::Field,
};

pub(super) const DATASHEET: Datasheet = Datasheet {
    ram: (320, 480),
    // The module's maker sets the ID, and the datasheet gives no default.
    id: [0x00, 0x00, 0x00],
    commands: &[command::UNIVERSAL, command::READ_BACK, command::FULL_DCS, COMMANDS],
    first_vendor_opcode: 0xAA,
    lock: Lock::Keys(&[Key { opens: &[0xC3], closes: Some(&[0x3C]) }, Key { opens: &[0x96], closes: Some(&[0x69]) }]),
    formats,
    timing: Timing {
        after_hardware_reset: ResetWait::milliseconds(5, 120),
        after_software_reset: ResetWait::milliseconds(5, 120),
        ..Timing::SHORTEST
    },
    fields: Fields {
        driven_lines: Some(Field::bits(0xB6, 2, 5, 0)),
        counted_porch: Some(Field::bits(0xB5, 1, 7, 0)),
        serial_read_index: Some(ReadIndex::new(0xFB, 4)),
        ..Fields::SCAN_FLIPS
    },
    // TFT_eSPI reads RGB565 back as two bytes.
    ram_read: RamRead::after_one_word(ReadFormat::AsWritten),
    ..DCS
};

const COMMANDS: &[Command] = &[
    Command::register(0xB0, "IFMODE", 1).locked(),
    // Shipping drivers leave out the last byte of B1h and B6h.
    Command::register(0xB1, "FRMCTR1", 1).or_up_to(2).locked(),
    Command::register(0xB2, "FRMCTR2", 2).locked(),
    Command::register(0xB3, "FRMCTR3", 2).locked(),
    Command::register(0xB4, "DIC", 1).locked(),
    Command::register(0xB5, "BPC", 4).locked(),
    Command::new(0xB6, "DFC", 2, Action::SetScan).or_up_to(3).locked(),
    Command::register(0xB7, "EM", 1).locked(),
    Command::register(0xC0, "PWR1", 2).locked(),
    Command::register(0xC1, "PWR2", 1).locked(),
    Command::register(0xC2, "PWR3", 1).locked(),
    Command::register(0xC5, "VCMPCTL", 1).locked(),
    Command::register(0xC6, "VCMOFFSET", 1).locked(),
    Command::new(0xD0, "NVMADW", 2, Action::ProgramNvm),
    Command::new(0xD1, "NVMBPROG", 3, Action::ProgramNvm),
    Command::read(0xD3, "RDID4", Query::DeviceCode([0x00, 0x77, 0x96])),
    Command::register(0xE0, "PGC", 14).locked(),
    Command::register(0xE1, "NGC", 14).locked(),
    Command::register(0xE2, "DGC1", 64).locked(),
    Command::register(0xE3, "DGC2", 64).locked(),
    Command::register(0xE8, "DOCA", 8).locked(),
    Command::new(0xF0, "CSCON", 1, Action::TurnKey),
    Command::register(0xFB, "SPIRC", 1),
];

// The chip has DSI too, which is not simulated.
fn formats(bus: Bus) -> &'static [Format] {
    match bus {
        Bus::Parallel8080I(Width::Bits8 | Width::Bits16) => &[Format::Rgb565, Format::Rgb666, Format::Rgb888],
        Bus::Parallel8080I(Width::Bits9) => &[Format::Rgb666],
        Bus::Spi4Wire | Bus::Spi3Wire | Bus::Parallel8080I(Width::Bits18) => &[Format::Rgb565, Format::Rgb666],
        _ => &[],
    }
}
