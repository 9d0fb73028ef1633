//! A round edge, of which every shape has some.

use super::edge::{self, FULL, REACH, Zoom};
use super::fixed::{PIXEL, Vector, centers_within, product, square_root};
use super::outline::{Centers, Cover};
use core::ops::Range;

/// A pixel whose centre is this far inside a circle is wholly covered, whatever the radius.
pub const CLEARANCE: i32 = PIXEL;

/// Each `offset` below is from its centre.
#[derive(Clone, Copy)]
pub struct Circle {
    pub radius: i32,
    reciprocal: i32,
    /// Pixels beyond this are clear of it, and those within the next are wholly covered. As in [`Distances`].
    clear: u32,
    solid: u32,
    /// What makes its edge nearly straight.
    pub zoom: Zoom,
}

impl Circle {
    #[inline(never)]
    pub fn new(radius: i32) -> Self {
        let divisor = radius.max(1) as u32;
        let zoom = Zoom(u32::from(radius < const { 2 * PIXEL }) + u32::from(radius < PIXEL / 2));
        // The quarter of a pixel allows for the rounding of distances.
        let (clear, solid) = (Distances::squared(radius + REACH), Distances::squared(radius - CLEARANCE - PIXEL / 4));
        Self { radius, reciprocal: (((1 << 23) + divisor / 2) / divisor) as i32, clear, solid, zoom }
    }

    /// The share that it covers of a square around `offset`.
    pub fn coverage(&self, offset: Vector, zoom: Zoom) -> i32 {
        // Near the edge, the difference of the squares is the depth times the diameter.
        let limit = product(const { 2 * PIXEL }, self.radius);
        match power(offset, self.radius) {
            power if power <= -limit => 0,
            power if power >= limit => FULL,
            power => edge::coverage(product(power, self.reciprocal) >> (22 - zoom.0), FULL / 2),
        }
    }

    /// Whether the pixel at `offset` is within the square around it.
    #[inline]
    pub fn is_near(&self, offset: Vector) -> bool {
        offset.extent() < self.radius + REACH
    }

    /// How much it covers of some pixels.
    #[inline]
    pub fn cover(&self, distances: Distances) -> Cover {
        if distances.least > self.clear {
            Cover::Nothing
        } else if distances.most < self.solid {
            Cover::All
        } else {
            Cover::Some
        }
    }

    /// Whether it may cover any of `pixels`, if it is around `center`.
    #[inline(never)]
    pub fn touches(&self, center: Vector, pixels: &Centers) -> bool {
        let (before, after) = (pixels.first - center, center - pixels.last);
        power(Vector { x: before.x.max(after.x).max(0), y: before.y.max(after.y).max(0) }, self.radius + REACH) > 0
    }
}

/// How near to a box some pixels come, and how far from it they go. They are squared, in eighths of a pixel.
#[derive(Clone, Copy)]
pub struct Distances {
    least: u32,
    most: u32,
}

impl Distances {
    /// No pixel may be much more than the largest radius from `core` along either axis.
    pub fn between(core: &Centers, pixels: &Centers) -> Self {
        let gap = |low: i32, high: i32, from: i32, to: i32| Self::squared((low - from).max(to - high));
        let ((low, high), (first, last)) = ((core.first, core.last), (pixels.first, pixels.last));
        Self {
            least: gap(low.x, high.x, last.x, first.x) + gap(low.y, high.y, last.y, first.y),
            most: gap(low.x, high.x, first.x, last.x) + gap(low.y, high.y, first.y, last.y),
        }
    }

    /// A negative length counts as none.
    #[inline]
    fn squared(length: i32) -> u32 {
        let eighths = (length.max(0) >> 3) as u32;
        eighths * eighths
    }
}

/// The square of `radius` less that of `offset`, saturated.
fn power(Vector { x, y }: Vector, radius: i32) -> i32 {
    /// Small cores multiply 64 bits slowly, and it takes a circle larger than the screen to need that.
    #[cold]
    fn long_power(x: i64, y: i64, radius: i64) -> i32 {
        (radius.wrapping_mul(radius) - x.wrapping_mul(x) - y.wrapping_mul(y)).clamp(i32::MIN.into(), i32::MAX.into())
            as i32
    }
    if (x.abs() | y.abs() | radius) >> 15 == 0 {
        product(radius, radius) - product(x, x) - product(y, y)
    } else {
        long_power(x.into(), y.into(), radius.into())
    }
}

/// The columns whose centres are within `radius` of `center`, in the row whose centres are at height `y`.
pub fn columns_within(center: Vector, radius: i32, y: i32) -> Option<Range<i32>> {
    half_chord(radius, y - center.y).map(|half| centers_within(center.x - half, center.x + half))
}

/// Half the width of a circle at `height` from its centre, rounded down to an eighth of a pixel.
pub fn half_chord(radius: i32, height: i32) -> Option<i32> {
    let height = height.abs();
    (height < radius).then(|| {
        let (short, long) = ((radius - height) as u32, (radius + height) as u32);
        square_root(short * (long >> 6) + ((short * (long & 63)) >> 6)) << 3
    })
}
