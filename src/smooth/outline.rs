//! What a shape must tell of itself to be painted.

use super::edge::Zoom;
use super::fixed::{PIXEL, Vector, product};
use crate::{geometry::Area, pixel::hash};
use core::ops::Range;
use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::primitives::Rectangle;

/// A shape, worked out for painting. It is asked only about pixels that are on the screen and within its bounds.
///
/// A pixel must come out the same whichever method decides it, since that depends on how the screen is cut up.
pub trait Outline {
    /// May answer [`Cover::Some`] when in doubt.
    fn cover(&self, pixels: &Centers) -> Cover;

    /// Gives `pen` the slices of one `row`. They may reach beyond its ends.
    fn slices(&self, row: &Area, pen: &mut dyn Pen);

    /// The share that it covers of the square around `place`. For a whole pixel, it may ask for a zoom instead.
    fn sample(&self, place: Vector, zoom: Zoom) -> Result<i32, Zoom>;

    /// A hash of only those parameters that matter for these pixels, if that is not all of them.
    fn local_hash(&self, _pixels: &Centers) -> Option<u32> {
        None
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Cover {
    Nothing,
    Some,
    All,
}

impl Cover {
    /// What everything but the shape covers.
    #[inline]
    pub fn inverted(self) -> Self {
        match self {
            Self::Nothing => Self::All,
            Self::Some => Self::Some,
            Self::All => Self::Nothing,
        }
    }
}

/// The share that `outline` covers of the pixel around `center`.
#[inline]
pub fn coverage(outline: &dyn Outline, center: Vector) -> i32 {
    fn mean(outline: &dyn Outline, center: Vector, zoom: Zoom) -> i32 {
        let (side, mut sum) = (PIXEL >> zoom.0, 0);
        let first = (side - PIXEL) >> 1;
        for index in 0..1 << (2 * zoom.0) {
            let (column, row) = (index & ((1 << zoom.0) - 1), index >> zoom.0);
            sum += outline
                .sample(center + Vector { x: first + product(column, side), y: first + product(row, side) }, zoom)
                .unwrap_or(0);
        }
        sum >> (2 * zoom.0)
    }
    outline.sample(center, Zoom::NONE).unwrap_or_else(|zoom| mean(outline, center, zoom))
}

/// Each kind of shape has its own number of parameters, which keeps the kinds apart.
#[inline(never)]
pub fn hash_of(parameters: &[i32]) -> u32 {
    parameters.iter().fold(hash::BLANK ^ parameters.len() as u32, |hash, &value| hash::fold_word(hash, value as u32))
}

pub trait Pen {
    fn paint(&mut self, slice: Slice);
}

/// Neighbouring columns of a row.
pub struct Slice {
    pub touched: Range<i32>,
    /// Those of them that are known to be wholly covered.
    pub solid: Range<i32>,
}

/// A box, given by its top left and bottom right places: mostly the centres of some pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Centers {
    pub first: Vector,
    pub last: Vector,
}

impl Centers {
    #[inline]
    pub fn of(area: &Area) -> Self {
        let first = Vector::center_of_pixel(area.left as i32, area.top as i32);
        Self { first, last: Vector::center_of_pixel(area.right as i32 - 1, area.bottom as i32 - 1) }
    }

    #[inline]
    pub fn at(place: Vector) -> Self {
        Self { first: place, last: place }
    }

    #[inline]
    pub fn grown(&self, margin: i32) -> Self {
        let margin = Vector { x: margin, y: margin };
        Self { first: self.first - margin, last: self.last + margin }
    }

    #[inline(always)]
    pub fn moved_by(&self, offset: Point) -> Self {
        Self { first: self.first.moved_by(offset), last: self.last.moved_by(offset) }
    }

    /// The smallest box that holds both.
    pub fn union(&self, other: &Self) -> Self {
        let first = Vector { x: self.first.x.min(other.first.x), y: self.first.y.min(other.first.y) };
        Self { first, last: Vector { x: self.last.x.max(other.last.x), y: self.last.y.max(other.last.y) } }
    }

    /// The pixels that it overlaps.
    #[inline(never)]
    pub fn bounds(&self) -> Rectangle {
        let (floor, ceiling) = (|at: i32| at >> PIXEL.ilog2(), |at: i32| (at + PIXEL - 1) >> PIXEL.ilog2());
        let length = |first: i32, last: i32| if first < last { (ceiling(last) - floor(first)) as u32 } else { 0 };
        let Self { first, last } = *self;
        Rectangle::new(
            Point::new(floor(first.x), floor(first.y)),
            Size::new(length(first.x, last.x), length(first.y, last.y)),
        )
    }
}
