//! A ring, or a part of one.

mod bow;
mod caps;
mod columns;
mod ring;
mod sector;

use super::angle::TURN;
use super::outline::Centers;
use super::{Angle, Paint, Px, Spot, shape};
use crate::frames::Surface;
use bow::Bow;
use core::convert::Infallible;
use embedded_graphics_core::{geometry::Dimensions, primitives::Rectangle};
use ring::{Band, Ring};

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
            shape::fill(surface, bounds, paint, || Ring::new(&arc.band))
        } else {
            shape::fill(surface, bounds, paint, || Bow::new(&arc))
        }
    }
}

impl Dimensions for Arc {
    fn bounding_box(&self) -> Rectangle {
        let Band { center, outer, inner } = self.band;
        let is_empty = outer <= inner || (self.sweep == 0 && self.ends == Ends::Square);
        Centers::at(center).grown(if is_empty { 0 } else { outer }).bounds()
    }
}
