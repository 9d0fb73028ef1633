//! The parameters that a chip has accepted.

use std::{vec, vec::Vec};

use super::command::ACCESS_ORDER;

/// Some bits of one parameter of one command.
#[derive(Clone, Copy, Debug)]
pub(super) struct Field {
    opcode: u8,
    parameter: usize,
    high: u8,
    low: u8,
    set_at_reset: bool,
}

impl Field {
    pub const MIRROR_ROWS: Self = Self::bit(ACCESS_ORDER, 0, 7);
    pub const MIRROR_COLUMNS: Self = Self::bit(ACCESS_ORDER, 0, 6);
    pub const SWAP_AXES: Self = Self::bit(ACCESS_ORDER, 0, 5);
    pub const SCAN_FROM_BOTTOM: Self = Self::bit(ACCESS_ORDER, 0, 4);
    pub const BGR: Self = Self::bit(ACCESS_ORDER, 0, 3);

    pub const fn bits(opcode: u8, parameter: usize, high: u8, low: u8) -> Self {
        Self { opcode, parameter, high, low, set_at_reset: false }
    }

    pub const fn bit(opcode: u8, parameter: usize, bit: u8) -> Self {
        Self::bits(opcode, parameter, bit, bit)
    }

    /// For a bit whose reset value is 1.
    pub const fn set_at_reset(mut self) -> Self {
        self.set_at_reset = true;
        self
    }
}

#[derive(Clone, Debug, Default)]
struct Register {
    /// A write that stops early leaves the later bytes as they were.
    bytes: Vec<u8>,
    last_length: Option<usize>,
}

/// Holds only what was written since reset; readers supply the defaults.
#[derive(Debug)]
pub(super) struct Registers(Vec<Register>);

impl Default for Registers {
    fn default() -> Self {
        Self(vec![Register::default(); 256])
    }
}

impl Registers {
    pub fn begin_write(&mut self, opcode: u8) {
        self.0[usize::from(opcode)].last_length = Some(0);
    }

    pub fn push(&mut self, opcode: u8, byte: u8) {
        let register = &mut self.0[usize::from(opcode)];
        let index = register.last_length.unwrap_or(0);
        match register.bytes.get_mut(index) {
            Some(old) => *old = byte,
            None => register.bytes.push(byte),
        }
        register.last_length = Some(index + 1);
    }

    pub fn keep_from(&mut self, old: &Self, opcode: u8) {
        self.0[usize::from(opcode)] = old.0[usize::from(opcode)].clone();
    }

    pub fn last_write(&self, opcode: u8) -> Option<&[u8]> {
        let register = &self.0[usize::from(opcode)];
        register.bytes.get(..register.last_length?)
    }

    pub fn byte(&self, opcode: u8, index: usize) -> Option<u8> {
        self.0[usize::from(opcode)].bytes.get(index).copied()
    }

    /// The `index`th 16-bit parameter, high byte first.
    pub fn word(&self, opcode: u8, index: usize, default: u16) -> u16 {
        let [high, low] = default.to_be_bytes();
        u16::from_be_bytes([
            self.byte(opcode, 2 * index).unwrap_or(high),
            self.byte(opcode, 2 * index + 1).unwrap_or(low),
        ])
    }

    /// `None` if the chip lacks the field or it was never written.
    pub fn field(&self, field: impl Into<Option<Field>>) -> Option<u8> {
        let Field { opcode, parameter, high, low, .. } = field.into()?;
        Some((self.byte(opcode, parameter)? & (0xFF >> (7 - high))) >> low)
    }

    /// For a bit that resets to 0.
    pub fn is_set(&self, bit: impl Into<Option<Field>>) -> bool {
        self.field(bit) == Some(1)
    }

    /// Whether the host has changed a bit from its reset value.
    pub fn is_toggled(&self, bit: Option<Field>) -> bool {
        bit.is_some_and(|bit| self.field(bit) == Some(u8::from(!bit.set_at_reset)))
    }
}
