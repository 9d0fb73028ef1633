//! Reads and writes pixels in wire order. A pixel is given as its [encoded](Format::encode) bits.
//!
//! Indices count pixels. One beyond the bytes is ignored, so that nothing here can panic.

use crate::format::{Format, PixelFormat};
use crate::in_range::InRange;
use crate::interface::{Bus, Width};
use core::ops::Range;

/// The bytes that hold `pixels` pixels.
#[inline]
pub const fn byte_length(format: PixelFormat, pixels: u32) -> u32 {
    match format.bits_per_pixel() {
        4 => pixels.div_ceil(2),
        12 => pixels + pixels.div_ceil(2),
        bits => pixels * (bits / 8),
    }
}

/// The pixels that fit in `bytes`: an even number, and few enough that sums of them fit any `usize`.
#[inline]
pub const fn capacity(format: PixelFormat, bytes: usize) -> usize {
    const MOST_PAIRS: usize = if usize::BITS < 32 { 1 << 14 } else { 1 << 24 };
    let pairs = bytes / byte_length(format, 2) as usize;
    2 * if pairs < MOST_PAIRS { pairs } else { MOST_PAIRS }
}

/// The bytes of `count` pixels from `first` on, which starts on a byte.
#[inline]
pub fn slice<F: Format>(bytes: &[u8], first: u32, count: u32) -> &[u8] {
    let start = byte_length(F::ID, first) as usize;
    bytes.get(start..start.saturating_add(byte_length(F::ID, count) as usize)).in_range()
}

/// Whether two pixels share a byte, or a word of the bus, so that a write must not be split between them.
#[inline]
pub const fn is_paired<F: Format>(bus: Bus) -> bool {
    match F::OnWire::ID.bits_per_pixel() {
        4 | 12 => true,
        24 => matches!(bus.width(), Some(Width::Bits16)),
        _ => false,
    }
}

/// The fewest bytes that a write may be split after: those of a pixel, or of a [pair](is_paired).
#[inline]
pub const fn unit<F: Format>(bus: Bus) -> usize {
    byte_length(F::ID, if is_paired::<F>(bus) { 2 } else { 1 }) as usize
}

/// As much of the start of `bytes` as one transfer may carry, and the rest.
#[inline]
pub fn split<F: Format>(bus: Bus, bytes: &[u8], limit: usize) -> (&[u8], &[u8]) {
    if bytes.len() <= limit {
        return (bytes, &[]);
    }
    let unit = unit::<F>(bus);
    bytes.split_at_checked((limit - limit % unit).max(unit)).unwrap_or((bytes, &[]))
}

#[inline]
pub fn put<F: Format>(bytes: &mut [u8], index: usize, pixel: u32) {
    let [_, high, middle, low] = pixel.to_be_bytes();
    match F::ID.bits_per_pixel() {
        8 => put_whole(bytes, index, [low]),
        16 => put_whole(bytes, index, (pixel as u16).to_be_bytes()),
        24 => put_whole(bytes, index, [high, middle, low]),
        _ => {
            for (nibble, shift) in nibbles::<F>(index) {
                if let Some(byte) = bytes.get_mut(nibble / 2) {
                    let low_bit = if nibble % 2 == 0 { 4 } else { 0 };
                    *byte = *byte & !(0xF << low_bit) | ((pixel >> shift) as u8 & 0xF) << low_bit;
                }
            }
        }
    }
}

#[inline]
fn put_whole<const BYTES: usize>(bytes: &mut [u8], index: usize, pixel: [u8; BYTES]) {
    if let Some(place) = bytes.as_chunks_mut().0.get_mut(index) {
        *place = pixel;
    }
}

#[inline]
pub fn get<F: Format>(bytes: &[u8], index: usize) -> u32 {
    match F::ID.bits_per_pixel() {
        8 => get_whole::<1>(bytes, index),
        16 => get_whole::<2>(bytes, index),
        24 => get_whole::<3>(bytes, index),
        _ => nibbles::<F>(index).fold(0, |pixel, (nibble, shift)| {
            let byte = bytes.get(nibble / 2).copied().unwrap_or(0);
            pixel | u32::from(if nibble % 2 == 0 { byte >> 4 } else { byte & 0xF }) << shift
        }),
    }
}

#[inline]
fn get_whole<const BYTES: usize>(bytes: &[u8], index: usize) -> u32 {
    let pixel = bytes.as_chunks::<BYTES>().0.get(index);
    pixel.map_or(0, |pixel| pixel.iter().fold(0, |bits, &byte| bits << 8 | u32::from(byte)))
}

/// For a format that packs by nibbles: where each nibble of a pixel is in the stream, and where in the pixel.
#[inline]
fn nibbles<F: Format>(index: usize) -> impl Iterator<Item = (usize, usize)> {
    let count = F::ID.bits_per_pixel() as usize / 4;
    (0..count).map(move |nibble| (index.wrapping_mul(count).wrapping_add(nibble), 4 * (count - 1 - nibble)))
}

