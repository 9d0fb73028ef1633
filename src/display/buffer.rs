//! The bytes in which a display packs pixels on their way out.

use crate::format::Format;
use crate::pixel::packing;
use core::marker::PhantomData;

/// Aligned, so that fills can store whole words.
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
