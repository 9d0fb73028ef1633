//! A disc with a hole.

use crate::smooth::brush::Brush;
use crate::smooth::circle::{CLEARANCE, Circle, Distances, columns_within};
use crate::smooth::edge::{REACH, Zoom};
use crate::smooth::fixed::Vector;
use crate::smooth::outline::{Centers, Cover, Outline, Sampled, Slice, hash_of};
use crate::smooth::{Px, Spot};
use crate::{format::Format, geometry::Area, pixel::Mark};

/// A ring's parameters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Band {
    pub center: Vector,
    pub outer: i32,
    pub inner: i32,
}

impl Band {
    #[inline]
    pub fn new(center: Spot, radius: Px, width: Px) -> Self {
        let inner = Px(radius.0 - width.half().0);
        Self { center: center.vector(), outer: Px(inner.0 + width.0).radius(), inner: inner.radius() }
    }
}

pub struct Ring {
    pub center: Vector,
    rim: Circle,
    hole: Circle,
    pub hash: u32,
}

/// How much the rim covers of some pixels, and how much the hole leaves.
#[derive(Clone, Copy)]
pub struct Edges {
    rim: Cover,
    hole: Cover,
}

impl Edges {
    #[inline]
    pub fn cover(self) -> Cover {
        self.rim.min(self.hole)
    }
}

impl Ring {
    pub fn new(&Band { center, outer, inner }: &Band) -> Self {
        Self {
            center,
            rim: Circle::new(outer),
            hole: Circle::new(inner),
            hash: hash_of(&[center.x, center.y, outer, inner]),
        }
    }

    pub fn edges(&self, pixels: &Centers) -> Edges {
        let distances = Distances::between(&Centers::at(self.center), pixels);
        Edges { rim: self.rim.cover(distances), hole: self.hole.cover(distances).inverted() }
    }

    /// Where row `y` crosses it, on either side of the hole. The slices hold only among pixels with these `edges`.
    pub fn slices(&self, y: u32, edges: Edges) -> [Slice; 2] {
        const NONE: Slice = Slice { touched: 0..0, solid: 0..0 };
        let columns = |radius| columns_within(self.center, radius, Vector::center_of_pixel(0, y as i32).y);
        let (touched, solid) = match edges.rim {
            Cover::All => (0..i32::MAX, 0..i32::MAX),
            _ => {
                (columns(self.rim.radius + REACH).unwrap_or(0..0), columns(self.rim.radius - CLEARANCE).unwrap_or(0..0))
            }
        };
        let near_hole = if edges.hole == Cover::All { None } else { columns(self.hole.radius + CLEARANCE) };
        let Some(near_hole) = near_hole else { return [Slice { touched, solid }, NONE] };
        let hole = columns(self.hole.radius - CLEARANCE).unwrap_or(near_hole.start..near_hole.start);
        [
            Slice { touched: touched.start..hole.start, solid: solid.start..near_hole.start.min(solid.end) },
            Slice { touched: hole.end..touched.end, solid: near_hole.end.max(solid.start)..solid.end },
        ]
    }
}

impl Outline for Ring {
    fn cover(&self, pixels: &Centers) -> Cover {
        self.edges(pixels).cover()
    }

    fn mark(&self, area: &Area) -> Option<Mark> {
        self.cover(&Centers::of(area)).mark(area, self.hash)
    }

    #[inline(never)]
    fn paint<F: Format>(&self, area: &Area, brush: &mut Brush<'_, F>) {
        let edges = self.edges(&Centers::of(area));
        if edges.cover() == Cover::Nothing {
            return;
        }
        for y in area.top..area.bottom {
            brush.move_to_row(y);
            for slice in self.slices(y, edges) {
                brush.slice(slice.within(area), |x| self.share(x, y));
            }
        }
    }
}

impl Sampled for Ring {
    fn sample(&self, place: Vector, zoom: Zoom) -> Result<i32, Zoom> {
        let offset = place - self.center;
        let hole = if self.hole.radius > 0 && self.hole.is_near(offset) {
            zoom.require(self.hole.zoom)?;
            self.hole.coverage(offset, zoom)
        } else {
            zoom.require(self.rim.zoom)?;
            0
        };
        Ok((self.rim.coverage(offset, zoom) - hole).max(0))
    }
}
