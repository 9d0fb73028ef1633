//! Draws from the colour iterator of `fill_contiguous`, passing over what is clipped.

use crate::format::Format;
use crate::geometry::Area;
use core::marker::PhantomData;
use embedded_graphics_core::primitives::Rectangle;

/// A stream of colours, to be sent in the format `F`.
pub struct Colors<I, F>(I, PhantomData<F>);

impl<I: Iterator<Item = F::Color>, F: Format> Colors<I, F> {
    #[inline]
    pub fn new(colors: impl IntoIterator<IntoIter = I>) -> Self {
        Self(colors.into_iter(), PhantomData)
    }

    /// How many colours are sure to come.
    #[inline]
    pub fn promised(&self) -> usize {
        self.0.size_hint().0
    }

    #[inline]
    pub fn next_encoded(&mut self) -> Option<u32> {
        self.0.next().map(F::encode)
    }

    /// Drops up to `count` colours in one step, if the iterator can, and returns how many.
    #[inline(always)]
    pub fn jump(&mut self, count: u64) -> usize {
        // An iterator that does not know its length, such as embedded-graphics' images, has no fast `nth` either.
        let step = self.promised().min(usize::try_from(count).unwrap_or(usize::MAX));
        if step > 0 {
            self.0.nth(step - 1);
        }
        step
    }
}

/// Knows how far a stream of colours has come through its unclipped area.
pub struct ColorCursor<'a> {
    whole: &'a Rectangle,
    /// The place of the next colour, from the area's corner. `column` may equal the width.
    column: u32,
    row: u32,
}

impl<'a> ColorCursor<'a> {
    #[inline]
    pub fn new(whole: &'a Rectangle) -> Self {
        Self { whole, column: 0, row: 0 }
    }

    /// How many colours the whole area takes.
    #[inline]
    pub fn length(&self) -> u64 {
        product(self.whole.size.height, self.whole.size.width)
    }

    /// Whether the rows of `area` follow each other in the stream.
    #[inline]
    pub fn is_unbroken(&self, area: &Area) -> bool {
        area.width() == self.whole.size.width
    }

    /// Moves past `rows`, which is one row or [unbroken](Self::is_unbroken), and returns how many colours come before
    /// it. Areas must come in reading order.
    #[inline]
    pub fn pass(&mut self, rows: &Area) -> u64 {
        // They are within the whole area, so the differences fit a `u32` however far off the area's corner is.
        let column = rows.left.wrapping_sub(self.whole.top_left.x as u32);
        let row = rows.top.wrapping_sub(self.whole.top_left.y as u32);
        let gap = product(row - self.row, self.whole.size.width) + u64::from(column) - u64::from(self.column);
        (self.column, self.row) = (column + rows.width(), row + (rows.height() - 1));
        gap
    }
}

/// Small cores multiply 64 bits slowly, and it takes an area far off the screen to need that.
#[inline]
fn product(rows: u32, width: u32) -> u64 {
    #[cold]
    fn long_product(rows: u32, width: u32) -> u64 {
        u64::from(rows) * u64::from(width)
    }
    if (rows | width) >> 16 == 0 { u64::from(rows.wrapping_mul(width)) } else { long_product(rows, width) }
}
