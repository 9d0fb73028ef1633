//! A line with round ends: the hull of two circles.

mod hull;

use super::circle::Circle;
use super::edge::{FULL, Zoom};
use super::fixed::{ONE, Vector, product, ratio, square_root};
use super::outline::{Centers, Cover, Outline, Pen, hash_of};
use super::plane::{self, FINE_REACH, Plane};
use super::{Paint, Px, Spot, shape};
use crate::{frames::Surface, geometry::Area};
use core::{cell::OnceCell, convert::Infallible};
use embedded_graphics_core::{geometry::Dimensions, primitives::Rectangle};
use hull::Hulls;

/// A line with round ends, which may differ in width: a tick, a hand or a needle.
///
/// Each end is a circle around its spot, so the line reaches half its width beyond. A negative width counts as zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Line {
    wide: End,
    narrow: End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
struct End {
    center: Vector,
    radius: i32,
}

impl Line {
    /// A line of one width.
    #[inline]
    pub fn new(from: Spot, to: Spot, width: impl Into<Px>) -> Self {
        let width = width.into();
        Self::tapered(from, to, width, width)
    }

    /// A line with a width for each end.
    #[inline]
    pub fn tapered(from: Spot, to: Spot, from_width: impl Into<Px>, to_width: impl Into<Px>) -> Self {
        let end = |spot: Spot, width: Px| End { center: spot.vector(), radius: width.half().radius() };
        let (from, to) = (end(from, from_width.into()), end(to, to_width.into()));
        if from.radius < to.radius { Self { wide: to, narrow: from } } else { Self { wide: from, narrow: to } }
    }

    /// Draws it in a colour or a [`Paint`].
    pub fn fill<S: Surface>(&self, surface: &mut S, paint: impl Into<Paint<S::Color>>) -> Result<(), Infallible> {
        let moved = |end: End| End { center: end.center.moved_by(surface.origin()), ..end };
        let line = Self { wide: moved(self.wide), narrow: moved(self.narrow) };
        shape::fill(surface, line.bounding_box(), paint.into(), || (Needle::new(&line), line.hash()))
    }

    fn hash(&self) -> u32 {
        let Self { wide, narrow } = self;
        hash_of(&[wide.center.x, wide.center.y, wide.radius, narrow.center.x, narrow.center.y, narrow.radius])
    }

    /// The direction towards the narrow end, and the sine of the angle by which each side leans in. There are none if the
    /// wide end holds the other.
    fn axis(&self) -> Option<(Vector, i32)> {
        let (mut step, mut taper) = (self.narrow.center - self.wide.center, self.wide.radius - self.narrow.radius);
        // Scaled to as many bits as can be squared.
        while (1..ONE / 2).contains(&step.extent().max(taper)) {
            (step, taper) = (step + step, taper + taper);
        }
        while step.extent().max(taper) > ONE {
            (step, taper) = (Vector { x: step.x >> 1, y: step.y >> 1 }, taper >> 1);
        }
        let length = square_root(product(step.x, step.x) as u32 + product(step.y, step.y) as u32);
        (taper < length).then(|| (Vector { x: ratio(step.x, length), y: ratio(step.y, length) }, ratio(taper, length)))
    }
}

impl Dimensions for Line {
    fn bounding_box(&self) -> Rectangle {
        let around = |end: End| Centers::at(end.center).grown(end.radius);
        if self.wide.radius == 0 { Rectangle::zero() } else { around(self.wide).union(&around(self.narrow)).bounds() }
    }
}

struct Needle {
    /// Whether the sides face each other more than they face ahead.
    is_slender: bool,
    sides: [Side; 2],
    /// The wide one first.
    caps: [(Vector, Circle); 2],
    /// Worked out when a row is first painted, since hashing needs none.
    hulls: OnceCell<Hulls>,
}

struct Side {
    plane: Plane,
    slant: i32,
    /// Measures the way along the side, from where it leaves the wide end.
    along: Plane,
    length: i32,
}

