//! Copies a row of RGB565 pixels, with their order or the order of their bytes changed.
//!
//! Small cores move a halfword as fast as a byte, but only at an even address. So each loop has a form for either.

use super::axis::Span;
use bytemuck::{try_cast_slice, try_cast_slice_mut};

type Pixel = [u8; 2];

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

/// Copies `from`, which is as long as `to`, from its last pixel to its first.
pub fn copy_reversed(to: &mut [Pixel], from: &[Pixel]) {
    #[inline(always)]
    fn reversed<T: Copy>(to: &mut [T], from: &[T]) {
        let ((to_fours, to_rest), (rest, fours)) = (to.as_chunks_mut::<4>(), from.as_rchunks::<4>());
        for ([a, b, c, d], from) in to_fours.iter_mut().zip(fours.iter().rev()) {
            (*a, *b) = (from[3], from[2]);
            (*c, *d) = (from[1], from[0]);
        }
        to_rest.iter_mut().zip(rest.iter().rev()).for_each(|(to, from)| *to = *from);
    }
    match (try_cast_slice_mut::<_, u16>(to), try_cast_slice::<_, u16>(from)) {
        (Ok(to), Ok(from)) => reversed(to, from),
        _ => reversed(to, from),
    }
}

/// Fills `to` with the pixels of `from` as `columns` shows them, at any scale and in either direction.
pub fn copy_stretched(to: &mut [Pixel], from: &[Pixel], columns: &Span, swaps_bytes: bool) {
    let pixel =
        |index: usize| from.get(index).map(|&[one, other]| if swaps_bytes { [other, one] } else { [one, other] });
    if columns.scale == 2
        && let Ok(to) = try_cast_slice_mut::<_, u16>(to)
    {
        let pixels = columns.unscaled_indices().map_while(pixel).map(u16::from_ne_bytes);
        return doubled(to, pixels, columns.first_repeats == 1);
    }
    to.iter_mut().zip(columns.indices().map_while(pixel)).for_each(|(to, from)| *to = from);
}

#[inline(always)]
fn doubled(mut to: &mut [u16], mut pixels: impl Iterator<Item = u16>, starts_with_half: bool) {
    if starts_with_half && let [first, rest @ ..] = to {
        *first = pixels.next().unwrap_or(0);
        to = rest;
    }
    let (pairs, last) = to.as_chunks_mut::<2>();
    pairs.iter_mut().zip(&mut pixels).for_each(|([left, right], pixel)| (*left, *right) = (pixel, pixel));
    last.iter_mut().zip(pixels).for_each(|(to, pixel)| *to = pixel);
}
