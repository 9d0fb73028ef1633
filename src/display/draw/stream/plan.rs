//! Decides what comes next for a stream of colours: skip, pack, send or stop.
//!
//! The colours may end at any point, and a GalaxyCore window must be filled exactly. So a band is no more than the buffer
//! holds, and gets its window only once its colours are in hand. Where that care is needless, all share one window.

use crate::geometry::{Area, Bands};
use crate::pixel::ColorCursor;
use core::ops::Range;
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
    /// They are all of this band, which gets a window of its own.
    Band(Area, usize),
    /// The colours ended within this band, so they get windows that fit them.
    StartOf(Area, usize),
    /// They go in the window that all bands share, which may be still to open, and may end with them.
    Shared { count: usize, open: Option<Area>, is_last: bool },
}

enum Windows {
    OnePerBand,
    ToShare(Area),
    Shared,
}

pub struct Plan<'a> {
    /// Empty once there is nothing more to send.
    wanted: Wanted,
    band: Area,
    /// `None` for a single band that needs no clipping.
    rest: Option<Rest<'a>>,
}

/// What follows the colours that are wanted.
struct Rest<'a> {
    /// The band's next pixels in the buffer, once the clipped colours have gone by.
    pixels: Range<usize>,
    /// The band's first row after those.
    next_row: u32,
    capacity: usize,
    cursor: ColorCursor<'a>,
    bands: Bands,
    windows: Windows,
}

impl<'a> Plan<'a> {
    /// For a rectangle that is wholly on the screen and fits a buffer of `capacity` pixels, as a glyph does.
    #[inline]
    pub fn single_band(rectangle: &Rectangle, screen: Size, capacity: usize) -> Option<Self> {
        let band = Area::within(rectangle, screen).filter(|area| area.pixels() <= capacity as u32)?;
        Some(Self { wanted: Wanted { pixels: 0..band.pixels() as usize, clipped: 0 }, band, rest: None })
    }

    /// For any rectangle, and the `bands` of it that show. They share a window if the rectangle takes at most
    /// `safe_length` colours and keeps its corners.
    #[inline]
    pub fn new(rectangle: &'a Rectangle, bands: Option<Bands>, capacity: usize, safe_length: u64) -> Self {
        let rest = bands.map(|bands| {
            let cursor = ColorCursor::new(rectangle);
            let shared = bands.uncut().filter(|_| cursor.length() <= safe_length);
            let windows = shared.map_or(Windows::OnePerBand, Windows::ToShare);
            Rest { pixels: 0..0, next_row: 0, capacity, cursor, bands, windows }
        });
        let mut plan = Self { wanted: Wanted { pixels: 0..0, clipped: 0 }, band: Area::of(Size::zero()), rest };
        plan.want_next_rows();
        plan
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
        let own_window = if has_ended { Ready::StartOf(band, count) } else { Ready::Band(band, count) };
        let Some(rest) = &mut self.rest else { return Some(own_window) };

        if is_clipped && !has_ended {
            self.wanted = rest.wanted_after(self.wanted.clipped - taken as u64);
            return None;
        } else if !has_ended {
            let is_band_whole = rest.next_row == band.bottom;
            self.want_next_rows();
            if !is_band_whole {
                return None;
            }
        }
        let (windows, is_last) = (&mut self.rest.as_mut()?.windows, self.wanted.pixels.is_empty());
        match *windows {
            Windows::OnePerBand => Some(own_window),
            Windows::ToShare(area) => {
                *windows = Windows::Shared;
                (count > 0).then_some(Ready::Shared { count, open: Some(area), is_last })
            }
            Windows::Shared => Some(Ready::Shared { count, open: None, is_last }),
        }
    }

    /// Asks for the next row of the band, or starts on the next band. Rows that follow each other in the stream are asked
    /// for together.
    fn want_next_rows(&mut self) {
        let Some(rest) = &mut self.rest else { return };
        if rest.next_row == self.band.bottom {
            let Some(band) = rest.bands.next() else { return };
            (self.band, rest.next_row, rest.pixels.end) = (band, band.top, 0);
        }
        let bottom = if rest.cursor.is_unbroken(&self.band) { self.band.bottom } else { rest.next_row + 1 };
        let rows = Area { top: rest.next_row, bottom, ..self.band };
        (rest.next_row, rest.pixels) = (bottom, rest.pixels.end..rest.pixels.end + rows.pixels() as usize);
        let clipped = rest.cursor.pass(&rows);
        self.wanted = rest.wanted_after(clipped);
    }
}

impl Rest<'_> {
    /// Clipped colours are packed in the free part of the buffer, and later overwritten. That leaves one call of the
    /// iterator's `next`, which the compiler then inlines.
    #[inline]
    fn wanted_after(&self, clipped: u64) -> Wanted {
        let Range { start, end } = self.pixels;
        let end = if clipped == 0 { end } else { start + clipped.min((self.capacity - start) as u64) as usize };
        Wanted { pixels: start..end, clipped }
    }
}
