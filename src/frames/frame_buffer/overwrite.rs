//! Writes a row of pixels over another, and tells in which cells that changes any.

use crate::format::Format;
use crate::frames::cells::Cells;
use crate::in_range::InRange;
use crate::pixel::packing;
use bytemuck::{Pod, pod_align_to_mut, try_cast_slice, try_cast_slice_mut};
use core::ops::{BitOr, BitXor};

/// RGB565 is compared so many pixels at a time. No cell is narrower.
pub const GROUP: u32 = 8;
const GROUP_BYTES: usize = 2 * GROUP as usize;

/// Neighbouring pixels of a frame.
#[derive(Clone, Copy)]
pub struct Span {
    /// The index of the first.
    pub start: usize,
    /// Its column.
    pub left: u32,
    pub length: u32,
    /// The width of a cell, as a power of two.
    pub cell_shift: u32,
}

impl Span {
    /// The cells that it crosses.
    #[inline]
    pub fn cells(self) -> Cells {
        let (first, last) = (self.cell_at(self.left), self.cell_at(self.left + self.length - 1));
        Cells(last - first + last)
    }

    #[inline]
    fn cell_at(self, x: u32) -> u32 {
        1u32.wrapping_shl(x >> self.cell_shift)
    }

    /// Writes one pixel over all of it.
    pub fn fill<F: Format>(self, bytes: &mut [u8], pixel: u32) -> Cells {
        if F::ID.bits_per_pixel() != 16 {
            return self.put_each::<F>(bytes, 0..self.length, |_| pixel);
        }
        let row = bytes.get_mut(2 * self.start..2 * (self.start + self.length as usize)).in_range();
        let (head, words, _) = pod_align_to_mut::<u8, u32>(row);
        let (head, groups) = (head.len() as u32, words.as_chunks_mut::<{ GROUP_BYTES / 4 }>().0);
        // At an odd address, a word starts with the second byte of a pixel.
        let word = u32::from_ne_bytes((pixel * 0x1_0001).rotate_left(8 * head).to_be_bytes());
        let (first, end) = (head / 2, head / 2 + GROUP * groups.len() as u32);
        let middle = self.replace_groups(
            first,
            groups.iter_mut().map(move |group| (group, [word; GROUP_BYTES / 4])),
            head % 2 == 1,
        );
        middle | self.put_each::<F>(bytes, (0..head.div_ceil(2)).chain(end..self.length), |_| pixel)
    }

    /// Writes the pixels of `source` over it.
    pub fn copy<F: Format>(self, bytes: &mut [u8], source: &[u8]) -> Cells {
        let (mut cells, mut done) = (Cells::NONE, 0);
        if F::ID.bits_per_pixel() == 16 {
            done = self.length - self.length % GROUP;
            let to = bytes.get_mut(2 * self.start..2 * (self.start + done as usize)).in_range();
            let from = source.get(..to.len()).in_range();
            // In the widest steps that both addresses allow.
            let copied = self.copy_groups::<u32, { GROUP_BYTES / 4 }>(to, from);
            let copied = copied.or_else(|| self.copy_groups::<u16, { GROUP_BYTES / 2 }>(to, from));
            cells = copied.or_else(|| self.copy_groups::<u8, GROUP_BYTES>(to, from)).unwrap_or(cells);
        }
        cells | self.put_each::<F>(bytes, done..self.length, |offset| packing::get::<F>(source, offset as usize))
    }

    #[inline]
    fn put_each<F: Format>(
        self,
        bytes: &mut [u8],
        offsets: impl Iterator<Item = u32>,
        pixel: impl Fn(u32) -> u32,
    ) -> Cells {
        let changed = offsets.filter(|&offset| put::<F>(bytes, self.start + offset as usize, pixel(offset)));
        Cells(changed.fold(0, |cells, offset| cells | self.cell_at(self.left + offset)))
    }

    /// Returns `None`, with nothing done, if either slice is not aligned for `W`.
    #[inline]
    fn copy_groups<W: Word, const N: usize>(self, to: &mut [u8], from: &[u8]) -> Option<Cells> {
        let (to, from) = (try_cast_slice_mut::<u8, W>(to).ok()?, try_cast_slice::<u8, W>(from).ok()?);
        Some(self.replace_groups(
            0,
            to.as_chunks_mut::<N>().0.iter_mut().zip(from.as_chunks().0.iter().copied()),
            false,
        ))
    }

    /// Replaces the groups that start `offset` pixels in, or if they are `ragged`, half a pixel further.
    #[inline(never)]
    fn replace_groups<'a, W: Word, const N: usize>(
        self,
        offset: u32,
        groups: impl Iterator<Item = (&'a mut [W; N], [W; N])>,
        ragged: bool,
    ) -> Cells {
        let (mut cells, mut x) = (0, self.left + offset);
        for (group, new) in groups {
            // `==` would call `memcmp`, which goes byte by byte on a small core.
            if group.iter().zip(new).fold(W::zeroed(), |bits, (&old, new)| bits | old ^ new) != W::zeroed() {
                group.iter_mut().zip(new).for_each(|(old, new)| *old = new);
                cells |= self.cell_at(x);
            }
            x += GROUP;
        }
        // A group that does not start with a cell may end in the next.
        Cells(if ragged || x % GROUP != 0 { (cells | cells << 1) & self.cells().0 } else { cells })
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
