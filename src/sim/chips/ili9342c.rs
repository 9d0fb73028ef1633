//! No datasheet was read. This is the ILI9341 in landscape, with the lock and the registers that shipping drivers use.

use super::ili9341;
use crate::sim::{
    command::{self, Action, Command, Query},
    datasheet::{Datasheet, Key, Lock},
};

pub(super) const DATASHEET: Datasheet = Datasheet {
    ram: (320, 240),
    // M5GFX and LovyanGFX check only the first byte.
    id: [0xE3, 0x00, 0x00],
    commands: &[command::UNIVERSAL, command::READ_BACK, command::FULL_DCS, command::ILITEK_NVM, COMMANDS],
    lock: Lock::Keys(&[Key { opens: &[0xFF, 0x93, 0x42], closes: None }]),
    ..ili9341::DATASHEET
};

const COMMANDS: &[Command] = &[
    Command::register(0x26, "GAMSET", 1),
    Command::register(0xB0, "IFMODE", 1).locked(),
    Command::register(0xB1, "FRMCTR1", 2).locked(),
    Command::register(0xB4, "INVTR", 1).locked(),
    Command::new(0xB6, "DISCTRL", 2, Action::SetScan).or_up_to(4).locked(),
    Command::register(0xB7, "ETMOD", 1).locked(),
    Command::register(0xC0, "PWCTRL1", 2).locked(),
    Command::register(0xC1, "PWCTRL2", 1).locked(),
    Command::register(0xC5, "VMCTRL1", 1).locked(),
    Command::new(0xC8, "SETEXTC", 3, Action::TurnKey),
    Command::read(0xD3, "RDID4", Query::DeviceCode([0x00, 0x93, 0x42])),
    Command::register(0xE0, "PGAMCTRL", 15).locked(),
    Command::register(0xE1, "NGAMCTRL", 15).locked(),
    Command::register(0xF6, "IFCTL", 2).or_up_to(3).locked(),
];
