//! A round edge, of which every shape has some.

use super::edge::{self, FULL, REACH, Zoom};
use super::fixed::{PIXEL, Vector, square_root};
use super::outline::{Centers, Cover};

/// A pixel whose centre is this far inside a circle is wholly covered, whatever the radius.
pub const CLEARANCE: i32 = PIXEL;

/// Each `offset` below is from its centre.
#[derive(Clone, Copy)]
pub struct Circle {
    pub radius: i32,
    reciprocal: i32,
    /// What makes its edge nearly straight.
    pub zoom: Zoom,
}

impl Circle {
    pub fn new(radius: i32) -> Self {
        let divisor = radius.max(1) as u32;
        let zoom = Zoom(u32::from(radius < 2 * PIXEL) + u32::from(radius < PIXEL / 2));
        Self { radius, reciprocal: (((1 << 23) + divisor / 2) / divisor) as i32, zoom }
    }

    /// The share that it covers of a square around `offset`.
    pub fn coverage(&self, offset: Vector, zoom: Zoom) -> i32 {
        // Near the edge, the difference of the squares is the depth times the diameter.
        let limit = 2 * PIXEL * self.radius;
        match power(offset, self.radius) {
            power if power <= -limit => 0,
            power if power >= limit => FULL,
            power => edge::coverage((power * self.reciprocal) >> (22 - zoom.0), FULL / 2),
        }
    }

    /// Whether the pixel at `offset` is within the square around it.
    #[inline]
    pub fn is_near(&self, offset: Vector) -> bool {
        offset.extent() < self.radius + REACH
    }

    /// How much it covers of some pixels, if its centre is swept over `core`.
    pub fn cover(&self, core: &Centers, pixels: &Centers) -> Cover {
        let gap = |from: Vector, to: Vector| {
            let (before, after) = (core.first - from, to - core.last);
            Vector { x: before.x.max(after.x).max(0), y: before.y.max(after.y).max(0) }
        };
        // One pixel more than the clearance allows for the rounding of `half_chord`.
        let solid = self.radius - CLEARANCE - PIXEL;
        if power(gap(pixels.last, pixels.first), self.radius + REACH) <= 0 {
            Cover::Nothing
        } else if solid > 0 && power(gap(pixels.first, pixels.last), solid) > 0 {
            Cover::All
        } else {
            Cover::Some
        }
    }
}

/// The square of `radius` less that of `offset`, saturated.
#[inline]
fn power(Vector { x, y }: Vector, radius: i32) -> i32 {
    /// Small cores multiply 64 bits slowly, and it takes a circle larger than the screen to need that.
    #[cold]
    fn long_power(x: i64, y: i64, radius: i64) -> i32 {
        (radius * radius - x * x - y * y).clamp(i32::MIN.into(), i32::MAX.into()) as i32
    }
    if (x.abs() | y.abs() | radius) >> 15 == 0 {
        radius * radius - x * x - y * y
    } else {
        long_power(x.into(), y.into(), radius.into())
    }
}

/// Half the width of a circle at `height` from its centre, rounded down to an eighth of a pixel.
pub fn half_chord(radius: i32, height: i32) -> Option<i32> {
    let height = height.abs();
    (height < radius).then(|| {
        let (short, long) = ((radius - height) as u32, (radius + height) as u32);
        square_root(short * (long >> 6) + ((short * (long & 63)) >> 6)) << 3
    })
}
