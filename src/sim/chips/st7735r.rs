use core::time::Duration;

use super::families::DCS;
use crate::sim::{
    bus::{Bus, Width},
    command::{self, Action, Command, Query},
    datasheet::{Datasheet, EnableBit, Fields, Quirk, RamRead, ReadFormat, ResetWait, Timing},
    packing::Format,
    registers::Field,
};

pub(super) const DATASHEET: Datasheet = Datasheet {
    ram: (132, 162),
    // The module's maker sets the ID. This one is the most often reported.
    id: [0x7C, 0x89, 0xF0],
    commands: &[command::UNIVERSAL, command::READ_BACK, COMMANDS],
    unofficial_scrolling: &[
        Command::new(command::SCROLL_AREA, "VSCRDEF", 6, Action::SetScrollArea),
        Command::new(command::SCROLL_START, "VSCRSADD", 2, Action::SetScrollStart),
    ],
    first_vendor_opcode: 0xB0,
    enable_bits: &[EnableBit { opens: 0xC7, bit: Field::bit(0xD9, 0, 6), closed_at_reset: true }],
    formats,
    timing: Timing {
        after_hardware_reset: ResetWait::milliseconds(5, 120),
        after_software_reset: ResetWait::milliseconds(120, 120),
        after_sleep_change: Duration::from_millis(120),
        after_needless_sleep_out: Duration::from_millis(120),
        ..Timing::SHORTEST
    },
    fields: Fields { gamma_curve: Some(Field::bits(0x26, 0, 3, 0)), ..Fields::NONE },
    quirks: &[Quirk::PartialModeFixesFormat, Quirk::TearingModeChangesWhileOn],
    optional_status_bits: 1 << 13,
    // The datasheet gives no number of dummy clocks. LovyanGFX takes nine.
    ram_read: RamRead { four_wire_dummy_clocks: 9, three_wire_dummy_clocks: 9, format: ReadFormat::AlwaysRgb666 },
    ..DCS
};

// EXTC is taken to be strapped high, which leaves B1h-E1h open.
const COMMANDS: &[Command] = &[
    Command::register(0x00, "NOP", 0),
    Command::read(0x0C, "RDDCOLMOD", Query::PixelFormat(0x07)),
    Command::register(0x26, "GAMSET", 1),
    Command::new(command::COLOUR_TABLE, "RGBSET", 128, Action::SetColourTable),
    Command::register(0xB1, "FRMCTR1", 3),
    Command::register(0xB2, "FRMCTR2", 3),
    Command::register(0xB3, "FRMCTR3", 6),
    Command::register(0xB4, "INVCTR", 1),
    Command::register(0xC0, "PWCTR1", 3),
    Command::register(0xC1, "PWCTR2", 1),
    Command::register(0xC2, "PWCTR3", 2),
    Command::register(0xC3, "PWCTR4", 2),
    Command::register(0xC4, "PWCTR5", 2),
    Command::register(0xC5, "VMCTR1", 1),
    Command::register(0xC7, "VMOFCTR", 1),
    Command::new(0xD1, "WRID2", 1, Action::ProgramNvm),
    Command::new(0xD2, "WRID3", 1, Action::ProgramNvm),
    Command::register(0xD9, "NVFCTR1", 1),
    Command::register(0xDE, "NVFCTR2", 2),
    Command::new(0xDF, "NVFCTR3", 2, Action::ProgramNvm),
    Command::register(0xE0, "GMCTRP1", 16),
    Command::register(0xE1, "GMCTRN1", 16),
];

fn formats(bus: Bus) -> &'static [Format] {
    match bus {
        Bus::Qspi | Bus::Dsi | Bus::Parallel8080II(_) => &[],
        Bus::Parallel8080I(Width::Bits9) | Bus::Parallel6800(Width::Bits9) => &[Format::Rgb666],
        _ => &[Format::Rgb444, Format::Rgb565, Format::Rgb666],
    }
}
