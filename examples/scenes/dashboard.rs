//! A solar roof's dashboard, for 320 by 240.

use super::{AMBER, CARD, CORAL, Drawn, GREY, MINT, NIGHT, SKY, SLATE, WHITE};
use super::{centered, fade, hill, polyline, rectangle, sun, wave};
use crate::fonts::{DIGITS_38, TEXT_11, TEXT_15, TEXT_19};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use tft_panel::Surface;
use tft_panel::smooth::{Align, Angle, Arc, Disc, Label, Line, Px, RoundedRectangle, Spot};

pub fn dashboard<S: Surface<Color = Rgb565>>(surface: &mut S, millis: i32) -> Drawn {
    surface.clear(NIGHT)?;
    sun(surface, Spot::new(20, 18), Px::ratio(9, 2))?;
    Label::new(&TEXT_15, "Solar roof", Point::new(36, 24)).fill(surface, WHITE)?;
    Label::new(&TEXT_15, "14:20", Point::new(310, 24)).align(Align::Right).fill(surface, GREY)?;
    gauge(surface, millis / 1000 % 60)?;
    surface.part(&rectangle(136, 36, 176, 128), (), chart)?;

    let tiles = [("Battery", "82%", 82, MINT), ("Home", "1.2 kW", 33, CORAL), ("Export", "0.9 kW", 25, SKY)];
    [8, 112, 216].into_iter().zip(tiles).try_for_each(|(left, (name, value, percent, color))| {
        let card = rectangle(left, 172, 96, 60);
        surface.part(&card, (value, percent), |surface| {
            RoundedRectangle::new(card, 10).fill(surface, CARD)?;
            centered(surface, &TEXT_11, name, (left + 48, 185), GREY)?;
            centered(surface, &TEXT_19, value, (left + 48, 204), WHITE)?;
            let along = |percent| Spot::new(Px::ratio(68 * percent, 100) + (left + 14), 222);
            Line::new(along(0), along(100), 4).fill(surface, SLATE)?;
            Line::new(along(0), along(percent), 4).fill(surface, color)
        })
    })
}

/// Shows so many tenths of a kilowatt, of 48 at most.
fn gauge<S: Surface<Color = Rgb565>>(surface: &mut S, tenths: i32) -> Drawn {
    let arc =
        |tenths: i32| Arc::new(Spot::new(68, 102), 46, 9, Angle::degrees(-130), Angle::turns(260 * tenths, 360 * 48));
    RoundedRectangle::new(rectangle(8, 36, 120, 128), 10).fill(surface, CARD)?;
    arc(48).fill(surface, SLATE)?;
    arc(tenths.min(48)).fill(surface, fade(0xF8D848, 0xF86840))?;
    centered(surface, &DIGITS_38, format_args!("{}.{}", tenths / 10, tenths % 10), (68, 99), WHITE)?;
    centered(surface, &TEXT_11, "kW", (68, 126), AMBER)?;
    centered(surface, &TEXT_11, "Output", (68, 150), GREY)
}

fn chart<S: Surface<Color = Rgb565>>(surface: &mut S) -> Drawn {
    let on_curve = |x| Spot::new(Px::ratio(1, 2) + x, output(x));
    RoundedRectangle::new(rectangle(136, 36, 176, 128), 10).fill(surface, CARD)?;
    centered(surface, &TEXT_11, "Today", (166, 52), GREY)?;
    centered(surface, &TEXT_11, "18.4 kWh", (273, 52), WHITE)?;
    hill(surface, rectangle(148, 72, 152, 70), output, fade(0x2098D8, 0x182C48))?;
    polyline(surface, (148..300).step_by(3).map(on_curve), 2, SKY)?;
    Line::new(on_curve(246), Spot::center_of(Point::new(246, 141)), 1).fill(surface, WHITE)?;
    Disc::new(on_curve(246), 4).fill(surface, WHITE)?;
    [(154, "6"), (224, "12"), (292, "18")]
        .into_iter()
        .try_for_each(|(x, hour)| centered(surface, &TEXT_11, hour, (x, 152), GREY))
}

/// The chart's curve: a bell, with passing clouds.
fn output(x: i32) -> Px {
    let peak = wave(x * 10, 377, 7) + 58;
    Px::new(138) - (0..4).fold(peak, |height, _| height * 250 / (250 + (x - 230).pow(2) / 34))
}
