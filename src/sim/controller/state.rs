//! Everything that a reset restores.

use super::{access::Access, reply::Reply};
use crate::sim::{
    command::{self, Command},
    modes::Modes,
    packing::ColourTable,
    registers::{Field, Registers},
};

/// The command whose parameters are arriving.
#[derive(Clone, Copy, Debug)]
pub(super) struct Receiving {
    pub opcode: u8,
    /// `None` if it is undocumented.
    pub command: Option<&'static Command>,
    pub accepted: bool,
    pub received: usize,
    pub last_byte: u8,
}

/// The default is the state after power-on or a hardware reset.
#[derive(Debug, Default)]
pub(in crate::sim) struct State {
    pub registers: Registers,
    pub modes: Modes,
    /// The most bytes that a DSI read may return.
    pub return_size: Option<u16>,
    /// Bit `n` is set while key `n` of the lock is open. FEh EFh is key 0.
    pub(super) open_keys: u8,
    pub(super) colour_table: Option<ColourTable>,
    /// A software reset under MV gives a default window with the axes swapped.
    pub(super) default_window_swapped: bool,
    pub(super) previous_opcode: Option<u8>,
    pub(super) receiving: Option<Receiving>,
    pub(super) access: Access,
    pub(super) reply: Option<Reply>,
}

impl State {
    pub(super) fn after_software_reset(self, keeps_format: bool) -> Self {
        let mut state = Self {
            colour_table: self.colour_table,
            default_window_swapped: self.registers.is_set(Field::SWAP_AXES),
            ..Self::default()
        };
        let format = keeps_format.then_some(command::PIXEL_FORMAT);
        for opcode in [command::ACCESS_ORDER, command::COLOUR_TABLE].into_iter().chain(format) {
            state.registers.keep_from(&self.registers, opcode);
        }
        state
    }

    /// COLMOD, which resets to 18 bits a pixel.
    pub(super) fn pixel_format(&self) -> u8 {
        self.registers.byte(command::PIXEL_FORMAT, 0).unwrap_or(0x66)
    }
}
