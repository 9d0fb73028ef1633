//! Reads the stored pixels behind an area of a bitmap.

use super::Bitmap;
use super::axis::Span;
use crate::in_range::InRange;
use embedded_graphics_core::pixelcolor::{IntoStorage, Rgb565, raw::RawU16};

/// A pixel that has been read.
#[derive(Clone, Copy)]
pub struct Texel {
    pub rgb565: u16,
    /// Zero for the key colour.
    pub alpha: u8,
}

impl Texel {
    /// The least alpha that a target which cannot blend draws.
    pub const SOLID: u8 = 128;

    #[inline]
    pub fn color(self) -> Rgb565 {
        RawU16::new(self.rgb565).into()
    }

    #[inline]
    pub fn is_solid(self) -> bool {
        self.alpha >= Self::SOLID
    }
}

/// Stored pixels with their alphas, and all that it takes to read one.
#[derive(Clone, Copy)]
pub struct Texels<'a> {
    pub pixels: &'a [[u8; 2]],
    pub alphas: Option<&'a [u8]>,
    pub is_little_endian: bool,
    /// The key colour, or a value that no pixel has.
    pub key: u32,
}

impl<'a> Texels<'a> {
    const NO_KEY: u32 = u32::MAX;

    #[inline]
    pub fn of(bitmap: &Bitmap<'a>) -> Self {
        let Bitmap { pixels, alphas, is_little_endian, key_color, .. } = *bitmap;
        let key = key_color.map_or(Self::NO_KEY, |color| color.into_storage().into());
        Self { pixels, alphas, is_little_endian, key }
    }

    #[inline(always)]
    pub fn get(&self, index: usize) -> Option<Texel> {
        let pixel = *self.pixels.get(index)?;
        let rgb565 = if self.is_little_endian { u16::from_le_bytes(pixel) } else { u16::from_be_bytes(pixel) };
        let alpha = match self.alphas {
            _ if u32::from(rgb565) == self.key => 0,
            Some(alphas) => *alphas.get(index)?,
            None => u8::MAX,
        };
        Some(Texel { rgb565, alpha })
    }
}

/// The stored pixels behind an area that is not empty.
#[derive(Clone, Copy)]
pub struct Source<'a> {
    pub texels: Texels<'a>,
    pub columns: Span,
    pub rows: Span,
    stride: usize,
}

impl<'a> Source<'a> {
    /// The area is given from the top left corner of what the bitmap shows.
    #[inline(never)]
    pub fn new(bitmap: &Bitmap<'a>, (x, y): (u32, u32), (width, height): (u32, u32)) -> Self {
        Self {
            texels: Texels::of(bitmap),
            columns: bitmap.columns.part(x, width).span(bitmap.scale),
            rows: bitmap.rows.part(y, height).span(bitmap.scale),
            stride: bitmap.stride as usize,
        }
    }

    /// One stored row, counted from the first of the span.
    #[inline]
    pub fn row(&self, index: usize) -> Texels<'a> {
        let start = (self.rows.first + index) * self.stride + self.columns.first;
        let range = start..start + self.columns.count;
        let alphas = self.texels.alphas.map(|alphas| alphas.get(range.clone()).in_range());
        Texels { pixels: self.texels.pixels.get(range).in_range(), alphas, ..self.texels }
    }

    /// A stored row as it is shown. If it is scaled, its last pixel may be repeated beyond the area.
    #[inline]
    pub fn shown(&self, index: usize) -> impl Iterator<Item = Texel> + use<'a> {
        let row = self.row(index);
        self.columns.indices().map_while(move |index| row.get(index))
    }

    /// Writes a stored row over `to` as it is shown, without its transparency.
    #[inline(never)]
    pub fn stretch(&self, index: usize, to: &mut [[u8; 2]]) {
        let (mut pixels, mut rest) = (self.row(index).pixels.iter(), to);
        let mut repeats = self.columns.first_repeats;
        while let Some(&[one, other]) = if self.columns.is_flipped { pixels.next_back() } else { pixels.next() } {
            let Some((run, after)) = rest.split_at_mut_checked(repeats.min(rest.len() as u32) as usize) else { return };
            run.fill(if self.texels.is_little_endian { [other, one] } else { [one, other] });
            (rest, repeats) = (after, self.columns.scale);
        }
    }
}
