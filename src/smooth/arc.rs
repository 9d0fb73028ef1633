//! A ring, or a part of one.

mod ring;
mod sector;

use super::angle::{TURN, direction};
use super::circle::Circle;
use super::edge::{FULL, Zoom};
use super::fixed::{PIXEL, Vector, product};
use super::outline::{Centers, Cover, Outline, Pen, Slice, hash_of};
use super::{Angle, Paint, Px, Spot, shape};
use crate::{frames::Surface, geometry::Area};
use core::convert::Infallible;
use embedded_graphics_core::{geometry::Dimensions, primitives::Rectangle};
use ring::{Band, Ring};
use sector::Sector;

/// A ring, or a part of one.
///
/// The radius goes to the middle of its width, and a width of twice the radius or more leaves no hole. Its bounding box,
/// and so a gradient, is that of the whole ring. When only an angle changes, a canvas sends only the tiles near the ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Arc {
    band: Band,
    /// Within one turn.
    start: i32,
    /// Clockwise, and at most one turn.
    sweep: i32,
    ends: Ends,
}

/// How an [`Arc`] ends.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Ends {
    /// In half circles, which reach beyond the angles. With no sweep, they leave a dot.
    #[default]
    Round,
    /// Cut off along the radius, exactly at the angles.
    Square,
}

impl Arc {
    /// Goes clockwise from `start`, or the other way if `sweep` is negative. A turn or more makes a whole ring.
    pub fn new(center: Spot, radius: impl Into<Px>, width: impl Into<Px>, start: Angle, sweep: Angle) -> Self {
        let start = if sweep < Angle::ZERO { start + sweep } else { start };
        let (start, sweep) = (start.within_turn(), sweep.size_up_to_turn());
        Self { band: Band::new(center, radius.into(), width.into()), start, sweep, ends: Ends::Round }
    }

    /// A whole ring.
    #[inline]
    pub fn ring(center: Spot, radius: impl Into<Px>, width: impl Into<Px>) -> Self {
        Self::new(center, radius, width, Angle::ZERO, Angle::WHOLE_TURN)
    }

    /// Chooses its ends, which are round unless this is called.
    #[inline]
    #[must_use]
    pub const fn ends(self, ends: Ends) -> Self {
        Self { ends, ..self }
    }

    /// Draws it in a colour or a [`Paint`].
    pub fn fill<S: Surface>(&self, surface: &mut S, paint: impl Into<Paint<S::Color>>) -> Result<(), Infallible> {
        let arc = Self { band: Band { center: self.band.center.moved_by(surface.origin()), ..self.band }, ..*self };
        let (bounds, paint) = (arc.bounding_box(), paint.into());
        if arc.sweep >= TURN {
            shape::fill(surface, bounds, paint, || (Ring::new(&arc.band), arc.band.hash()))
        } else {
            shape::fill(surface, bounds, paint, || arc.bow())
        }
    }

    fn bow(&self) -> (Bow, u32) {
        let Band { center, outer, inner } = self.band;
        let directions = [direction(self.start), direction(self.start + self.sweep)];
        let cap = |direction: Vector| center + direction.times((outer + inner) / 2);
        let caps = (self.ends == Ends::Round).then(|| Caps {
            centers: [cap(directions[0]), cap(directions[1])],
            circle: Circle::new((outer - inner) / 2),
            notch: Zoom(if self.sweep > TURN / 4 { 3 } else { 1 }),
        });
        let (sector, ring_hash) = (Sector::new(center, directions, self.sweep), self.band.hash());
        let hash = hash_of(&[ring_hash as i32, self.start, self.sweep << 1 | self.ends as i32]);
        (Bow { ring: Ring::new(&self.band), ring_hash, sector, caps }, hash)
    }
}

impl Dimensions for Arc {
    fn bounding_box(&self) -> Rectangle {
        let Band { center, outer, inner } = self.band;
        let is_empty = outer <= inner || (self.sweep == 0 && self.ends == Ends::Square);
        Centers::at(center).grown(if is_empty { 0 } else { outer }).bounds()
    }
}

/// Less than a whole ring.
struct Bow {
    ring: Ring,
    ring_hash: u32,
    sector: Sector,
    caps: Option<Caps>,
}

struct Caps {
    centers: [Vector; 2],
    circle: Circle,
    /// What it takes where their edges cross. They can meet in a sharp notch only if they face each other.
    notch: Zoom,
}

impl Caps {
    /// The share that they cover of the square around `place`, and the zoom that they need there.
    fn sample(&self, place: Vector, zoom: Zoom) -> (i32, Zoom) {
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

impl Bow {
    /// How much of the ring it keeps among these pixels.
    fn kept(&self, pixels: &Centers) -> Cover {
        let is_on_cap = |caps: &Caps| caps.centers.iter().any(|&center| caps.circle.touches(center, pixels));
        match self.sector.cover(pixels) {
            Cover::Nothing if self.caps.as_ref().is_some_and(is_on_cap) => Cover::Some,
            cover => cover,
        }
    }
}

impl Outline for Bow {
    fn cover(&self, pixels: &Centers) -> Cover {
        match self.ring.cover(pixels) {
            Cover::Nothing => Cover::Nothing,
            cover => cover.min(self.kept(pixels)),
        }
    }

    fn slices(&self, row: &Area, pen: &mut dyn Pen) {
        self.ring.slices(row, &mut Trimmer { bow: self, row, pen });
    }

    fn sample(&self, place: Vector, zoom: Zoom) -> Result<i32, Zoom> {
        let (ring, cover) = (self.ring.sample(place, zoom), self.sector.cover(&Centers::at(place)));
        if cover == Cover::All {
            return ring;
        }
        let (ends, needed) = match &self.caps {
            Some(caps) => caps.sample(place, zoom),
            None if cover == Cover::Nothing => return Ok(0),
            None => (
                self.sector.coverage(place, zoom),
                Zoom(1 + u32::from((place - self.ring.center).extent() < const { 2 * PIXEL })),
            ),
        };
        zoom.require(needed.max(ring.err().unwrap_or(Zoom::NONE)))?;
        match self.caps {
            Some(_) if self.sector.contains(place) => ring,
            Some(_) => Ok(ends),
            None => Ok(product(ring?, ends) >> FULL.ilog2()),
        }
    }

    fn local_hash(&self, pixels: &Centers) -> Option<u32> {
        (self.sector.cover(pixels) == Cover::All).then_some(self.ring_hash)
    }
}

/// Halves each slice of the ring until its pieces are clear of the ends, or short.
struct Trimmer<'a> {
    bow: &'a Bow,
    row: &'a Area,
    pen: &'a mut dyn Pen,
}

impl Pen for Trimmer<'_> {
    fn paint(&mut self, Slice { touched, solid }: Slice) {
        const SHORT: i32 = 4;
        let (mut start, end) = (touched.start.max(self.row.left as i32), touched.end.min(self.row.right as i32));
        let mut length = end - start;
        while start < end {
            let touched = start..end.min(start + length);
            match self.bow.kept(&Centers::of(&Area { left: start as u32, right: touched.end as u32, ..*self.row })) {
                Cover::Some if length > SHORT => {
                    length /= 2;
                    continue;
                }
                Cover::Nothing => {}
                kept => self.pen.paint(Slice { touched, solid: if kept == Cover::All { solid.clone() } else { 0..0 } }),
            }
            (start, length) = (start + length, length + length);
        }
    }
}
