use super::families::{GALAXY_CORE, galaxy_core_formats};
use crate::sim::{
    bus::Bus,
    command::{self, Action, Command, Query},
    datasheet::{Datasheet, Fields, RamRead, ReadFormat},
    packing::Format,
    registers::Field,
};

pub(super) const DATASHEET: Datasheet = Datasheet {
    ram: (240, 320),
    id: [0x00, 0x93, 0x02],
    commands: &[command::UNIVERSAL, command::GALAXY_CORE, command::READ_BACK, COMMANDS],
    formats,
    fields: Fields {
        driven_lines: Some(Field::bits(0xB6, 2, 5, 0)),
        invert: Some(Field::bit(0xB6, 1, 7).set_at_reset()),
        flip_colour_order: Some(Field::bit(0xF6, 0, 3)),
        wrap_at_window_end: Some(Field::bit(0xF6, 0, 0).set_at_reset()),
        wide_packing: Some(Field::bits(0xF6, 1, 1, 0)),
        counted_porch: Some(Field::bits(0xB5, 1, 6, 0)),
        ..Fields::SCAN_FLIPS
    },
    optional_status_bits: 1 << 15 | 1 << 13,
    ram_read: RamRead::after_one_word(ReadFormat::AsWritten),
    ..GALAXY_CORE
};

// EXTC is taken to be strapped high, which leaves B0h-B6h and F6h open.
const COMMANDS: &[Command] = &[
    Command::read(0x00, "RDID", Query::Id),
    Command::read(0x0C, "RDDCOLMOD", Query::PixelFormat(0x77)),
    Command::read(0x0F, "RDDSDR", Query::SelfDiagnosis),
    Command::read(0x45, "GSCAN", Query::LiveScanline),
    Command::read(0x52, "RDDISBV", Query::Echo(command::BRIGHTNESS)),
    Command::read(0x54, "RDCTRLD", Query::Echo(command::BRIGHTNESS_CONTROL)),
    Command::read(0xD3, "RDID4", Query::Id),
    Command::register(0xB4, "INVCTR", 1),
    Command::register(0xB5, "PORCH", 4),
    Command::new(0xB6, "DISCTL", 3, Action::SetScan),
    Command::register(0xF6, "IFCTL", 3),
    Command::register(0xA3, "FRAMERATE", 1).locked(),
    Command::register(0xA4, "PWCTR1", 1).locked(),
    Command::register(0xED, "PWCTR2", 1).locked(),
    Command::register(0xFD, "PWCTR3", 1).locked(),
    Command::register(0xFF, "PWCTR4", 1).locked(),
    Command::register(0xF0, "GAMMA1", 1).locked(),
    Command::register(0xF1, "GAMMA2", 1).locked(),
    Command::register(0xF2, "GAMMA3", 1).locked(),
    Command::register(0xF3, "GAMMA4", 1).locked(),
    Command::register(0xF4, "GAMMA5", 1).locked(),
    Command::register(0xF5, "GAMMA6", 1).locked(),
    Command::register(0xF7, "GAMMA7", 1).locked(),
    Command::register(0xF8, "GAMMA8", 1).locked(),
    Command::register(0xF9, "GAMMA9", 1).locked(),
    Command::register(0xFA, "GAMMA10", 1).locked(),
    Command::register(0xFB, "GAMMA11", 1).locked(),
    Command::register(0xFC, "GAMMA12", 1).locked(),
];

fn formats(bus: Bus) -> &'static [Format] {
    match bus {
        Bus::Spi4Wire | Bus::Spi3Wire => &[Format::Rgb565, Format::Rgb666],
        _ => galaxy_core_formats(bus),
    }
}
