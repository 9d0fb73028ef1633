//! Translucent fills, masks, coverage and gradients, against arithmetic in floating point.

use crate::support::rectangle;
use embedded_graphics::pixelcolor::{Gray2, Gray4, Gray8, Rgb565, Rgb888};
use embedded_graphics::{image::GetPixel, prelude::*};
use fastrand::Rng;
use tft_panel::format::{self, Format};
use tft_panel::smooth::{Coverage, Paint, RoundedRectangle};
use tft_panel::{Bitmap, FrameBuffer, Surface};

type Frame = FrameBuffer<Vec<u8>, format::Rgb888>;

const BEHIND: Rgb888 = Rgb888::new(10, 200, 90);

fn frame(width: u32, height: u32) -> Frame {
    let mut frame =
        Frame::with_format(vec![0; (3 * width * height) as usize], Size::new(width, height), format::Rgb888);
    let Ok(()) = frame.clear(BEHIND);
    frame
}

/// Checks that every pixel has the share of the colour that `expected` gives, to within a level.
#[track_caller]
fn assert_blended(frame: &Frame, expected: impl Fn(Point) -> (Rgb888, f64)) {
    for point in frame.bounding_box().points() {
        let (seen, (color, share)) = (frame.pixel(point).unwrap(), expected(point));
        for channel in [Rgb888::r, Rgb888::g, Rgb888::b] {
            let exact = f64::from(channel(&color)) * share + f64::from(channel(&BEHIND)) * (1.0 - share);
            let slack = if share.fract() == 0.0 { 0.0 } else { 1.0 };
            assert!(
                (f64::from(channel(&seen)) - exact).abs() <= slack,
                "({point}) is {seen:?}, for {share} of {color:?}"
            );
        }
    }
}

/// `fields` has the lowest bit and the width of each channel, as the format's documentation gives them.
fn check_translucent_fill<F: Format<Color: From<Rgb888>>>(format: F, fields: &[(u32, u32)]) {
    let mut rng = Rng::with_seed(3);
    for alpha in 0..=255 {
        let [under, over] = [(); 2].map(|()| F::Color::from(Rgb888::new(rng.u8(..), rng.u8(..), rng.u8(..))));
        let mut frame = FrameBuffer::with_format([0; 9], Size::new(3, 1), format);
        let Ok(()) = frame.clear(under);
        let Ok(()) = frame.fill_translucent(&rectangle(1, -5, 1, 9), over, alpha);
        let [left, mixed, right] = [0, 1, 2].map(|x| F::encode(frame.pixel(Point::new(x, 0)).unwrap()));
        assert_eq!([left, right], [F::encode(under); 2]);
        for (low, width) in fields {
            let [under, over, mixed] =
                [left, F::encode(over), mixed].map(|bits| f64::from(bits >> low & ((1 << width) - 1)));
            let exact = under + (over - under) * f64::from(alpha) / 255.0;
            assert!((mixed - exact).abs() <= 0.5 + (over - under).abs() / 510.0, "{:?}: {mixed} for {exact}", F::ID);
        }
    }
}

#[test]
fn a_translucent_fill_gives_the_nearest_colour_in_every_format() {
    check_translucent_fill(format::Rgb565, &[(11, 5), (5, 6), (0, 5)]);
    check_translucent_fill(format::Rgb666, &[(18, 6), (10, 6), (2, 6)]);
    check_translucent_fill(format::Rgb888, &[(16, 8), (8, 8), (0, 8)]);
    check_translucent_fill(format::Rgb444, &[(8, 4), (4, 4), (0, 4)]);
    check_translucent_fill(format::Rgb332, &[(5, 3), (2, 3), (0, 2)]);
    check_translucent_fill(format::Rgb111, &[(2, 1), (1, 1), (0, 1)]);
    check_translucent_fill(format::Gray8, &[(0, 8)]);
}

#[test]
fn a_masked_bitmap_shows_the_whole_rows_of_its_mask_less_its_key_colour() {
    // Each row is red, blue, magenta.
    let bytes = [0xF8, 0x00, 0x00, 0x1F, 0xF8, 0x1F].repeat(4);
    let alphas = [9, 9, 9, 255, 51, 255, 0, 204, 255, 255, 255];
    let mut frame = frame(5, 4);
    let Ok(()) = frame.masked_bitmap(&Bitmap::new(&bytes, 3).key_color(Rgb565::MAGENTA), &alphas, Point::new(1, -1));
    assert_blended(&frame, |point| match (point.x, point.y) {
        (1, 0) => (Rgb888::RED, 1.0),
        (2, 0) => (Rgb888::BLUE, 0.2),
        (2, 1) => (Rgb888::BLUE, 0.8),
        _ => (BEHIND, 0.0),
    });
}

