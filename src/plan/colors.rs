//! Draws from the colour iterator of `fill_contiguous`, passing over what is clipped.

use super::{Area, packing};
use crate::format::Format;
use core::{marker::PhantomData, ops::Range};
use embedded_graphics_core::primitives::Rectangle;

/// A stream of colours. This is all the code that is compiled again for each type of iterator.
pub trait ColorSource {
    /// Drops `skip` colours, packs the next ones over `range`, and returns the index after the last one packed.
    fn pack(&mut self, skip: usize, bytes: &mut [u8], range: Range<usize>) -> Option<usize>;
}

pub struct Colors<I, F>(I, PhantomData<F>);

impl<I, F> Colors<I, F> {
    #[inline]
    pub fn new(colors: impl IntoIterator<IntoIter = I>) -> Self {
        Self(colors.into_iter(), PhantomData)
    }
}

impl<I: Iterator<Item = F::Color>, F: Format> ColorSource for Colors<I, F> {
    #[inline]
    fn pack(&mut self, skip: usize, bytes: &mut [u8], range: Range<usize>) -> Option<usize> {
        if skip > 0 {
            self.0.nth(skip - 1)?;
        }
        Some(packing::pack::<F>(bytes, range, || self.0.next().map(F::encode)))
    }
}

/// Knows how far a [`ColorSource`] has come through its unclipped area.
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

    /// Packs the colours of `piece` from pixel `start` of `bytes` on, and returns how many there were. Pieces must come
    /// in reading order, and none after one that fell short.
    #[inline]
    pub fn pack(
        &mut self,
        source: &mut (impl ColorSource + ?Sized),
        piece: &Area,
        bytes: &mut [u8],
        start: usize,
    ) -> u32 {
        // The piece is within the area, so the differences fit a `u32` however far off the area's corner is.
        let column = piece.left.wrapping_sub(self.whole.top_left.x as u32);
        let first_row = piece.top.wrapping_sub(self.whole.top_left.y as u32);
        let rows_at_once = if piece.width() == self.whole.size.width { piece.height() } else { 1 };
        let (mut row, mut index) = (first_row, start);
        while row - first_row < piece.height() {
            let wanted = index + (piece.width() * rows_at_once) as usize;
            let Some(skip) = self.skip_to(source, column, row) else { break };
            index = source.pack(skip, bytes, index..wanted).unwrap_or(index);
            if index < wanted {
                break;
            }
            row += rows_at_once;
            (self.column, self.row) = (column + piece.width(), row - 1);
        }
        (index - start) as u32
    }

    /// Calls `visit` with the place and the encoded bits of each colour of `area`.
    #[inline]
    pub fn for_each<F: Format>(
        &mut self,
        source: &mut dyn ColorSource,
        area: &Area,
        mut visit: impl FnMut(u32, u32, u32),
    ) {
        let mut bytes = [0; 96];
        let capacity = packing::capacity(F::ID, bytes.len());
        for y in area.top..area.bottom {
            for left in (area.left..area.right).step_by(capacity) {
                let piece = Area { left, top: y, right: area.right.min(left + capacity as u32), bottom: y + 1 };
                let count = self.pack(source, &piece, &mut bytes, 0);
                (0..count).for_each(|index| visit(left + index, y, packing::get::<F>(&bytes, index as usize)));
                if count < piece.width() {
                    return;
                }
            }
        }
    }

    /// The colours to drop to reach this place, having dropped whatever is more than a `usize` can count.
    #[inline]
    fn skip_to(&self, source: &mut (impl ColorSource + ?Sized), column: u32, row: u32) -> Option<usize> {
        let rows = u64::from(row - self.row) * u64::from(self.whole.size.width);
        let mut skip = rows + u64::from(column) - u64::from(self.column);
        loop {
            match usize::try_from(skip) {
                Ok(skip) => return Some(skip),
                Err(_) => source.pack(usize::MAX, &mut [], 0..0)?,
            };
            skip -= usize::MAX as u64;
        }
    }
}
