use super::families::DCS;
use crate::sim::{
    bus::{Bus, Width},
    command::{self, Action, Command, Query},
    datasheet::{Datasheet, Fields, Quirk, RamRead, ReadFormat, ResetWait, Timing},
    packing::Format,
    registers::Field,
};

pub(super) const DATASHEET: Datasheet = Datasheet {
    ram: (240, 320),
    id: [0x85, 0x85, 0x52],
    commands: &[command::UNIVERSAL, command::READ_BACK, command::FULL_DCS, COMMANDS],
    first_vendor_opcode: 0xB0,
    formats,
    timing: Timing {
        after_hardware_reset: ResetWait::milliseconds(5, 120),
        after_software_reset: ResetWait::milliseconds(5, 120),
        ..Timing::SHORTEST
    },
    fields: Fields {
        // C0h resets to 2Ch.
        flip_row_order: Some(Field::bit(0xC0, 0, 6)),
        flip_colour_order: Some(Field::bit(0xC0, 0, 5).set_at_reset()),
        invert: Some(Field::bit(0xC0, 0, 4)),
        flip_column_order: Some(Field::bit(0xC0, 0, 3).set_at_reset()),
        flip_axes: Some(Field::bit(0xC0, 0, 1)),
        flip_gate_order: Some(Field::bit(0xC0, 0, 0)),
        driven_lines: Some(Field::bits(0xE4, 0, 5, 0)),
        reverse_gates: Some(Field::bit(0xE4, 2, 0)),
        little_endian: Some(Field::bit(0xB0, 1, 3)),
        wide_packing: Some(Field::bits(0xB0, 1, 1, 0)),
        two_lanes: Some(Field::bit(0xE7, 0, 4)),
        counted_porch: Some(Field::bits(0xB2, 0, 6, 0)),
        gamma_curve: Some(Field::bits(0x26, 0, 3, 0)),
        ..Fields::NONE
    },
    quirks: &[Quirk::LittleEndianOnSpi],
    first_scan_line: 12,
    // The datasheet gives no number of dummy clocks. TFT_eSPI takes 8 and LovyanGFX takes 16.
    ram_read: RamRead::after_one_word(ReadFormat::SelectedRgb666),
    ..DCS
};

// EXTC is taken to be strapped high, so these need no DFh first.
const COMMANDS: &[Command] = &[
    Command::register(0x26, "GAMSET", 1),
    Command::read(0x68, "RDABCSDR", Query::SelfDiagnosis),
    Command::register(0xB0, "RAMCTRL", 2),
    Command::register(0xB1, "RGBCTRL", 3),
    Command::register(0xB2, "PORCTRL", 5),
    Command::register(0xB3, "FRCTRL1", 3),
    Command::register(0xB5, "PARCTRL", 1),
    Command::register(0xB7, "GCTRL", 1),
    Command::register(0xB8, "GTADJ", 4),
    Command::register(0xBA, "DGMEN", 1),
    Command::register(0xBB, "VCOMS", 1),
    Command::new(0xC0, "LCMCTRL", 1, Action::SetScan),
    Command::register(0xC1, "IDSET", 3),
    // Waveshare leaves out the second byte, which is fixed.
    Command::register(0xC2, "VDVVRHEN", 1).or_up_to(2),
    Command::register(0xC3, "VRHS", 1),
    Command::register(0xC4, "VDVS", 1),
    Command::register(0xC5, "VCMOFSET", 1),
    Command::register(0xC6, "FRCTRL2", 1),
    Command::register(0xC7, "CABCCTRL", 1),
    Command::register(0xC8, "REGSEL1", 1),
    Command::register(0xCA, "REGSEL2", 1),
    Command::register(0xCC, "PWMFRSEL", 1),
    Command::register(0xD0, "PWCTRL1", 2),
    Command::register(0xD2, "VAPVANEN", 1),
    Command::register(0xDF, "CMD2EN", 4),
    Command::register(0xE0, "PVGAMCTRL", 14),
    Command::register(0xE1, "NVGAMCTRL", 14),
    Command::register(0xE2, "DGMLUTR", 64),
    Command::register(0xE3, "DGMLUTB", 64),
    Command::new(0xE4, "GATECTRL", 3, Action::SetScan),
    Command::register(0xE7, "SPI2EN", 1),
    Command::register(0xE8, "PWCTRL2", 1),
    Command::register(0xE9, "EQCTRL", 3),
    Command::new(0xEC, "PROMCTRL", 1, Action::ProgramNvm),
    Command::new(0xFA, "PROMEN", 4, Action::ProgramNvm),
    Command::new(0xFC, "NVMSET", 2, Action::ProgramNvm),
    Command::new(0xFE, "PROMACT", 2, Action::ProgramNvm),
];

fn formats(bus: Bus) -> &'static [Format] {
    match bus {
        // No figure shows RGB888, so it is taken to be three bytes on the buses that carry bytes.
        Bus::Spi4Wire | Bus::Spi3Wire | Bus::Parallel8080I(Width::Bits8) => {
            &[Format::Rgb444, Format::Rgb565, Format::Rgb666, Format::Rgb888]
        }
        Bus::Parallel8080I(Width::Bits9) | Bus::Parallel8080II(_) => &[Format::Rgb565, Format::Rgb666],
        Bus::Parallel8080I(_) => &[Format::Rgb444, Format::Rgb565, Format::Rgb666],
        _ => &[],
    }
}
