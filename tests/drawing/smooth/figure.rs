//! Shapes as plain numbers, which can be drawn by the crate or sampled in floating point.

use embedded_graphics::prelude::*;
use fastrand::Rng;
use std::{convert::Infallible, f64::consts::TAU};
use tft_panel::Surface;
use tft_panel::smooth::{Angle, Arc, Disc, Ends, Line, Paint, Px, RoundedRectangle, Spot};

pub type Place = (f64, f64);

/// Lengths are in pixels, on 64ths. Angles are in tenths of a degree.
#[derive(Clone, Copy, Debug)]
pub enum Figure {
    Disc { center: Place, radius: f64 },
    Line { from: Place, to: Place, widths: (f64, f64) },
    Arc { center: Place, radius: f64, width: f64, start: i32, sweep: i32, ends: Ends },
    Rounded { from: Place, to: Place, radius: f64 },
}

/// The lengths of a random figure.
#[derive(Clone, Copy)]
pub struct Scale(pub f64);

impl Scale {
    /// Often a whole or half pixel, since edges then fall on the reference's worst places.
    fn length(self, rng: &mut Rng) -> f64 {
        let steps = [1.0, 2.0, 64.0, 64.0][rng.usize(..4)];
        (rng.f64() * self.0 * steps).round() / steps
    }

    fn width(self, rng: &mut Rng) -> f64 {
        Self([self.0, self.0 / 4.0, 2.0][rng.usize(..3)]).length(rng)
    }

    fn near(self, rng: &mut Rng, (x, y): Place) -> Place {
        (x + self.length(rng) - self.length(rng), y + self.length(rng) - self.length(rng))
    }

    pub fn disc(self, rng: &mut Rng, middle: Place) -> Figure {
        Figure::Disc { center: self.near(rng, middle), radius: self.length(rng) }
    }

    pub fn line(self, rng: &mut Rng, middle: Place) -> Figure {
        let (from, step, width) = (self.near(rng, middle), self.length(rng), self.width(rng));
        let to = match rng.u8(..8) {
            0 => (from.0 + step, from.1),
            1 => (from.0, from.1 - step),
            2 => (from.0 - step, from.1 + step),
            _ => self.near(rng, middle),
        };
        Figure::Line { from, to, widths: (width, if rng.bool() { width } else { self.width(rng) }) }
    }

    pub fn arc(self, rng: &mut Rng, middle: Place) -> Figure {
        let mut angle = || match rng.u8(..3) {
            0 => 450 * rng.i32(-9..=9),
            1 => 900 * rng.i32(-4..=4) + rng.i32(-80..80),
            _ => rng.i32(-4000..4000),
        };
        let (start, sweep, radius) = (angle(), angle(), self.length(rng));
        let width = if rng.u8(..8) == 0 { 2.0 * radius } else { self.width(rng) };
        let ends = if rng.bool() { Ends::Round } else { Ends::Square };
        Figure::Arc { center: self.near(rng, middle), radius, width, start, sweep, ends }
    }

    pub fn rounded(self, rng: &mut Rng, middle: Place) -> Figure {
        Figure::Rounded { from: self.near(rng, middle), to: self.near(rng, middle), radius: self.width(rng) }
    }

    pub fn any(self, rng: &mut Rng, middle: Place) -> Figure {
        [Self::disc, Self::line, Self::arc, Self::rounded][rng.usize(..4)](self, rng, middle)
    }
}

impl Figure {
    pub fn fill<S: Surface>(self, surface: &mut S, paint: impl Into<Paint<S::Color>>) -> Result<(), Infallible> {
        let px = |length: f64| Px::ratio((length * 64.0) as i32, 64);
        let (spot, angle) = (|(x, y): Place| Spot::new(px(x), px(y)), |tenths| Angle::turns(tenths, 3600));
        match self {
            Self::Disc { center, radius } => Disc::new(spot(center), px(radius)).fill(surface, paint),
            Self::Line { from, to, widths } => {
                Line::tapered(spot(from), spot(to), px(widths.0), px(widths.1)).fill(surface, paint)
            }
            Self::Arc { center, radius, width, start, sweep, ends } => {
                Arc::new(spot(center), px(radius), px(width), angle(start), angle(sweep))
                    .ends(ends)
                    .fill(surface, paint)
            }
            Self::Rounded { from, to, radius } => {
                RoundedRectangle::with_corners(spot(from), spot(to), px(radius)).fill(surface, paint)
            }
        }
    }

    /// The share of 16 by 16 places in a pixel that are inside.
    pub fn coverage(self, pixel: Point) -> f64 {
        let at = |whole: i32, step: i32| f64::from(whole) + (f64::from(step) + 0.5) / 16.0;
        (0..256).filter(|step| self.contains((at(pixel.x, step % 16), at(pixel.y, step / 16)))).count() as f64 / 256.0
    }

    pub fn contains(self, (x, y): Place) -> bool {
        let distance = |(from_x, from_y): Place| ((x - from_x).powi(2) + (y - from_y).powi(2)).sqrt();
        match self {
            Self::Disc { center, radius } => distance(center) < radius,
            // Inside one of the circles on the way from one end to the other. A quadratic tells which is likeliest.
            Self::Line { from, to, widths } => {
                let (dx, dy, radius, growth) =
                    (to.0 - from.0, to.1 - from.1, widths.0 / 2.0, (widths.1 - widths.0) / 2.0);
                let best =
                    ((x - from.0) * dx + (y - from.1) * dy + radius * growth) / (dx * dx + dy * dy - growth * growth);
                let is_inside = |way: f64| distance((from.0 + way * dx, from.1 + way * dy)) < radius + way * growth;
                [0.0, 1.0, best.clamp(0.0, 1.0)].into_iter().any(is_inside)
            }
            Self::Arc { center, radius, width, start, sweep, ends } => {
                let (inner, outer) = ((radius - width / 2.0).max(0.0), radius + width / 2.0);
                let [first, last] =
                    [start.min(start + sweep), start.max(start + sweep)].map(|end| f64::from(end) / 3600.0);
                let is_on_cap = |turn: f64| {
                    let ((sine, cosine), middle) = ((turn * TAU).sin_cos(), (inner + outer) / 2.0);
                    distance((center.0 + middle * sine, center.1 - middle * cosine)) < (outer - inner) / 2.0
                };
                (inner..outer).contains(&distance(center))
                    && (((x - center.0).atan2(center.1 - y) / TAU - first).rem_euclid(1.0) < last - first
                        || (ends == Ends::Round && (is_on_cap(first) || is_on_cap(last))))
            }
            Self::Rounded { from, to, radius } => {
                let (left, right, top, bottom) =
                    (from.0.min(to.0), from.0.max(to.0), from.1.min(to.1), from.1.max(to.1));
                let radius = radius.min((right - left) / 2.0).min((bottom - top) / 2.0);
                let nearest = (x.clamp(left + radius, right - radius), y.clamp(top + radius, bottom - radius));
                (left..right).contains(&x) && (top..bottom).contains(&y) && distance(nearest) <= radius
            }
        }
    }
}
