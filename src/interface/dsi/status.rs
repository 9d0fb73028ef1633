//! The datasheet does not list 09h for DSI, so its word is put together from the reads that it does list.
//!
//! The GC9C01's datasheet names these without describing them. Their bits are taken to be the GC9302's.

/// Power mode, address mode, pixel format and signal mode.
pub const READS: [u8; 4] = [0x0A, 0x0B, 0x0C, 0x0E];

/// What 09h would give, from the replies to [`READS`].
#[inline]
pub fn word(replies: [u8; 4]) -> u32 {
    let [power, address, format, signal] = replies.map(u32::from);
    let (booster, scan_and_sleep_modes, display_on) = (power >> 7, power >> 3 & 0xF, power >> 2 & 1);
    let (tearing_on, tearing_mode) = (signal >> 7, signal >> 6 & 1);
    booster << 31
        | (address >> 2) << 25
        | (format & 7) << 20
        | scan_and_sleep_modes << 16
        | display_on << 10
        | tearing_on << 9
        | tearing_mode << 5
}
