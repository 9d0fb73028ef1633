//! The bytes in which a display packs pixels on their way out.

use crate::format::Format;
use crate::in_range::InRange;
use crate::pixel::packing;
use core::{marker::PhantomData, ops::Range};

/// Aligned, so that packing can store whole words.
#[repr(align(4))]
pub struct Buffer<F, const BYTES: usize> {
    pub bytes: [u8; BYTES],
    format: PhantomData<F>,
}

impl<F, const BYTES: usize> Buffer<F, BYTES> {
    #[inline]
    pub const fn new() -> Self {
        Self { bytes: [0; BYTES], format: PhantomData }
    }
}

impl<F: Format, const BYTES: usize> Buffer<F, BYTES> {
    pub const PIXELS: usize = packing::capacity(F::ID, BYTES);

    /// As [`packing::pack`], but with one store for a 16-bit pixel, which the alignment allows.
    #[inline(always)]
    pub fn pack(&mut self, range: Range<usize>, mut next: impl FnMut() -> Option<u32>) -> usize {
        if F::ID.bits_per_pixel() != 16 {
            return packing::pack::<F>(&mut self.bytes, range, next);
        }
        let pairs = self.bytes.as_chunks_mut::<2>().0;
        let (end, words) = (range.end, bytemuck::try_cast_slice_mut::<_, u16>(pairs).ok().in_range());
        let mut words_left = words.get_mut(range).in_range();
        while let [place, rest @ ..] = words_left {
            let Some(pixel) = next() else { return end - rest.len() - 1 };
            (*place, words_left) = ((pixel as u16).to_be(), rest);
        }
        end
    }

    /// The first `count` pixels, as the end of a write to a window that starts with `first_pixel`.
    #[inline]
    pub fn ending(&mut self, count: usize, first_pixel: u32) -> &[u8] {
        packing::pad::<F>(&mut self.bytes, count, first_pixel);
        packing::slice::<F>(&self.bytes, 0, count as u32)
    }

    /// The first `count` pixels, as a whole write.
    #[inline]
    pub fn whole(&mut self, count: usize) -> &[u8] {
        self.ending(count, packing::get::<F>(&self.bytes, 0))
    }

    /// Enough of one colour to repeat over `pixels`.
    #[inline]
    pub fn pattern(&mut self, pixel: u32, pixels: u32) -> &[u8] {
        let count = pixels.min(Self::PIXELS as u32).next_multiple_of(2);
        packing::fill_start::<F>(&mut self.bytes, count as usize, pixel);
        packing::slice::<F>(&self.bytes, 0, count)
    }
}
