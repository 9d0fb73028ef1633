//! Less than a whole ring: what a sector keeps of a ring, with or without caps.

use super::caps::Caps;
use super::ring::{Band, Edges, Ring};
use super::sector::Sector;
use super::{Arc, Ends, columns};
use crate::pixel::{Mark, hash};
use crate::smooth::angle::{TURN, direction};
use crate::smooth::brush::Brush;
use crate::smooth::circle::Circle;
use crate::smooth::edge::{FULL, Zoom};
use crate::smooth::fixed::{PIXEL, Vector, product};
use crate::smooth::outline::{Centers, Cover, Outline, Sampled, Slice, hash_of};
use crate::{format::Format, geometry::Area};

pub struct Bow {
    ring: Ring,
    sector: Sector,
    caps: Option<Caps>,
    /// Of the start, and of the end.
    angles: [i32; 2],
}

impl Bow {
    pub fn new(arc: &Arc) -> Self {
        let Band { center, outer, inner } = arc.band;
        let angles = [arc.start, arc.start + arc.sweep];
        let directions = [direction(angles[0]), direction(angles[1])];
        let cap = |direction: Vector| center + direction.times((outer + inner) / 2);
        let caps = (arc.ends == Ends::Round).then(|| Caps {
            centers: [cap(directions[0]), cap(directions[1])],
            circle: Circle::new((outer - inner) / 2),
            notch: Zoom(if arc.sweep > TURN / 4 { 3 } else { 1 }),
        });
        Self { ring: Ring::new(&arc.band), sector: Sector::new(center, directions, arc.sweep), caps, angles }
    }

    /// How much of the ring it keeps among some pixels, of which the sector's planes cover so much.
    fn kept(&self, pixels: &Centers, planes: [Cover; 3]) -> Cover {
        match self.sector.cover(planes) {
            Cover::Nothing if self.caps.as_ref().is_some_and(|caps| caps.touch(pixels)) => Cover::Some,
            cover => cover,
        }
    }

    fn near_caps(&self, pixels: &Centers) -> [bool; 2] {
        self.caps.as_ref().map_or([false; 2], |caps| caps.are_near(pixels))
    }

    /// Paints a row near an end, which is short enough to be a set of columns.
    fn paint_row<F: Format>(&self, row: &Area, edges: Edges, near_caps: [bool; 2], brush: &mut Brush<'_, F>) {
        let (mut ring, mut ring_solid) = (0, 0);
        for Slice { touched, solid } in self.ring.slices(row.top, edges) {
            (ring, ring_solid) = (ring | columns::of(touched, row), ring_solid | columns::of(solid, row));
        }
        if ring == 0 {
            return;
        }
        let (mut kept, sector_solid) = self.sector.columns(row);
        let mut solid = ring_solid & sector_solid;
        if let Some(caps) = &self.caps {
            for (&center, _) in caps.centers.iter().zip(near_caps).filter(|&(_, is_near)| is_near) {
                let (touched, inside) = caps.columns(center, row);
                (kept, solid) = (kept | touched, solid | inside);
            }
        }
        brush.move_to_row(row.top);
        let (mut touched, mut x) = (ring & kept, row.left as i32);
        solid &= touched;
        while touched != 0 {
            let start = x;
            while solid & 1 != 0 {
                (touched, solid, x) = (touched >> 1, solid >> 1, x + 1);
            }
            if x > start {
                brush.solid(start..x);
            }
            if touched & 1 != 0 {
                brush.blend(x, self.share(x, row.top));
            }
            (touched, solid, x) = (touched >> 1, solid >> 1, x + 1);
        }
    }
}

impl Outline for Bow {
    fn cover(&self, pixels: &Centers) -> Cover {
        match self.ring.cover(pixels) {
            Cover::Nothing => Cover::Nothing,
            cover => cover.min(self.kept(pixels, self.sector.covers(pixels))),
        }
    }

    /// An angle counts only near its own end, so an arc that grows leaves its start alone.
    fn mark(&self, area: &Area) -> Option<Mark> {
        let pixels = Centers::of(area);
        let ring = Some(self.ring.cover(&pixels)).filter(|&cover| cover != Cover::Nothing)?;
        let planes @ [start, end, front] = self.sector.covers(&pixels);
        let kept = self.kept(&pixels, planes);
        if kept != Cover::Some {
            return ring.min(kept).mark(area, self.ring.hash);
        }
        let near_caps = self.near_caps(&pixels);
        let angle = |index: usize, side: Cover| {
            let counts = side == Cover::Some || front == Cover::Some || near_caps[index];
            if counts { self.angles[index] } else { -1 - side as i32 }
        };
        let kind = self.sector.kind() << 3 | (front as i32) << 1 | i32::from(self.caps.is_some());
        kept.mark(area, hash_of(&[hash::fold(self.ring.hash, kind as u32) as i32, angle(0, start), angle(1, end)]))
    }

    fn paint<F: Format>(&self, area: &Area, brush: &mut Brush<'_, F>) {
        let mut rest = *area;
        while rest.left < rest.right {
            let block = Area { right: rest.right.min(rest.left + columns::MOST), ..rest };
            rest.left = block.right;
            let pixels = Centers::of(&block);
            let edges = self.ring.edges(&pixels);
            if edges.cover() == Cover::Nothing {
                continue;
            }
            match self.kept(&pixels, self.sector.covers(&pixels)) {
                Cover::Nothing => {}
                Cover::All => self.ring.paint(&block, brush),
                Cover::Some => {
                    let near_caps = self.near_caps(&pixels);
                    (block.top..block.bottom).for_each(|y| self.paint_row(&block.row(y), edges, near_caps, brush));
                }
            }
        }
    }
}

impl Sampled for Bow {
    #[inline(never)]
    fn sample(&self, place: Vector, zoom: Zoom) -> Result<i32, Zoom> {
        let (ring, (cover, is_inside)) = (self.ring.sample(place, zoom), self.sector.locate(place));
        if cover == Cover::All {
            return ring;
        }
        let (ends, needed) = match &self.caps {
            Some(caps) => caps.sample(place, zoom),
            None if cover == Cover::Nothing => return Ok(0),
            None => {
                let is_near_center = (place - self.ring.center).extent() < const { 2 * PIXEL };
                (self.sector.coverage(place, zoom), Zoom(1 + u32::from(is_near_center)))
            }
        };
        zoom.require(needed.max(ring.err().unwrap_or(Zoom::NONE)))?;
        match self.caps {
            Some(_) if is_inside => ring,
            Some(_) => Ok(ends),
            None => Ok(product(ring?, ends) >> FULL.ilog2()),
        }
    }
}
