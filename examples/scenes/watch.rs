//! A watch with a sweeping second hand, as large as the screen allows.

use super::{AMBER, Drawn, GREY, MINT, NIGHT, SKY, SLATE, WHITE, centered, fade, rgb};
use crate::fonts::{DIGITS_28, DIGITS_38, TEXT_11, TEXT_15, TEXT_19};
use embedded_graphics::{pixelcolor::Rgb565, primitives::Rectangle};
use tft_panel::Surface;
use tft_panel::smooth::{Angle, Arc, Disc, Line, Px, Spot};

pub fn watch<S: Surface<Color = Rgb565>>(surface: &mut S, millis: i32) -> Drawn {
    let screen = surface.bounding_box();
    let middle = Spot::from(screen.top_left + screen.size / 2);
    let dial = Dial { middle, diameter: screen.size.width.min(screen.size.height) as i32 };
    surface.clear(NIGHT)?;
    surface.part(&screen, (), |surface| dial.face(surface))?;

    // The slow hands step once a minute, and in different frames, so that no frame has much to draw.
    dial.hand(surface, Angle::turns((millis + 500) / 60_000, 12 * 60), 560)?;
    dial.hand(surface, Angle::turns(millis / 60_000, 60), 880)?;
    dial.ray(Angle::turns(millis, 60_000), [-180, 1060], [24, 14]).fill(surface, AMBER)?;
    Disc::new(middle, dial.length(60)).fill(surface, AMBER)?;
    Disc::new(middle, dial.length(25)).fill(surface, NIGHT)
}

/// Its lengths are in 2,400ths of the diameter: tenths of a pixel on a screen of 240.
struct Dial {
    middle: Spot,
    diameter: i32,
}

impl Dial {
    fn length(&self, parts: i32) -> Px {
        Px::ratio(parts * self.diameter, 2400)
    }

    fn towards(&self, angle: Angle, radius: i32) -> Spot {
        self.middle.towards(angle, self.length(radius))
    }

    /// A stretch of a radius, with a width for each end.
    fn ray(&self, angle: Angle, [from, to]: [i32; 2], [root, tip]: [i32; 2]) -> Line {
        Line::tapered(self.towards(angle, from), self.towards(angle, to), self.length(root), self.length(tip))
    }

    fn face<S: Surface<Color = Rgb565>>(&self, surface: &mut S) -> Drawn {
        Disc::new(self.middle, self.length(990)).fill(surface, fade(0x185078, 0x081830))?;
        (0..4).try_for_each(|quarter| self.scale(surface, quarter))?;
        let (small, medium, large) = match self.diameter {
            ..200 => (&TEXT_11, &TEXT_11, &TEXT_15),
            200..320 => (&TEXT_11, &TEXT_19, &DIGITS_28),
            _ => (&TEXT_15, &DIGITS_28, &DIGITS_38),
        };
        for (hour, text) in [(12, "12"), (3, "3"), (9, "9")] {
            centered(surface, large, text, self.towards(Angle::turns(hour, 12), 790).round(), WHITE)?;
        }
        centered(surface, small, "MON 21", self.towards(Angle::ZERO, 480).round(), SKY)?;

        let (middle, radius, width) = (self.towards(Angle::degrees(180), 560), self.length(240), self.length(40));
        Arc::ring(middle, radius, width).fill(surface, SLATE)?;
        Arc::new(middle, radius, width, Angle::ZERO, Angle::turns(78, 100)).fill(surface, MINT)?;
        centered(surface, medium, "78", middle.round(), WHITE)
    }

    /// The marks of a quarter of an hour are a part, since the second hand is far from most of them.
    fn scale<S: Surface<Color = Rgb565>>(&self, surface: &mut S, quarter: i32) -> Drawn {
        let corner = self.middle.towards(Angle::turns(2 * quarter + 1, 8), self.diameter).round();
        let bounds = Rectangle::with_corners(self.middle.round(), corner).offset(self.diameter / 100 + 1);
        surface.part(&bounds, quarter, |surface| {
            // Small cores divide slowly, so the lengths are found once.
            let [rim, long, short, wide, narrow] = [1140, 1040, 1090, 30, 12].map(|parts| self.length(parts));
            (15 * quarter..15 * (quarter + 1)).try_for_each(|minute| {
                let (inner, width, color) = if minute % 5 == 0 { (long, wide, WHITE) } else { (short, narrow, GREY) };
                let [from, to] = [inner, rim].map(|radius| self.middle.towards(Angle::turns(minute, 60), radius));
                Line::new(from, to, width).fill(surface, color)
            })
        })
    }

    fn hand<S: Surface<Color = Rgb565>>(&self, surface: &mut S, angle: Angle, length: i32) -> Drawn {
        self.ray(angle, [0, 200], [35; 2]).fill(surface, WHITE)?;
        self.ray(angle, [190, length], [90; 2]).fill(surface, WHITE)?;
        self.ray(angle, [200, length - 10], [35; 2]).fill(surface, rgb(0x103858))
    }
}
