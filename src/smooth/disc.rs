//! A filled circle.

use super::outline::Centers;
use super::{Paint, Px, RoundedRectangle, Spot};
use crate::frames::Surface;
use core::convert::Infallible;
use embedded_graphics_core::{geometry::Dimensions, primitives::Rectangle};

/// A filled circle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Disc(RoundedRectangle);

impl Disc {
    /// With a radius of zero or less, there is nothing to show.
    #[inline]
    pub fn new(center: Spot, radius: impl Into<Px>) -> Self {
        Self(RoundedRectangle::around(Centers::at(center.vector()), radius.into().radius()))
    }

    /// Draws it in a colour or a [`Paint`].
    #[inline]
    pub fn fill<S: Surface>(&self, surface: &mut S, paint: impl Into<Paint<S::Color>>) -> Result<(), Infallible> {
        self.0.fill(surface, paint.into())
    }
}

impl Dimensions for Disc {
    fn bounding_box(&self) -> Rectangle {
        self.0.bounding_box()
    }
}
