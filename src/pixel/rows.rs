//! Some of the screen's pixels, in memory.

use super::packing;
use crate::format::Format;
use crate::geometry::Area;
use crate::in_range::InRange;
use core::marker::PhantomData;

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
        if F::ID.bits_per_pixel() == 16
            && let Ok(pixels) = bytemuck::try_cast_slice_mut::<u8, u16>(self.bytes)
        {
            for _ in 0..rows {
                fill_halfwords(pixels.get_mut(start..start + length).in_range(), (pixel as u16).to_be());
                start += stride;
            }
        } else {
            for _ in 0..rows {
                packing::fill::<F>(self.bytes, start..start + length, pixel);
                start += stride;
            }
        }
    }

    /// Copies `area` from `source`, whose rows start `stride` bytes apart. For formats whose pixels are whole bytes.
    #[inline]
    pub fn copy(&mut self, area: &Area, source: &[u8], stride: usize) {
        let bytes = |pixels: usize| packing::byte_length(F::ID, pixels as u32) as usize;
        let (mut to, mut from, length) = (bytes(self.index(area.left, area.top)), 0, bytes(area.width() as usize));
        for _ in area.top..area.bottom {
            copy(self.bytes.get_mut(to..to + length).in_range(), source.get(from..from + length).in_range());
            (to, from) = (to + bytes(self.stride), from.wrapping_add(stride));
        }
    }
}

#[inline]
fn fill_halfwords(pixels: &mut [u16], pixel: u16) {
    let [first, _, _, _, _, _, .., last] = pixels else { return pixels.iter_mut().for_each(|each| *each = pixel) };
    // Either end may be half of a word.
    (*first, *last) = (pixel, pixel);
    let word = u32::from(pixel) * 0x1_0001;
    let (eights, rest) = bytemuck::pod_align_to_mut::<u16, u32>(pixels).1.as_chunks_mut::<8>();
    eights.iter_mut().for_each(|eight| eight.iter_mut().for_each(|each| *each = word));
    rest.iter_mut().for_each(|each| *each = word);
}

#[inline]
fn copy(to: &mut [u8], from: &[u8]) {
    if to.len() == from.len() {
        to.copy_from_slice(from);
    }
}
