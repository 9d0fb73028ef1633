//! The apps drawn with this crate's own text and smooth shapes, as LVGL's are drawn with its own.

use crate::scenes::{PHOTO, polar, sine};
use core::convert::Infallible;
use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use tft_panel::smooth::{Arc, Disc, Label, Line, Px, RoundedRectangle, Spot};
use tft_panel::{Bitmap, Canvas, Font, Surface};
use tft_panel_macros::include_font;

type Drawn = Result<(), Infallible>;

static FONT: Font = include_font!("../../examples/data/Inter.ttf", size = 16, weight = 500, features = "tnum");

/// Aligned, as `include_image!` leaves its pictures and as LVGL's are.
#[repr(align(4))]
struct Aligned([u8; 240 * 240 * 2]);

static PICTURES: Aligned = Aligned(PHOTO);

const CENTER: Point = Point::new(120, 120);
const SCREEN: Rectangle = Rectangle::new(Point::zero(), Size::new_equal(240));

/// Draws one of the screens that [`apps::each`](crate::apps::each) names.
pub fn draw(canvas: &mut Canvas, app: &str, frame: i32) -> Drawn {
    match app {
        "dial" => dial(canvas, frame),
        "gauge" => gauge(canvas, frame),
        "game" => game(canvas, frame),
        "list" => list(&mut canvas.offset(Point::new(0, -list_position(frame)))),
        _ => scope(canvas, frame),
    }
}

fn dial(canvas: &mut Canvas, frame: i32) -> Drawn {
    canvas.part(&SCREEN, (), |canvas| {
        canvas.bitmap(&picture(0, 240), Point::zero())?;
        line(canvas, CENTER, polar(50, 55), 5, Rgb565::WHITE)?;
        line(canvas, CENTER, polar(9, 85), 3, Rgb565::WHITE)
    })?;
    line(canvas, CENTER, polar(35 + frame, 100), 1, Rgb565::RED)?;
    Disc::new(Spot::center_of(CENTER), Px::ratio(13, 2)).fill(canvas, Rgb565::RED)
}

/// The ends of the gauge's ticks. LVGL's screen works them out once too.
static TICKS: [(Point, Point, i32); 41] = {
    let (mut ticks, mut index) = ([(CENTER, CENTER, 0); 41], 0);
    while index < ticks.len() {
        let step = index as i32 - 20;
        let (inner, width) = if step % 5 == 0 { (92, 3) } else { (100, 1) };
        ticks[index] = (polar(step, inner), polar(step, 107), width);
        index += 1;
    }
    ticks
};

fn gauge(canvas: &mut Canvas, frame: i32) -> Drawn {
    canvas.clear(Rgb565::BLACK)?;
    canvas.part(&SCREEN, (), |canvas| {
        Arc::ring(Spot::center_of(CENTER), 114, 8).fill(canvas, Rgb565::CSS_SLATE_GRAY)?;
        TICKS.iter().try_for_each(|&(from, to, width)| line(canvas, from, to, width, Rgb565::WHITE))?;
        for (mark, text) in (0..).zip(["000", "050", "100", "150", "200"]) {
            label(canvas, text, polar(mark * 10 - 20, 72) + Point::new(-15, 6))?;
        }
        label(canvas, "km/h", Point::new(100, 205))
    })?;
    number(canvas, 80 + 5 * frame, Point::new(105, 182))?;
    line(canvas, CENTER, polar(frame - 4, 88), 3, Rgb565::CSS_ORANGE)
}

fn game(canvas: &mut Canvas, frame: i32) -> Drawn {
    canvas.part(&SCREEN, (), |canvas| {
        for (tile, at) in Rectangle::new(Point::zero(), Size::new_equal(10)).points().enumerate() {
            if canvas.needs(&Rectangle::new(at * 24, Size::new_equal(24))) {
                canvas.bitmap(&picture(tile * 7 % 13, 24), at * 24)?;
            }
        }
        Ok(())
    })?;
    for sprite in 0..6 {
        let area = Rectangle::new(polar(sprite * 10 + frame, 30 + sprite * 12) - Point::new(8, 8), Size::new_equal(16));
        canvas.part(&area, sprite, |canvas| canvas.bitmap(&picture(40 + sprite as usize, 16), area.top_left))?;
    }
    number(canvas, frame * 10, Point::new(105, 30))
}

/// How far the list has moved up.
pub fn list_position(frame: i32) -> i32 {
    5 * frame
}

/// The whole list, in its own coordinates.
pub fn list(page: &mut impl Surface<Color = Rgb565>) -> Drawn {
    page.clear(Rgb565::BLACK)?;
    for (row, text) in (0..).zip(["Activity", "Alarms", "Compass", "Messages", "Music", "Settings", "Weather"]) {
        let area = Rectangle::new(Point::new(36, 4 + 40 * row), Size::new(168, 36));
        page.part(&area, row, |page| {
            RoundedRectangle::new(area, 10).fill(page, Rgb565::CSS_DARK_SLATE_GRAY)?;
            page.bitmap(&picture(row as usize, 24), area.top_left + Point::new(8, 6))?;
            label(page, text, area.top_left + Point::new(42, 24))
        })?;
    }
    Ok(())
}

fn scope(canvas: &mut Canvas, frame: i32) -> Drawn {
    canvas.clear(Rgb565::BLACK)?;
    canvas.part(&SCREEN, (), |canvas| {
        (20..240).step_by(20).try_for_each(|at| {
            canvas.fill_solid(&Rectangle::new(Point::new(at, 0), Size::new(1, 240)), Rgb565::CSS_DARK_GREEN)?;
            canvas.fill_solid(&Rectangle::new(Point::new(0, at), Size::new(240, 1)), Rgb565::CSS_DARK_GREEN)
        })
    })?;
    let trace: [Point; 61] =
        core::array::from_fn(|i| Point::new(4 * i as i32, 120 + sine(3 * i as i32 + 2 * frame) / 2));
    trace.windows(2).try_for_each(|ends| line(canvas, ends[0], ends[1], 1, Rgb565::YELLOW))?;
    label(canvas, "2 V/div", Point::new(85, 40))
}

/// The `index`th square picture of this size in the photo's bytes.
#[inline]
fn picture(index: usize, side: usize) -> Bitmap<'static> {
    Bitmap::new(&PICTURES.0[index * side * side * 2..][..side * side * 2], side as u32)
}

fn line(canvas: &mut Canvas, from: Point, to: Point, width: i32, color: Rgb565) -> Drawn {
    Line::new(Spot::center_of(from), Spot::center_of(to), width).fill(canvas, color)
}

fn label(surface: &mut impl Surface<Color = Rgb565>, text: &str, at: Point) -> Drawn {
    Label::new(&FONT, text, at).fill(surface, Rgb565::WHITE)
}

fn number(canvas: &mut Canvas, value: i32, at: Point) -> Drawn {
    let digits = [100, 10, 1].map(|place| b'0' + (value / place % 10) as u8);
    label(canvas, core::str::from_utf8(&digits).unwrap_or(""), at)
}
