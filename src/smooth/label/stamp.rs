//! Hashes and paints one glyph.
//!
//! Each glyph is an overlay of its own. So a character that changes marks only its own pixels as changed, and no tile
//! has to search the string for the glyphs that fall on it.

use crate::font::Glyph;
use crate::format::{Format, PixelFormat};
use crate::geometry::Area;
use crate::in_range::InRange;
use crate::pixel::blend::{self, FULL};
use crate::pixel::{Mark, Overlay, Rows, hash};
use crate::smooth::paint::Ink;
use embedded_graphics_core::primitives::Rectangle;

/// A glyph in its place on the screen.
pub struct Stamp<'a> {
    rectangle: Rectangle,
    levels: &'static [u8],
    stride: usize,
    ink: &'a Ink,
    hash: u32,
}

impl<'a> Stamp<'a> {
    #[inline]
    pub fn new(glyph: &Glyph, levels: &'static [u8], rectangle: Rectangle, ink: &'a Ink, ink_hash: u32) -> Self {
        // The levels are static and never change, so their address stands for the font and the character.
        let picture = hash::fold_word(hash::fold_word(ink_hash, levels.as_ptr().addr() as u32), glyph.width.into());
        let place = (rectangle.top_left.y as u32) << 16 | u32::from(rectangle.top_left.x as u16);
        Self { rectangle, levels, stride: glyph.stride(), ink, hash: hash::fold_word(picture, place) }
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
        let first_column = area.left.wrapping_sub(self.rectangle.top_left.x as u32) as usize;
        let mut start = area.top.wrapping_sub(self.rectangle.top_left.y as u32) as usize * self.stride;
        let opaque_rgb565 = self.ink.plain().filter(|_| F::ID == PixelFormat::Rgb565 && self.ink.share == FULL);
        for y in area.top..area.bottom {
            let levels = self.levels.get(start..).in_range();
            let index = rows.index(area.left, y);
            if let Some(pixel) = opaque_rgb565 {
                let pixels = rows.bytes.as_chunks_mut().0.get_mut(index..index + area.width() as usize).in_range();
                paint_rgb565_row(pixels, levels, first_column, pixel);
            } else {
                let mut pattern = [0; 4];
                self.ink.pattern::<F>(y, &mut pattern);
                for step in 0..area.width() as usize {
                    let share = blend::share_of(Glyph::level(levels, first_column + step) * 17) * self.ink.share / FULL;
                    blend::put::<F>(rows.bytes, index + step, pattern[(area.left as usize + step) % 4], share);
                }
            }
            start += self.stride;
        }
    }
}

/// RGB565 with its green moved to the upper half of a word, which leaves five free bits above each channel.
const SPREAD_CHANNELS: u32 = 0x07E0_F81F;
/// Half a step of each channel, when they have been multiplied by 32.
const ROUNDING: u32 = 16 << 21 | 16 << 11 | 16;

#[inline(always)]
fn spread(pixel: u32) -> u32 {
    (pixel | pixel << 16) & SPREAD_CHANNELS
}

/// Paints the usual case, with one multiplication for each pixel on an edge.
#[inline]
fn paint_rgb565_row(pixels: &mut [[u8; 2]], levels: &[u8], first_column: usize, color: u32) {
    let (solid, color) = ((color as u16).to_be_bytes(), spread(color));
    let mut pairs = levels.get(first_column / 2..).in_range().iter();
    // This holds the levels that have been read and not used, in its top bits. A set bit marks their end.
    const EMPTY: u32 = 1 << 31;
    let mut read = || pairs.next().map_or(0, |&pair| u32::from(pair)) << 24 | EMPTY >> 8;
    let mut waiting = if first_column % 2 == 0 { EMPTY } else { read() << 4 };
    for pixel in pixels {
        if waiting == EMPTY {
            waiting = read();
        }
        let level = waiting >> 28;
        waiting <<= 4;
        if level == 0 {
            continue;
        }
        if level == u32::from(Glyph::OPAQUE) {
            *pixel = solid;
        } else {
            // Fifteenths become the nearest 32nds.
            let share = (level * 547 + 128) >> 8;
            let behind = spread(u16::from_be_bytes(*pixel).into());
            // The difference may wrap, but the sum is true.
            let sum = color.wrapping_sub(behind).wrapping_mul(share).wrapping_add((behind << 5) + ROUNDING);
            let mixed = sum >> 5 & SPREAD_CHANNELS;
            *pixel = ((mixed | mixed >> 16) as u16).to_be_bytes();
        }
    }
}
