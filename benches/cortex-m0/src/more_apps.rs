//! Further screens of the same kinds as the apps, so that the renderer is not tuned to those alone.

use crate::probe::timed;
use crate::scenes::{PHOTO, polar, sine};
use core::{convert::Infallible, hint::black_box};
use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_10X20};
use embedded_graphics::primitives::{Circle, Polyline, PrimitiveStyle, Rectangle, Triangle};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*, text::Text};
use tft_panel::smooth::{Angle, Arc, Disc, Line, Paint, Px, RoundedRectangle, Spot};
use tft_panel::{Bitmap, Canvas, Surface};

pub type Screen = fn(&mut Canvas, i32) -> Drawn;
type Drawn = Result<(), Infallible>;

const SCREEN: Rectangle = Rectangle::new(Point::zero(), Size::new_equal(240));
const MIDDLE: Spot = Spot { x: Px::new(120), y: Px::new(120) };
const DUSK: Paint<Rgb565> = Paint::gradient(Rgb565::CSS_NAVY, Rgb565::CSS_DARK_MAGENTA);

/// For each screen, times six calls of `show(screen, frame)` after one untimed call.
pub fn each(mut show: impl FnMut(Screen, i32)) {
    let screens: [(&str, Screen); 8] = [
        ("compass", compass),
        ("levels", levels),
        ("balls", balls),
        ("chart", chart),
        ("rings", rings),
        ("orbit", orbit),
        ("sliders", sliders),
        ("needles", needles),
    ];
    for (name, screen) in screens {
        show(screen, 0);
        timed(name, || (1..=6).for_each(|frame| show(screen, black_box(frame))));
    }
}

fn photo(canvas: &mut Canvas, key: u8) -> Drawn {
    canvas.part(&SCREEN, key, |canvas| canvas.bitmap(&Bitmap::new(&PHOTO, 240), Point::zero()))
}

/// A needle of two triangles turns over a photograph.
fn compass(canvas: &mut Canvas, frame: i32) -> Drawn {
    photo(canvas, 0)?;
    for (step, color) in [(frame + 3, Rgb565::RED), (frame + 33, Rgb565::WHITE)] {
        let half = Triangle::new(polar(step, 90), polar(step + 15, 7), polar(step - 15, 7));
        half.into_styled(PrimitiveStyle::with_fill(color)).draw(canvas)?;
    }
    Circle::with_center(SCREEN.center(), 9).into_styled(PrimitiveStyle::with_fill(Rgb565::BLACK)).draw(canvas)
}

/// Twelve bars rise and fall under a title.
fn levels(canvas: &mut Canvas, frame: i32) -> Drawn {
    canvas.clear(Rgb565::BLACK)?;
    canvas.part(&Rectangle::new(Point::new(90, 20), Size::new(60, 20)), (), |canvas| {
        Text::new("Levels", Point::new(90, 35), MonoTextStyle::new(&FONT_10X20, Rgb565::WHITE)).draw(canvas)
    })?;
    (0..12).try_for_each(|bar| {
        let height = 70 + sine(7 * bar + 2 * frame) / 2;
        let area = Rectangle::new(Point::new(38 + 14 * bar, 190 - height), Size::new(10, height as u32));
        canvas.fill_solid(&area, Rgb565::GREEN)
    })
}

/// Ten sprites with a key colour fly over a photograph.
fn balls(canvas: &mut Canvas, frame: i32) -> Drawn {
    photo(canvas, 1)?;
    (0..10).try_for_each(|ball| {
        let sprite = Bitmap::new(&PHOTO[600 * ball as usize..][..12 * 12 * 2], 12).key_color(Rgb565::MAGENTA);
        canvas.bitmap(&sprite, polar(13 * ball, 20 + 8 * ball) + Point::new(3 - ball % 5, 2) * frame)
    })
}

