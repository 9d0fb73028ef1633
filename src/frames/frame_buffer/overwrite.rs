//! Writes a row of pixels over another, and tells in which cells that changes any.

use crate::costs;
use crate::format::Format;
use crate::frames::cells::Cells;
use crate::in_range::InRange;
use crate::pixel::packing;
use bytemuck::{Pod, pod_align_to_mut, try_cast_slice, try_cast_slice_mut};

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

    /// Its pixels from `start` to before `end`.
    #[inline]
    fn part(self, start: u32, end: u32) -> Self {
        Self { start: self.start + start as usize, left: self.left + start, length: end - start, ..self }
    }

    /// Writes one pixel over all of it.
    #[inline]
    pub fn fill<F: Format>(self, bytes: &mut [u8], pixel: u32) -> Cells {
        if self.length <= costs::SHORT_SPAN_PIXELS {
            self.fill_short::<F>(bytes, pixel)
        } else if F::ID.bits_per_pixel() == 16 {
            self.fill_groups::<F>(bytes, pixel)
        } else {
            self.put_each::<F>(bytes, 0..self.length, |_| pixel)
        }
    }

    /// All that lies between two changed pixels counts as changed.
    #[inline]
    fn fill_short<F: Format>(self, bytes: &mut [u8], pixel: u32) -> Cells {
        line::<F>(bytes, self.start, 1, self.length, pixel)
            .map_or(Cells::NONE, |(first, last)| self.part(first, last + 1).cells())
    }

    fn fill_groups<F: Format>(self, bytes: &mut [u8], pixel: u32) -> Cells {
        let row = bytes.get_mut(2 * self.start..2 * (self.start + self.length as usize)).in_range();
        let (head, words, _) = pod_align_to_mut::<u8, u32>(row);
        let (head, groups) = (head.len() as u32, words.as_chunks_mut::<{ GROUP_BYTES / 4 }>().0);
        // At an odd address, a word starts with the second byte of a pixel.
        let word = u32::from_ne_bytes((pixel * 0x1_0001).rotate_left(8 * head).to_be_bytes());
        let (first, end) = (head / 2, head / 2 + GROUP * groups.len() as u32);
        let mut cells = self.replace_groups(
            first,
            groups,
            |_| core::iter::repeat(word).map(|word| [word; GROUP_BYTES / 4]),
            head % 2 == 1,
        );
        if head > 0 {
            cells = cells | self.part(0, head.div_ceil(2)).fill_short::<F>(bytes, pixel);
        }
        cells | self.part(end, self.length).fill_short::<F>(bytes, pixel)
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
    fn copy_groups<W: Pod + Eq, const N: usize>(self, to: &mut [u8], from: &[u8]) -> Option<Cells> {
        let (to, from) = (try_cast_slice_mut::<u8, W>(to).ok()?, try_cast_slice::<u8, W>(from).ok()?);
        let new_from = |group: usize| from.as_chunks::<N>().0.get(group..).in_range().iter().copied();
        Some(self.replace_groups(0, to.as_chunks_mut().0, new_from, false))
    }

    /// Replaces the groups that start `offset` pixels in, or if they are `ragged`, half a pixel further.
    /// `new_from` gives their replacements from an index on.
    #[inline]
    fn replace_groups<W: Pod + Eq, const N: usize, New: Iterator<Item = [W; N]>>(
        self,
        offset: u32,
        groups: &mut [[W; N]],
        new_from: impl Fn(usize) -> New,
        ragged: bool,
    ) -> Cells {
        let (mut cells, mut x, mut done) = (0, self.left + offset, 0);
        for groups in groups.chunks_mut(u32::BITS as usize) {
            let changed = replace(groups, new_from(done));
            if 1 << self.cell_shift == GROUP {
                cells |= changed.wrapping_shl(x / GROUP);
            } else {
                let groups = (0..groups.len() as u32).filter(|group| changed >> group & 1 == 1);
                cells = groups.fold(cells, |cells, group| cells | self.cell_at(x + group * GROUP));
            }
            (x, done) = (x + GROUP * u32::BITS, done + groups.len());
        }
        // A group that does not start with a cell may end in the next.
        Cells(if ragged || x % GROUP != 0 { (cells | cells << 1) & self.cells().0 } else { cells })
    }
}

/// Replaces up to 32 groups, and returns a bit for each that changed.
fn replace<W: Pod + Eq, const N: usize>(groups: &mut [[W; N]], new: impl Iterator<Item = [W; N]>) -> u32 {
    let (mut changed, mut bit) = (0, 1u32);
    for (group, new) in groups.iter_mut().zip(new) {
        // `==` would call `memcmp`, which goes byte by byte on a small core.
        if group.iter().zip(new).any(|(&old, new)| old != new) {
            group.iter_mut().zip(new).for_each(|(old, new)| *old = new);
            changed |= bit;
        }
        bit <<= 1;
    }
    changed
}

/// Writes one pixel `count` times, `step` pixels apart, and returns which of those were the first and the last to change.
#[inline]
pub fn line<F: Format>(bytes: &mut [u8], start: usize, step: usize, count: u32, pixel: u32) -> Option<(u32, u32)> {
    let index = |nth: u32| start + nth as usize * step;
    let differs = |&nth: &u32| packing::get::<F>(bytes, index(nth)) != pixel;
    let first = (0..count).find(differs)?;
    let last = (first..count).rfind(differs)?;
    (first..last + 1).for_each(|nth| packing::put::<F>(bytes, index(nth), pixel));
    Some((first, last))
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
