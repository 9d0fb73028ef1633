//! Bit streams that do not fall on byte boundaries.

use crate::in_range::InRange;

/// Marks a 9-bit word as a parameter or pixel byte rather than a command.
const DATA_FLAG: u16 = 0x100;

/// The 9-bit words of an optional command and its data.
#[inline]
pub fn nine_bit_words(opcode: Option<u8>, data: &[u8]) -> impl Iterator<Item = u16> {
    opcode.map(u16::from).into_iter().chain(data.iter().map(|&byte| DATA_FLAG | u16::from(byte)))
}

/// Packs as many words of `bits` bits (24 at most) as fit in `frame`, top bit first, and returns the bytes used.
///
/// The last byte is padded with ones. That is under eight bits, so a chip cannot take it for a word and drops it when
/// CS rises.
pub fn pack<'a>(words: &mut impl Iterator<Item = u32>, bits: u32, frame: &'a mut [u8]) -> &'a [u8] {
    let mut free_bits = frame.len() as u32 * 8;
    let (mut pending, mut pending_bits, mut used) = (0u32, 0, 0);
    let mut emit = |byte: u32| {
        if let Some(place) = frame.get_mut(used) {
            *place = byte as u8;
            used += 1;
        }
    };
    while free_bits >= bits
        && let Some(word) = words.next()
    {
        free_bits -= bits;
        pending = pending << bits | word;
        pending_bits += bits;
        while pending_bits >= 8 {
            pending_bits -= 8;
            emit(pending >> pending_bits);
        }
    }
    if pending_bits > 0 {
        emit(pending << (8 - pending_bits) | 0xFF >> pending_bits);
    }
    frame.get(..used).in_range()
}

/// An RGB666 pixel in wire order, as 18 bits with no padding.
#[inline]
pub fn rgb666(pixel: &[u8; 3]) -> u32 {
    pixel.iter().fold(0, |bits, &byte| bits << 6 | u32::from(byte >> 2))
}

/// Enough for a 9-bit command and any count of dummy clocks.
pub const LONGEST_LEAD: usize = 33;

/// Lines up a reply that began after the first `skipped` bits of `lead`, in its last byte, and ran on into `reply`.
pub fn realign(lead: &[u8], skipped: usize, reply: &mut [u8]) {
    let early = (8 - skipped % 8) % 8;
    let mut previous = lead.last().copied().unwrap_or(0);
    for byte in reply {
        let pair = u16::from_be_bytes([previous, *byte]);
        previous = *byte;
        *byte = (pair >> early) as u8;
    }
}

/// The first `bits` bits of `buffer`, in whole bytes.
pub fn lead(buffer: &mut [u8; LONGEST_LEAD], bits: usize) -> &mut [u8] {
    at_most(buffer, bits.div_ceil(8))
}

/// The first `limit` items of `buffer`, or all of it.
#[inline]
pub fn at_most<T>(buffer: &mut [T], limit: usize) -> &mut [T] {
    let length = buffer.len().min(limit);
    buffer.get_mut(..length).in_range()
}
