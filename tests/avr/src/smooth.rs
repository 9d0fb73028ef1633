//! Checks the arithmetic of the smooth shapes on either side of zero.

use crate::finish;
use core::{convert::Infallible, hint::black_box as any};
use embedded_graphics_core::{pixelcolor::Gray8, prelude::*};
use tft_panel::smooth::{Angle, Arc, Disc, Line, Px, RotatedBitmap, RoundedRectangle, Spot};
use tft_panel::{Bitmap, FrameBuffer, format};

pub fn check_units() {
    let milliseconds = |count| Angle::turns(any(count), 1000);
    let checks = [
        ("a negative ratio", Px::ratio(any(-7), any(2)) == const { Px::ratio(-7, 2) }),
        ("a ratio of two negatives", Px::ratio(any(-8), any(-2)).round() == 4),
        ("a negative length times a number", (Px::new(any(-7)) * any(5)).round() == -35),
        ("a length times a negative number", (Px::new(any(7)) * any(-5)).round() == -35),
        ("a product that is out of range", (Px::new(any(-7)) * any(i32::MAX)).round() == -16_384),
        ("a negative quotient", (Px::new(any(-35)) / any(5)).round() == -7),
        ("a difference of angles", milliseconds(1_001_000) - milliseconds(1_000_750) == Angle::degrees(90)),
        ("a negative sine", Angle::degrees(any(-30)).sin(any(1000)) == -500),
        ("a negative amplitude", Angle::degrees(any(120)).cos(any(-1000)) == 500),
        ("a direction", Spot::at(-3, 4).towards(Angle::degrees(any(-90)), any(50)).round() == Point::new(-53, 4)),
    ];
    if let Some((name, _)) = checks.iter().find(|(_, is_right)| !is_right) {
        finish(name)
    }
}

pub fn check_shapes() {
    // A quarter of π × 12².
    let disc = any(Disc::new(Spot::at(0, 0), 12));
    expect_area("a disc has a wrong area", 113, |frame| disc.fill(frame, Gray8::WHITE));
    // 12 × 10, less one corner of 6² × (1 - π / 4).
    let card = any(RoundedRectangle::with_corners(Spot::at(-300, -9), Spot::at(12, 10), 6));
    expect_area("a rounded rectangle has a wrong area", 112, |frame| card.fill(frame, Gray8::WHITE));

    // It crosses 16 columns with a slope of 3 in 4, so 20 pixels of its length are on the frame.
    let line = any(Line::new(Spot::at(48, -22), Spot::at(-32, 38), 3));
    expect_area("a line has a wrong area", 20 * 3, |frame| line.fill(frame, Gray8::WHITE));

    // A third of a ring of 2π × 6 × 3 pixels, and two ends that make a disc of π × 1.5².
    let arc = any(Arc::new(Spot::at(8, 8), 6, 3, Angle::degrees(-20), Angle::degrees(-120)));
    expect_area("an arc has a wrong area", 45, |frame| arc.fill(frame, Gray8::WHITE));
}

pub fn check_rotation() {
    let bar = any(Bitmap::new(&[0xFF; 3 * 2 * 2], 3).flip_vertical().scale(3));
    let turned = any(RotatedBitmap::new(&bar, Spot::at(4, 3), Spot::at(8, 8), Angle::degrees(-110)));
    expect_area("a rotated bitmap has a wrong area", 9 * 6, |frame| turned.draw(frame));
}

/// A frame of 16 by 16 pixels, in which white shapes leave their coverage.
type Frame = FrameBuffer<[u8; 256], format::Gray8>;

/// Stops with `message` unless what `draw` paints covers so many pixels of a [`Frame`], to within one.
fn expect_area(message: &str, pixels: u32, draw: impl FnOnce(&mut Frame) -> Result<(), Infallible>) {
    let mut frame = Frame::with_format([0; 256], Size::new_equal(16), format::Gray8);
    let Ok(()) = draw(&mut frame);
    let covered: u32 = frame.bytes().iter().map(|&level| u32::from(level)).sum();
    if covered.abs_diff(pixels * 255) > 255 {
        finish(message)
    }
}
