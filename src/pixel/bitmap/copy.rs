//! Copies a row of RGB565 pixels, with their order or the order of their bytes changed.
//!
//! Small cores move a halfword as fast as a byte, but only at an even address, so a loop may have a form for either. They
//! also have few registers, so each loop is a function of its own.

use bytemuck::{try_cast_slice, try_cast_slice_mut};

pub type Pixel = [u8; 2];

/// Copies the second row over the first, which is as long.
pub type CopyRow = fn(&mut [Pixel], &[Pixel]);

#[inline]
pub fn copier(is_flipped: bool, is_little_endian: bool) -> CopyRow {
    match (is_flipped, is_little_endian) {
        (false, false) => copy_unchanged,
        (false, true) => copy_swapped,
        (true, false) => copy_reversed,
        (true, true) => |to, from| reversed(to.as_flattened_mut(), from.as_flattened()),
    }
}

#[inline]
pub fn copy_unchanged(to: &mut [Pixel], from: &[Pixel]) {
    if to.len() == from.len() {
        to.copy_from_slice(from);
    }
}

/// Copies `from`, which is as long as `to`, and swaps the two bytes of each pixel.
pub fn copy_swapped(to: &mut [Pixel], from: &[Pixel]) {
    if let (Ok(to), Ok(from)) = (try_cast_slice_mut::<_, u16>(to), try_cast_slice::<_, u16>(from)) {
        let ((to_fours, to_rest), (fours, rest)) = (to.as_chunks_mut::<4>(), from.as_chunks::<4>());
        for ([a, b, c, d], from) in to_fours.iter_mut().zip(fours) {
            (*a, *b) = (from[0].swap_bytes(), from[1].swap_bytes());
            (*c, *d) = (from[2].swap_bytes(), from[3].swap_bytes());
        }
        to_rest.iter_mut().zip(rest).for_each(|(to, from)| *to = from.swap_bytes());
    } else {
        to.iter_mut().zip(from).for_each(|(to, &[low, high])| *to = [high, low]);
    }
}

fn copy_reversed(to: &mut [Pixel], from: &[Pixel]) {
    match (try_cast_slice_mut::<_, u16>(to), try_cast_slice::<_, u16>(from)) {
        (Ok(to), Ok(from)) => reversed(to, from),
        _ => reversed(to, from),
    }
}

#[inline(never)]
fn reversed<T: Copy>(mut to: &mut [T], mut from: &[T]) {
    while let Some((rest, four)) = from.split_last_chunk::<4>() {
        let Some(([a, b, c, d], after)) = to.split_first_chunk_mut() else { return };
        (*a, *b) = (four[3], four[2]);
        (*c, *d) = (four[1], four[0]);
        (to, from) = (after, rest);
    }
    to.iter_mut().zip(from.iter().rev()).for_each(|(to, from)| *to = *from);
}

/// Writes each pixel of `from` twice, until `to` is full. If it `starts_with_half`, the first is written only once.
#[inline(never)]
pub fn copy_doubled(mut to: &mut [u16], mut from: &[Pixel], starts_with_half: bool) {
    if starts_with_half {
        let (Some((first, after)), Some((pixel, rest))) = (to.split_first_mut(), from.split_first()) else { return };
        (*first, to, from) = (u16::from_ne_bytes(*pixel), after, rest);
    }
    let (pairs, odd) = to.as_chunks_mut::<2>();
    if let ([last], Some(pixel)) = (odd, from.last()) {
        *last = u16::from_ne_bytes(*pixel);
    }
    for ([left, right], pixel) in pairs.iter_mut().zip(from) {
        *left = u16::from_ne_bytes(*pixel);
        *right = *left;
    }
}
