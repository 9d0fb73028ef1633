//! A line with round ends: the hull of two circles.

mod hull;
mod needle;
mod shaft;

use super::brush::Brush;
use super::fixed::{ONE, Vector, product, ratio, square_root};
use super::outline::{Centers, Cover, Outline, hash_of};
use super::{Paint, Px, Spot, shape};
use crate::{costs, format::Format, frames::Surface, geometry::Area, pixel::Mark};
use core::{cell::OnceCell, convert::Infallible};
use embedded_graphics_core::{geometry::Dimensions, primitives::Rectangle};
use needle::Needle;

/// A line with round ends, which may differ in width: a tick, a hand or a needle.
///
/// Each end is a circle around its spot, so the line reaches half its width beyond. A negative width counts as zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Line {
    wide: End,
    narrow: End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
struct End {
    center: Vector,
    radius: i32,
}

impl Line {
    /// A line of one width.
    #[inline]
    pub fn new(from: Spot, to: Spot, width: impl Into<Px>) -> Self {
        let width = width.into();
        Self::tapered(from, to, width, width)
    }

    /// A line with a width for each end.
    #[inline]
    pub fn tapered(from: Spot, to: Spot, from_width: impl Into<Px>, to_width: impl Into<Px>) -> Self {
        let end = |spot: Spot, width: Px| End { center: spot.vector(), radius: width.half().radius() };
        let (from, to) = (end(from, from_width.into()), end(to, to_width.into()));
        if from.radius < to.radius { Self { wide: to, narrow: from } } else { Self { wide: from, narrow: to } }
    }

    /// Draws it in a colour or a [`Paint`].
    pub fn fill<S: Surface>(&self, surface: &mut S, paint: impl Into<Paint<S::Color>>) -> Result<(), Infallible> {
        let moved = |end: End| End { center: end.center.moved_by(surface.origin()), ..end };
        let line = Self { wide: moved(self.wide), narrow: moved(self.narrow) };
        let bounds = line.bounding_box();
        let is_small = bounds.size.width.min(bounds.size.height) <= costs::SMALL_LINE_PIXELS;
        shape::fill(surface, bounds, paint.into(), || LazyNeedle {
            line: &line,
            hash: line.hash(),
            is_small,
            needle: OnceCell::new(),
        })
    }

    fn hash(&self) -> u32 {
        let Self { wide, narrow } = self;
        hash_of(&[wide.center.x, wide.center.y, wide.radius, narrow.center.x, narrow.center.y, narrow.radius])
    }

    /// The direction towards the narrow end, and the sine of the angle by which each side leans in. There are none if the
    /// wide end holds the other.
    fn axis(&self) -> Option<(Vector, i32)> {
        let (mut step, mut taper) = (self.narrow.center - self.wide.center, self.wide.radius - self.narrow.radius);
        // Scaled to as many bits as can be squared.
        while (1..ONE / 2).contains(&step.extent().max(taper)) {
            (step, taper) = (step + step, taper + taper);
        }
        while step.extent().max(taper) > ONE {
            (step, taper) = (Vector { x: step.x >> 1, y: step.y >> 1 }, taper >> 1);
        }
        let length = square_root(product(step.x, step.x) as u32 + product(step.y, step.y) as u32);
        let sine = || if taper == 0 { 0 } else { ratio(taper, length) };
        (taper < length).then(|| (Vector { x: ratio(step.x, length), y: ratio(step.y, length) }, sine()))
    }
}

impl Dimensions for Line {
    fn bounding_box(&self) -> Rectangle {
        let around = |end: End| Centers::at(end.center).grown(end.radius);
        if self.wide.radius == 0 { Rectangle::zero() } else { around(self.wide).union(&around(self.narrow)).bounds() }
    }
}

/// Works out a line's sides only when they are needed, since that takes a square root and several divisions.
struct LazyNeedle<'a> {
    line: &'a Line,
    hash: u32,
    is_small: bool,
    needle: OnceCell<Needle>,
}

impl LazyNeedle<'_> {
    fn needle(&self) -> Option<&Needle> {
        // `get_or_init` would link a panic.
        if self.needle.get().is_none() {
            _ = self.needle.set(Needle::new(self.line));
        }
        self.needle.get()
    }
}

impl Outline for LazyNeedle<'_> {
    fn cover(&self, pixels: &Centers) -> Cover {
        if self.needle().is_some_and(|needle| needle.touches(pixels)) { Cover::Some } else { Cover::Nothing }
    }

    fn mark(&self, area: &Area) -> Option<Mark> {
        Some(Mark::new(if self.is_small { *area } else { self.needle()?.extent(area)? }, self.hash))
    }

    fn paint<F: Format>(&self, area: &Area, brush: &mut Brush<'_, F>) {
        if let Some(needle) = self.needle() {
            needle.paint(area, brush);
        }
    }
}
