//! Which columns, or which rows, of the stored pixels a bitmap shows.

use super::smaller;
use core::ops::Range;

/// A range of columns or rows of the whole stored picture, after it is scaled and before it is flipped.
#[derive(Clone, Copy)]
pub struct Axis {
    pub start: u32,
    pub length: u32,
    pub is_flipped: bool,
}

impl Axis {
    #[inline]
    pub const fn new(length: u32) -> Self {
        Self { start: 0, length, is_flipped: false }
    }

    #[inline]
    pub const fn end(self) -> u32 {
        self.start + self.length
    }

    #[inline]
    pub const fn scaled(self, factor: u32) -> Self {
        Self { start: self.start * factor, length: self.length * factor, ..self }
    }

    /// What it shows from `from` on. The range may reach beyond either end.
    #[inline]
    pub const fn cropped(self, from: i32, length: u32) -> Self {
        let (from, length) =
            if from < 0 { (0, length.saturating_sub(from.unsigned_abs())) } else { (from as u32, length) };
        let from = smaller(from, self.length);
        self.part(from, smaller(length, self.length - from))
    }

    /// As [`cropped`](Self::cropped), for a range that lies within it.
    #[inline]
    pub const fn part(self, from: u32, length: u32) -> Self {
        let start = if self.is_flipped { self.end() - from - length } else { self.start + from };
        Self { start, length, ..self }
    }

    /// The places in which it shows these `stored` columns or rows.
    pub fn showing(self, stored: Range<u32>, scale: u32) -> Range<u32> {
        let place = |stored: u32| (stored * scale).min(self.end()).saturating_sub(self.start);
        let (start, end) = (place(stored.start), place(stored.end));
        if self.is_flipped { self.length - end..self.length - start } else { start..end }
    }

    /// The stored columns or rows behind it. It is not empty.
    #[inline]
    pub fn span(self, scale: u32) -> Span {
        let (first, end) = (unscaled(self.start, scale), unscaled(self.end() - 1, scale) + 1);
        let first_repeats =
            if self.is_flipped { self.end() - (end - 1) * scale } else { (first + 1) * scale - self.start };
        Span { first: first as usize, count: (end - first) as usize, first_repeats, scale, is_flipped: self.is_flipped }
    }
}

/// Small cores divide slowly, so the two usual scales avoid it.
#[inline]
pub fn unscaled(place: u32, scale: u32) -> u32 {
    if scale <= 2 { place >> (scale / 2) } else { place / scale }
}

/// Neighbouring stored columns or rows, and the way in which they are shown.
#[derive(Clone, Copy)]
pub struct Span {
    pub first: usize,
    pub count: usize,
    /// How often the one that is shown first is repeated. The others are repeated `scale` times.
    pub first_repeats: u32,
    pub scale: u32,
    pub is_flipped: bool,
}

impl Span {
    /// The index of each shown column or row, counted from `first`. It runs on past the end of the span.
    #[inline]
    pub fn indices(&self) -> impl Iterator<Item = usize> + use<> {
        let (mut index, step) = if self.is_flipped { (self.count - 1, usize::MAX) } else { (0, 1) };
        let (mut repeats, scale) = (self.first_repeats, self.scale);
        core::iter::repeat_with(move || {
            if repeats == 0 {
                (index, repeats) = (index.wrapping_add(step), scale);
            }
            repeats -= 1;
            index
        })
    }
}
