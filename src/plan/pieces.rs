//! Cuts an area into the windows that are sent for it.

use super::Area;
use core::num::NonZeroU16;

/// What setting a window costs on 4-wire SPI, in pixels that could be sent in the same time.
const WINDOW_COST: u32 = 32;

/// Round glass, with a pixel of margin around it.
#[derive(Clone, Copy, Debug)]
pub struct Disc {
    diameter: NonZeroU16,
}

impl Disc {
    #[inline]
    pub fn new(diameter: u16) -> Option<Self> {
        Some(Self { diameter: NonZeroU16::new(diameter)? })
    }

    #[inline]
    fn diameter(self) -> u32 {
        self.diameter.get().into()
    }

    /// Whether the centre of this pixel is inside. It counts in half pixels, to keep to whole numbers.
    #[inline]
    fn contains(self, x: u32, y: u32) -> bool {
        let squared_distance = |coordinate: u32| ((2 * coordinate + 1) as i32 - self.diameter() as i32).pow(2) as u32;
        squared_distance(x) + squared_distance(y) <= (self.diameter() + 2).pow(2)
    }

    /// Whether all of `area` is inside: by symmetry, whether its corner nearest the screen's edges is.
    #[inline]
    pub fn covers(self, area: &Area) -> bool {
        self.contains(area.left.min(self.diameter() - area.right), area.top.min(self.diameter() - area.bottom))
    }

    /// Whether any of `area` is inside.
    pub fn touches(self, area: &Area) -> bool {
        let nearest = |start: u32, end: u32| (self.diameter() / 2).max(start).min(end - 1);
        self.contains(nearest(area.left, area.right), nearest(area.top, area.bottom))
    }
}

/// The windows that cover the visible part of an area, in reading order.
///
/// On round glass these are bands that hug the disc. A band grows until the hidden pixels in it would cost more than
/// another window.
pub struct Pieces {
    /// The rows still to be covered.
    rest: Area,
    disc: Option<Disc>,
    max_pixels: u32,
    /// How far the first of those rows is covered already.
    done_to: u32,
    /// The hidden pixels at each end of the last row looked at. It changes little from row to row.
    inset: u32,
}

impl Pieces {
    pub const UNLIMITED: u32 = u32::MAX;

    /// `max_pixels` is not zero.
    #[inline]
    pub fn new(area: &Area, disc: Option<Disc>, max_pixels: u32) -> Self {
        let disc = disc.filter(|disc| area.pixels() > 2 * WINDOW_COST && !disc.covers(area));
        Self { rest: *area, disc, max_pixels, done_to: 0, inset: 0 }
    }

    /// Whether the area is one piece as it stands.
    #[inline]
    pub fn is_whole(&self) -> bool {
        self.disc.is_none() && self.rest.pixels() <= self.max_pixels
    }

    /// The visible columns of row `y`. The start may be beyond the end.
    fn span(&mut self, y: u32) -> (u32, u32) {
        let Some(disc) = self.disc else { return (self.rest.left, self.rest.right) };
        while self.inset > 0 && disc.contains(self.inset - 1, y) {
            self.inset -= 1;
        }
        // This ends, since the middle of every row is inside.
        while !disc.contains(self.inset, y) {
            self.inset += 1;
        }
        (self.rest.left.max(self.inset), self.rest.right.min(disc.diameter() - self.inset))
    }
}

impl Iterator for Pieces {
    type Item = Area;

    #[inline(never)]
    fn next(&mut self) -> Option<Area> {
        if self.done_to == 0 && self.is_whole() {
            let whole = self.rest;
            self.rest.top = whole.bottom;
            return (whole.top < whole.bottom).then_some(whole);
        }
        let mut band = Area { left: u32::MAX, right: 0, bottom: self.rest.top, ..self.rest };
        let mut visible = 0;
        while band.bottom < self.rest.bottom {
            let (left, right) = self.span(band.bottom);
            let left = left.max(self.done_to);
            if left >= right {
                if visible > 0 {
                    break;
                }
                (band.top, band.bottom, self.done_to) = (band.bottom + 1, band.bottom + 1, 0);
                continue;
            }
            let grown =
                Area { left: band.left.min(left), right: band.right.max(right), bottom: band.bottom + 1, ..band };
            if visible == 0 && (self.done_to > 0 || grown.width() > self.max_pixels) {
                self.done_to = left + grown.width().min(self.max_pixels);
                self.rest.top = band.top;
                return Some(Area { right: self.done_to, ..grown });
            }
            visible += right - left;
            if grown.pixels() > self.max_pixels.min(visible + WINDOW_COST) {
                break;
            }
            band = grown;
        }
        self.rest.top = band.bottom;
        (visible > 0).then_some(band)
    }
}
