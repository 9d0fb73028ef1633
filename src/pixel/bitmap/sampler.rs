//! Reads a bitmap between its pixels, by bilinear interpolation.

use super::axis::{Axis, unscaled};
use super::source::{Source, Texels};
use super::{Bitmap, axis::Span};
use crate::format::{Format, PixelFormat};
use crate::pixel::{blend, packing};
use core::ops::Range;
use embedded_graphics_core::pixelcolor::{Rgb565, raw::RawU16};
use embedded_graphics_core::prelude::{OriginDimensions, Point, Size};
use embedded_graphics_core::primitives::Rectangle;

impl Bitmap<'_> {
    /// The part of it that is left without the margins whose alphas are all zero.
    pub(crate) fn without_margins(&self) -> Rectangle {
        let size = self.size();
        if self.alphas.is_none() || size.width == 0 || size.height == 0 {
            return Rectangle::new(Point::zero(), size);
        }
        let source = Source::new(self, (0, 0), (size.width, size.height));
        let (mut left, mut right, mut rows) = (source.columns.count, 0, source.rows.count..0);
        for index in 0..source.rows.count {
            let alphas = source.row(index).alphas.unwrap_or_default();
            if let Some(first) = alphas.iter().position(|&alpha| alpha > 0) {
                let last = alphas.iter().rposition(|&alpha| alpha > 0).unwrap_or(first);
                (left, right, rows) = (left.min(first), right.max(last + 1), rows.start.min(index)..index + 1);
            }
        }
        if rows.is_empty() {
            return Rectangle::zero();
        }
        let shown = |axis: Axis, span: &Span, kept: Range<usize>| {
            axis.showing((span.first + kept.start) as u32..(span.first + kept.end) as u32, self.scale)
        };
        let (x, y) = (shown(self.columns, &source.columns, left..right), shown(self.rows, &source.rows, rows));
        Rectangle::new(Point::new(x.start as i32, y.start as i32), Size::new(x.end - x.start, y.end - y.start))
    }
}

/// Reads a bitmap at any place, as if it were not flipped. All around the bitmap is transparent, which gives it soft edges.
#[repr(C)] // Small cores reach the first fields in one instruction.
pub struct Sampler<'a> {
    /// The places within this size have four neighbours that [`sample`](Self::sample) can read the quick way.
    inner: Size,
    stride: usize,
    texels: Texels<'a>,
    columns: Axis,
    rows: Axis,
    scale: u32,
}

impl<'a> Sampler<'a> {
    /// Places are measured in so many steps to a pixel.
    pub const STEPS: u32 = 32;

    #[inline]
    pub fn new(bitmap: &Bitmap<'a>) -> Self {
        let (Bitmap { columns, scale, stride, .. }, rows) = (*bitmap, Axis { length: bitmap.height(), ..bitmap.rows });
        let is_usual = scale == 1 && !bitmap.is_little_endian && bitmap.key_color.is_none();
        let inner = if is_usual { bitmap.size().saturating_sub(Size::new(1, 1)) } else { Size::zero() };
        Self { inner, stride: stride as usize, texels: Texels::of(bitmap), columns, rows, scale }
    }

    /// Whether the bitmap is flipped horizontally, and whether vertically. The caller mirrors its places to match.
    #[inline]
    pub fn flips(&self) -> (bool, bool) {
        (self.columns.is_flipped, self.rows.is_flipped)
    }

    /// Mixes the four pixels around a place, which is measured from the centre of pixel (-1, -1).
    #[inline(never)]
    pub fn sample(&self, x: u32, y: u32) -> Sample {
        let (column, row) = ((x / Self::STEPS).wrapping_sub(1), (y / Self::STEPS).wrapping_sub(1));
        if column >= self.inner.width || row >= self.inner.height {
            return self.sample_anywhere(x, y);
        }
        let upper = (self.rows.start + row) as usize * self.stride + (self.columns.start + column) as usize;
        self.sample_inside(upper, x % Self::STEPS, y % Self::STEPS).unwrap_or_default()
    }

