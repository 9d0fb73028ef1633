use super::families::DCS;
use crate::sim::{
    command::{self, Command},
    datasheet::Datasheet,
    packing::Format,
};

pub(super) const DATASHEET: Datasheet = Datasheet {
    // This bounds the memory that a mistaken size can take on the host, to about 200 MB.
    ram: (4096, 4096),
    commands: &[command::UNIVERSAL, command::READ_BACK, command::FULL_DCS, COMMANDS],
    // Real chips put their own commands between the standard ones too.
    first_vendor_opcode: 0x00,
    formats: |_| &[Format::Rgb111, Format::Rgb332, Format::Rgb444, Format::Rgb565, Format::Rgb666, Format::Rgb888],
    ..DCS
};

// Chips with more than 256 levels of brightness take two bytes.
const COMMANDS: &[Command] = &[Command::register(command::BRIGHTNESS, "WRDISBV", 1).or_up_to(2)];
