//! Cuts an area into bands: the rectangles that are sent for it.

use super::{Area, Disc};

/// The corners of a round screen, and what it costs to leave them out.
#[derive(Clone, Copy)]
pub struct Corners {
    pub disc: Disc,
    /// The pixels that could be sent in the time that one more window takes.
    pub window_cost: u32,
}

impl Corners {
    /// Whether cutting them off `area` might save what another window costs.
    #[inline]
    pub fn are_worth_cutting(&self, area: &Area) -> bool {
        area.pixels() > 2 * self.window_cost && !self.disc.covers(area)
    }
}

/// The bands that cover the visible part of an area, in reading order.
///
/// A band is whole rows, or a part of one row if that has more than `max_pixels`. On a round screen bands hug the disc: one
/// grows until the hidden pixels in it would cost more than another window.
pub struct Bands {
    /// The rows still to be covered.
    rest: Area,
    corners: Option<Corners>,
    max_pixels: u32,
    /// How many uncut rows make a band.
    max_rows: u32,
    /// Where the first of those rows goes on, if an earlier band took only its start. Otherwise zero.
    next_column: u32,
    /// The hidden pixels at each end of the last row looked at. It changes little from row to row.
    inset: u32,
}

impl Bands {
    pub const UNLIMITED: u32 = u32::MAX;

    /// `max_pixels` is not zero.
    #[inline]
    pub fn new(area: &Area, corners: Option<Corners>, max_pixels: u32) -> Self {
        let corners = corners.filter(|corners| corners.are_worth_cutting(area));
        let needs_dividing = corners.is_none() && area.pixels() > max_pixels;
        let max_rows = if needs_dividing { max_pixels / area.width().max(1) } else { area.height() };
        let inset = corners.map_or(0, |corners| corners.disc.rough_inset(area.top));
        Self { rest: *area, corners, max_pixels, max_rows, next_column: 0, inset }
    }

    /// The visible columns of row `y`. The start may be beyond the end.
    #[inline]
    fn span(&mut self, y: u32) -> (u32, u32) {
        let Some(Corners { disc, .. }) = self.corners else { return (self.rest.left, self.rest.right) };
        self.inset = disc.inset(y, self.inset);
        (self.rest.left.max(self.inset), self.rest.right.min(disc.diameter() - self.inset))
    }

    /// The first row, or part of a row, that is still to be covered.
    fn next_row(&mut self) -> Option<Area> {
        while self.rest.top < self.rest.bottom {
            let (top, (left, right)) = (self.rest.top, self.span(self.rest.top));
            let left = left.max(self.next_column);
            if left < right {
                return Some(Area { left, top, right, bottom: top + 1 });
            }
            (self.rest.top, self.next_column) = (top + 1, 0);
        }
        None
    }

    /// Adds the rows below to a band of one.
    fn grow(&mut self, mut band: Area) -> Area {
        let Some(Corners { disc, window_cost }) = self.corners else {
            return Area { bottom: self.rest.bottom.min(band.top + self.max_rows), ..band };
        };
        // Rows widen down to the middle and then narrow, so a band's edges follow from its first, its last and the middle.
        let (first_width, middle) = (band.width(), disc.diameter() / 2);
        while band.bottom < self.rest.bottom {
            // Longer steps as the band grows save arithmetic where the screen's edge is steep.
            let bottom = self.rest.bottom.min(band.bottom + 1 + band.height() / 2);
            let (left, right) = self.span(bottom - 1);
            let mut grown = Area { left: band.left.min(left), right: band.right.max(right), bottom, ..band };
            if (band.top..bottom).contains(&middle) {
                (grown.left, grown.right) = (self.rest.left, self.rest.right);
            }
            let narrowest = first_width.min(right.saturating_sub(left));
            let hidden = (grown.width() - narrowest) * grown.height() / 2;
            if hidden > window_cost || grown.pixels() > self.max_pixels {
                break;
            }
            band = grown;
        }
        band
    }
}

impl Iterator for Bands {
    type Item = Area;

    fn next(&mut self) -> Option<Area> {
        let row = self.next_row()?;
        if self.next_column > 0 || row.width() > self.max_pixels {
            self.next_column = row.left + row.width().min(self.max_pixels);
            return Some(Area { right: self.next_column, ..row });
        }
        let band = self.grow(row);
        self.rest.top = band.bottom;
        Some(band)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The disc by plain geometry: the centre of the pixel is within a pixel of the screen.
    fn is_near(diameter: u32, (x, y): (u32, u32)) -> bool {
        let radius = f64::from(diameter) / 2.0;
        (f64::from(x) + 0.5 - radius).hypot(f64::from(y) + 0.5 - radius) <= radius + 1.0 + 1e-9
    }

    fn points(area: Area) -> impl Iterator<Item = (u32, u32)> {
        (area.top..area.bottom).flat_map(move |y| (area.left..area.right).map(move |x| (x, y)))
    }

    #[test]
    fn the_disc_and_its_bands_agree_with_plain_geometry() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..3000 {
            let diameter = rng.u32(1..80);
            let disc = Disc::new(diameter as u16).unwrap();
            let (left, top) = (rng.u32(..diameter), rng.u32(..diameter));
            let area = Area { left, top, right: rng.u32(left + 1..=diameter), bottom: rng.u32(top + 1..=diameter) };
            assert_eq!(disc.covers(&area), points(area).all(|point| is_near(diameter, point)), "{diameter} {area:?}");

            let limit = if rng.bool() { Bands::UNLIMITED } else { rng.u32(1..200) };
            let corners = Corners { disc, window_cost: rng.u32(..400) };
            let bands = || Bands::new(&area, Some(corners), limit);
            assert!(bands().all(|band| band.pixels() <= limit && band.intersection(&area) == Some(band)));
            let sent = bands().flat_map(points).filter(|&point| is_near(diameter, point));
            assert!(sent.eq(points(area).filter(|&point| is_near(diameter, point))), "{diameter} {area:?} {limit}");
        }
    }
}
