//! What a shape must tell of itself to be painted.

use super::brush::Brush;
use super::edge::Zoom;
use super::fixed::{PIXEL, Vector, product};
use crate::pixel::{Mark, hash};
use crate::{format::Format, geometry::Area};
use core::ops::Range;
use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::primitives::Rectangle;

/// A shape, worked out for painting. It is asked only about pixels that are on the screen and within its bounds.
///
/// A pixel must come out the same whichever method decides it, since that depends on how the screen is cut up.
pub trait Outline {
    /// May answer [`Cover::Some`] when in doubt.
    fn cover(&self, pixels: &Centers) -> Cover;

    /// What it covers of `area`. The hash is of only those parameters that matter there.
    fn mark(&self, area: &Area) -> Option<Mark>;

    fn paint<F: Format>(&self, area: &Area, brush: &mut Brush<'_, F>);
}

/// A shape whose coverage can be found at any place.
pub trait Sampled {
    /// The share that it covers of the square around `place`. For a whole pixel, it may ask for a zoom instead.
    fn sample(&self, place: Vector, zoom: Zoom) -> Result<i32, Zoom>;

    /// The share that it covers of the pixel in column `x` and row `y`.
    #[inline]
    fn share(&self, x: i32, y: u32) -> i32 {
        let center = Vector::center_of_pixel(x, y as i32);
        self.sample(center, Zoom::NONE).unwrap_or_else(|zoom| self.mean_share(center, zoom))
    }

    /// Cuts the pixel around `center` into smaller squares.
    #[inline(never)]
    fn mean_share(&self, center: Vector, zoom: Zoom) -> i32 {
        let (side, mut sum) = (PIXEL >> zoom.0, 0);
        let first = (side - PIXEL) >> 1;
        for index in 0..1 << (2 * zoom.0) {
            let (column, row) = (index & ((1 << zoom.0) - 1), index >> zoom.0);
            let offset = Vector { x: first + product(column, side), y: first + product(row, side) };
            sum += self.sample(center + offset, zoom).unwrap_or(0);
        }
        sum >> (2 * zoom.0)
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Cover {
    Nothing,
    Some,
    All,
}

impl Cover {
    /// The mark of a shape that covers so much of `area`, and whose parameters have this `hash`.
    #[inline]
    pub fn mark(self, area: &Area, hash: u32) -> Option<Mark> {
        let is_opaque = self == Self::All;
        (self != Self::Nothing).then_some(Mark {
            extent: *area,
            hash: if is_opaque { hash::BLANK } else { hash },
            is_opaque,
        })
    }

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

/// Each kind of shape has its own number of parameters, which keeps the kinds apart.
#[inline(never)]
pub fn hash_of(parameters: &[i32]) -> u32 {
    parameters.iter().fold(hash::BLANK ^ parameters.len() as u32, |hash, &value| hash::fold_word(hash, value as u32))
}

/// Neighbouring columns of a row.
pub struct Slice {
    pub touched: Range<i32>,
    /// Those of them that are known to be wholly covered.
    pub solid: Range<i32>,
}

impl Slice {
    /// The part of it that lies within the columns of `area`.
    #[inline]
    pub fn within(self, area: &Area) -> Self {
        let touched = self.touched.start.max(area.left as i32)..self.touched.end.min(area.right as i32);
        Self { solid: self.solid.start.max(touched.start)..self.solid.end.min(touched.end), touched }
    }
}

/// A box, given by its top left and bottom right places: mostly the centres of some pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Centers {
    pub first: Vector,
    pub last: Vector,
}

impl Centers {
    pub fn of(area: &Area) -> Self {
        let first = Vector::center_of_pixel(area.left as i32, area.top as i32);
        Self { first, last: Vector::center_of_pixel(area.right as i32 - 1, area.bottom as i32 - 1) }
    }

    #[inline]
    pub fn at(place: Vector) -> Self {
        Self { first: place, last: place }
    }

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
