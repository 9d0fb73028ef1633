//! Slices of pixels to blit.

use super::{Area, packing};
use crate::error::Error;
use crate::format::Format;
use crate::interface::Bus;
use core::ops::Range;
use embedded_graphics_core::pixelcolor::Rgb565;
use embedded_graphics_core::pixelcolor::raw::RawU16;
use embedded_graphics_core::primitives::Rectangle;

/// A slice of pixels, row by row, for [`blit_pixels`](crate::Display::blit_pixels). `C` is the display's colour.
///
/// ```
/// # use embedded_graphics::{prelude::*, primitives::Rectangle};
/// # use tft_panel::{Builder, Pixels, interface::Spi4Wire, panels, sim::*};
/// # let sim = Simulator::new(Module::GC9A01_ROUND);
/// # let interface = Spi4Wire::new(sim.spi_device(), sim.dc());
/// # let mut display = Builder::new(interface, panels::GC9A01_ROUND).init(&mut sim.delay())?;
/// // Send the 20 by 10 pixels at (30, 40) of a whole frame.
/// let frame = [0xF800u16; 240 * 240];
/// let area = Rectangle::new(Point::new(30, 40), Size::new(20, 10));
/// display.blit_pixels(&area, Pixels::words(&frame[40 * 240 + 30..]).stride(240))?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Pixels<'a, C> {
    data: Data<'a, C>,
    stride: Option<u32>,
}

#[derive(Clone, Copy, Debug)]
enum Data<'a, C> {
    Bytes(&'a [u8]),
    Colors(&'a [C]),
    /// Carries its conversion, since only `Pixels<Rgb565>` can be made of words.
    Words(&'a [u16], fn(u16) -> C),
}

impl<'a, C> Pixels<'a, C> {
    /// Bytes in [wire order](crate::format). They are sent from where they are, wherever bus and format allow.
    pub const fn bytes(bytes: &'a [u8]) -> Self {
        Self { data: Data::Bytes(bytes), stride: None }
    }

    /// embedded-graphics colours.
    pub const fn colors(colors: &'a [C]) -> Self {
        Self { data: Data::Colors(colors), stride: None }
    }

    /// Makes the slice a part of a wider buffer, whose rows start `pixels` apart. The slice starts at the area's first
    /// pixel, and may go on beyond its last.
    #[must_use]
    pub const fn stride(mut self, pixels: u32) -> Self {
        self.stride = Some(pixels);
        self
    }
}

impl<'a> Pixels<'a, Rgb565> {
    /// RGB565 values in the processor's own byte order.
    pub const fn words(words: &'a [u16]) -> Self {
        Self { data: Data::Words(words, |word| RawU16::new(word).into()), stride: None }
    }
}

/// Pixels laid over the screen. Their length is known to cover every place that is asked for.
#[derive(Clone, Copy)]
pub struct Image<'a, F: Format> {
    data: Data<'a, F::Color>,
    stride: usize,
    /// The index that the screen's corner would have. It wraps, but the sum for a place that is covered is true.
    origin: usize,
}

impl<'a, F: Format> Image<'a, F> {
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

    /// The slices that are `piece` in wire order, if it can be sent without a copy.
    #[inline]
    pub fn slices(&self, piece: &Area, bus: Bus) -> Option<impl Iterator<Item = &'a [u8]> + use<'a, F>> {
        let Data::Bytes(bytes) = self.data else { return None };
        let (first, stride) = (self.index(piece.left, piece.top), self.stride);
        let joined = stride == piece.width() as usize || piece.height() == 1;
        let (count, length) = if joined { (1, piece.pixels()) } else { (piece.height(), piece.width()) };
        let starts_on_bytes = F::ID.bits_per_pixel() % 8 == 0 || first % 2 == 0 && (joined || stride % 2 == 0);
        let splits_pairs = packing::is_paired(F::ID, bus) && !joined && length % 2 == 1;
        let usable = starts_on_bytes && !splits_pairs && !packing::needs_padding(F::ID, piece.pixels());
        let row = move |row| packing::slice::<F>(bytes, (first + row as usize * stride) as u32, length);
        usable.then(|| (0..count).map(row))
    }

    pub fn packer(&self, piece: Area) -> Packer<'_, 'a, F> {
        Packer { image: self, x: piece.left, rest: piece }
    }

    /// Packs the pixels from (`x`, `y`) rightwards over `range` of `bytes`.
    #[inline]
    fn pack(&self, x: u32, y: u32, bytes: &mut [u8], range: Range<usize>) {
        let first = self.index(x, y);
        match self.data {
            Data::Bytes(source) => {
                let mut indices = first..;
                packing::pack::<F>(bytes, range, || indices.next().map(|index| packing::get::<F>(source, index)))
            }
            Data::Colors(colors) => {
                let mut colors = colors.get(first..).unwrap_or_default().iter();
                packing::pack::<F>(bytes, range, || colors.next().map(|&color| F::encode(color)))
            }
            Data::Words(words, convert) => {
                let mut words = words.get(first..).unwrap_or_default().iter();
                let is_native = F::ID.bits_per_pixel() == 16;
                let encode = |&word: &u16| if is_native { word.into() } else { F::encode(convert(word)) };
                packing::pack::<F>(bytes, range, || words.next().map(encode))
            }
        };
    }
}

/// Copies a piece of an image into a buffer, one bufferful after another.
pub struct Packer<'i, 'a, F: Format> {
    image: &'i Image<'a, F>,
    rest: Area,
    x: u32,
}

impl<F: Format> Packer<'_, '_, F> {
    /// Packs up to `capacity` more pixels, and returns how many.
    pub fn pack(&mut self, bytes: &mut [u8], capacity: usize) -> usize {
        let mut count = 0;
        while count < capacity && self.rest.top < self.rest.bottom {
            let length = ((self.rest.right - self.x) as usize).min(capacity - count);
            self.image.pack(self.x, self.rest.top, bytes, count..count + length);
            count += length;
            self.x += length as u32;
            if self.x == self.rest.right {
                (self.x, self.rest.top) = (self.rest.left, self.rest.top + 1);
            }
        }
        count
    }
}
