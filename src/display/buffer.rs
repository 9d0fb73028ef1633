//! The bytes in which a display packs pixels on their way out.

use crate::format::Format;
use crate::in_range::InRange;
use crate::pixel::packing;
use core::{marker::PhantomData, ops::Range};

/// The drawing calls pack pixels in the wire's format, `F::OnWire`. Copies of a program's bytes stay in `F`.
///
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
    pub const WIRE_PIXELS: usize = packing::capacity(F::OnWire::ID, BYTES);

    /// Writes pixels over `range` until `next` runs out, and returns the index after the last one written.
    #[inline(always)]
    pub fn pack(&mut self, range: Range<usize>, next: impl FnMut() -> Option<u32>) -> usize {
        self.pack_as::<F>(range, next)
    }

    /// As [`pack`](Self::pack), but widens each pixel to the wire's format.
    #[inline(always)]
    pub fn pack_for_wire(&mut self, range: Range<usize>, mut next: impl FnMut() -> Option<u32>) -> usize {
        self.pack_as::<F::OnWire>(range, || next().map(F::widen))
    }

    /// As [`packing::pack`], but with one store for a 16-bit pixel, which the alignment allows.
    #[inline(always)]
    fn pack_as<G: Format>(&mut self, range: Range<usize>, mut next: impl FnMut() -> Option<u32>) -> usize {
        if G::ID.bits_per_pixel() != 16 {
            return packing::pack::<G>(&mut self.bytes, range, next);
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

    /// As [`whole`](Self::whole), for pixels in the wire's format.
    #[inline]
    pub fn for_wire(&mut self, count: usize) -> &[u8] {
        let first_pixel = packing::get::<F::OnWire>(&self.bytes, 0);
        packing::pad::<F::OnWire>(&mut self.bytes, count, first_pixel);
        packing::slice::<F::OnWire>(&self.bytes, 0, count as u32)
    }

    /// Widens `pixel` to the wire's format, and writes it at `index`.
    #[inline]
    pub fn put_for_wire(&mut self, index: usize, pixel: u32) {
        packing::put::<F::OnWire>(&mut self.bytes, index, F::widen(pixel));
    }

    /// Enough of one colour to repeat over `pixels`, in the wire's format.
    #[inline]
    pub fn pattern(&mut self, pixel: u32, pixels: u32) -> &[u8] {
        packing::pattern::<F::OnWire>(&mut self.bytes, F::widen(pixel), pixels)
    }
}
