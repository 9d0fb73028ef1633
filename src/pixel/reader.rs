//! Reads chosen rows from a stream of colours, for a surface.

use super::{ColorCursor, hash, packing};
use crate::format::Format;
use crate::geometry::Area;
use core::{marker::PhantomData, ops::Range};
use embedded_graphics_core::primitives::Rectangle;

/// The loops over an iterator. As `dyn`, they are all that a surface compiles for each type of iterator.
pub trait Loops {
    fn skip(&mut self, count: usize);

    /// Packs the next colours over `range`, and returns the index after the last one packed.
    fn pack(&mut self, bytes: &mut [u8], range: Range<usize>) -> usize;

    /// Folds `count` colours into `hashes`: `first` into the first, and `each` into every other.
    fn fold(&mut self, count: u32, hashes: &mut [u32], first: u32, each: u32);

    fn has_ended(&self) -> bool;
}

/// `None` once the iterator has ended. A loop that stores little takes it out and puts it back, which lets the compiler
/// keep it in registers meanwhile.
pub struct ColorStream<I, F>(Option<I>, PhantomData<F>);

impl<I, F> ColorStream<I, F> {
    #[inline]
    pub fn new(colors: impl IntoIterator<IntoIter = I>) -> Self {
        Self(Some(colors.into_iter()), PhantomData)
    }
}

impl<I: Iterator<Item = F::Color>, F: Format> Loops for ColorStream<I, F> {
    fn skip(&mut self, count: usize) {
        let Some(mut colors) = self.0.take() else { return };
        if count == 0 || colors.nth(count - 1).is_some() {
            self.0 = Some(colors);
        }
    }

    fn pack(&mut self, bytes: &mut [u8], range: Range<usize>) -> usize {
        let Some(colors) = &mut self.0 else { return range.start };
        let reached = packing::pack::<F>(bytes, range.clone(), || colors.next().map(F::encode));
        if reached < range.end {
            self.0 = None;
        }
        reached
    }

    fn fold(&mut self, mut count: u32, hashes: &mut [u32], first: u32, each: u32) {
        let Some(mut colors) = self.0.take() else { return };
        let mut length = first;
        for kept in hashes {
            length = length.min(count);
            count -= length;
            let mut hash = *kept;
            for _ in 0..length {
                let Some(color) = colors.next() else { return *kept = hash };
                hash = hash::fold(hash, F::encode(color));
            }
            (*kept, length) = (hash, each);
        }
        self.0 = Some(colors);
    }

    fn has_ended(&self) -> bool {
        self.0.is_none()
    }
}

/// Passes over the colours before each row that is asked for. Rows must be asked for in reading order.
pub struct ColorReader<'a> {
    cursor: ColorCursor<'a>,
    colors: &'a mut dyn Loops,
}

impl<'a> ColorReader<'a> {
    #[inline]
    pub fn new(whole: &'a Rectangle, colors: &'a mut dyn Loops) -> Self {
        Self { cursor: ColorCursor::new(whole), colors }
    }

    /// Packs `row` from pixel `start` of `bytes` on, and returns for how much of it there were colours.
    #[inline]
    pub fn pack(&mut self, row: &Area, bytes: &mut [u8], start: usize) -> u32 {
        self.skip_to(row);
        (self.colors.pack(bytes, start..start + row.width() as usize) - start) as u32
    }

    /// Folds `row` into the hashes of the tiles that it crosses, which are `1 << shift` pixels wide.
    #[inline]
    pub fn fold(&mut self, row: &Area, tiles: &mut [u32], shift: u32) {
        self.skip_to(row);
        let side = 1 << shift;
        self.colors.fold(row.width(), tiles, side - (row.left & (side - 1)), side);
    }

    #[inline]
    fn skip_to(&mut self, row: &Area) {
        let clipped = self.cursor.pass(row);
        if clipped > 0 {
            self.skip(clipped);
        }
    }

    fn skip(&mut self, mut count: u64) {
        while usize::try_from(count).is_err() && !self.colors.has_ended() {
            self.colors.skip(usize::MAX);
            count -= usize::MAX as u64;
        }
        self.colors.skip(count as usize);
    }
}
