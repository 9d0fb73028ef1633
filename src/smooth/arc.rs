//! A ring, or a part of one.

mod ring;
mod sector;

use super::angle::TURN;
use super::circle::Circle;
use super::edge::{FULL, Zoom};
use super::fixed::{PIXEL, Vector};
use super::outline::{Centers, Cover, Outline, Slice};
use super::{Angle, Paint, Px, Spot, shape};
use crate::{frames::Surface, geometry::Area, pixel::hash};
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
    start: Angle,
    /// Clockwise.
    sweep: Angle,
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
    #[inline]
    pub fn new(center: Spot, radius: impl Into<Px>, width: impl Into<Px>, start: Angle, sweep: Angle) -> Self {
        let (start, sweep) = if sweep < Angle::ZERO { (start + sweep, -sweep) } else { (start, sweep) };
        Self { band: Band::new(center, radius.into(), width.into()), start, sweep, ends: Ends::Round }
    }

    /// A whole ring.
    #[inline]
    pub fn ring(center: Spot, radius: impl Into<Px>, width: impl Into<Px>) -> Self {
        Self::new(center, radius, width, Angle::ZERO, Angle(TURN))
    }

    /// Chooses its ends, which are round unless this is called.
    #[inline]
    #[must_use]
    pub const fn ends(self, ends: Ends) -> Self {
        Self { ends, ..self }
    }

    /// Draws it in a colour or a [`Paint`].
    #[inline]
    pub fn fill<S: Surface>(&self, surface: &mut S, paint: impl Into<Paint<S::Color>>) -> Result<(), Infallible> {
        let (bounds, paint) = (self.bounding_box(), paint.into());
        if self.sweep.0 >= TURN {
            shape::fill(surface, bounds, paint, || (Ring::new(&self.band), hash::of(&self.band)))
        } else {
            shape::fill(surface, bounds, paint, || (Bow::new(self), hash::of(self)))
        }
    }
}

impl Dimensions for Arc {
    fn bounding_box(&self) -> Rectangle {
        let Band { center, outer, inner } = self.band;
        let is_empty = outer <= inner || (self.sweep == Angle::ZERO && self.ends == Ends::Square);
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
    /// Whether they can meet in a sharp notch.
    may_face: bool,
}

impl Caps {
    fn coverages(&self, place: Vector, zoom: Zoom) -> (i32, i32) {
        let [start, end] = self.centers;
        (self.circle.coverage(place - start, zoom), self.circle.coverage(place - end, zoom))
    }

    /// What the pixel around `center` needs, if it is near either.
    fn zoom(&self, center: Vector) -> Option<Zoom> {
        let is_partial = |share| 0 < share && share < FULL;
        match self.centers.iter().filter(|&&cap| self.circle.is_near(center - cap)).count() {
            0 => None,
            2 if matches!(self.coverages(center, Zoom::NONE), (one, other) if is_partial(one) && is_partial(other)) => {
                Some(self.circle.zoom.max(Zoom(if self.may_face { 3 } else { 1 })))
            }
            _ => Some(self.circle.zoom),
        }
    }
}

impl Bow {
    fn new(arc: &Arc) -> Self {
        let Band { center, outer, inner } = arc.band;
        let directions = [arc.start.direction(), (arc.start + arc.sweep).direction()];
        let cap = |direction: Vector| center + direction.times((outer + inner) / 2);
        let caps = (arc.ends == Ends::Round).then(|| Caps {
            centers: [cap(directions[0]), cap(directions[1])],
            circle: Circle::new((outer - inner) / 2),
            may_face: arc.sweep.0 > TURN / 4,
        });
        let sector = Sector::new(center, directions, arc.sweep);
        Self { ring: Ring::new(&arc.band), ring_hash: hash::of(&arc.band), sector, caps }
    }

    /// How much of the ring it keeps among these pixels.
    fn kept(&self, pixels: &Centers) -> Cover {
        let is_on_cap = |caps: &Caps| {
            caps.centers.iter().any(|&center| caps.circle.cover(&Centers::at(center), pixels) != Cover::Nothing)
        };
        match self.sector.cover(pixels) {
            Cover::Nothing if self.caps.as_ref().is_some_and(is_on_cap) => Cover::Some,
            cover => cover,
        }
    }

    fn sample(&self, place: Vector, zoom: Zoom) -> i32 {
        match &self.caps {
            None => (self.ring.sample(place, zoom) * self.sector.coverage(place, zoom)) >> FULL.ilog2(),
            Some(_) if self.sector.contains(place) => self.ring.sample(place, zoom),
            Some(caps) => {
                let (start, end) = caps.coverages(place, zoom);
                start.max(end)
            }
        }
    }
}

impl Outline for Bow {
    fn cover(&self, pixels: &Centers) -> Cover {
        let is_clear = |half: &Centers| self.cover(half) == Cover::Nothing;
        match self.ring.cover(pixels) {
            Cover::Nothing => Cover::Nothing,
            cover => match self.kept(pixels) {
                // The ring may pass through some of the pixels, and the sector through others.
                Cover::Some if pixels.halves().is_some_and(|halves| halves.iter().all(is_clear)) => Cover::Nothing,
                kept => cover.min(kept),
            },
        }
    }

    /// Halves each slice of the ring until its pieces are clear of the ends, or short.
    fn slices(&self, row: &Area, paint: &mut dyn FnMut(Slice)) {
        const SHORT: i32 = 4;
        self.ring.slices(row, &mut |Slice { touched, solid }| {
            let (mut start, end) = (touched.start.max(row.left as i32), touched.end.min(row.right as i32));
            let mut length = end - start;
            while start < end {
                let touched = start..end.min(start + length);
                match self.kept(&Centers::of(&Area { left: start as u32, right: touched.end as u32, ..*row })) {
                    Cover::Some if length > SHORT => {
                        length /= 2;
                        continue;
                    }
                    Cover::Some => paint(Slice { touched, solid: 0..0 }),
                    Cover::All => paint(Slice { touched, solid: solid.clone() }),
                    Cover::Nothing => {}
                }
                (start, length) = (start + length, 2 * length);
            }
        });
    }

    fn coverage(&self, center: Vector) -> i32 {
        let for_ends = match (self.sector.cover(&Centers::at(center)), &self.caps) {
            (Cover::All, _) => return self.ring.coverage(center),
            (Cover::Nothing, None) => return 0,
            (_, None) => Zoom(if (center - self.ring.center).extent() < 2 * PIXEL { 2 } else { 1 }),
            (_, Some(caps)) => caps.zoom(center).unwrap_or(Zoom::NONE),
        };
        for_ends.max(self.ring.zoom(center)).mean(center, &|place, zoom| self.sample(place, zoom))
    }

    fn local_hash(&self, pixels: &Centers) -> Option<u32> {
        (self.sector.cover(pixels) == Cover::All).then_some(self.ring_hash)
    }
}
