//! Everything that a reset restores.

use super::{Receiving, access::Access, reply::Reply};
use crate::sim::{
    command,
    packing::ColourTable,
    registers::{Field, Registers},
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(in crate::sim) enum ScanMode {
    #[default]
    Normal,
    Partial,
    Scrolling,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(in crate::sim) enum TearingMode {
    #[default]
    Off,
    Frames,
    FramesAndLines,
}

/// The default is the state after power-on or a hardware reset.
#[derive(Debug, Default)]
pub(in crate::sim) struct State {
    pub registers: Registers,
    pub awake: bool,
    pub display_on: bool,
    pub inverted: bool,
    pub idle: bool,
    pub scan: ScanMode,
    pub tearing: TearingMode,
    /// The most bytes that a DSI read may return.
    pub return_size: Option<u16>,
    pub(super) unlocked: bool,
    pub(super) colour_table: Option<ColourTable>,
    /// A software reset under MV gives a default window with the axes swapped.
    pub(super) default_window_swapped: bool,
    pub(super) previous_opcode: Option<u8>,
    pub(super) receiving: Option<Receiving>,
    pub(super) access: Access,
    pub(super) reply: Option<Reply>,
}

impl State {
    pub(super) fn after_software_reset(self) -> Self {
        let mut state = Self {
            colour_table: self.colour_table,
            default_window_swapped: self.registers.is_set(Field::SWAP_AXES),
            ..Self::default()
        };
        for opcode in [command::ACCESS_ORDER, command::PIXEL_FORMAT, command::COLOUR_TABLE] {
            state.registers.keep_from(&self.registers, opcode);
        }
        state
    }

    /// COLMOD, which resets to 18 bits a pixel.
    pub(super) fn pixel_format(&self) -> u8 {
        self.registers.byte(command::PIXEL_FORMAT, 0).unwrap_or(0x66)
    }
}
