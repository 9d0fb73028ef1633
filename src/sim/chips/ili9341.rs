use super::families::DCS;
use crate::sim::{
    bus::Bus,
    command::{self, Action, Command, Query},
    datasheet::{Datasheet, Fields, ReadIndex, ResetWait, Timing},
    packing::Format,
    registers::Field,
};

pub(super) const DATASHEET: Datasheet = Datasheet {
    ram: (240, 320),
    // The module's maker may set the ID, but modules are seen to leave it blank.
    id: [0x00, 0x00, 0x00],
    commands: &[command::UNIVERSAL, command::READ_BACK, command::FULL_DCS, command::ILITEK_NVM, COMMANDS],
    first_vendor_opcode: 0xB0,
    formats,
    timing: Timing { after_hardware_reset: ResetWait::milliseconds(5, 120), ..Timing::SHORTEST },
    fields: Fields {
        invert: Some(Field::bit(0xB6, 1, 7).set_at_reset()),
        driven_lines: Some(Field::bits(0xB6, 2, 5, 0)),
        flip_row_order: Some(Field::bit(0xF6, 0, 7)),
        flip_column_order: Some(Field::bit(0xF6, 0, 6)),
        flip_axes: Some(Field::bit(0xF6, 0, 5)),
        flip_colour_order: Some(Field::bit(0xF6, 0, 3)),
        wrap_at_window_end: Some(Field::bit(0xF6, 0, 0).set_at_reset()),
        wide_packing: Some(Field::bits(0xF6, 1, 1, 0)),
        little_endian: Some(Field::bit(0xF6, 2, 5)),
        counted_porch: Some(Field::bits(0xB5, 1, 6, 0)),
        // The datasheet lacks D9h. TFT_eSPI uses it.
        serial_read_index: Some(ReadIndex::new(0xD9, 4)),
        ..Fields::SCAN_FLIPS
    },
    optional_status_bits: 0,
    tear_line_mask: 0x1FF,
    ..DCS
};

// EXTC is taken to be strapped high, which leaves these open.
const COMMANDS: &[Command] = &[
    Command::register(0x26, "GAMSET", 1),
    Command::new(command::COLOUR_TABLE, "RGBSET", 128, Action::SetColourTable),
    // Adafruit's init sequence sends only one byte.
    Command::new(command::SCROLL_START, "VSCRSADD", 1, Action::SetScrollStart).or_up_to(2),
    Command::register(0xB0, "IFMODE", 1),
    Command::register(0xB1, "FRMCTR1", 2),
    Command::register(0xB2, "FRMCTR2", 2),
    Command::register(0xB3, "FRMCTR3", 2),
    Command::register(0xB4, "INVTR", 1),
    Command::register(0xB5, "PRCTR", 4),
    // Shipping drivers leave out the last bytes of B6h and F6h.
    Command::new(0xB6, "DISCTRL", 2, Action::SetScan).or_up_to(4),
    Command::register(0xB7, "ETMOD", 1),
    Command::register(0xC0, "PWCTRL1", 1),
    Command::register(0xC1, "PWCTRL2", 1),
    Command::register(0xC5, "VMCTRL1", 2),
    Command::register(0xC7, "VMCTRL2", 1),
    Command::register(0xCB, "PWCTRLA", 5),
    Command::register(0xCF, "PWCTRLB", 3),
    Command::read(0xD3, "RDID4", Query::DeviceCode([0x00, 0x93, 0x41])),
    Command::register(0xE0, "PGAMCTRL", 15),
    Command::register(0xE1, "NGAMCTRL", 15),
    Command::register(0xE2, "DGAMCTRL1", 16),
    Command::register(0xE3, "DGAMCTRL2", 64),
    Command::register(0xE8, "TIMINGA", 3),
    Command::register(0xEA, "TIMINGB", 2),
    Command::register(0xED, "PWSEQ", 4),
    Command::register(0xF2, "EN3G", 1),
    Command::register(0xF6, "IFCTL", 2).or_up_to(3),
    Command::register(0xF7, "PUMPRATIO", 1),
];

fn formats(bus: Bus) -> &'static [Format] {
    match bus {
        Bus::Spi4Wire | Bus::Spi3Wire | Bus::Parallel8080I(_) | Bus::Parallel8080II(_) => {
            &[Format::Rgb565, Format::Rgb666]
        }
        _ => &[],
    }
}
