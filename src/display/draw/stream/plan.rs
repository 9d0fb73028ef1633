//! Follows a stream of colours through the bands that it fills.
//!
//! A [`Walk`] sees the stream as a series of spans. A span is some colours to skip, because they are clipped, and then
//! some to keep. An image that is wholly on a rectangular screen is one band and one span, with nothing to skip. In a
//! clipped band, each row is a span.

use crate::costs::SPARE_BUFFER_SHARE;
use crate::geometry::{Area, Bands};
use crate::pixel::ColorCursor;
use core::ops::Range;
use embedded_graphics_core::{geometry::Size, primitives::Rectangle};

/// Where the stream stands after some colours have come.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Progress {
    /// There is nothing to send yet.
    Packing,
    /// The buffer is full, and the band has more pixels to come.
    BufferFull,
    /// The buffer holds the band's last pixel.
    BandComplete,
    /// The colours ended before the band did.
    ColorsEnded,
}

/// What is asked of the iterator next.
#[derive(Clone, Default)]
pub struct Wanted {
    /// The places in the buffer to pack colours in. There are none once the stream is done.
    ///
    /// Clipped colours are packed there too, and overwritten later. That leaves one call of the iterator's `next`,
    /// which the compiler then inlines.
    pub places: Range<usize>,
    /// How many of the next colours are clipped, and so may be jumped over instead.
    pub clipped: u64,
}

pub enum Plan<'a> {
    /// Nothing is on the screen.
    Nothing,
    /// The area is wholly on the screen and fits the buffer, as a glyph does.
    OneBufferful(Area),
    /// Any other area.
    Bands(Walk<'a>),
}

/// A place in a stream that is clipped or longer than the buffer.
pub struct Walk<'a> {
    /// What is left of the current span.
    span: Span,
    /// The rectangle that is being filled.
    pub band: Area,
    /// The pixels at the start of the buffer that wait to be sent.
    pub buffered: usize,
    /// Whether the chip has the band's window, because a part of the band has been sent.
    pub is_open: bool,
    /// The pixels that the buffer holds.
    capacity: usize,
    cursor: ColorCursor<'a>,
    later_bands: Bands,
}

#[derive(Default)]
struct Span {
    skip: u64,
    keep: u32,
    /// The row below its last pixel.
    bottom: u32,
}

impl<'a> Walk<'a> {
    /// Starts before the first of the `bands` of `rectangle`.
    #[inline]
    pub fn new(rectangle: &'a Rectangle, bands: Bands, capacity: usize) -> Self {
        let (span, band, cursor) = (Span::default(), Area::of(Size::zero()), ColorCursor::new(rectangle));
        Self { span, band, buffered: 0, is_open: false, capacity, cursor, later_bands: bands }
    }

    /// Asks for as many colours as the span has and the buffer can hold, or for none after the last band.
    pub fn wanted(&mut self) -> Wanted {
        if self.span.keep == 0 {
            self.start_next_span();
        }
        let length = match self.span.skip {
            0 => self.span.keep,
            skip => skip.try_into().unwrap_or(u32::MAX),
        };
        let end = self.buffered + length.min((self.capacity - self.buffered) as u32) as usize;
        Wanted { places: self.buffered..end, clipped: self.span.skip }
    }

    /// Moves on to the band's next rows or to the next band. After the last band, the span stays empty.
    #[inline]
    fn start_next_span(&mut self) {
        let mut top = self.span.bottom;
        if top == self.band.bottom {
            let Some(band) = self.later_bands.next() else { return };
            (self.band, top) = (band, band.top);
        }
        let bottom = if self.cursor.is_unbroken(&self.band) { self.band.bottom } else { top + 1 };
        let rows = Area { top, bottom, ..self.band };
        self.span = Span { skip: self.cursor.pass(&rows), keep: rows.pixels(), bottom };
    }

    /// Notes that `taken` colours have come, of the `asked` that were wanted.
    #[inline]
    pub fn record(&mut self, taken: usize, asked: usize) -> Progress {
        if self.span.skip > 0 {
            self.span.skip -= taken as u64;
            return if taken == 0 { Progress::ColorsEnded } else { Progress::Packing };
        }
        self.span.keep -= taken as u32;
        self.buffered += taken;
        if taken < asked {
            Progress::ColorsEnded
        } else if self.span.keep == 0 && self.span.bottom == self.band.bottom {
            Progress::BandComplete
        } else if self.is_full() {
            Progress::BufferFull
        } else {
            Progress::Packing
        }
    }

    /// Nearly full will do once the window is open. An even count never splits two pixels that have to go together.
    #[inline]
    fn is_full(&self) -> bool {
        let may_spare = self.is_open && self.buffered.is_multiple_of(2);
        self.buffered + if may_spare { self.capacity / SPARE_BUFFER_SHARE } else { 0 } >= self.capacity
    }
}