/// Writes pixels over `range` until `next` runs out, and returns the index after the last one written.
#[inline]
pub fn pack<F: Format>(bytes: &mut [u8], range: Range<usize>, mut next: impl FnMut() -> Option<u32>) -> usize {
    let end = range.end;
    if F::ID.bits_per_pixel() == 16 {
        // Formats of whole bytes check their bounds once, rather than for each pixel.
        let mut pixels_left = bytes.as_chunks_mut::<2>().0.get_mut(range).in_range().iter_mut();
        while let Some(place) = pixels_left.next() {
            let Some(pixel) = next() else { return end - pixels_left.len() - 1 };
            *place = [(pixel >> 8) as u8, pixel as u8];
        }
        return end;
    }
    if F::ID.bits_per_pixel() == 24 {
        let mut pixels_left = bytes.as_chunks_mut::<3>().0.get_mut(range).in_range().iter_mut();
        while let Some(place) = pixels_left.next() {
            let Some(pixel) = next() else { return end - pixels_left.len() - 1 };
            *place = [(pixel >> 16) as u8, (pixel >> 8) as u8, pixel as u8];
        }
        return end;
    }
    for index in range {
        let Some(pixel) = next() else { return index };
        put::<F>(bytes, index, pixel);
    }
    end
}

/// Widens the 16-bit pixels of `source` into `bytes`, and returns as much of that as they fill.
#[inline]
pub fn widen<'a, F: Format>(bytes: &'a mut [u8], source: &[u8]) -> &'a [u8] {
    let pixels = source.as_chunks().0;
    for (place, &pixel) in bytes.as_chunks_mut().0.iter_mut().zip(pixels) {
        let [_, red, green, blue] = F::widen(u16::from_be_bytes(pixel).into()).to_be_bytes();
        *place = [red, green, blue];
    }
    slice::<F::OnWire>(bytes, 0, pixels.len() as u32)
}

/// Writes one pixel over all of `range`.
#[inline]
pub fn fill<F: Format>(bytes: &mut [u8], range: Range<usize>, pixel: u32) {
    if F::ID.bits_per_pixel() == 16 {
        let pixel = (pixel as u16).to_be_bytes();
        let (eights, rest) = bytes.as_chunks_mut().0.get_mut(range).in_range().as_chunks_mut::<8>();
        eights.iter_mut().for_each(|eight| eight.iter_mut().for_each(|place| *place = pixel));
        rest.iter_mut().for_each(|place| *place = pixel);
    } else {
        range.for_each(|index| put::<F>(bytes, index, pixel));
    }
}

/// Writes one pixel over the first `count` or a few more, by whole words where the format allows.
#[inline]
pub fn fill_start<F: Format>(bytes: &mut [u8], count: usize, pixel: u32) {
    let even = count + count % 2;
    if F::ID.bits_per_pixel() == 16 {
        let word = (pixel << 16 | pixel).to_be_bytes();
        bytes.as_chunks_mut().0.iter_mut().take(even / 2).for_each(|place| *place = word);
    } else if F::ID.bits_per_pixel() == 24 {
        let [_, red, green, blue] = pixel.to_be_bytes();
        let pair = [red, green, blue, red, green, blue];
        bytes.as_chunks_mut().0.iter_mut().take(even / 2).for_each(|place| *place = pair);
    } else {
        fill::<F>(bytes, 0..even, pixel);
    }
}

/// Fills as much of `bytes` with one pixel as is useful for repeating it over `pixels`, and returns that part.
#[inline(always)]
pub fn pattern<F: Format>(bytes: &mut [u8], pixel: u32, pixels: u32) -> &[u8] {
    let count = pixels.min(capacity(F::ID, bytes.len()) as u32).next_multiple_of(2);
    fill_start::<F>(bytes, count as usize, pixel);
    slice::<F>(bytes, 0, count)
}

/// Copies `source` into `bytes` from byte `start` on, and returns the index after the last byte written.
#[inline]
pub fn copy(bytes: &mut [u8], start: usize, source: &[u8]) -> usize {
    let place = bytes.get_mut(start..).and_then(|rest| rest.get_mut(..source.len()));
    place.map(|place| place.copy_from_slice(source)).in_range();
    start + source.len()
}

/// Turns the first `count` pixels back to front.
pub fn reverse<F: Format>(bytes: &mut [u8], count: usize) {
    if F::ID.bits_per_pixel() == 16 {
        return bytes.as_chunks_mut::<2>().0.get_mut(..count).in_range().reverse();
    }
    for (front, back) in (0..count / 2).zip((0..count).rev()) {
        let (first, last) = (get::<F>(bytes, front), get::<F>(bytes, back));
        put::<F>(bytes, front, last);
        put::<F>(bytes, back, first);
    }
}

/// Moves `count` pixels from index `from` to the start.
#[inline]
pub fn move_to_start<F: Format>(bytes: &mut [u8], from: usize, count: usize) {
    for index in 0..count {
        put::<F>(bytes, index, get::<F>(bytes, from + index));
    }
}

/// Ends a write of `count` pixels. In RGB111 an odd count leaves half a byte for one more pixel, which the chip wraps round to the
/// start of the window, so it has to be the pixel that is there.
#[inline]
pub fn pad<F: Format>(bytes: &mut [u8], count: usize, first_pixel: u32) {
    if needs_padding(F::ID, count as u32) {
        put::<F>(bytes, count, first_pixel);
    }
}

#[inline]
pub const fn needs_padding(format: PixelFormat, count: u32) -> bool {
    format.bits_per_pixel() == 4 && count % 2 == 1
}
