//! The round ends of an arc.

use super::columns::{self, Columns};
use crate::geometry::Area;
use crate::smooth::circle::{CLEARANCE, Circle, columns_within};
use crate::smooth::edge::{FULL, REACH, Zoom};
use crate::smooth::fixed::{PIXEL, Vector};
use crate::smooth::outline::Centers;

pub struct Caps {
    /// At the start, and at the end.
    pub centers: [Vector; 2],
    pub circle: Circle,
    /// What it takes where their edges cross. They can meet in a sharp notch only if they face each other.
    pub notch: Zoom,
}

impl Caps {
    pub fn touch(&self, pixels: &Centers) -> bool {
        self.centers.iter().any(|&center| self.circle.touches(center, pixels))
    }

    /// For each one, whether [`sample`](Self::sample) looks at it for any of these pixels.
    pub fn are_near(&self, pixels: &Centers) -> [bool; 2] {
        let Centers { first, last } = pixels.grown(self.circle.radius + REACH + PIXEL / 2);
        let is_near = |Vector { x, y }| first.x <= x && x <= last.x && first.y <= y && y <= last.y;
        [is_near(self.centers[0]), is_near(self.centers[1])]
    }

    /// The columns of a `row` that one of them may touch, and those that it covers wholly.
    pub fn columns(&self, center: Vector, row: &Area) -> (Columns, Columns) {
        let y = Vector::center_of_pixel(0, row.top as i32).y;
        let within = |radius| columns_within(center, radius, y).map_or(0, |all| columns::of(all, row));
        // The quarter of a pixel keeps it within the ring, however its centre was rounded.
        (within(self.circle.radius + REACH), within(self.circle.radius - CLEARANCE - PIXEL / 4))
    }

    /// The share that they cover of the square around `place`, and the zoom that they need there.
    pub fn sample(&self, place: Vector, zoom: Zoom) -> (i32, Zoom) {
        let (mut share, mut needed, mut edges) = (0, Zoom::NONE, 0);
        for &center in &self.centers {
            if self.circle.is_near(place - center) {
                let own = self.circle.coverage(place - center, zoom);
                (share, needed, edges) = (share.max(own), self.circle.zoom, edges + u32::from(0 < own && own < FULL));
            }
        }
        (share, if edges == 2 { needed.max(self.notch) } else { needed })
    }
}
