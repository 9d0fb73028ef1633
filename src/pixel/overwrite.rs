//! Writes pixels over others, and reports those that change.
//!
//! `changed` is given the first and the last index of at most nine pixels, of which some have changed.

use super::packing;
use crate::format::Format;
use crate::in_range::InRange;
use bytemuck::{Pod, pod_align_to_mut, try_cast_slice, try_cast_slice_mut};
use core::ops::{BitOr, BitXor, Range};

/// So many bytes are compared at once.
const GROUP: usize = 16;

/// Writes one pixel over `range` of `bytes`. Indices count from the start of the range.
#[inline]
pub fn fill<F: Format>(bytes: &mut [u8], range: Range<usize>, pixel: u32, mut changed: impl FnMut(usize, usize)) {
    let mut rest = range.clone();
    if F::ID.bits_per_pixel() == 16 && range.len() > GROUP {
        let row = bytes.get_mut(2 * range.start..2 * range.end).in_range();
        let (head, words, _) = pod_align_to_mut::<u8, u32>(row);
        // At an odd address, a word starts with the second byte of a pixel.
        let word = u32::from_ne_bytes((pixel * 0x1_0001).rotate_left(8 * head.len() as u32).to_be_bytes());
        let (head, mut at) = (head.len(), head.len());
        for group in words.as_chunks_mut::<{ GROUP / 4 }>().0 {
            if replace(group, &[word; GROUP / 4]) {
                changed(at / 2, (at + GROUP - 1) / 2);
            }
            at += GROUP;
        }
        (0..head.div_ceil(2))
            .filter(|index| put::<F>(bytes, range.start + index, pixel))
            .for_each(|at| changed(at, at));
        rest.start += at / 2;
    }
    rest.filter(|&index| put::<F>(bytes, index, pixel)).for_each(|at| changed(at - range.start, at - range.start));
}

/// Writes the pixels of `source` from index `first` on over `range` of `bytes`. Indices count from the start of the range.
#[inline]
pub fn copy<F: Format>(
    bytes: &mut [u8],
    range: Range<usize>,
    source: &[u8],
    first: usize,
    mut changed: impl FnMut(usize, usize),
) {
    let mut done = 0;
    if F::ID.bits_per_pixel() == 16 {
        done = range.len() - range.len() % (GROUP / 2);
        let to = bytes.get_mut(2 * range.start..2 * (range.start + done)).in_range();
        let from = source.get(2 * first..2 * (first + done)).in_range();
        // In the widest steps that both addresses allow.
        _ = copy_groups::<u32, { GROUP / 4 }>(to, from, &mut changed)
            || copy_groups::<u16, { GROUP / 2 }>(to, from, &mut changed)
            || copy_groups::<u8, GROUP>(to, from, &mut changed);
    }
    for index in done..range.len() {
        if put::<F>(bytes, range.start + index, packing::get::<F>(source, first + index)) {
            changed(index, index);
        }
    }
}

/// Returns whether the pixel changed.
#[inline]
pub fn put<F: Format>(bytes: &mut [u8], index: usize, pixel: u32) -> bool {
    let differs = packing::get::<F>(bytes, index) != pixel;
    if differs {
        packing::put::<F>(bytes, index, pixel);
    }
    differs
}

trait Word: Pod + Eq + BitOr<Output = Self> + BitXor<Output = Self> {}

impl<W: Pod + Eq + BitOr<Output = W> + BitXor<Output = W>> Word for W {}

/// Returns false, with nothing done, if either slice is not aligned for `W`.
#[inline]
fn copy_groups<W: Word, const N: usize>(to: &mut [u8], from: &[u8], changed: &mut impl FnMut(usize, usize)) -> bool {
    let (Ok(to), Ok(from)) = (try_cast_slice_mut::<u8, W>(to), try_cast_slice::<u8, W>(from)) else { return false };
    let mut at = 0;
    for (group, new) in to.as_chunks_mut::<N>().0.iter_mut().zip(from.as_chunks().0) {
        if replace(group, new) {
            changed(at, at + GROUP / 2 - 1);
        }
        at += GROUP / 2;
    }
    true
}

/// Returns whether the group changed. `==` would call `memcmp`, which goes byte by byte on a small core.
#[inline]
fn replace<W: Word, const N: usize>(group: &mut [W; N], new: &[W; N]) -> bool {
    let differs = group.iter().zip(new).fold(W::zeroed(), |bits, (&old, &new)| bits | old ^ new) != W::zeroed();
    if differs {
        *group = *new;
    }
    differs
}
