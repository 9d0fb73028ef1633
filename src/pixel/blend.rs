//! Mixes pixels as their [encoded](Format::encode) bits, so that every format blends in its own depth.

mod mask;
mod tint;

pub use mask::{Mask, Stencil};
pub use tint::Tint;

use super::packing;
use crate::format::{Format, PixelFormat};

/// The share that hides what is behind. Shares run from 0 to this.
pub const FULL: u32 = 256;

/// The share that an alpha from 0 to 255 stands for.
#[inline]
pub fn share_of(alpha: u8) -> u32 {
    u32::from(alpha) + u32::from(alpha >> 7)
}

const fn channels(format: PixelFormat) -> [u32; 3] {
    match format {
        PixelFormat::Gray8 => [0xFF, 0, 0],
        PixelFormat::Rgb111 => [0b100, 0b010, 0b001],
        PixelFormat::Rgb332 => [0xE0, 0x1C, 0x03],
        PixelFormat::Rgb444 => [0xF00, 0x0F0, 0x00F],
        PixelFormat::Rgb565 => [0xF800, 0x07E0, 0x001F],
        PixelFormat::Rgb666 => [0xFC_0000, 0xFC00, 0xFC],
        PixelFormat::Rgb888 => [0xFF_0000, 0xFF00, 0xFF],
    }
}

/// Goes a `share` of the way between two pixels. `rounding` is below [`FULL`], and half of it rounds to the nearest.
pub fn mix<F: Format>(from: u32, to: u32, share: u32, rounding: u32) -> u32 {
    let channel = |mask: u32| {
        let step = mask & mask.wrapping_neg();
        let (from, to) = (from & mask, to & mask);
        // The difference may wrap, but the sum is true.
        (to.wrapping_sub(from).wrapping_mul(share).wrapping_add(from * FULL + step * rounding) / FULL) & mask
    };
    let [first, second, third] = const { channels(F::ID) };
    channel(first) | channel(second) | channel(third)
}

/// Lays a `share` of `pixel` over the one at `index`.
#[inline]
pub fn put<F: Format>(bytes: &mut [u8], index: usize, pixel: u32, share: u32) {
    if share > 0 {
        let mixed =
            if share < FULL { mix::<F>(packing::get::<F>(bytes, index), pixel, share, FULL / 2) } else { pixel };
        packing::put::<F>(bytes, index, mixed);
    }
}
