//! No datasheet was read. Shipping drivers treat this chip as an ILI9486 with another ID, and so does the simulator.

use super::ili9486;
use crate::sim::{
    command::{self, Command, Query},
    datasheet::{Datasheet, Fields, ReadIndex},
};

pub(super) const DATASHEET: Datasheet = Datasheet {
    commands: &[
        command::UNIVERSAL,
        command::READ_BACK,
        command::FULL_DCS,
        command::ILITEK_NVM,
        ili9486::COMMANDS,
        COMMANDS,
    ],
    // Atmel's driver enables the read with bit 7.
    fields: Fields { serial_read_index: Some(ReadIndex::new(0xFB, 7)), ..ili9486::DATASHEET.fields },
    ..ili9486::DATASHEET
};

const COMMANDS: &[Command] =
    &[Command::read(0xD3, "RDID4", Query::DeviceCode([0x00, 0x94, 0x88])), Command::register(0xF7, "ADJCTRL3", 4)];
