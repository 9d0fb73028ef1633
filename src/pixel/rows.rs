//! Some of the screen's pixels, in memory.

use super::packing;
use crate::format::Format;
use crate::geometry::Area;
use crate::in_range::InRange;
use bytemuck::Pod;
use core::{marker::PhantomData, ops::Range};

/// Rows of pixels in wire order, reached by their coordinates on the screen.
#[derive(Debug)]
pub struct Rows<'a, F> {
    pub bytes: &'a mut [u8],
    /// The index that the screen's corner would have. It wraps, but the sum for a place that is held is true.
    origin: usize,
    stride: usize,
    format: PhantomData<F>,
}

impl<'a, F: Format> Rows<'a, F> {
    /// `bytes` holds `area` from pixel `first` on.
    #[inline]
    pub fn new(bytes: &'a mut [u8], first: usize, area: &Area) -> Self {
        let origin = first.wrapping_sub((area.top * area.width() + area.left) as usize);
        Self { bytes, origin, stride: area.width() as usize, format: PhantomData }
    }

    #[inline]
    pub fn reborrow(&mut self) -> Rows<'_, F> {
        Rows { bytes: self.bytes, ..*self }
    }

    #[inline]
    pub fn index(&self, x: u32, y: u32) -> usize {
        self.origin.wrapping_add((y as usize).wrapping_mul(self.stride)).wrapping_add(x as usize)
    }

    #[inline]
    pub fn fill(&mut self, area: &Area, pixel: u32) {
        let (mut start, stride) = (self.index(area.left, area.top), self.stride);
        // Whole rows lie end to end.
        let (rows, length) = match area.width() as usize {
            width if width == stride => (1, area.pixels() as usize),
            width => (area.height(), width),
        };
        for _ in 0..rows {
            self.fill_run(start..start + length, pixel);
            start += stride;
        }
    }

    /// Writes one pixel over `range`.
    pub fn fill_run(&mut self, range: Range<usize>, pixel: u32) {
        match bytemuck::try_cast_slice_mut::<u8, u16>(self.bytes) {
            Ok(pixels) if F::ID.bits_per_pixel() == 16 => {
                fill_halfwords(pixels.get_mut(range).in_range(), (pixel as u16).to_be());
            }
            _ => range.for_each(|index| packing::put::<F>(self.bytes, index, pixel)),
        }
    }

    /// Writes four pixels over `range`, again and again.
    #[inline]
    pub fn repeat(&mut self, range: Range<usize>, pattern: [u32; 4]) {
        if F::ID.bits_per_pixel() == 16 {
            let pattern = pattern.map(|pixel| (pixel as u16).to_be_bytes());
            let (fours, rest) = self.bytes.as_chunks_mut().0.get_mut(range).in_range().as_chunks_mut::<4>();
            for four in fours {
                [four[0], four[1], four[2], four[3]] = pattern;
            }
            match rest {
                [first] => *first = pattern[0],
                [first, second] => (*first, *second) = (pattern[0], pattern[1]),
                [first, second, third] => (*first, *second, *third) = (pattern[0], pattern[1], pattern[2]),
                _ => {}
            }
        } else {
            range.enumerate().for_each(|(step, index)| packing::put::<F>(self.bytes, index, pattern[step % 4]));
        }
    }

    /// Copies `area` from `source`, whose rows start `stride` bytes apart. For formats whose pixels are whole bytes.
    #[inline]
    pub fn copy(&mut self, area: &Area, source: &[u8], stride: usize) {
        let bytes = |pixels: usize| packing::byte_length(F::ID, pixels as u32) as usize;
        let (start, length) = (bytes(self.index(area.left, area.top)), bytes(area.width() as usize));
        let rows = Strided { count: area.height(), length, to_stride: bytes(self.stride), from_stride: stride };
        let to = self.bytes.get_mut(start..).in_range();
        // The library's copy takes long to start on a small core, and is slow where the two sides are not aligned alike.
        let copied = rows.copy_as::<u32>(to, source).or_else(|| rows.copy_as::<u16>(to, source));
        copied.or_else(|| rows.copy_as::<u8>(to, source)).in_range();
    }
}

/// Rows to copy, measured in bytes.
struct Strided {
    count: u32,
    length: usize,
    to_stride: usize,
    from_stride: usize,
}

impl Strided {
    /// Copies words of type `W`, unless the rows are not aligned for that.
    #[inline]
    fn copy_as<W: Pod>(&self, to: &mut [u8], from: &[u8]) -> Option<()> {
        let size = size_of::<W>();
        if !(self.length | self.to_stride | self.from_stride).is_multiple_of(size) {
            return None;
        }
        let (to_length, from_length) = (to.len() / size * size, from.len() / size * size);
        let to = bytemuck::try_cast_slice_mut::<u8, W>(to.get_mut(..to_length)?).ok()?;
        let from = bytemuck::try_cast_slice::<u8, W>(from.get(..from_length)?).ok()?;
        copy_rows(to, from, self.count, self.length / size, [self.to_stride / size, self.from_stride / size]);
        Some(())
    }
}

/// A function of its own, so that a small core can keep all that it needs in registers.
#[inline(never)]
fn copy_rows<W: Copy>(
    mut to: &mut [W],
    mut from: &[W],
    count: u32,
    length: usize,
    [to_stride, from_stride]: [usize; 2],
) {
    for _ in 0..count {
        let (Some(to_row), Some(from_row)) = (to.get_mut(..length), from.get(..length)) else { return };
        copy_row(to_row, from_row);
        if to.len() < to_stride || from.len() < from_stride {
            return;
        }
        (to, from) = (&mut to[to_stride..], &from[from_stride..]);
    }
}

/// Word by word, since the compiler would turn a copy of arrays or a plain loop into a call.
#[inline(always)]
fn copy_row<W: Copy>(to: &mut [W], from: &[W]) {
    let ((to_fours, to), (from_fours, from)) = (to.as_chunks_mut::<4>(), from.as_chunks::<4>());
    for (to, from) in to_fours.iter_mut().zip(from_fours) {
        (to[0], to[1]) = (from[0], from[1]);
        (to[2], to[3]) = (from[2], from[3]);
    }
    match (to, from) {
        ([x], [a]) => *x = *a,
        ([x, y], [a, b]) => (*x, *y) = (*a, *b),
        ([x, y, z], [a, b, c]) => (*x, *y, *z) = (*a, *b, *c),
        _ => {}
    }
}

fn fill_halfwords(pixels: &mut [u16], pixel: u16) {
    let [first, _, _, _, _, _, .., last] = pixels else { return pixels.iter_mut().for_each(|each| *each = pixel) };
    // Either end may be half of a word.
    (*first, *last) = (pixel, pixel);
    let (word, skipped) = (u32::from(pixel) << 16 | u32::from(pixel), pixels.as_ptr().addr() / 2 % 2);
    let pairs = pixels.get_mut(skipped..).in_range().as_chunks_mut::<2>().0;
    fill_words(bytemuck::try_cast_slice_mut(pairs).ok().in_range(), word);
}

/// Quicker than the slice's own `fill` on a small core.
pub fn fill_words(words: &mut [u32], word: u32) {
    let (eights, rest) = words.as_chunks_mut::<8>();
    eights.iter_mut().for_each(|eight| eight.iter_mut().for_each(|each| *each = word));
    rest.iter_mut().for_each(|each| *each = word);
}