/// Two slow traces creep along a chart.
fn chart(canvas: &mut Canvas, frame: i32) -> Drawn {
    canvas.clear(Rgb565::CSS_MIDNIGHT_BLUE)?;
    canvas.part(&SCREEN, (), |canvas| {
        (60..=180).step_by(30).try_for_each(|y| {
            canvas.fill_solid(&Rectangle::new(Point::new(30, y), Size::new(180, 1)), Rgb565::CSS_GRAY)
        })
    })?;
    for (level, color) in [(95, Rgb565::CYAN), (150, Rgb565::CSS_ORANGE)] {
        let trace: [Point; 31] =
            core::array::from_fn(|i| Point::new(30 + 6 * i as i32, level + sine(2 * (i as i32 + frame) + level) / 4));
        Polyline::new(&trace).into_styled(PrimitiveStyle::with_stroke(color, 1)).draw(canvas)?;
    }
    Ok(())
}

/// Three smooth arcs grow along their tracks, over a gradient.
fn rings(canvas: &mut Canvas, frame: i32) -> Drawn {
    canvas.part(&SCREEN, 4, |canvas| {
        RoundedRectangle::new(SCREEN, 0).fill(canvas, DUSK)?;
        [100, 76, 52].into_iter().try_for_each(|radius| Arc::ring(MIDDLE, radius, 18).fill(canvas, Rgb565::BLACK))
    })?;
    [(100, Rgb565::RED), (76, Rgb565::GREEN), (52, Rgb565::CYAN)].into_iter().try_for_each(|(radius, color)| {
        Arc::new(MIDDLE, radius, 18, Angle::ZERO, Angle::degrees(2 * radius + 7 * frame)).fill(canvas, color)
    })
}

/// A smooth arc spins and three discs circle, over a gradient that is in no part.
fn orbit(canvas: &mut Canvas, frame: i32) -> Drawn {
    Disc::new(MIDDLE, 120).fill(canvas, DUSK)?;
    Arc::new(MIDDLE, 100, 12, Angle::degrees(15 * frame), Angle::degrees(110)).fill(canvas, Rgb565::CSS_GOLD)?;
    (0..3).try_for_each(|moon| {
        let center = MIDDLE.towards(Angle::degrees(120 * moon + 9 * frame), 30 + 18 * moon);
        Disc::new(center, 10 + 4 * moon).fill(canvas, Paint::solid(Rgb565::WHITE).alpha(255 - 50 * moon as u8))
    })
}

/// Smooth knobs slide along three tracks on a card.
fn sliders(canvas: &mut Canvas, frame: i32) -> Drawn {
    canvas.clear(Rgb565::BLACK)?;
    RoundedRectangle::new(Rectangle::new(Point::new(35, 50), Size::new(170, 140)), 16).fill(canvas, DUSK)?;
    (0..3).try_for_each(|row| {
        let (y, x) = (80 + 40 * row, Px::new(70 + 30 * row) + Px::ratio(9 * frame, 2));
        let bar = |right: Px| RoundedRectangle::with_corners(Spot::new(50, y - 4), Spot::new(right, y + 4), 4);
        bar(Px::new(190)).fill(canvas, Rgb565::CSS_DIM_GRAY)?;
        bar(x).fill(canvas, Rgb565::CSS_DEEP_SKY_BLUE)?;
        Disc::new(Spot::new(x, y), 11).fill(canvas, Rgb565::WHITE)
    })
}

/// Two smooth, tapered needles swing over a gradient and a scale.
fn needles(canvas: &mut Canvas, frame: i32) -> Drawn {
    canvas.part(&SCREEN, 7, |canvas| {
        Disc::new(MIDDLE, 120).fill(canvas, DUSK)?;
        (0..24).try_for_each(|tick| {
            let angle = Angle::turns(tick, 24);
            Line::new(MIDDLE.towards(angle, 100), MIDDLE.towards(angle, 112), 2).fill(canvas, Rgb565::WHITE)
        })
    })?;
    for (degrees, length, color) in [(200 - 2 * frame, 70, Rgb565::WHITE), (40 + 5 * frame, 105, Rgb565::CSS_ORANGE)] {
        Line::tapered(MIDDLE, MIDDLE.towards(Angle::degrees(degrees), length), 8, 2).fill(canvas, color)?;
    }
    Disc::new(MIDDLE, 9).fill(canvas, Rgb565::CSS_SILVER)
}
