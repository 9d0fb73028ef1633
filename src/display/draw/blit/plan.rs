//! Finds the pixels of a band in the user's slice: as bytes to send from where they are, or else to copy.

use super::pixels::{CopyPixels, Data, Pixels};
use crate::display::{Buffer, WriteCost};
use crate::error::Error;
use crate::format::{Format, PixelFormat};
use crate::geometry::{Area, Corners};
use crate::in_range::InRange;
use crate::interface::Bus;
use crate::pixel::packing;
use core::ops::Range;
use embedded_graphics_core::{pixelcolor::raw::RawU16, primitives::Rectangle};

/// Pixels laid over the screen. Their length is known to cover every place that is asked for.
#[derive(Clone, Copy)]
pub struct Image<'a, F: Format> {
    data: Data<'a, F::Color>,
    stride: usize,
    /// The index that the screen's corner would have. It wraps, but the sum for a place that is covered is true.
    origin: usize,
}

impl<'a, F: Format> Image<'a, F> {
    const HAS_WHOLE_BYTES: bool = F::ID.bits_per_pixel() % 8 == 0;

    /// Checks the pixels against their area.
    pub fn new<E>(pixels: Pixels<'a, F::Color>, area: &Rectangle) -> Result<Self, Error<E>> {
        let (width, height) = (area.size.width, area.size.height);
        let stride = pixels.stride.unwrap_or(width);
        if stride < width {
            return Err(Error::StrideTooSmall);
        }
        let count = if area.is_zero_sized() { 0 } else { u64::from(height - 1) * u64::from(stride) + u64::from(width) };
        let (expected, actual) = match pixels.data {
            Data::Bytes(bytes) => (count.saturating_mul(F::ID.bits_per_pixel().into()).div_ceil(8), bytes.len()),
            Data::Colors(colors) => (count, colors.len()),
            Data::Words(words, _) => (count, words.len()),
            Data::LittleEndian(bytes, _) => (count.saturating_add(count), bytes.len()),
        };
        let expected = usize::try_from(expected).unwrap_or(usize::MAX);
        if actual < expected || actual > expected && pixels.stride.is_none() {
            return Err(Error::WrongLength { expected, actual });
        }
        Ok(Self { data: pixels.data, stride: stride as usize, origin: 0 }.moved(area.top_left.x, area.top_left.y))
    }

    /// Wire-order bytes that hold `area` from pixel `first` on.
    pub fn of_bytes(bytes: &'a [u8], first: usize, area: &Area) -> Self {
        let image = Self { data: Data::Bytes(bytes), stride: area.width() as usize, origin: first };
        image.moved(area.left as i32, area.top as i32)
    }

    pub fn moved(mut self, x: i32, y: i32) -> Self {
        self.origin = self.origin.wrapping_sub((y as usize).wrapping_mul(self.stride).wrapping_add(x as usize));
        self
    }

    #[inline]
    fn index(&self, x: u32, y: u32) -> usize {
        self.origin.wrapping_add((y as usize).wrapping_mul(self.stride)).wrapping_add(x as usize)
    }

    /// Splits `area` into rows that lose their corners, rows that are better left whole, and again rows that lose them.
    /// Any of the three may be empty. Whole rows that lie together in the slice are one write, and cut rows one each.
    pub fn parts(&self, area: &Area, corners: Corners, cost: WriteCost) -> [Area; 3] {
        let rows = |top, bottom| Area { top, bottom, ..*area };
        let mut whole = area.bottom..area.bottom;
        if self.is_one_slice(area) {
            whole = corners.disc.rows_hiding_at_most(cost.of_row_in(F::ID), area);
        }
        if !whole.is_empty() {
            let is_cut = |part: Area| corners.are_worth_cutting(&part);
            let top = if is_cut(rows(area.top, whole.start)) { whole.start } else { area.top };
            whole = top..if is_cut(rows(whole.end, area.bottom)) { whole.end } else { area.bottom };
        }
        [rows(area.top, whole.start), rows(whole.start, whole.end), rows(whole.end, area.bottom)]
    }

    /// The rows at the top of `area` that one write of `max_bytes` can send from where they are, if it can send several.
    #[inline]
    pub fn first_write(&self, area: &Area, max_bytes: usize) -> Option<Area> {
        let max_bytes = u32::try_from(max_bytes).unwrap_or(u32::MAX);
        // Two rows end on a byte in every format.
        let pairs = max_bytes.checked_div(packing::byte_length(F::ID, 2 * area.width()))?;
        let rows = area.height().min(pairs.saturating_mul(2));
        (rows > 0 && self.is_one_slice(area)).then_some(Area { bottom: area.top + rows, ..*area })
    }

