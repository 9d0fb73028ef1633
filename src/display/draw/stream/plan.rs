//! Decides what comes next for a stream of colours: skip, pack, send or stop.
//!
//! The colours may end at any point, and a GalaxyCore window must be filled exactly. So a band gets its window only once
//! its colours are in hand or the buffer is full, and where that care is needed no band is more than the buffer holds.

use crate::geometry::{Area, Bands};
use crate::pixel::ColorCursor;
use core::{mem, ops::Range};
use embedded_graphics_core::{geometry::Size, primitives::Rectangle};

/// Asks for the next colours to be packed over `pixels` of the buffer. If they are `clipped`, as many as that may be
/// jumped over instead.
#[derive(Clone)]
pub struct Wanted {
    pub pixels: Range<usize>,
    pub clipped: u64,
}

/// The first so many pixels of the buffer are ready to be sent.
pub enum Ready {
    /// They are all of this band.
    Band(Area, usize),
    /// The colours ended within this band before it had a window, so they get windows that fit them.
    StartOf(Area, usize),
    /// They are a part of a longer band, whose window may be still to open, and may end with them.
    Part { count: usize, open: Option<Area>, is_last: bool },
}

pub struct Plan<'a> {
    /// Empty once there is nothing more to send. The pixels before it wait in the buffer.
    wanted: Wanted,
    band: Area,
    /// `None` for a single band that needs no clipping.
    rest: Option<Rest<'a>>,
}

/// What follows the colours that are wanted.
struct Rest<'a> {
    /// The colours to keep, once the clipped ones have gone by.
    kept: u32,
    /// The band's first row after those.
    next_row: u32,
    /// Whether a part of the band has been sent.
    is_open: bool,
    capacity: usize,
    cursor: ColorCursor<'a>,
    bands: Bands,
}

/// A plan that wants nothing.
impl Default for Plan<'_> {
    #[inline]
    fn default() -> Self {
        Self { wanted: Wanted { pixels: 0..0, clipped: 0 }, band: Area::of(Size::zero()), rest: None }
    }
}

impl<'a> Plan<'a> {
    /// For a rectangle that is wholly on the screen and fits the buffer, as a glyph does.
    #[inline]
    pub fn begin_single_band(&mut self, band: Area) {
        (self.band, self.wanted.pixels.end) = (band, band.pixels() as usize);
    }

    /// For any rectangle, the `bands` of it that show, and a buffer of `capacity` pixels.
    #[inline]
    pub fn begin(&mut self, rectangle: &'a Rectangle, bands: Bands, capacity: usize) {
        let cursor = ColorCursor::new(rectangle);
        self.rest = Some(Rest { kept: 0, next_row: 0, is_open: false, capacity, cursor, bands });
        self.want_from(0);
    }

    /// `None` means stop.
    #[inline]
    pub fn wanted(&self) -> Option<Wanted> {
        (!self.wanted.pixels.is_empty()).then(|| self.wanted.clone())
    }

    /// Moves on, now that `taken` of the wanted colours have come, and returns what there is to send.
    #[inline]
    pub fn next(&mut self, taken: usize) -> Option<Ready> {
        let (band, Range { start, end }) = (self.band, self.wanted.pixels.clone());
        let is_clipped = self.wanted.clipped > 0;
        let has_ended = if is_clipped { taken == 0 } else { start + taken < end };
        let count = if is_clipped { start } else { start + taken };
        self.wanted.pixels.end = 0;
        let unopened = if has_ended { Ready::StartOf(band, count) } else { Ready::Band(band, count) };
        let Some(rest) = &mut self.rest else { return Some(unopened) };

        if is_clipped {
            self.wanted.clipped -= taken as u64;
        } else {
            rest.kept -= taken as u32;
        }
        let is_last = has_ended || rest.kept == 0 && rest.next_row == band.bottom;
        if !is_last && !rest.is_full(count) {
            self.want_from(count);
            return None;
        }
        let was_open = mem::replace(&mut rest.is_open, !is_last);
        if !has_ended {
            self.want_from(0);
        }
        let open = (!was_open).then_some(band);
        Some(if is_last && !was_open { unopened } else { Ready::Part { count, open, is_last } })
    }

    /// Asks for colours to follow the `count` pixels in the buffer. Rows that follow each other in the stream are asked
    /// for together.
    fn want_from(&mut self, count: usize) {
        let Some(rest) = &mut self.rest else { return };
        if rest.kept == 0 {
            if rest.next_row == self.band.bottom {
                let Some(band) = rest.bands.next() else { return };
                (self.band, rest.next_row) = (band, band.top);
            }
            let bottom = if rest.cursor.is_unbroken(&self.band) { self.band.bottom } else { rest.next_row + 1 };
            let rows = Area { top: rest.next_row, bottom, ..self.band };
            (rest.next_row, rest.kept, self.wanted.clipped) = (bottom, rows.pixels(), rest.cursor.pass(&rows));
        }
        // Clipped colours are packed in the free part of the buffer, and later overwritten. That leaves one call of the
        // iterator's `next`, which the compiler then inlines.
        let length = match self.wanted.clipped {
            0 => rest.kept,
            clipped => clipped.try_into().unwrap_or(u32::MAX),
        };
        self.wanted.pixels = count..count + length.min((rest.capacity - count) as u32) as usize;
    }
}

impl Rest<'_> {
    /// Nearly full will do for an open window, since clipped colours pass slowly through the last few places. An even
    /// count never splits two pixels that have to go together.
    #[inline]
    fn is_full(&self, count: usize) -> bool {
        let spare = if self.is_open && count.is_multiple_of(2) { self.capacity / 16 } else { 0 };
        count + spare >= self.capacity
    }
}
