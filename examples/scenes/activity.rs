//! Three rings around the time, for 360 by 360.

use super::{CORAL, Drawn, GREY, MINT, NIGHT, SKY, WHITE, centered, fade, polyline, rgb};
use crate::fonts::{DIGITS_60, TEXT_11, TEXT_15, TEXT_23};
use embedded_graphics::pixelcolor::Rgb565;
use tft_panel::Surface;
use tft_panel::smooth::{Angle, Arc, Disc, Spot};

pub fn activity<S: Surface<Color = Rgb565>>(surface: &mut S, millis: i32) -> Drawn {
    let (middle, seconds) = (Spot::new(180, 180), millis / 1000);
    surface.clear(NIGHT)?;
    for (radius, percent, paint, track) in [
        (163, 84, fade(0xF83878, 0xF89048), 0x401830),
        (142, 68, fade(0xC0F040, 0x20D8A0), 0x183828),
        (121, 57, fade(0x28E0F0, 0x6078F8), 0x102C50),
    ] {
        let done = Angle::turns(percent, 100);
        Arc::ring(middle, radius, 17).fill(surface, rgb(track))?;
        Arc::new(middle, radius, 17, Angle::ZERO, done).fill(surface, paint)?;
        Disc::new(middle.towards(done, radius), 4).fill(surface, WHITE)?;
    }
    centered(surface, &TEXT_15, "Mon 21 Dec", (180, 118), GREY)?;
    centered(surface, &DIGITS_60, format_args!("{}:{:02}", seconds / 3600, seconds / 60 % 60), (180, 166), WHITE)?;
    for (x, value, unit, color) in [(126, 504, "KCAL", CORAL), (182, 41, "MIN", MINT), (234, seconds % 60, "SEC", SKY)]
    {
        centered(surface, &TEXT_23, format_args!("{value}"), (x, 219), color)?;
        centered(surface, &TEXT_11, unit, (x, 240), GREY)?;
    }
    let pulse = [(-30, 0), (-12, 0), (-7, -9), (0, 9), (6, -5), (10, 0), (30, 0)];
    polyline(surface, pulse.iter().map(|(x, y)| Spot::new(180 + x, 267 + y)), 2, CORAL)
}
