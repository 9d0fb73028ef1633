//! The gallery's screens. They are `no_std` and have no floats, and both the gallery and the boards draw them.
//!
//! Each draws its whole picture for a time of day in milliseconds, and `render` works out what changed. What never moves
//! is in a part, so that it is looked at only where something moves over it.

mod activity;
mod dashboard;
mod fonts;
mod player;
mod thermostat;
mod watch;
mod weather;

pub(crate) use fonts::define_fonts;
pub use {activity::activity, dashboard::dashboard, player::player};
pub use {thermostat::thermostat, watch::watch, weather::weather};

use core::convert::Infallible;
use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use tft_panel::smooth::{Angle, Disc, Label, LabelText, Line, Paint, Px, RoundedRectangle, Spot};
use tft_panel::{Font, Surface};

pub type Drawn = Result<(), Infallible>;

const WHITE: Rgb565 = rgb(0xF8FCF8);
const GREY: Rgb565 = rgb(0x90A0B8);
const SLATE: Rgb565 = rgb(0x304058);
const CARD: Rgb565 = rgb(0x182438);
const NIGHT: Rgb565 = rgb(0x081020);
const AMBER: Rgb565 = rgb(0xF8B030);
const CORAL: Rgb565 = rgb(0xF85868);
const MINT: Rgb565 = rgb(0x40E0A0);
const SKY: Rgb565 = rgb(0x38B8F8);

const fn rgb(color: u32) -> Rgb565 {
    let [_, red, green, blue] = color.to_be_bytes();
    Rgb565::new(red >> 3, green >> 2, blue >> 3)
}

const fn fade(top: u32, bottom: u32) -> Paint<Rgb565> {
    Paint::gradient(rgb(top), rgb(bottom))
}

const fn rectangle(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

fn centered<S: Surface<Color = Rgb565>>(
    surface: &mut S,
    font: &Font,
    text: impl LabelText,
    middle: impl Into<Point>,
    color: Rgb565,
) -> Drawn {
    Label::new(font, text, middle.into()).centered().fill(surface, color)
}

/// The height at `x` of a sine wave.
fn wave(x: i32, period: i32, amplitude: impl Into<Px>) -> Px {
    Spot::default().towards(Angle::turns(x, period), amplitude).x
}

/// Fills `area` from the curve `top` down, as columns whose tops lie between pixels.
fn hill<S: Surface<Color = Rgb565>>(
    surface: &mut S,
    area: Rectangle,
    top: impl Fn(i32) -> Px,
    paint: Paint<Rgb565>,
) -> Drawn {
    area.columns().try_for_each(|x| {
        let column = RoundedRectangle::with_corners(Spot::new(x, top(x)), Spot::new(x + 1, area.rows().end), 0);
        column.fill(surface, paint.over_rows(area.rows()))
    })
}

fn polyline<S: Surface<Color = Rgb565>>(
    surface: &mut S,
    spots: impl Iterator<Item = Spot> + Clone,
    width: i32,
    color: Rgb565,
) -> Drawn {
    spots.clone().zip(spots.skip(1)).try_for_each(|(from, to)| Line::new(from, to, width).fill(surface, color))
}

fn sun<S: Surface<Color = Rgb565>>(surface: &mut S, middle: Spot, radius: Px) -> Drawn {
    Disc::new(middle, radius).fill(surface, fade(0xF8E860, 0xF8A828))?;
    (0..8).try_for_each(|ray| {
        let [from, to] = [15, 18].map(|tenths| middle.towards(Angle::turns(ray, 8), radius * tenths / 10));
        Line::new(from, to, (radius * 2 / 9).max(Px::ratio(6, 5))).fill(surface, rgb(0xF8D048))
    })
}
