//! A thermostat for a square or upright screen of any size. A taller screen has room for more readings.

use super::{AMBER, CARD, CORAL, Drawn, GREY, MINT, NIGHT, SKY, SLATE, WHITE, centered, fade, rectangle};
use crate::fonts::{DIGITS_28, DIGITS_38, DIGITS_60, TEXT_11, TEXT_15, TEXT_19};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use tft_panel::smooth::{Align, Angle, Arc, Disc, Label, Px, RoundedRectangle, Spot, VerticalAlign};
use tft_panel::{Font, Surface};

/// A long name, a short name, a value and its colour.
type Reading = (&'static str, &'static str, &'static str, Rgb565);

const READINGS: [Reading; 5] = [
    ("Humidity", "RH", "46%", SKY),
    ("Outside", "Out", "12°", MINT),
    ("Off at", "Off", "22:30", AMBER),
    ("Hot water", "Tank", "58°", CORAL),
    ("Fan", "Fan", "Auto", GREY),
];

pub fn thermostat<S: Surface<Color = Rgb565>>(surface: &mut S, millis: i32) -> Drawn {
    let Size { width, height } = surface.bounding_box().size;
    let (small, large, row_height) = match width {
        ..110 => (&TEXT_11, &TEXT_19, 24),
        110..160 => (&TEXT_11, &DIGITS_28, 27),
        160..200 => (&TEXT_15, &DIGITS_38, 36),
        200..280 => (&TEXT_15, &DIGITS_60, 42),
        _ => (&TEXT_19, &DIGITS_60, 52),
    };
    let rows = (height.saturating_sub(width * 9 / 10) / row_height).min(READINGS.len() as u32);
    let (margin, list_top) = (width / 24, height - rows * row_height);
    surface.clear(NIGHT)?;
    dial(surface, Size::new(width, list_top), [small, large], 180 + millis / 1000 % 60)?;
    (0..rows).zip(READINGS).try_for_each(|(row, reading)| {
        let top = list_top + row * row_height - margin / 2;
        card(surface, rectangle(margin as i32, top as i32, width - 2 * margin, row_height - margin / 2), small, reading)
    })
}

/// Shows a temperature in tenths of a degree, on a scale from 10 to 26 degrees.
fn dial<S: Surface<Color = Rgb565>>(surface: &mut S, room: Size, [small, large]: [&Font; 2], tenths: i32) -> Drawn {
    let side = room.width.min(room.height) as i32;
    let middle = Point::new(room.width as i32 / 2, room.height as i32 / 2 + side / 40);
    let (center, radius, width) = (Spot::from(middle), Px::ratio(side * 42, 100), Px::ratio(side, 18));
    let (start, sweep) = (Angle::degrees(-135), Angle::turns(3 * (tenths - 100), 4 * 160));
    Arc::new(center, radius, width, start, Angle::degrees(270)).fill(surface, SLATE)?;
    Arc::new(center, radius, width, start, sweep).fill(surface, fade(0xF85868, 0xF8C040))?;
    Disc::new(center.towards(start + sweep, radius), width * 3 / 4).fill(surface, WHITE)?;
    centered(surface, large, format_args!("{}.{}°", tenths / 10, tenths % 10), middle, WHITE)?;
    if side >= 110 {
        centered(surface, small, "Lounge", middle - Point::new(0, side / 5), GREY)?;
        centered(surface, small, "Heating", middle + Point::new(0, side * 3 / 10), AMBER)?;
    }
    Ok(())
}

fn card<S: Surface<Color = Rgb565>>(
    surface: &mut S,
    area: Rectangle,
    font: &Font,
    (long_name, short_name, value, color): Reading,
) -> Drawn {
    let (padding, y) = (area.size.height as i32 / 3, area.top_left.y + area.size.height as i32 / 2);
    let label = |text, x| Label::new(font, text, Point::new(x, y)).vertical_align(VerticalAlign::Middle);
    let [long, short] = [long_name, short_name].map(|name| label(name, area.columns().start + padding));
    let value = label(value, area.columns().end - padding).align(Align::Right);
    RoundedRectangle::new(area, padding).fill(surface, CARD)?;
    let has_room = long.size().width + value.size().width + 3 * (padding as u32) <= area.size.width;
    (if has_room { long } else { short }).fill(surface, GREY)?;
    value.fill(surface, color)
}
