//! What shapes are filled with.

use super::fixed::limited;
use super::outline::hash_of;
use crate::format::Format;
use crate::pixel::blend::{self, FULL, Mixture};
use crate::pixel::hash;
use core::ops::Range;
use embedded_graphics_core::pixelcolor::PixelColor;
use embedded_graphics_core::primitives::Rectangle;

/// A colour or a vertical gradient, which may be translucent. A plain colour converts to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Paint<C> {
    top: C,
    bottom: C,
    rows: Option<(i16, i16)>,
    alpha: u8,
}

impl<C: PixelColor> Paint<C> {
    /// One colour.
    #[inline]
    pub const fn solid(color: C) -> Self {
        Self::gradient(color, color)
    }

    /// Goes from `top` in a shape's first row to `bottom` in its last, dithered so that it shows no bands.
    #[inline]
    pub const fn gradient(top: C, bottom: C) -> Self {
        Self { top, bottom, rows: None, alpha: u8::MAX }
    }

    /// Lays the gradient over these rows of the screen instead, so that several shapes can share it. Beyond them it keeps
    /// its end colours.
    #[inline]
    #[must_use]
    pub fn over_rows(self, rows: Range<i32>) -> Self {
        let limited = |row: i32| row.clamp(i16::MIN.into(), i16::MAX.into()) as i16;
        Self { rows: Some((limited(rows.start), limited(rows.end))), ..self }
    }

    /// Lets what is behind show through: all of it at 0, and none at 255.
    #[inline]
    #[must_use]
    pub const fn alpha(self, alpha: u8) -> Self {
        Self { alpha, ..self }
    }

    /// For a shape with these `bounds` on the screen, on a surface that is moved down by `offset`.
    #[inline]
    pub(super) fn ink<F: Format<Color = C>>(&self, bounds: &Rectangle, offset: i32) -> Ink {
        let (top, bottom, share) = (F::encode(self.top), F::encode(self.bottom), blend::share_of(self.alpha));
        let plain = Ink { top, bottom, share, first_row: 0, steps: 0, per_step: 0 };
        let (first_row, rows) = match self.rows {
            _ if top == bottom => return plain,
            Some((start, end)) => (i32::from(start) + limited(offset, 1 << 20), i32::from(end) - i32::from(start)),
            None => (bounds.top_left.y, bounds.size.height as i32),
        };
        let steps = (rows - 1).max(1);
        let per_step = (WHOLE_WAY - 1).checked_div(steps as u32).unwrap_or(0) + 1;
        Ink { first_row, steps, per_step, ..plain }
    }
}

impl<C: PixelColor> From<C> for Paint<C> {
    #[inline]
    fn from(color: C) -> Self {
        Self::solid(color)
    }
}

/// From a gradient's first row to its last.
const WHOLE_WAY: u32 = 1 << 31;

/// A paint, encoded and placed.
pub struct Ink {
    top: u32,
    bottom: u32,
    pub share: u32,
    first_row: i32,
    /// From the first row to the last, and how much of the way each one goes.
    steps: i32,
    per_step: u32,
}

impl Ink {
    #[inline]
    pub fn hash(&self) -> u32 {
        let plain = hash::fold_word(hash::fold(hash::BLANK, self.top), self.share);
        if self.plain().is_some() {
            return plain;
        }
        hash_of(&[plain as i32, self.bottom as i32, self.first_row, self.steps])
    }

    /// Its pixel, if it has only one.
    #[inline]
    pub fn plain(&self) -> Option<u32> {
        (self.top == self.bottom).then_some(self.top)
    }

    /// Gives the pixels of row `y`, which repeat from the screen's left edge.
    pub fn pattern<F: Format>(&self, y: u32, pattern: &mut [u32; 4]) {
        /// Bayer's matrix, in 256ths.
        const DITHER: [[u8; 4]; 4] = [[8, 136, 40, 168], [200, 72, 232, 104], [56, 184, 24, 152], [248, 120, 216, 88]];
        if let Some(pixel) = self.plain() {
            *pattern = [pixel; 4];
        } else {
            let step = (y as i32 - self.first_row).min(self.steps).max(0) as u32;
            let mixture = Mixture::<F>::new(self.top, self.bottom, step * self.per_step / (WHOLE_WAY / FULL));
            for (pixel, rounding) in pattern.iter_mut().zip(DITHER[y as usize % 4]) {
                *pixel = mixture.rounded(rounding.into());
            }
        }
    }
}
