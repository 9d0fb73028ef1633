//! How the chips differ within the registers that they share. Nothing outside the crate can name these traits.

use crate::model::Model;

/// Any of the four chips.
pub trait Layout: Model {
    /// The most lines in B5h's front porch.
    const MAX_FRONT_PORCH: i32 = 127;
    /// Whether B5h has an unused byte before the horizontal porch.
    const PADDED_PORCHES: bool = false;
    /// B6h after reset, and how many of its bytes are always sent.
    const SCAN_CONTROL: ([u8; 3], u8);
    /// F6h for pixels on the command bus, and its length. The mode bits go in its last byte.
    const INTERFACE_CONTROL: ([u8; 3], usize) = ([0xC0, 0, 0], 1);
    /// Whether the 6-bit RGB bus works without DE.
    const SIX_BIT_SYNC_MODE: bool = true;
}

/// The GC9A01, GC9308 and GC9C01, which are one design.
pub trait Gc9a01Family: Layout {
    /// The most that C3h and C4h may be set to.
    const MAX_GRAY_BASE_MV: i32 = 2840;
    /// Whether the TE pulse is set by two bytes at B4h, in place of one at BAh.
    const WIDE_TEAR_PULSE: bool = false;
}

/// The chips with A7h, and with pump clocks at ECh.
pub trait HasPowerTrims: Gc9a01Family {}

/// The chips whose B6h has SM and NL.
pub trait HasScanLines: Layout {}
