//! A rectangle with round corners: a circle swept over a smaller rectangle, its core.

use super::circle::{CLEARANCE, Circle, Distances, half_chord};
use super::edge::{FULL, REACH, Zoom};
use super::fixed::{PIXEL, Vector, centers_within, product};
use super::outline::{Centers, Cover, Outline, Pen, Slice, hash_of};
use super::{Paint, Px, Spot, shape};
use crate::{frames::Surface, geometry::Area, pixel::hash};
use core::convert::Infallible;
use embedded_graphics_core::{geometry::Dimensions, primitives::Rectangle};

/// A filled rectangle whose corners are quarter circles.
///
/// The radius is kept to half the shorter side, so a large one gives a pill, and zero gives square corners.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct RoundedRectangle {
    edges: Centers,
    radius: i32,
}

impl RoundedRectangle {
    /// Fills `rectangle`, less its corners.
    #[inline]
    pub fn new(rectangle: Rectangle, radius: impl Into<Px>) -> Self {
        let Rectangle { top_left, size } = rectangle;
        let end =
            Spot::new(top_left.x.saturating_add_unsigned(size.width), top_left.y.saturating_add_unsigned(size.height));
        Self::with_corners(top_left.into(), end, radius)
    }

    /// Lies between any two opposite corners, which need not be on whole pixels.
    #[inline]
    pub fn with_corners(corner: Spot, opposite: Spot, radius: impl Into<Px>) -> Self {
        let edges = Centers::at(corner.vector()).union(&Centers::at(opposite.vector()));
        let size = edges.last - edges.first;
        Self { edges, radius: radius.into().radius().min(size.x.min(size.y) / 2) }
    }

    #[inline]
    pub(super) fn around(core: Centers, radius: i32) -> Self {
        Self { edges: core.grown(radius), radius }
    }

    /// Draws it in a colour or a [`Paint`].
    pub fn fill<S: Surface>(&self, surface: &mut S, paint: impl Into<Paint<S::Color>>) -> Result<(), Infallible> {
        let placed = Self { edges: self.edges.moved_by(surface.origin()), ..*self };
        shape::fill(surface, placed.bounding_box(), paint.into(), || placed.outline())
    }

    fn outline(&self) -> (Rounded, u32) {
        let Self { edges, radius } = *self;
        let hash = hash_of(&[edges.first.x, edges.first.y, edges.last.x, edges.last.y, radius]);
        (Rounded { edges, core: edges.grown(-radius), corner: Circle::new(radius) }, hash)
    }
}

impl Dimensions for RoundedRectangle {
    fn bounding_box(&self) -> Rectangle {
        self.edges.bounds()
    }
}

struct Rounded {
    edges: Centers,
    core: Centers,
    corner: Circle,
}

impl Rounded {
    /// How far `place` is outside the core along each axis; negative within it.
    #[inline]
    fn beyond_core(&self, place: Vector) -> Vector {
        let (before, after) = (self.core.first - place, place - self.core.last);
        Vector { x: before.x.max(after.x), y: before.y.max(after.y) }
    }
}

impl Outline for Rounded {
    fn cover(&self, pixels: &Centers) -> Cover {
        self.corner.cover(Distances::between(&self.core, pixels))
    }

    fn slices(&self, row: &Area, pen: &mut dyn Pen) {
        let (place, radius) = (Vector::center_of_pixel(0, row.top as i32), self.corner.radius);
        let height = self.beyond_core(place).y;
        let widened = |by: i32| centers_within(self.core.first.x - by, self.core.last.x + by);
        if height <= -PIXEL / 2 {
            return pen.paint(Slice { touched: widened(radius + PIXEL / 2 - 1), solid: widened(radius - PIXEL / 2) });
        }
        if let Some(touched) = half_chord(radius + REACH, height.max(0)) {
            let beside_core = (height <= radius - PIXEL / 2).then_some(-PIXEL / 2);
            let solid = half_chord(radius - CLEARANCE, height.max(0)).or(beside_core);
            pen.paint(Slice { touched: widened(touched), solid: solid.map_or(0..0, widened) });
        }
    }

    fn sample(&self, place: Vector, zoom: Zoom) -> Result<i32, Zoom> {
        let beyond = self.beyond_core(place);
        let into_corner = beyond.x.min(beyond.y);
        if into_corner > -PIXEL / 2 && self.corner.radius > 0 {
            zoom.require(self.corner.zoom)?;
            if into_corner >= 0 {
                return Ok(self.corner.coverage(beyond, zoom));
            }
        }
        let half = (PIXEL / 2) >> zoom.0;
        let overlap = |at: i32, low: i32, high: i32| ((at + half).min(high) - (at - half).max(low)).max(0) << zoom.0;
        let Centers { first, last } = self.edges;
        Ok(product(overlap(place.x, first.x, last.x), overlap(place.y, first.y, last.y))
            >> const { (PIXEL * PIXEL / FULL).ilog2() })
    }

    fn local_hash(&self, pixels: &Centers) -> Option<u32> {
        (self.cover(pixels) == Cover::All).then_some(hash::BLANK)
    }
}