fn check_coverage<G: GrayColor>(gray: fn(u8) -> G, white: u8) {
    let mut rng = Rng::with_seed(white.into());
    for round in 0..60 {
        let area = rectangle(rng.i32(-30..30), rng.i32(-3..6), rng.u32(..[20, 450][round % 2]), rng.u32(..25));
        let count = (area.size.width * area.size.height).saturating_sub([0, 0, 33][round % 3]);
        let levels: Vec<u8> = (0..count).map(|_| rng.u8(..=white)).collect();
        let expected = |point: Point| {
            let place = point - area.top_left;
            let level = area.contains(point).then(|| levels.get((place.y * area.size.width as i32 + place.x) as usize));
            (Rgb888::RED, level.flatten().map_or(0.0, |&level| f64::from(level) / f64::from(white)))
        };
        let (mut streamed, mut plotted) = (frame(400, 20), frame(400, 20));
        let Ok(()) = Coverage::new(&mut streamed, Rgb888::RED).fill_contiguous(&area, levels.iter().copied().map(gray));
        assert_blended(&streamed, expected);

        let mut pixels: Vec<_> = area.points().zip(&levels).map(|(point, &level)| Pixel(point, gray(level))).collect();
        if round % 4 == 0 {
            rng.shuffle(&mut pixels);
        }
        let Ok(()) = Coverage::new(&mut plotted, Rgb888::RED).draw_iter(pixels);
        assert_blended(&plotted, expected);

        let (mut filled, level) = (frame(40, 20), rng.u8(..=white));
        let Ok(()) = Coverage::new(&mut filled, Rgb888::RED).fill_solid(&area, gray(level));
        let share = f64::from(level) / f64::from(white);
        assert_blended(&filled, |point| (Rgb888::RED, if area.contains(point) { share } else { 0.0 }));
    }
}

#[test]
fn grey_drawing_is_coverage_by_every_call() {
    check_coverage(Gray2::new, 3);
    check_coverage(Gray4::new, 15);
    check_coverage(Gray8::new, 255);
}

#[test]
fn a_translucent_shape_lets_the_background_through() {
    let (mut frame, area) = (frame(30, 20), rectangle(2, 3, 20, 10));
    let Ok(()) = RoundedRectangle::new(area, 0).fill(&mut frame, Paint::solid(Rgb888::RED).alpha(102));
    assert_blended(&frame, |point| (Rgb888::RED, if area.contains(point) { 0.4 } else { 0.0 }));
}

#[test]
fn a_gradient_runs_from_its_first_row_to_its_last() {
    let (shape, paint) = (RoundedRectangle::new(rectangle(0, -4, 8, 37), 0), Paint::gradient(BEHIND, Rgb888::MAGENTA));
    let mut frame = frame(8, 33);
    let Ok(()) = shape.fill(&mut frame, paint.over_rows(10..27));
    assert_blended(&frame, |point| (Rgb888::MAGENTA, f64::from((point.y - 10).clamp(0, 16)) / 16.0));
    let Ok(()) = RoundedRectangle::new(rectangle(0, -32, 8, 65), 0).fill(&mut frame, paint);
    assert_blended(&frame, |point| (Rgb888::MAGENTA, f64::from(point.y + 32) / 64.0));
}

#[test]
fn a_gradient_is_dithered_between_the_levels_of_its_format() {
    let mut frame = FrameBuffer::new(vec![0; 4 * 64 * 2], Size::new(4, 64));
    let paint = Paint::gradient(Rgb565::new(10, 0, 0), Rgb565::new(12, 0, 0));
    let Ok(()) = RoundedRectangle::new(frame.bounding_box(), 0).fill(&mut frame, paint);
    for top in (0..64).step_by(4) {
        let sum: u8 = rectangle(0, top, 4, 4).points().map(|point| frame.pixel(point).unwrap().r()).sum();
        let exact = 10.0 + 2.0 * (f64::from(top) + 1.5) / 63.0;
        assert!((f64::from(sum) / 16.0 - exact).abs() < 0.1, "rows from {top} add up to {sum}");
    }
}
