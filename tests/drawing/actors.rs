//! Random things that move and change a little from frame to frame, as those on a real screen do.

use embedded_graphics::primitives::{Circle, Line as PlainLine, PrimitiveStyle, Rectangle};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use fastrand::Rng;
use std::convert::Infallible;
use tft_panel::smooth::{Angle, Arc, Disc, Ends, Label, Line, Paint, Px, RotatedBitmap, RoundedRectangle, Spot};
use tft_panel::{Bitmap, Font, Surface};
use tft_panel_macros::include_font;

static FONT: Font = include_font!("examples/data/Inter.ttf", size = 13, chars = "0123456789 -");

/// The seed decides what it is, and the phase how far it has turned, grown or counted.
#[derive(Clone, Copy, Debug)]
pub struct Actor {
    seed: u64,
    phase: i32,
    place: Point,
    may_dither: bool,
}

impl Actor {
    pub fn new(rng: &mut Rng, stage: &Rectangle, may_dither: bool) -> Self {
        let Size { width, height } = stage.size;
        let place = stage.top_left + Point::new(rng.i32(-9..width as i32), rng.i32(-9..height as i32));
        Self { seed: rng.u64(..), phase: rng.i32(0..360), place, may_dither }
    }

    fn draw(&self, surface: &mut impl Surface<Color = Rgb565>) -> Result<(), Infallible> {
        let surface = &mut surface.offset(self.place);
        if self.seed.is_multiple_of(4) {
            let bounds = Rectangle::new(Point::new(-20, -17), Size::new(45, 39));
            surface.part(&bounds, (self.seed, self.phase), |part| self.draw_at_origin(part))
        } else {
            self.draw_at_origin(surface)
        }
    }

    fn draw_at_origin(&self, surface: &mut impl Surface<Color = Rgb565>) -> Result<(), Infallible> {
        let (rng, phase, origin) = (&mut Rng::with_seed(self.seed), self.phase, Spot::at(0, 0));
        let [color, other] = [(); 2].map(|()| Rgb565::new(rng.u8(..32), rng.u8(..64), rng.u8(..32)));
        let paint = [Paint::solid(color), Paint::gradient(color, if self.may_dither { other } else { color })]
            [rng.usize(..2)]
        .alpha([255, 255, 90][rng.usize(..3)]);
        let (angle, size, width) = (Angle::degrees(phase), rng.i32(3..45), Px::ratio(rng.i32(1..50), 4));
        let grown = Size::new(phase.unsigned_abs() % 50, rng.u32(1..40));
        let bar = Rectangle::new(Point::zero(), if rng.bool() { grown } else { Size::new(grown.height, grown.width) });
        let mut noise: Vec<u8> = (0..2 * size * size).map(|_| rng.u8(..)).collect();
        let spot = (2 * phase.unsigned_abs() as usize) % noise.len();
        noise[spot] ^= 0x80;
        let (bitmap, ends) = (Bitmap::new(&noise, size as u32), [Ends::Round, Ends::Square][rng.usize(..2)]);
        match rng.u8(..17) {
            0 => surface.fill_solid(&bar, color),
            1 => surface.fill_translucent(&bar, color, 120),
            2 => surface.fill_contiguous(&bar, noise.iter().map(|&byte| Rgb565::new(byte, byte, 0))),
            3 => PlainLine::new(Point::zero(), origin.towards(angle, size).round())
                .into_styled(PrimitiveStyle::with_stroke(color, rng.u32(1..3)))
                .draw(surface),
            4 => Circle::new(Point::zero(), grown.width).into_styled(PrimitiveStyle::with_fill(color)).draw(surface),
            5 => surface.bitmap(&bitmap, Point::zero()),
            6 => surface.bitmap(&bitmap.alphas(&noise), Point::zero()),
            7 => Label::new(&FONT, format_args!("{size} {phase}"), Point::zero()).fill(surface, paint),
            8 => Line::tapered(origin, origin.towards(angle, size), width, Px::ratio(rng.i32(..20), 4))
                .fill(surface, paint),
            9 => Disc::new(origin.towards(angle, 3), size).fill(surface, paint),
            10 => Arc::new(origin, size, width, Angle::degrees(rng.i32(..)), angle).ends(ends).fill(surface, paint),
            11 => Arc::new(origin, size, width, angle, Angle::degrees(rng.i32(1..360))).ends(ends).fill(surface, paint),
            12 => Arc::new(origin, size, width, angle, Angle::degrees(300) - angle).ends(ends).fill(surface, paint),
            13 => RoundedRectangle::new(bar, width).fill(surface, paint),
            14 => RotatedBitmap::new(&bitmap, Spot::at(2, 5), origin, angle).draw(surface),
            15 => {
                let cell = Rectangle::new(Point::new(phase % 3, 1), Size::new(9, 7));
                surface.bitmap(&bitmap.crop(cell).flip_vertical().scale(1 + phase.unsigned_abs() % 3), Point::zero())
            }
            _ => {
                let corner = Spot::new(Px::ratio(phase, 7), Px::ratio(400 - phase, 9));
                RoundedRectangle::with_corners(Spot::at(-size, -5), corner, width).fill(surface, paint)
            }
        }
    }
}

/// A background, and the actors over it from back to front.
#[derive(Debug)]
pub struct Cast {
    background: Option<Rgb565>,
    actors: Vec<Actor>,
    is_slow: bool,
}

impl Cast {
    pub fn new(rng: &mut Rng, stage: &Rectangle, count: usize, may_dither: bool) -> Self {
        Self {
            is_slow: rng.bool(),
            background: rng.bool().then_some(Rgb565::BLUE),
            actors: (0..count).map(|_| Actor::new(rng, stage, may_dither)).collect(),
        }
    }

    pub fn draw(&self, surface: &mut impl Surface<Color = Rgb565>) -> Result<(), Infallible> {
        if self.is_slow {
            waste_time(surface);
        }
        self.background.map_or(Ok(()), |color| surface.clear(color))?;
        self.actors.iter().try_for_each(|actor| actor.draw(surface))
    }

    /// Changes a few actors, or none.
    pub fn step(&mut self, rng: &mut Rng, stage: &Rectangle) {
        for _ in 0..rng.u8(..4) {
            let (one, other) = (rng.usize(..self.actors.len()), rng.usize(..self.actors.len()));
            match rng.u8(..10) {
                0 => self.actors[one] = Actor::new(rng, stage, self.actors[one].may_dither),
                1 => self.actors.swap(one, other),
                2..=5 => self.actors[one].place += Point::new(rng.i32(-5..=5), rng.i32(-5..=5)),
                _ => self.actors[one].phase += rng.i32(-3..=12),
            }
        }
    }

    /// Changes every tile.
    pub fn repaint(&mut self, rng: &mut Rng) {
        self.background = Some(Rgb565::new(rng.u8(..32), rng.u8(..64), 0));
    }
}

/// Makes so many calls that a renderer takes the scene for a slow one.
pub fn waste_time(surface: &mut impl Surface<Color = Rgb565>) {
    (0..400).for_each(|_| _ = surface.fill_solid(&Rectangle::zero(), Rgb565::RED));
}