    #[inline(always)]
    fn sample_inside(&self, upper: usize, right: u32, down: u32) -> Option<Sample> {
        #[inline(always)]
        fn square<T>(items: &[T], upper: usize, stride: usize) -> Option<[&T; 4]> {
            let all = items.get(upper..upper + stride + 2)?;
            let ([a, b], [c, d]) = (all.first_chunk()?, all.last_chunk()?);
            Some([a, b, c, d])
        }
        let (left, up) = (Self::STEPS - right, Self::STEPS - down);
        let mut weights = [left * up, right * up, left * down, right * down];
        if let Some(alphas) = self.texels.alphas {
            let [&a, &b, &c, &d] = square(alphas, upper, self.stride)?;
            if a | b | c | d == 0 {
                return None;
            } else if a & b & c & d < u8::MAX {
                weights = [faded(weights[0], a), faded(weights[1], b), faded(weights[2], c), faded(weights[3], d)];
            }
        }
        let ([a, b, c, d], mut sample) = (square(self.texels.pixels, upper, self.stride)?, Sample::default());
        sample.add(u16::from_be_bytes(*a).into(), weights[0]);
        sample.add(u16::from_be_bytes(*b).into(), weights[1]);
        sample.add(u16::from_be_bytes(*c).into(), weights[2]);
        sample.add(u16::from_be_bytes(*d).into(), weights[3]);
        Some(sample)
    }

    #[inline(never)]
    fn sample_anywhere(&self, x: u32, y: u32) -> Sample {
        let ([left, right], mut sample) = (self.neighbours(&self.columns, x), Sample::default());
        for (row, row_weight) in self.neighbours(&self.rows, y) {
            for (column, column_weight) in [left, right] {
                let weight = row_weight * column_weight;
                if weight > 0
                    && let Some(texel) = self.texels.get(row * self.stride + column)
                    && texel.alpha > 0
                {
                    sample.add(texel.rgb565.into(), faded(weight, texel.alpha));
                }
            }
        }
        sample
    }

    /// The stored column or row on each side of `place`, with its weight. One that is outside the bitmap weighs nothing.
    #[inline(always)]
    fn neighbours(&self, axis: &Axis, place: u32) -> [(usize, u32); 2] {
        let (after, fraction) = (place / Self::STEPS, place % Self::STEPS);
        let neighbour = |index: u32, weight| {
            if index < axis.length { (unscaled(axis.start + index, self.scale) as usize, weight) } else { (0, 0) }
        };
        [neighbour(after.wrapping_sub(1), Self::STEPS - fraction), neighbour(after, fraction)]
    }
}

#[inline(always)]
fn faded(weight: u32, alpha: u8) -> u32 {
    weight * blend::share_of(alpha) / blend::FULL
}

/// A weighted sum of RGB565 pixels. A transparent pixel weighs nothing, so its colour cannot bleed into its neighbours.
///
/// Each word holds two sums of 16 bits, so that one multiplication serves both.
#[derive(Clone, Copy, Default)]
pub struct Sample {
    red_and_blue: u32,
    weight_and_green: u32,
}

impl Sample {
    /// The weight of an opaque sample.
    const OPAQUE: u32 = Sampler::STEPS * Sampler::STEPS;

    #[inline(always)]
    fn add(&mut self, rgb565: u32, weight: u32) {
        self.red_and_blue += ((rgb565 >> 11) << 16 | rgb565 & 0x1F) * weight;
        self.weight_and_green += (1 << 16 | rgb565 >> 5 & 0x3F) * weight;
    }

    #[inline(always)]
    fn weight(self) -> u32 {
        self.weight_and_green >> 16
    }

    #[inline]
    pub fn is_visible(&self) -> bool {
        self.weight() > 0
    }

    /// Whether a target that cannot blend draws it.
    #[inline]
    pub fn is_solid(&self) -> bool {
        self.weight() >= Self::OPAQUE / 2
    }

    /// The mean of its pixels.
    pub fn color(self) -> Rgb565 {
        // Dividing by a constant is only a shift.
        let mean =
            if self.weight() == Self::OPAQUE { self.mean(Self::OPAQUE) } else { self.mean(self.weight().max(1)) };
        RawU16::new(mean as u16).into()
    }

    #[inline(always)]
    fn mean(self, weight: u32) -> u32 {
        let mean = |sum: u32| (sum + weight / 2) / weight;
        mean(self.red_and_blue >> 16) << 11
            | mean(self.weight_and_green & 0xFFFF) << 5
            | mean(self.red_and_blue & 0xFFFF)
    }

    /// Lays it over the pixel at `index`.
    #[inline]
    pub fn put<F: Format>(mut self, bytes: &mut [u8], index: usize) {
        if F::ID == PixelFormat::Rgb565 {
            // What is behind makes up the rest of the weight, so this needs no division.
            if self.weight() < Self::OPAQUE {
                self.add(packing::get::<F>(bytes, index), Self::OPAQUE - self.weight());
            }
            packing::put::<F>(bytes, index, self.mean(Self::OPAQUE));
        } else {
            let share = self.weight() * blend::FULL / Self::OPAQUE;
            blend::put::<F>(bytes, index, F::encode(F::color_of_rgb565(self.color())), share);
        }
    }
}
