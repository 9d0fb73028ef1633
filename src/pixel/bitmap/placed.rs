//! A bitmap in its place on the screen.

use super::effects::Target;
use super::source::{Source, Texel};
use super::{Bitmap, UNCOUNTED, count_of};
use crate::format::{Format, PixelFormat};
use crate::geometry::Area;
use crate::in_range::InRange;
use crate::pixel::{Mark, Overlay, Rows, blend, hash, packing};
use core::ops::Range;
use embedded_graphics_core::pixelcolor::{Rgb565, raw::RawU16};
use embedded_graphics_core::prelude::{OriginDimensions, Point};
use embedded_graphics_core::primitives::Rectangle;

/// A bitmap in its place on the screen. Each `area` below lies within it.
///
/// A bitmap with no [`Effects`](super::Effects) is called plain. It may be cropped.
#[derive(Clone, Copy)]
pub struct Placed<'a> {
    pub(super) bitmap: &'a Bitmap<'a>,
    pub rectangle: Rectangle,
}

impl Bitmap<'_> {
    #[inline]
    pub(crate) fn at(&self, top_left: Point) -> Placed<'_> {
        Placed { bitmap: self, rectangle: Rectangle::new(top_left, self.size()) }
    }

    /// Whether it is sure to miss `clip`. This does not count its rows.
    #[inline(always)]
    pub(crate) fn misses(&self, top_left: Point, clip: &Area) -> bool {
        let is_above = |rows: u32| match self.rows.length {
            UNCOUNTED => (rows | self.stride) >> 16 == 0 && rows * self.stride >= count_of(self.pixels),
            length => rows >= length,
        };
        // The differences are taken only where they are positive, so they fit a `u32`.
        top_left.y >= clip.bottom as i32
            || top_left.y < clip.top as i32 && is_above(clip.top.wrapping_sub(top_left.y as u32))
            || top_left.x >= clip.right as i32
            || top_left.x < clip.left as i32 && clip.left.wrapping_sub(top_left.x as u32) >= self.columns.length
    }
}

impl<'a> Placed<'a> {
    #[inline]
    pub(super) fn is_plain(&self) -> bool {
        self.bitmap.effects.is_none()
    }

    /// Whether its stored rows are what format `F` sends for it.
    #[inline]
    fn is_in_wire_order<F: Format>(&self) -> bool {
        F::ID == PixelFormat::Rgb565 && self.is_plain()
    }

    /// Its bytes from the first pixel of `area` on, and their stride in pixels, if they are what format `F` sends.
    #[inline]
    pub fn wire_order<F: Format>(&self, area: &Area) -> Option<(&'a [u8], u32)> {
        self.is_in_wire_order::<F>().then(|| (self.plain_from(area.left, area.top).as_flattened(), self.bitmap.stride))
    }

    /// Where a place on the screen is within it.
    #[inline]
    fn locate(&self, x: u32, y: u32) -> (u32, u32) {
        let top_left = self.rectangle.top_left;
        (x.wrapping_sub(top_left.x as u32), y.wrapping_sub(top_left.y as u32))
    }

