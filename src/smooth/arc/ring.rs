//! A disc with a hole.

use crate::geometry::Area;
use crate::smooth::circle::{CLEARANCE, Circle, Distances, half_chord};
use crate::smooth::edge::{REACH, Zoom};
use crate::smooth::fixed::{Vector, centers_within};
use crate::smooth::outline::{Centers, Cover, Outline, Pen, Slice, hash_of};
use crate::smooth::{Px, Spot};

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

    pub fn hash(&self) -> u32 {
        hash_of(&[self.center.x, self.center.y, self.outer, self.inner])
    }
}

pub struct Ring {
    pub center: Vector,
    rim: Circle,
    hole: Circle,
}

impl Ring {
    pub fn new(band: &Band) -> Self {
        Self { center: band.center, rim: Circle::new(band.outer), hole: Circle::new(band.inner) }
    }
}

impl Outline for Ring {
    fn cover(&self, pixels: &Centers) -> Cover {
        let distances = Distances::between(&Centers::at(self.center), pixels);
        self.rim.cover(distances).min(self.hole.cover(distances).inverted())
    }

    fn slices(&self, row: &Area, pen: &mut dyn Pen) {
        let (x, height) = (self.center.x, Vector::center_of_pixel(0, row.top as i32).y - self.center.y);
        let columns = |radius| half_chord(radius, height).map(|half| centers_within(x - half, x + half));
        let Some(touched) = columns(self.rim.radius + REACH) else { return };
        let solid = columns(self.rim.radius - CLEARANCE).unwrap_or(0..0);
        let Some(near_hole) = columns(self.hole.radius + CLEARANCE) else { return pen.paint(Slice { touched, solid }) };
        let hole = columns(self.hole.radius - CLEARANCE).unwrap_or(near_hole.start..near_hole.start);
        pen.paint(Slice { touched: touched.start..hole.start, solid: solid.start..near_hole.start.min(solid.end) });
        pen.paint(Slice { touched: hole.end..touched.end, solid: near_hole.end.max(solid.start)..solid.end });
    }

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
