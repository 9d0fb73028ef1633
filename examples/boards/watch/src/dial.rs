//! Smooth-edged discs and radial bars, in integers, since these processors have no floating point.
//!
//! Callers give lengths in thousandths of the dial's radius. Within this file they are in 256ths of a pixel.

use core::ops::Range;
use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};

const PIXEL: i32 = 256;
/// The length of a direction vector.
const UNIT: i32 = 4096;

/// Clockwise from twelve o'clock.
#[derive(Clone, Copy)]
pub struct Angle(u32);

impl Angle {
    const TURN: u32 = 1200;

    /// Where a hand stands after `count` steps, if it takes `period` steps to go round.
    pub const fn of(count: u32, period: u32) -> Self {
        Self(count % period * Self::TURN / period)
    }

    fn direction(self) -> Point {
        Point::new(self.sine(), -Self(self.0 + Self::TURN / 4).sine())
    }

    /// Bhaskara's approximation, good to 0.2 %.
    fn sine(self) -> i32 {
        const HALF: u32 = Angle::TURN / 2;
        let arch = self.0 % HALF * (HALF - self.0 % HALF);
        let height = (4 * arch * UNIT as u32 / (5 * HALF * HALF / 4 - arch)) as i32;
        if self.0 % Self::TURN < HALF { height } else { -height }
    }
}

/// A colour, and the one that its edges fade into: a draw target cannot be read.
#[derive(Clone, Copy)]
pub struct Ink {
    pub color: Rgb565,
    pub behind: Rgb565,
}

impl Ink {
    #[inline(always)]
    fn covering(self, cover: i32) -> Rgb565 {
        let mix = |channel: fn(&Rgb565) -> u8| {
            let [over, under] = [self.color, self.behind].map(|color| i32::from(channel(&color)));
            (under + (((over - under) * cover + PIXEL / 2) >> PIXEL.ilog2())) as u8
        };
        if cover >= PIXEL { self.color } else { Rgb565::new(mix(Rgb565::r), mix(Rgb565::g), mix(Rgb565::b)) }
    }
}

/// A stretch of a radius, which tapers from the first width to the second.
#[derive(Clone, Copy)]
pub struct Bar {
    pub from: i32,
    pub to: i32,
    pub widths: [i32; 2],
}

/// The largest circle on a screen. Its centre is the top left corner of the pixel `centre`.
pub struct Dial {
    centre: Point,
    radius: i32,
}

impl Dial {
    pub fn within(screen: Rectangle) -> Self {
        // The products below stay within 32 bits up to this size.
        let diameter = screen.size.width.min(screen.size.height).min(1000);
        Self { centre: screen.top_left + screen.size / 2, radius: diameter as i32 / 2 }
    }

    pub fn diameter(&self) -> i32 {
        2 * self.radius
    }

    pub fn below_centre(&self, length: i32) -> Point {
        self.centre + Point::new(0, self.scale(length) / PIXEL)
    }

    fn scale(&self, length: i32) -> i32 {
        length * self.radius * PIXEL / 1000
    }

    /// Works out one quarter, row by row from the middle, and mirrors it.
    pub fn disc<D: DrawTarget<Color = Rgb565>>(&self, target: &mut D, radius: i32, ink: Ink) -> Result<(), D::Error> {
        // In 16ths of a pixel, so that the squares fit.
        let radius = (self.scale(radius) / 16).max(1);
        let gain = (8 << 16) / radius;
        let cover = |x: i32, y: i32| {
            let inside = radius * radius - (16 * x + 8).pow(2) - (16 * y + 8).pow(2);
            (PIXEL / 2 + ((inside.clamp(-32 * radius, 32 * radius) * gain) >> 16)).min(PIXEL)
        };
        let mut solid = radius / 16 + 1;
        for y in 0..=radius / 16 {
            while solid > 0 && cover(solid - 1, y) < PIXEL {
                solid -= 1;
            }
            for row in [y, -1 - y] {
                let span = Rectangle::new(self.centre + Point::new(-solid, row), Size::new(2 * solid as u32, 1));
                target.fill_solid(&span, ink.color)?;
            }
            for (x, cover) in (solid..).map(|x| (x, cover(x, y))).take_while(|&(_, cover)| cover > 0) {
                let color = ink.covering(cover);
                let mirrored = [(x, y), (-1 - x, y), (x, -1 - y), (-1 - x, -1 - y)];
                target.draw_iter(mirrored.map(|point| Pixel(self.centre + Point::from(point), color)))?;
            }
        }
        Ok(())
    }

    /// Walks the axis that the bar mostly follows, and looks at the few pixels to each side.
    pub fn bar<D: DrawTarget<Color = Rgb565>>(
        &self,
        target: &mut D,
        angle: Angle,
        bar: Bar,
        ink: Ink,
    ) -> Result<(), D::Error> {
        let [from, to] = [bar.from, bar.to].map(|length| self.scale(length));
        let [root, tip] = bar.widths.map(|width| self.scale(width).max(PIXEL * 3 / 4) / 2);
        let taper = (tip - root) * UNIT / (to - from).max(1);

        let direction = angle.direction();
        let steep = direction.y.abs() > direction.x.abs();
        let turned = |point: Point| if steep { Point::new(point.y, point.x) } else { point };
        let direction = turned(direction);
        let slope = direction.y * UNIT / direction.x;
        let reach = (root.max(tip) + PIXEL / 2) * UNIT / direction.x.abs();
        let overhang = times(reach, direction.y.abs()) + PIXEL / 2;
        let ends = [from, to].map(|length| times(length, direction.x));

        for x in pixels_between(ends[0].min(ends[1]) - overhang, ends[0].max(ends[1]) + overhang) {
            let middle = times(centre_of(x), slope);
            for y in pixels_between(middle - reach, middle + reach) {
                let along = times(centre_of(x), direction.x) + times(centre_of(y), direction.y);
                let across = times(centre_of(y) - middle, direction.x);
                let half_width = root + times(along - from, taper);
                let cover = PIXEL / 2 + (half_width - across.abs()).min(along - from).min(to - along);
                if cover > 0 {
                    Pixel(self.centre + turned(Point::new(x, y)), ink.covering(cover)).draw(target)?;
                }
            }
        }
        Ok(())
    }
}

/// `ratio` is out of [`UNIT`].
fn times(length: i32, ratio: i32) -> i32 {
    (length * ratio) >> UNIT.ilog2()
}

fn centre_of(pixel: i32) -> i32 {
    pixel * PIXEL + PIXEL / 2
}

/// The pixels whose centres lie between two places on an axis.
fn pixels_between(low: i32, high: i32) -> Range<i32> {
    let first_beyond = |place: i32| (place + PIXEL / 2) >> PIXEL.ilog2();
    first_beyond(low)..first_beyond(high)
}