    /// The pixels of a plain bitmap, from (`x`, `y`) of the screen on.
    #[inline]
    fn plain_from(&self, x: u32, y: u32) -> &'a [[u8; 2]] {
        let (Bitmap { pixels, stride, columns, rows, .. }, (x, y)) = (self.bitmap, self.locate(x, y));
        pixels.get(((rows.start + y) * stride + columns.start + x) as usize..).in_range()
    }

    /// The rows of `area` in a plain bitmap.
    #[inline]
    pub(super) fn plain_rows(&self, area: &Area) -> impl Iterator<Item = &'a [[u8; 2]]> + use<'a> {
        let (pixels, stride) = (self.plain_from(area.left, area.top), self.bitmap.stride as usize);
        let width = area.width() as usize;
        (0..area.height() as usize).map(move |row| pixels.get(row * stride..row * stride + width).in_range())
    }

    /// For each row of `area` in a bitmap that is not scaled, the indices of its stored pixels.
    #[inline(always)]
    pub(super) fn unscaled_rows(&self, area: &Area) -> impl Iterator<Item = Range<usize>> + use<> {
        let (Bitmap { stride, columns, rows, .. }, (x, y)) = (self.bitmap, self.locate(area.left, area.top));
        let mut start = (rows.part(y, 1).start * stride + columns.part(x, area.width()).start) as usize;
        let (step, width) = (if rows.is_flipped { stride.wrapping_neg() } else { *stride }, area.width() as usize);
        (0..area.height()).map(move |_| {
            let row = start..start + width;
            start = start.wrapping_add_signed(step as i32 as isize);
            row
        })
    }

    #[inline]
    pub(super) fn source(&self, area: &Area) -> Source<'a> {
        Source::new(self.bitmap, self.locate(area.left, area.top), (area.width(), area.height()))
    }

    /// The rows of `area` in any bitmap.
    #[inline]
    pub(super) fn rows(&self, area: &Area) -> impl Iterator<Item = impl Iterator<Item = Texel> + use<'a>> + use<'a> {
        let (source, width) = (self.source(area), area.width());
        let row = move |index| (0..width).zip(source.shown(index)).map(|(_, texel)| texel);
        (0..area.height()).zip(source.rows.indices()).map(move |(_, index)| row(index))
    }

    /// It is the same only if `area` is, and shows the same pixels.
    #[inline]
    pub fn hash(&self, area: &Area) -> u32 {
        if let Some(effects) = self.bitmap.effects {
            return (effects.hash)(self, area);
        }
        let start = hash::fold_area(hash::BLANK, area);
        self.plain_rows(area).fold(start, |hash, row| hash::fold_bytes(hash, row.as_flattened()))
    }

    /// Paints `area` as if all of its pixels were opaque.
    #[inline]
    pub fn copy<F: Format>(&self, area: &Area, rows: &mut Rows<'_, F>) {
        match self.bitmap.effects {
            Some(effects) if F::ID == PixelFormat::Rgb565 => (effects.copy)(self, area, Target::new(rows, area)),
            _ => self.convert(area, rows, u8::MAX),
        }
    }

    /// Paints pixel by pixel, for a format other than RGB565. No alpha is taken to be less than `least_alpha`.
    #[inline]
    fn convert<F: Format>(&self, area: &Area, rows: &mut Rows<'_, F>, least_alpha: u8) {
        if F::ID == PixelFormat::Rgb565 {
            return;
        }
        let encode = |color| F::encode(F::color_of_rgb565(color));
        if self.is_plain() {
            for (row, y) in self.plain_rows(area).zip(area.top..) {
                for (pixel, index) in row.iter().zip(rows.index(area.left, y)..) {
                    packing::put::<F>(rows.bytes, index, encode(color_of(pixel)));
                }
            }
            return;
        }
        for (row, y) in self.rows(area).zip(area.top..) {
            for (texel, index) in row.zip(rows.index(area.left, y)..) {
                let share = blend::share_of(texel.alpha.max(least_alpha));
                blend::put::<F>(rows.bytes, index, encode(texel.color()), share);
            }
        }
    }
}

impl<F: Format> Overlay<F> for Placed<'_> {
    fn bounds(&self) -> Rectangle {
        self.rectangle
    }

    fn mark(&self, area: &Area) -> Option<Mark> {
        Some(Mark { extent: *area, hash: self.hash(area), is_opaque: !self.bitmap.is_transparent() })
    }

    fn paint(&self, area: &Area, rows: &mut Rows<'_, F>) {
        match (self.wire_order::<F>(area), self.bitmap.effects) {
            (Some((bytes, stride)), _) => rows.copy(area, bytes, (stride as usize).wrapping_mul(2)),
            (_, Some(effects)) if F::ID == PixelFormat::Rgb565 => (effects.paint)(self, area, Target::new(rows, area)),
            _ => self.convert(area, rows, 0),
        }
    }

    fn hides_bounds(&self) -> bool {
        !self.bitmap.is_transparent()
    }

    fn opaque_row(&self, row: &Area) -> Option<&[u8]> {
        self.wire_order::<F>(row).map(|(bytes, _)| bytes.get(..2 * row.width() as usize).in_range())
    }
}

#[inline]
pub(super) fn color_of(pixel: &[u8; 2]) -> Rgb565 {
    RawU16::new(u16::from_be_bytes(*pixel)).into()
}
