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

/// Reads a bitmap at any place. All around the bitmap is transparent, which gives it soft edges.
pub struct Sampler<'a> {
    texels: Texels<'a>,
    columns: Axis,
    rows: Axis,
    scale: u32,
    stride: usize,
}

impl<'a> Sampler<'a> {
    /// Places are measured in so many steps to a pixel.
    pub const STEPS: u32 = 32;

    #[inline]
    pub fn new(bitmap: &Bitmap<'a>) -> Self {
        let (Bitmap { columns, scale, stride, .. }, rows) = (*bitmap, Axis { length: bitmap.height(), ..bitmap.rows });
        Self { texels: Texels::of(bitmap), columns, rows, scale, stride: stride as usize }
    }

    /// Mixes the four pixels around a place, which is measured from the centre of pixel (-1, -1). The place lies before the
    /// centre of pixel (width, height).
    #[inline(never)]
    pub fn sample(&self, x: u32, y: u32) -> Sample {
        let ([left, right], [top, bottom]) = (self.neighbours(&self.columns, x), self.neighbours(&self.rows, y));
        let mut sample = Sample::default();
        let mut add = |(row, row_weight): (usize, u32), (column, column_weight): (usize, u32)| {
            let weight = row_weight * column_weight;
            if weight > 0
                && let Some(texel) = self.texels.get(row * self.stride + column)
                && texel.alpha > 0
            {
                sample.add(texel.rgb565.into(), weight * blend::share_of(texel.alpha) / blend::FULL);
            }
        };
        add(top, left);
        add(top, right);
        add(bottom, left);
        add(bottom, right);
        sample
    }

    /// The stored column or row on each side of `place`, with its weight. One that is outside the bitmap weighs nothing.
    #[inline(always)]
    fn neighbours(&self, axis: &Axis, place: u32) -> [(usize, u32); 2] {
        let place = if axis.is_flipped { (axis.length + 1) * Self::STEPS - place } else { place };
        let (after, fraction) = (place / Self::STEPS, place % Self::STEPS);
        let neighbour = |index: u32, weight| {
            if index < axis.length { (unscaled(axis.start + index, self.scale) as usize, weight) } else { (0, 0) }
        };
        [neighbour(after.wrapping_sub(1), Self::STEPS - fraction), neighbour(after, fraction)]
    }
}

/// A weighted sum of RGB565 pixels. A transparent pixel weighs nothing, so its colour cannot bleed into its neighbours.
#[derive(Clone, Copy, Default)]
pub struct Sample {
    /// Red is in the upper half, and blue in the lower.
    red_and_blue: u32,
    green: u32,
    weight: u32,
}

impl Sample {
    /// The weight of an opaque sample.
    const OPAQUE: u32 = Sampler::STEPS * Sampler::STEPS;

    #[inline(always)]
    fn add(&mut self, rgb565: u32, weight: u32) {
        self.red_and_blue += ((rgb565 >> 11) << 16 | rgb565 & 0x1F) * weight;
        self.green += (rgb565 >> 5 & 0x3F) * weight;
        self.weight += weight;
    }

    #[inline]
    pub fn is_visible(&self) -> bool {
        self.weight > 0
    }

    /// Whether a target that cannot blend draws it.
    #[inline]
    pub fn is_solid(&self) -> bool {
        self.weight >= Self::OPAQUE / 2
    }

    /// The mean of its pixels.
    pub fn color(&self) -> Rgb565 {
        RawU16::new(self.mean(self.weight.max(1)) as u16).into()
    }

    #[inline(always)]
    fn mean(&self, weight: u32) -> u32 {
        let mean = |sum: u32| (sum + weight / 2) / weight;
        mean(self.red_and_blue >> 16) << 11 | mean(self.green) << 5 | mean(self.red_and_blue & 0xFFFF)
    }

    /// Lays it over the pixel at `index`.
    #[inline]
    pub fn put<F: Format>(mut self, bytes: &mut [u8], index: usize) {
        if F::ID == PixelFormat::Rgb565 {
            // What is behind makes up the rest of the weight, so this needs no division.
            if self.weight < Self::OPAQUE {
                self.add(packing::get::<F>(bytes, index), Self::OPAQUE - self.weight);
            }
            packing::put::<F>(bytes, index, self.mean(Self::OPAQUE));
        } else {
            let share = self.weight * blend::FULL / Self::OPAQUE;
            blend::put::<F>(bytes, index, F::encode(F::color_of_rgb565(self.color())), share);
        }
    }
}
