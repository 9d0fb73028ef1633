//! A rectangle with round corners: a circle swept over a smaller rectangle, its core.

use super::brush::Brush;
use super::circle::{Circle, Distances, half_chord};
use super::edge::{FULL, REACH, Zoom};
use super::fixed::{PIXEL, Vector, centers_within, product};
use super::outline::{Centers, Cover, Outline, Sampled, hash_of};
use super::{Paint, Px, Spot, shape};
use crate::{format::Format, frames::Surface, geometry::Area, pixel::Mark};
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

    fn outline(&self) -> Rounded {
        let Self { edges, radius } = *self;
        Rounded { edges, core: edges.grown(-radius), corner: Circle::new(radius) }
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

    /// Whether some pixels lie wholly within its edges, and clear of its corners.
    #[inline]
    fn is_solid(&self, pixels: &Centers) -> bool {
        let Centers { first, last } = pixels.grown(PIXEL / 2);
        let is_across = |of: &Centers| of.first.x <= first.x && last.x <= of.last.x;
        let is_down = |of: &Centers| of.first.y <= first.y && last.y <= of.last.y;
        is_across(&self.core) && is_down(&self.edges) || is_down(&self.core) && is_across(&self.edges)
    }

    /// Fills at once the rows at the top of `area` that have no corner, if its sides lie between pixels there. Returns the
    /// row after them.
    #[inline]
    fn fill_beside_core<F: Format>(&self, area: &Area, brush: &mut Brush<'_, F>) -> Option<u32> {
        let rows = centers_within(self.core.first.y + PIXEL / 2, self.core.last.y - PIXEL / 2);
        let (left, right) = (self.edges.first.x, self.edges.last.x);
        if !rows.contains(&(area.top as i32)) || (left | right) % PIXEL != 0 {
            return None;
        }
        // The area is within the bounds, and so between the sides.
        let bottom = area.bottom.min(rows.end as u32);
        brush.fill(&Area { bottom, ..*area });
        Some(bottom)
    }

    /// Blends from each end of the row inwards, until the pixels are wholly covered.
    #[inline(never)]
    fn paint_row<F: Format>(&self, row: &Area, brush: &mut Brush<'_, F>) {
        let (height, radius) = (self.beyond_core(Vector::center_of_pixel(0, row.top as i32)).y, self.corner.radius);
        let reach =
            if height <= -PIXEL / 2 { Some(radius + PIXEL / 2 - 1) } else { half_chord(radius + REACH, height.max(0)) };
        let Some(touched) = reach.map(|by| centers_within(self.core.first.x - by, self.core.last.x + by)) else {
            return;
        };
        let (mut rest, mut is_left) = (touched.start.max(row.left as i32)..touched.end.min(row.right as i32), true);
        let is_symmetric = product(rest.start + rest.end, PIXEL) == self.edges.first.x + self.edges.last.x;
        brush.move_to_row(row.top);
        while !rest.is_empty() {
            let share = self.share(if is_left { rest.start } else { rest.end - 1 }, row.top);
            if share == FULL && (is_symmetric || !is_left) {
                return brush.solid(rest);
            } else if share == FULL {
                is_left = false;
                continue;
            }
            if is_left && let Some(x) = rest.next() {
                brush.blend(x, share);
            }
            if (is_symmetric || !is_left)
                && let Some(x) = rest.next_back()
            {
                brush.blend(x, share);
            }
        }
    }
}

impl Outline for Rounded {
    fn cover(&self, pixels: &Centers) -> Cover {
        if self.is_solid(pixels) { Cover::All } else { self.corner.cover(Distances::between(&self.core, pixels)) }
    }

    fn mark(&self, area: &Area) -> Option<Mark> {
        let pixels = Centers::of(area);
        let cover = self.cover(&pixels);
        if cover != Cover::Some {
            return cover.mark(area, 0);
        }
        // A bar that grows changes only at its end.
        let (core, Centers { first, last }) = (self.core, pixels.grown(PIXEL));
        let near = |at: i32, is_near: bool| if is_near { at } else { i32::MIN };
        let (left, right) = (near(core.first.x, first.x < core.first.x), near(core.last.x, last.x > core.last.x));
        let (top, bottom) = (near(core.first.y, first.y < core.first.y), near(core.last.y, last.y > core.last.y));
        cover.mark(area, hash_of(&[left, top, right, bottom, self.corner.radius]))
    }

    fn paint<F: Format>(&self, area: &Area, brush: &mut Brush<'_, F>) {
        match self.cover(&Centers::of(area)) {
            Cover::Nothing => {}
            Cover::All => brush.fill(area),
            Cover::Some => {
                let mut y = area.top;
                while y < area.bottom {
                    y = self.fill_beside_core(&Area { top: y, ..*area }, brush).unwrap_or_else(|| {
                        self.paint_row(&area.row(y), brush);
                        y + 1
                    });
                }
            }
        }
    }
}

impl Sampled for Rounded {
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
}
