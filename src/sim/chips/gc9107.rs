use super::families::GALAXY_CORE;
use crate::sim::{
    bus::{Bus, Width},
    command::{self, Action, Command, Query},
    datasheet::{Datasheet, EnableBit, Fields},
    packing::Format,
};

pub(super) const DATASHEET: Datasheet = Datasheet {
    ram: (128, 160),
    id: [0x00, 0x91, 0x07],
    commands: &[command::UNIVERSAL, COMMANDS],
    enable_bits: ENABLE_BITS,
    formats,
    // B6h is a mask on this chip, and does not reverse the scans.
    fields: Fields::NONE,
    optional_status_bits: 1 << 13,
    // The first row is one less than the back porch, which resets to 10.
    first_scan_line: 9,
    ..GALAXY_CORE
};

const COMMANDS: &[Command] = &[
    Command::read(0x0A, "RDDPM", Query::PowerMode),
    Command::read(0x0B, "RDDMADCTL", Query::AccessOrder),
    Command::read(0x0C, "RDDCOLMOD", Query::PixelFormat(0x07)),
    Command::read(0x0D, "RDDIM", Query::ImageMode),
    Command::read(0x0E, "RDDSM", Query::SignalMode),
    Command::read(0x0F, "RDDSDR", Query::Fixed(&[0xF0])),
    Command::new(command::SCROLL_AREA, "VSCRDEF", 6, Action::SetScrollArea),
    Command::new(command::SCROLL_START, "VSCRSADD", 2, Action::SetScrollStart),
    Command::new(command::TEAR_LINE, "STE", 1, Action::SetTearLine),
    Command::read(0x45, "GSCAN", Query::Echo(command::TEAR_LINE)),
    Command::read(0xD3, "RDCUSTOMID", Query::Fixed(&[0; 3])),
    Command::register(command::UNLOCK_PREFIX, "INREGEN1", 0),
    Command::new(0xEF, "INREGEN2", 0, Action::Unlock),
    Command::register(0xA8, "FRAMERATE", 1).locked(),
    Command::register(0xAC, "COMPLEMENT", 1).locked(),
    Command::register(0xAD, "PORCH", 2).locked(),
    Command::register(0xCB, "INVCTR", 1).locked(),
    Command::register(0xE2, "AVDD_VCL_SET", 3).locked(),
    Command::register(0xE3, "AVDD_VCL_CLK", 1).locked(),
    Command::register(0xE7, "VREG_CTL", 1).locked(),
    Command::register(0xE8, "VGH_SET", 1).locked(),
    Command::register(0xE9, "VGL_SET", 1).locked(),
    Command::register(0xEA, "VGH_VGL_CLK", 1).locked(),
    Command::register(0xF0, "GAMMA1", 14).locked(),
    Command::register(0xF1, "GAMMA2", 14).locked(),
];

const ENABLE_BITS: &[EnableBit] = &[
    EnableBit::mask(0xB1, 2, 0xE2),
    EnableBit::mask(0xB1, 3, 0xE3),
    EnableBit::mask(0xB1, 7, 0xE7),
    EnableBit::mask(0xB2, 0, 0xE8),
    EnableBit::mask(0xB2, 1, 0xE9),
    EnableBit::mask(0xB2, 2, 0xEA),
    EnableBit::mask(0xB3, 0, 0xF0),
    EnableBit::mask(0xB3, 1, 0xF1),
    EnableBit::mask(0xB6, 0, 0xA8),
    EnableBit::mask(0xB6, 4, 0xAC),
    EnableBit::mask(0xB6, 5, 0xAD),
];

// The page on 3Ah gives RGB444 the code 1. The simulator follows the rest of the datasheet, which gives it 3.
fn formats(bus: Bus) -> &'static [Format] {
    match bus {
        Bus::Spi4Wire | Bus::Spi3Wire | Bus::Parallel8080I(Width::Bits8) => {
            &[Format::Rgb444, Format::Rgb565, Format::Rgb666]
        }
        _ => &[],
    }
}
