//! Vendor registers, and the masks that they sit behind.

use super::Model;
use crate::interface::Bus;

/// A value for one of a chip's vendor registers, to give to [`set_register`](crate::Display::set_register).
///
/// Those that the datasheets document are in each chip's module under [`models`](crate::models).
///
/// ```
/// use tft_panel::{model::Register, models::St7735r};
///
/// /// A register that only the ST7735S has.
/// struct GatePump(u8);
///
/// impl Register for GatePump {
///     type Chip = St7735r;
///
///     fn commands(&self) -> impl IntoIterator<Item = (u8, impl AsRef<[u8]>)> {
///         [(0xFC, [self.0])]
///     }
/// }
/// ```
pub trait Register {
    /// The chip that has this register.
    type Chip: Model;

    /// The commands that write this value, each as its opcode and parameters. Most values need only one.
    fn commands(&self) -> impl IntoIterator<Item = (u8, impl AsRef<[u8]>)>;

    /// Whether this value makes sense for a chip that is wired with `bus`.
    fn suits(&self, bus: Bus) -> bool {
        let _ = bus;
        true
    }
}

/// A register whose eight bits each open one of eight neighbouring registers for writing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct EnableMask {
    pub(crate) opcode: u8,
    first_register: u8,
}

impl EnableMask {
    /// The mask at `opcode`, whose bit `n` opens register `first_register + n`.
    pub const fn new(opcode: u8, first_register: u8) -> Self {
        Self { opcode, first_register }
    }

    /// The bit that opens `register`, if this mask has one.
    pub(crate) fn bit_for(self, register: u8) -> Option<u8> {
        1u8.checked_shl(register.wrapping_sub(self.first_register).into())
    }
}
