//! A line's two straight sides and two round caps.

use super::{End, Line, hull::Hulls, shaft};
use crate::smooth::brush::Brush;
use crate::smooth::circle::Circle;
use crate::smooth::edge::{FULL, Zoom};
use crate::smooth::fixed::{ONE, Vector, product, square_root};
use crate::smooth::outline::{Centers, Cover, Sampled, Slice};
use crate::smooth::plane::{self, FINE_REACH, Plane};
use crate::{format::Format, geometry::Area};
use core::{cell::OnceCell, ops::Range};

pub struct Needle {
    /// Whether the sides face each other more than they face ahead.
    is_slender: bool,
    sides: [Side; 2],
    /// The wide one first.
    caps: [(Vector, Circle); 2],
    /// Worked out when a row is first painted, since hashing needs none.
    hulls: OnceCell<Hulls>,
}

pub struct Side {
    pub plane: Plane,
    pub slant: i32,
    /// Measures the way along the side, from where it leaves the wide end.
    along: Plane,
    length: i32,
}

impl Needle {
    #[inline(never)]
    pub fn new(line: &Line) -> Self {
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

    /// The smallest part of `area` that holds all that lies between its sides.
    fn between_sides(&self, area: &Area) -> Option<Area> {
        self.sides[1].plane.trim(&self.sides[0].plane.trim(area, -FINE_REACH)?, -FINE_REACH)
    }

    /// Whether some pixels reach between its ends.
    fn is_alongside(&self, pixels: &Centers) -> bool {
        let is_beside = |side: &Side| {
            let (least, most) = side.along.depths(pixels);
            most > -FINE_REACH && least < side.length + FINE_REACH
        };
        self.sides.iter().any(is_beside) || self.caps.iter().any(|(center, cap)| cap.touches(*center, pixels))
    }

    pub fn touches(&self, pixels: &Centers) -> bool {
        self.sides.iter().all(|side| side.plane.cover(pixels) != Cover::Nothing) && self.is_alongside(pixels)
    }

    /// A small part of `area` that holds all that it touches there.
    pub fn extent(&self, area: &Area) -> Option<Area> {
        self.between_sides(area).filter(|extent| self.is_alongside(&Centers::of(extent)))
    }

    #[inline]
    pub fn paint<F: Format>(&self, area: &Area, brush: &mut Brush<'_, F>) {
        let Some(area) = self.between_sides(area) else { return };
        let Some(hulls) = self.hulls() else { return };
        let is_shaft = self.is_slender && self.sides.iter().all(|side| side.spans(&area));
        for y in area.top..area.bottom {
            let Slice { touched: mut columns, solid } =
                hulls.slice(Vector::center_of_pixel(0, y as i32).y).within(&area);
            brush.move_to_row(y);
            if !solid.is_empty() {
                self.paint_edge(columns.start..solid.start, y, is_shaft, brush);
                columns.start = solid.end;
                brush.solid(solid);
            }
            self.paint_edge(columns, y, is_shaft, brush);
        }
    }

    #[inline]
    fn paint_edge<F: Format>(&self, columns: Range<i32>, y: u32, is_shaft: bool, brush: &mut Brush<'_, F>) {
        if columns.is_empty() {
            return;
        }
        if is_shaft { shaft::paint(&self.sides, columns, y, brush) } else { self.paint_anywhere(columns, y, brush) }
    }

    #[inline(never)]
    fn paint_anywhere<F: Format>(&self, columns: Range<i32>, y: u32, brush: &mut Brush<'_, F>) {
        columns.for_each(|x| brush.blend(x, self.share(x, y)));
    }

    fn hulls(&self) -> Option<&Hulls> {
        // `get_or_init` would link a panic.
        if self.hulls.get().is_none() {
            let end = |(center, cap): &(Vector, Circle)| End { center: *center, radius: cap.radius };
            let outwards = [self.sides[0].plane.outwards(), self.sides[1].plane.outwards()];
            _ = self.hulls.set(Hulls::new([end(&self.caps[0]), end(&self.caps[1])], outwards));
        }
        self.hulls.get()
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

    /// Whether all of `area` is beside it.
    fn spans(&self, area: &Area) -> bool {
        let (least, most) = self.along.depths(&Centers::of(area));
        least.min(self.length - most) >= FINE_REACH
    }
}

impl Sampled for Needle {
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