    /// Whether the rows of `area` are bytes that follow each other, and would not be one write anyway.
    fn is_one_slice(&self, area: &Area) -> bool {
        matches!(self.data, Data::Bytes(_)) && self.stride == area.width() as usize && area.height() > 1
    }

    /// The slices that are `band` in wire order, unless it has to be copied or is sent sooner through the `buffer`.
    #[inline]
    pub fn slices(
        &self,
        band: &Area,
        bus: Bus,
        cost: WriteCost,
        buffer: usize,
    ) -> Option<impl Iterator<Item = &'a [u8]> + use<'a, F>> {
        let Data::Bytes(bytes) = self.data else { return None };
        let (first, stride) = (self.index(band.left, band.top), self.stride);
        let joined = stride == band.width() as usize || band.height() == 1;
        let (count, length) = if joined { (1, band.pixels()) } else { (band.height(), band.width()) };
        if Self::HAS_WHOLE_BYTES && !joined && cost.favours_copying(packing::byte_length(F::ID, length), buffer) {
            return None;
        }
        let starts_on_bytes = Self::HAS_WHOLE_BYTES || first % 2 == 0 && (joined || stride % 2 == 0);
        let splits_pairs = packing::is_paired::<F>(bus) && !joined && length % 2 == 1;
        let usable = starts_on_bytes && !splits_pairs && !packing::needs_padding(F::ID, band.pixels());
        let row = move |row| packing::slice::<F>(bytes, (first + row as usize * stride) as u32, length);
        usable.then(|| (0..count).map(row))
    }

    pub fn packer(&self, band: Area) -> Packer<'_, 'a, F> {
        Packer { image: self, x: band.left, rest: band }
    }

    /// Packs the pixels from (`x`, `y`) rightwards over `range` of the buffer.
    #[inline]
    fn pack<const BYTES: usize>(&self, x: u32, y: u32, buffer: &mut Buffer<F, BYTES>, range: Range<usize>) {
        let first = self.index(x, y);
        let mut swap = |pixels: &[[u8; 2]], copy_swapped: CopyPixels| {
            let to = buffer.bytes.as_chunks_mut().0.get_mut(range.clone()).in_range();
            copy_swapped(to, pixels.get(first..first + range.len()).in_range());
        };
        match self.data {
            Data::Bytes(source) if Self::HAS_WHOLE_BYTES => {
                let start = packing::byte_length(F::ID, range.start as u32) as usize;
                packing::copy(&mut buffer.bytes, start, packing::slice::<F>(source, first as u32, range.len() as u32));
            }
            Data::Bytes(source) => {
                let mut indices = first..;
                buffer.pack(range, || indices.next().map(|index| packing::get::<F>(source, index)));
            }
            Data::Colors(colors) => {
                let mut colors = colors.get(first..).in_range().iter();
                buffer.pack(range, || colors.next().map(|&color| F::encode(color)));
            }
            Data::Words(words, copy_swapped) if F::ID == PixelFormat::Rgb565 && cfg!(target_endian = "little") => {
                swap(bytemuck::must_cast_slice(words), copy_swapped);
            }
            Data::LittleEndian(bytes, copy_swapped) if F::ID == PixelFormat::Rgb565 => {
                swap(bytes.as_chunks().0, copy_swapped);
            }
            Data::Words(words, _) => {
                let mut words = words.get(first..).in_range().iter();
                buffer.pack(range, || words.next().map(|&word| encode_rgb565::<F>(word)));
            }
            Data::LittleEndian(bytes, _) => {
                let mut pixels = bytes.as_chunks().0.get(first..).in_range().iter();
                buffer.pack(range, || pixels.next().map(|&pixel| encode_rgb565::<F>(u16::from_le_bytes(pixel))));
            }
        }
    }
}

#[inline]
fn encode_rgb565<F: Format>(word: u16) -> u32 {
    if F::ID == PixelFormat::Rgb565 { word.into() } else { F::encode(F::color_of_rgb565(RawU16::new(word).into())) }
}

/// Copies a band of an image into a buffer, one bufferful after another.
pub struct Packer<'i, 'a, F: Format> {
    image: &'i Image<'a, F>,
    rest: Area,
    x: u32,
}

impl<F: Format> Packer<'_, '_, F> {
    /// Packs as many more pixels as fit, and returns how many.
    pub fn pack<const BYTES: usize>(&mut self, buffer: &mut Buffer<F, BYTES>) -> usize {
        let (mut count, capacity) = (0, Buffer::<F, BYTES>::PIXELS);
        while count < capacity && self.rest.top < self.rest.bottom {
            let length = ((self.rest.right - self.x) as usize).min(capacity - count);
            self.image.pack(self.x, self.rest.top, buffer, count..count + length);
            count += length;
            self.x += length as u32;
            if self.x == self.rest.right {
                (self.x, self.rest.top) = (self.rest.left, self.rest.top + 1);
            }
        }
        count
    }
}