impl Needle {
    fn new(line: &Line) -> Self {
        let (wide, (narrow, (axis, sine))) = match line.axis() {
            Some(axis) => (line.wide, (line.narrow, axis)),
            None => (line.wide, (line.wide, (Vector { x: ONE, y: 0 }, 0))),
        };
        let mut outwards = [axis.turned(), -axis.turned()];
        if sine > 0 {
            let cosine = square_root((product(ONE, ONE) - product(sine, sine)) as u32);
            let (ahead, aside) = (axis.times(sine), axis.turned().times(cosine));
            outwards = [(ahead + aside).within_one(), (ahead - aside).within_one()];
        }
        let sides = [
            Side::new(&wide, &narrow, outwards[0], -outwards[0].turned()),
            Side::new(&wide, &narrow, outwards[1], outwards[1].turned()),
        ];
        let wide_cap = Circle::new(wide.radius);
        // Dividing is slow, and most lines do not taper.
        let narrow_cap = if narrow.radius == wide.radius { wide_cap } else { Circle::new(narrow.radius) };
        Self {
            is_slender: sine < const { ONE * 7 / 10 },
            sides,
            caps: [(wide.center, wide_cap), (narrow.center, narrow_cap)],
            hulls: OnceCell::new(),
        }
    }
}

impl Side {
    fn new(wide: &End, narrow: &End, outwards: Vector, along: Vector) -> Self {
        let plane = Plane::new(-outwards, wide.center, wide.radius);
        Self {
            plane,
            slant: plane.slant(),
            along: Plane::new(along, wide.center, 0),
            length: (narrow.center - wide.center).along(along),
        }
    }
}

impl Outline for Needle {
    fn cover(&self, pixels: &Centers) -> Cover {
        let is_beside = |side: &Side| {
            let (least, most) = side.along.depths(pixels);
            most > -FINE_REACH && least < side.length + FINE_REACH
        };
        let is_on_cap = |(center, cap): &(Vector, Circle)| cap.touches(*center, pixels);
        let touches = self.sides.iter().all(|side| side.plane.depths(pixels).1 > -FINE_REACH)
            && (self.sides.iter().any(is_beside) || self.caps.iter().any(is_on_cap));
        if touches { Cover::Some } else { Cover::Nothing }
    }

    fn slices(&self, row: &Area, pen: &mut dyn Pen) {
        // `get_or_init` would link a panic.
        if self.hulls.get().is_none() {
            let end = |(center, cap): &(Vector, Circle)| End { center: *center, radius: cap.radius };
            let outwards = [self.sides[0].plane.outwards(), self.sides[1].plane.outwards()];
            _ = self.hulls.set(Hulls::new([end(&self.caps[0]), end(&self.caps[1])], outwards));
        }
        if let Some(hulls) = self.hulls.get() {
            pen.paint(hulls.slice(Vector::center_of_pixel(0, row.top as i32).y));
        }
    }

    fn sample(&self, place: Vector, zoom: Zoom) -> Result<i32, Zoom> {
        let ([one, other], [wide, narrow]) = (&self.sides, &self.caps);
        let (mut near, mut far) = ((one, one.plane.depth(place)), (other, other.plane.depth(place)));
        if far.1 < near.1 {
            (near, far) = (far, near);
        }
        let from_wide = near.0.along.depth(place);
        let to_narrow = near.0.length - from_wide;
        if from_wide.min(to_narrow) < FINE_REACH {
            // The narrow end never needs less than the wide one.
            zoom.require(if to_narrow < FINE_REACH { narrow.1.zoom } else { wide.1.zoom })?;
            if from_wide.min(to_narrow) < 0 {
                let (center, cap) = if from_wide < 0 { wide } else { narrow };
                return Ok(cap.coverage(place - *center, zoom));
            }
        }
        let share = plane::coverage(near.1, near.0.slant, zoom);
        if far.1 < FINE_REACH && self.is_slender {
            return Ok((share + plane::coverage(far.1, far.0.slant, zoom) - FULL).max(0));
        }
        Ok(share)
    }
}
