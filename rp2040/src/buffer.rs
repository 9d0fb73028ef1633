//! The only memory that DMA reads.

use core::{fmt, ptr::NonNull};

/// Holds pixels while DMA sends them. [`SpiDma`](crate::SpiDma) fills one half while the other is on its way.
///
/// `BYTES` must be a multiple of 8. A long write returns while up to half of the buffer is still being sent, so a larger
/// buffer lets `render` paint more in the meantime. For direct drawing, twice the display's own buffer is enough.
#[repr(C, align(4))]
pub struct Buffer<const BYTES: usize = 1024>([u8; BYTES]);

impl<const BYTES: usize> Buffer<BYTES> {
    /// Makes a buffer, for a `static`.
    pub const fn new() -> Self {
        const { assert!(BYTES > 0 && BYTES.is_multiple_of(8), "a buffer's size must be 8, 16, 24 or so on") };
        Self([0; BYTES])
    }
}

impl<const BYTES: usize> Default for Buffer<BYTES> {
    fn default() -> Self {
        Self::new()
    }
}

impl<const BYTES: usize> fmt::Debug for Buffer<BYTES> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Buffer<{BYTES}>")
    }
}

/// A buffer's halves, which take turns. It keeps a pointer, since moving a `&mut` would claim that DMA is not reading.
pub struct Halves<const BYTES: usize> {
    buffer: NonNull<Buffer<BYTES>>,
    /// Where the half starts whose turn is next.
    next: usize,
}

// SAFETY: this stands for the `&'static mut Buffer` that it was made from, which is `Send`.
unsafe impl<const BYTES: usize> Send for Halves<BYTES> {}

impl<const BYTES: usize> Halves<BYTES> {
    pub const HALF: usize = BYTES / 2;

    pub fn new(buffer: &'static mut Buffer<BYTES>) -> Self {
        Self { buffer: NonNull::from(buffer), next: 0 }
    }

    /// Copies `bytes` to the next half, and returns its address, which is a multiple of 4.
    ///
    /// # Safety
    ///
    /// `bytes` is at most [`HALF`](Self::HALF) long, and DMA is reading no half but the one that was returned last.
    #[inline(always)] // So that a copy of a fixed length needs no `memcpy`.
    pub unsafe fn store(&mut self, bytes: &[u8]) -> u32 {
        // SAFETY: `next` is 0 or `HALF`, so the bytes fit. Nothing else refers to the buffer, so none overlap it.
        let half = unsafe {
            let half = self.buffer.cast::<u8>().add(self.next).as_ptr();
            half.copy_from_nonoverlapping(bytes.as_ptr(), bytes.len());
            half
        };
        self.next ^= Self::HALF;
        half.expose_provenance() as u32
    }

    /// # Safety
    ///
    /// DMA has finished with both halves.
    pub unsafe fn into_buffer(mut self) -> &'static mut Buffer<BYTES> {
        // SAFETY: the pointer came from such a reference, and this is its last use.
        unsafe { self.buffer.as_mut() }
    }
}
