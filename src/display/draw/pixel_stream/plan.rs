//! Cuts slices that end anywhere into writes that end on whole pixels.

use crate::error::Error;
use crate::format::{Format, PixelFormat};
use crate::in_range::InRange;
use crate::interface::Bus;
use crate::pixel::packing;
use core::mem;

/// Bytes that are too few to send: at most a pair of the widest pixels.
#[derive(Clone, Copy, Default)]
struct Held {
    bytes: [u8; 6],
    length: usize,
}

impl Held {
    fn push(&mut self, bytes: &[u8]) {
        self.length = packing::copy(&mut self.bytes, self.length, bytes);
    }

    fn as_slice(&self) -> &[u8] {
        self.bytes.get(..self.length).in_range()
    }
}

/// What there is to send for one slice.
pub struct Ready<'a> {
    /// The pixels that an earlier slice began.
    before: Held,
    middle: &'a [u8],
    /// The odd pixel that ends the window.
    after: Held,
    pub fills_window: bool,
}

impl Ready<'_> {
    /// The writes, none of which is empty.
    pub fn parts(&self) -> impl Iterator<Item = &[u8]> {
        [self.before.as_slice(), self.middle, self.after.as_slice()].into_iter().filter(|part| !part.is_empty())
    }
}

pub struct Plan {
    /// The window's length in bytes.
    length: u32,
    taken: u32,
    held: Held,
    /// `Some` if the last byte has to be [padded](packing::pad), with the window's first pixel once that is known.
    padding: Option<u32>,
    /// Whether a write began and never ended.
    is_interrupted: bool,
}

impl Plan {
    pub fn new(format: PixelFormat, pixels: u32) -> Self {
        let (length, padding) = (packing::byte_length(format, pixels), packing::needs_padding(format, pixels));
        Self { length, taken: 0, held: Held::default(), padding: padding.then_some(0), is_interrupted: false }
    }

    pub fn bytes_left(&self) -> u32 {
        self.length - self.taken
    }

    /// Checks that so many more bytes may be written.
    pub fn admit<E>(&self, bytes: usize) -> Result<(), Error<E>> {
        if self.is_interrupted {
            return Err(Error::StreamInterrupted);
        }
        if bytes as u64 > self.bytes_left().into() { Err(Error::TooManyPixels) } else { Ok(()) }
    }

    /// Takes `bytes`, which were [admitted](Self::admit). The stream counts as interrupted until the write is ended.
    pub fn begin_write<'a, F: Format>(&mut self, bytes: &'a [u8], bus: Bus) -> Ready<'a> {
        if let (0, Some(first_pixel)) = (self.taken, &mut self.padding) {
            *first_pixel = packing::get::<F>(bytes, 0);
        }
        (self.taken, self.is_interrupted) = (self.taken + bytes.len() as u32, true);
        let fills_window = self.taken == self.length && !bytes.is_empty();

        let unit = packing::unit::<F>(bus);
        let (missing, rest) = split(bytes, (unit - self.held.length) % unit);
        self.held.push(missing);
        let before = if self.held.length == unit { mem::take(&mut self.held) } else { Held::default() };

        let padding = self.padding.filter(|_| fills_window);
        let odd_bytes = match padding {
            Some(_) => 1,
            None if fills_window => 0,
            None => rest.len() % unit,
        };
        let (middle, odd) = split(rest, rest.len().saturating_sub(odd_bytes));
        self.held.push(odd);
        let mut after = if fills_window { mem::take(&mut self.held) } else { Held::default() };
        if let Some(first_pixel) = padding {
            packing::pad::<F>(&mut after.bytes, 1, first_pixel);
        }
        Ready { before, middle, after, fills_window }
    }

    /// If the last byte that was taken is half of a 16-bit pixel, puts `byte` in its place and returns it.
    pub fn exchange_half_pixel(&mut self, byte: u8) -> Option<u8> {
        let length = self.held.length;
        let half = self.held.bytes.get_mut(length.wrapping_sub(1)).filter(|_| length % 2 == 1)?;
        Some(mem::replace(half, byte))
    }

    pub fn end_write(&mut self) {
        self.is_interrupted = false;
    }

    /// Whether the window got all of its pixels.
    pub fn outcome<E>(&self) -> Result<(), Error<E>> {
        self.admit(0)?;
        if self.bytes_left() == 0 { Ok(()) } else { Err(Error::TooFewPixels) }
    }
}

/// The first so many bytes, or all if there are fewer, and the rest.
fn split(bytes: &[u8], length: usize) -> (&[u8], &[u8]) {
    bytes.split_at_checked(length).unwrap_or((bytes, &[]))
}
