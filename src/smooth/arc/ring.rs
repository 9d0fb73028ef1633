//! A disc with a hole.

use crate::geometry::Area;
use crate::smooth::circle::{CLEARANCE, Circle, half_chord};
use crate::smooth::edge::{REACH, Zoom};
use crate::smooth::fixed::{Vector, centers_within};
use crate::smooth::outline::{Centers, Cover, Outline, Slice};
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
        let inner = radius - width / 2;
        Self { center: center.vector(), outer: (inner + width).radius(), inner: inner.radius() }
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

    pub fn sample(&self, place: Vector, zoom: Zoom) -> i32 {
        let offset = place - self.center;
        (self.rim.coverage(offset, zoom) - self.hole.coverage(offset, zoom)).max(0)
    }

    /// What the pixel around `center` needs.
    #[inline]
    pub fn zoom(&self, center: Vector) -> Zoom {
        let is_near_hole = self.hole.zoom > self.rim.zoom && self.hole.is_near(center - self.center);
        if is_near_hole { self.hole.zoom } else { self.rim.zoom }
    }
}

impl Outline for Ring {
    fn cover(&self, pixels: &Centers) -> Cover {
        let center = Centers::at(self.center);
        match self.hole.cover(&center, pixels) {
            Cover::All => Cover::Nothing,
            hole => self.rim.cover(&center, pixels).min(hole.inverted()),
        }
    }

    fn slices(&self, row: &Area, paint: &mut dyn FnMut(Slice)) {
        let (x, height) = (self.center.x, Vector::center_of_pixel(0, row.top as i32).y - self.center.y);
        let columns = |radius| half_chord(radius, height).map(|half| centers_within(x - half, x + half));
        let Some(touched) = columns(self.rim.radius + REACH) else { return };
        let solid = columns(self.rim.radius - CLEARANCE).unwrap_or(0..0);
        let Some(near_hole) = columns(self.hole.radius + CLEARANCE) else { return paint(Slice { touched, solid }) };
        let hole = columns(self.hole.radius - CLEARANCE).unwrap_or(near_hole.start..near_hole.start);
        paint(Slice { touched: touched.start..hole.start, solid: solid.start..near_hole.start.min(solid.end) });
        paint(Slice { touched: hole.end..touched.end, solid: near_hole.end.max(solid.start)..solid.end });
    }

    fn coverage(&self, center: Vector) -> i32 {
        match self.zoom(center) {
            Zoom::NONE => self.sample(center, Zoom::NONE),
            zoom => zoom.mean(center, &|place, zoom| self.sample(place, zoom)),
        }
    }
}
