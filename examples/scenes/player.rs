//! A music player, for 240 by 320.

use super::{Drawn, WHITE, centered, fade, hill, polyline, rectangle, rgb, wave};
use crate::fonts::{TEXT_11, TEXT_23};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use tft_panel::Surface;
use tft_panel::smooth::{Disc, Line, Px, RoundedRectangle, Spot};

const GROUND: Rgb565 = rgb(0x181030);
const LILAC: Rgb565 = rgb(0xB098D8);

pub fn player<S: Surface<Color = Rgb565>>(surface: &mut S, millis: i32) -> Drawn {
    surface.clear(GROUND)?;
    surface.part(&rectangle(0, 0, 240, 150), (), sunset)?;
    centered(surface, &TEXT_23, "Afterglow", (120, 173), WHITE)?;
    centered(surface, &TEXT_11, "Evening mix", (120, 196), LILAC)?;
    for bar in 0..41 {
        let (middle, swing) = (Spot::center_of(Point::new(20 + 5 * bar, 226)), wave(bar, 7, wave(bar + 11, 27, 11)));
        let [top, bottom] = [-1, 1].map(|side| Spot::new(middle.x, middle.y + (swing.max(-swing) + 2) * side));
        let paint = if bar < 25 { fade(0xF8C060, 0xF85088) } else { rgb(0x484070).into() };
        Line::new(top, bottom, 3).fill(surface, paint)?;
    }
    centered(surface, &TEXT_11, format_args!("2:{:02}", millis / 1000 % 60), (31, 253), WHITE)?;
    centered(surface, &TEXT_11, "4:15", (210, 253), LILAC)?;
    surface.part(&rectangle(48, 256, 144, 50), (), buttons)
}

fn sunset<S: Surface<Color = Rgb565>>(surface: &mut S) -> Drawn {
    RoundedRectangle::new(rectangle(0, 0, 240, 130), 0).fill(surface, fade(0x281060, 0xF86878))?;
    for star in 1..16 {
        let place = Spot::new(star * 97 % 228 + 6, star * star * 7 % 64 + 5);
        Disc::new(place, Px::ratio(12 + star % 3 * 5, 20)).fill(surface, WHITE)?;
    }
    Disc::new(Spot::new(120, 88), 46).fill(surface, fade(0xF8F088, 0xF87850))?;

    let (land, valley) = (rectangle(0, 70, 240, 80), |x: i32, percent| Px::ratio(-(x - 120).abs() * percent, 100));
    hill(surface, land, |x| valley(x, 28) + wave(x, 69, 7) + 116, rgb(0x783088).into())?;
    hill(surface, land, |x| valley(x, 10) + wave(x + 30, 119, 6) + 126, rgb(0x402068).into())?;
    hill(surface, land, |x| wave(x, 207, 6) + 143, GROUND.into())
}

fn buttons<S: Surface<Color = Rgb565>>(surface: &mut S) -> Drawn {
    Disc::new(Spot::new(120, 281), 25).fill(surface, fade(0xF89860, 0xF04088))?;
    [-1, 1].into_iter().try_for_each(|side| {
        let at = |(x, y): (i32, i32)| Spot::new((Px::new(x) + Px::ratio(1, 2)) * side + 120, 281 + y);
        Line::new(at((5, -8)), at((5, 8)), 5).fill(surface, WHITE)?;
        polyline(surface, [(51, -7), (61, 0), (51, 7), (51, -7)].into_iter().map(at), 3, WHITE)?;
        Line::new(at((66, -7)), at((66, 7)), 3).fill(surface, WHITE)
    })
}
