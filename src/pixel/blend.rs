//! Mixes pixels as their [encoded](Format::encode) bits, so that every format blends in its own depth.

mod mask;
mod tint;

pub use mask::{Mask, Stencil};
pub use tint::Tint;

use super::packing;
use crate::format::{Format, PixelFormat};
use crate::in_range::InRange;
use core::{marker::PhantomData, ops::Range};

/// The share that hides what is behind. Shares run from 0 to this.
pub const FULL: u32 = 256;

/// The share that an alpha from 0 to 255 stands for.
#[inline]
pub fn share_of(alpha: u8) -> u32 {
    u32::from(alpha) + u32::from(alpha >> 7)
}

/// Groups of channels that can be multiplied together, since eight bits are free above each. RGB565 is [spread] first.
const fn lanes(format: PixelFormat) -> [u32; 3] {
    match format {
        PixelFormat::Gray8 => [0xFF, 0, 0],
        PixelFormat::Rgb111 => [0b100, 0b010, 0b001],
        PixelFormat::Rgb332 => [0xE0, 0x1C, 0x03],
        PixelFormat::Rgb444 => [0xF00, 0x0F0, 0x00F],
        PixelFormat::Rgb565 => [0x1F_001F, 0x07E0, 0],
        PixelFormat::Rgb666 => [0xFC_00FC, 0xFC00, 0],
        PixelFormat::Rgb888 => [0xFF_00FF, 0xFF00, 0],
    }
}

/// For the first lane, moves the red of RGB565 five bits up and away from the blue.
#[inline]
fn spread<F: Format>(pixel: u32) -> u32 {
    if F::ID == PixelFormat::Rgb565 { pixel | pixel << 5 } else { pixel }
}

#[inline]
fn gather<F: Format>(lane: u32) -> u32 {
    if F::ID == PixelFormat::Rgb565 { (lane | lane >> 5) & 0xFFFF } else { lane }
}

/// A colour between two pixels, with eight bits to spare below each channel.
pub struct Mixture<F>([u32; 3], PhantomData<F>);

impl<F: Format> Mixture<F> {
    const LANES: [u32; 3] = lanes(F::ID);

    /// Goes a `share` of the way.
    #[inline]
    pub fn new(from: u32, to: u32, share: u32) -> Self {
        let lane = |from: u32, to: u32, mask: u32| {
            // The difference may wrap, but the sum is true.
            (to & mask).wrapping_sub(from & mask).wrapping_mul(share).wrapping_add((from & mask) * FULL)
        };
        let [first, second, third] = Self::LANES;
        let first = lane(spread::<F>(from), spread::<F>(to), first);
        Self([first, lane(from, to, second), lane(from, to, third)], PhantomData)
    }

    /// As a pixel. `rounding` is below [`FULL`], and half of that rounds to the nearest.
    #[inline]
    pub fn rounded(&self, rounding: u32) -> u32 {
        let lane = |value: u32, mask: u32| ((value + (mask & !(mask << 1)) * rounding) / FULL) & mask;
        let (values, masks) = (self.0, Self::LANES);
        gather::<F>(lane(values[0], masks[0])) | lane(values[1], masks[1]) | lane(values[2], masks[2])
    }
}

/// Lays a `share` of `pixel` over the one at `index`.
#[inline]
pub fn put<F: Format>(bytes: &mut [u8], index: usize, pixel: u32, share: u32) {
    if share >= FULL {
        packing::put::<F>(bytes, index, pixel);
    } else if share > 0 {
        mix_into::<F>(bytes, index, pixel, share);
    }
}

/// As [`put`], where the share is seldom all or nothing.
#[inline]
pub fn mix_into<F: Format>(bytes: &mut [u8], index: usize, pixel: u32, share: u32) {
    if F::ID.bits_per_pixel() != 16 {
        let mixed = Mixture::<F>::new(packing::get::<F>(bytes, index), pixel, share).rounded(FULL / 2);
        packing::put::<F>(bytes, index, mixed);
    } else if let Some(place) = bytes.as_chunks_mut().0.get_mut(index) {
        mix_pair::<F>(place, pixel, share);
    }
}

/// Lays a `share` of `pixel` over all those in `range`.
pub fn fill<F: Format>(bytes: &mut [u8], range: Range<usize>, pixel: u32, share: u32) {
    if F::ID.bits_per_pixel() == 16 {
        bytes
            .as_chunks_mut()
            .0
            .get_mut(range)
            .in_range()
            .iter_mut()
            .for_each(|place| mix_pair::<F>(place, pixel, share));
    } else {
        range.for_each(|index| mix_into::<F>(bytes, index, pixel, share));
    }
}

#[inline]
fn mix_pair<F: Format>([high, low]: &mut [u8; 2], pixel: u32, share: u32) {
    let mixed = Mixture::<F>::new(u32::from(*high) << 8 | u32::from(*low), pixel, share).rounded(FULL / 2);
    (*high, *low) = ((mixed >> 8) as u8, mixed as u8);
}
