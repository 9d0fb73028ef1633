//! Hashes and paints one glyph.
//!
//! Each glyph is an overlay of its own. So a character that changes marks only its own pixels as changed, and no tile
//! has to search the string for the glyphs that fall on it.

use crate::font::Glyph;
use crate::format::Format;
use crate::geometry::Area;
use crate::pixel::blend::{self, FULL};
use crate::pixel::{Mark, Overlay, Rows, hash};
use crate::smooth::paint::Ink;
use core::cell::Cell;
use embedded_graphics_core::primitives::Rectangle;

/// The paint that the glyphs of a line share.
pub struct InkPad {
    /// For each level, the last 16-bit pixel that it was blended with in the upper half, and the result in the lower. Both
    /// are in wire order. Most text lies on a plain background, so this saves most of the blending.
    blends: [Cell<u32>; 16],
    ink: Ink,
    hash: u32,
}

impl InkPad {
    #[inline]
    pub fn new(ink: Ink) -> Self {
        // At any level, ink over a pixel of its own colour leaves that colour.
        let pixel = u32::from((ink.plain().unwrap_or(0) as u16).to_be());
        Self { blends: [pixel << 16 | pixel; 16].map(Cell::new), hash: ink.hash(), ink }
    }

    #[inline]
    fn share(&self, level: u8) -> u32 {
        blend::share_of(level * (u8::MAX / Glyph::OPAQUE)) * self.ink.share / FULL
    }

    /// Paints a row of 16-bit pixels in plain ink. The first `skipped` levels lie to the left of the pixels.
    #[inline(always)]
    fn paint_row<F: Format>(&self, pixels: &mut [u16], pairs: &[u8], skipped: usize) {
        let mut column = 0_usize.wrapping_sub(skipped);
        for &pair in pairs {
            if pair != 0 {
                self.put::<F>(pixels, column, pair >> 4);
                self.put::<F>(pixels, column.wrapping_add(1), pair & 0xF);
            }
            column = column.wrapping_add(2);
        }
    }

    /// A column beyond either end is clipped.
    #[inline(always)]
    fn put<F: Format>(&self, pixels: &mut [u16], column: usize, level: u8) {
        if level != 0
            && let Some(pixel) = pixels.get_mut(column)
        {
            let known = self.blends[usize::from(level)].get();
            *pixel = if known >> 16 == u32::from(*pixel) { known as u16 } else { self.blend::<F>(*pixel, level) };
        }
    }

    #[cold]
    #[inline(never)]
    fn blend<F: Format>(&self, behind: u16, level: u8) -> u16 {
        let mut bytes = behind.to_ne_bytes();
        blend::put::<F>(&mut bytes, 0, self.ink.plain().unwrap_or(0), self.share(level));
        let result = u16::from_ne_bytes(bytes);
        self.blends[usize::from(level % 16)].set(u32::from(behind) << 16 | u32::from(result));
        result
    }
}

/// A glyph in its place on the screen.
pub struct Stamp<'a> {
    rectangle: Rectangle,
    levels: &'static [u8],
    stride: usize,
    pad: &'a InkPad,
    hash: u32,
}

impl<'a> Stamp<'a> {
    #[inline]
    pub fn new(glyph: &Glyph, levels: &'static [u8], rectangle: Rectangle, pad: &'a InkPad) -> Self {
        // The levels are static and never change, so their address stands for the font and the character.
        let picture = hash::fold_word(hash::fold_word(pad.hash, levels.as_ptr().addr() as u32), glyph.width.into());
        let place = (rectangle.top_left.y as u32) << 16 | u32::from(rectangle.top_left.x as u16);
        Self { rectangle, levels, stride: glyph.stride(), pad, hash: hash::fold_word(picture, place) }
    }

    /// The levels from the first row of `area` on, and the column of the glyph where it starts.
    #[inline]
    fn levels_in(&self, area: &Area) -> (&'static [u8], usize) {
        let row = area.top.wrapping_sub(self.rectangle.top_left.y as u32) as usize;
        let column = area.left.wrapping_sub(self.rectangle.top_left.x as u32) as usize;
        (self.levels.get(row * self.stride..).unwrap_or_default(), column)
    }

    /// Paints the usual case: plain ink, on 16-bit pixels that are aligned.
    #[inline]
    fn paint_halfwords<F: Format>(&self, area: &Area, rows: &mut Rows<'_, F>) -> Option<()> {
        self.pad.ink.plain().filter(|_| F::ID.bits_per_pixel() == 16)?;
        let (first, stride) = (rows.index(area.left, area.top), rows.index(0, 1).wrapping_sub(rows.index(0, 0)));
        let even = rows.bytes.len() & !1;
        let mut pixels = bytemuck::try_cast_slice_mut(rows.bytes.get_mut(..even)?).ok()?.get_mut(first..)?;
        let ((levels, column), width) = (self.levels_in(area), area.width() as usize);
        let (mut levels, skipped) = (levels.get(column / 2..)?, column % 2);
        let pairs = (skipped + width).div_ceil(2);
        for _ in area.top..area.bottom {
            let (Some(row), Some(pairs)) = (pixels.get_mut(..width), levels.get(..pairs)) else { break };
            self.pad.paint_row::<F>(row, pairs, skipped);
            let (Some(lower_pixels), Some(lower_levels)) = (pixels.get_mut(stride..), levels.get(self.stride..)) else {
                break;
            };
            (pixels, levels) = (lower_pixels, lower_levels);
        }
        Some(())
    }

    #[inline(never)]
    fn paint_each_pixel<F: Format>(&self, area: &Area, rows: &mut Rows<'_, F>) {
        let ((mut levels, column), mut pattern) = (self.levels_in(area), [0; 4]);
        for y in area.top..area.bottom {
            self.pad.ink.pattern::<F>(y, &mut pattern);
            for (x, column) in (area.left..area.right).zip(column..) {
                let (index, share) = (rows.index(x, y), self.pad.share(Glyph::level(levels, column)));
                blend::put::<F>(rows.bytes, index, pattern[x as usize % 4], share);
            }
            levels = levels.get(self.stride..).unwrap_or_default();
        }
    }
}

impl<F: Format> Overlay<F> for Stamp<'_> {
    fn bounds(&self) -> Rectangle {
        self.rectangle
    }

    fn mark(&self, area: &Area) -> Option<Mark> {
        Some(Mark::new(*area, hash::fold_area(self.hash, area)))
    }

    fn paint(&self, area: &Area, rows: &mut Rows<'_, F>) {
        if self.paint_halfwords(area, rows).is_none() {
            self.paint_each_pixel(area, rows);
        }
    }
}
