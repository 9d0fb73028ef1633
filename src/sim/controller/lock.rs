//! The locks and enable bits that keep vendor commands shut.

use super::Controller;
use crate::sim::{command::Command, datasheet::Lock};

impl Controller {
    pub(super) fn is_unlocked(&self) -> bool {
        let keys = match self.datasheet.lock {
            Lock::None => 0,
            Lock::GalaxyCore => 1,
            Lock::Keys(keys) => keys.len(),
        };
        self.state.open_keys.count_ones() as usize == keys
    }

    pub(super) fn is_shut(&self, command: &Command) -> bool {
        let masked = self.datasheet.enable_bits.iter().any(|enable| {
            enable.opens == command.opcode
                && self.state.registers.field(enable.bit).map_or(enable.closed_at_reset, |bit| bit == 0)
        });
        masked || command.needs_unlock && !self.is_unlocked()
    }

    /// The command that takes the lock's keys has had all its parameters.
    pub(super) fn turn_key(&mut self, opcode: u8) {
        let Lock::Keys(keys) = self.datasheet.lock else { return };
        let sent = self.state.registers.last_write(opcode);
        for (index, key) in keys.iter().enumerate() {
            if sent == Some(key.opens) {
                self.state.open_keys |= 1 << index;
            } else if key.closes.is_none() || key.closes == sent {
                self.state.open_keys &= !(1 << index);
            }
        }
    }
}
