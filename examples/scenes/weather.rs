//! A forecast, for 128 by 160.

use super::{Drawn, WHITE, centered, fade, rectangle, rgb, sun};
use crate::fonts::{DIGITS_28, TEXT_11, TEXT_15};
use embedded_graphics::pixelcolor::Rgb565;
use tft_panel::Surface;
use tft_panel::smooth::{Disc, Line, Paint, Px, RoundedRectangle, Spot};

const CLOUD: Rgb565 = rgb(0xF0F4F8);

pub fn weather<S: Surface<Color = Rgb565>>(surface: &mut S, millis: i32) -> Drawn {
    RoundedRectangle::new(rectangle(0, 0, 128, 160), 0).fill(surface, fade(0x1858D0, 0x58C0F0))?;
    centered(surface, &TEXT_15, "Lisbon", (64, 14), WHITE)?;
    sun(surface, Spot::new(42, 49), Px::new(11))?;
    let drifted = |x: i32, y: i32| Spot::new(Px::ratio(millis % 60_000 - 36_000, 4000) + x, y);
    Disc::new(drifted(26, 60), 11).fill(surface, CLOUD)?;
    Disc::new(drifted(39, 64), 8).fill(surface, CLOUD)?;
    Line::new(drifted(15, 69), drifted(48, 69), 14).fill(surface, CLOUD)?;
    centered(surface, &DIGITS_28, "17°", (96, 55), WHITE)?;
    centered(surface, &TEXT_11, "Mostly sunny", (64, 90), WHITE)?;

    RoundedRectangle::new(rectangle(6, 103, 116, 51), 8).fill(surface, Paint::solid(rgb(0x082870)).alpha(190))?;
    [(26, "Tue", "19°"), (64, "Wed", "21°"), (102, "Thu", "18°")].into_iter().try_for_each(|(x, day, high)| {
        centered(surface, &TEXT_11, day, (x, 113), rgb(0xA8D0F8))?;
        sun(surface, Spot::new(x, Px::ratio(257, 2)), Px::ratio(7, 2))?;
        centered(surface, &TEXT_11, high, (x + 1, 144), WHITE)
    })
}
