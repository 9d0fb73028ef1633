//! Input that makes no sense, with overflow checks on.

use embedded_graphics::{pixelcolor::Gray8, prelude::*, primitives::Rectangle};
use fastrand::Rng;
use std::iter::repeat;
use tft_panel::smooth::{Angle, Arc, Coverage, Disc, Ends, Line, Paint, Px, RoundedRectangle, Spot};
use tft_panel::{Bitmap, FrameBuffer, Surface, format};

type Frame = FrameBuffer<Vec<u8>, format::Gray8>;

fn frame(width: u32, height: u32) -> Frame {
    Frame::with_format(vec![0; (width * height) as usize], Size::new(width, height), format::Gray8)
}

fn number(rng: &mut Rng) -> i32 {
    match rng.u8(..3) {
        0 => [i32::MIN, i32::MIN + 1, -16_384, -1, 0, 1, 2, 4096, 8000, 16_000, 16_384, i32::MAX][rng.usize(..12)],
        _ => rng.i32(..) >> rng.u32(12..32),
    }
}

fn px(rng: &mut Rng) -> Px {
    match rng.u8(..6) {
        0 => Px::ratio(number(rng), number(rng)),
        1 => (Px::ratio(number(rng), 64) * number(rng) - number(rng)) / number(rng),
        2 => Px::ratio(number(rng), 64),
        _ => Px::new(number(rng)),
    }
}

fn angle(rng: &mut Rng) -> Angle {
    Angle::turns(number(rng), number(rng)) - Angle::degrees(number(rng))
}

fn spot(rng: &mut Rng) -> Spot {
    let spot = Spot::new(px(rng), px(rng));
    if rng.u8(..4) == 0 { spot.towards(angle(rng), px(rng)) } else { spot }
}

fn rectangle(rng: &mut Rng) -> Rectangle {
    Rectangle::new(Point::new(number(rng), number(rng)), Size::new(number(rng) as u32, number(rng) as u32))
}

#[test]
fn no_shape_overflows_or_leaves_its_bounding_box_on_the_largest_frame() {
    let (rng, mut frame) = (&mut Rng::with_seed(5), frame(4096, 4096));
    let mut drawn = 0;
    for round in 0..40_000 {
        let window =
            Rectangle::new(Point::new([0, 4090][rng.usize(..2)], [0, 4090][rng.usize(..2)]), Size::new_equal(6));
        let paint = Paint::gradient(Gray8::new(99), Gray8::WHITE).alpha(rng.u8(250..));
        let paint = if rng.bool() { paint } else { paint.over_rows(number(rng)..number(rng)) };
        let mut bounds = Rectangle::zero();
        let Ok(()) = frame.part(&window, (), |frame| {
            macro_rules! fill {
                ($shape:expr) => {{
                    let shape = $shape;
                    bounds = shape.bounding_box();
                    shape.fill(frame, paint)
                }};
            }
            frame.clear(Gray8::BLACK)?;
            let ends = [Ends::Round, Ends::Square][rng.usize(..2)];
            match round % 5 {
                0 => fill!(Disc::new(spot(rng), px(rng))),
                1 => fill!(Line::tapered(spot(rng), spot(rng), px(rng), px(rng))),
                2 => fill!(Arc::new(spot(rng), px(rng), px(rng), angle(rng), angle(rng)).ends(ends)),
                3 => fill!(RoundedRectangle::new(rectangle(rng), px(rng))),
                _ => fill!(RoundedRectangle::with_corners(spot(rng), spot(rng), px(rng))),
            }
        });
        for point in window.points().filter(|point| frame.bytes()[(point.y * 4096 + point.x) as usize] != 0) {
            assert!(bounds.contains(point), "round {round} drew ({point}) outside {bounds:?}");
            drawn += 1;
        }
    }
    assert!(drawn > 50_000, "only {drawn} pixels were drawn");
}

#[test]
fn blending_anywhere_is_clipped() {
    let rng = &mut Rng::with_seed(6);
    for _ in 0..3000 {
        let (area, mut filled, mut streamed) = (rectangle(rng), frame(5, 5), frame(5, 5));
        let has = |start: i32, length: u32, at: i64| (0..i64::from(length)).contains(&(at - i64::from(start)));
        let is_inside =
            |at: i64| has(area.top_left.x, area.size.width, at % 5) && has(area.top_left.y, area.size.height, at / 5);
        let expected: Vec<u8> = (0..25).map(|at| if is_inside(at) { 51 } else { 0 }).collect();
        let Ok(()) = filled.fill_translucent(&area, Gray8::WHITE, 51);
        let Ok(()) = Coverage::new(&mut streamed, Gray8::WHITE).fill_contiguous(&area, repeat(Gray8::new(51)));
        assert_eq!([filled.bytes(), streamed.bytes()], [&expected; 2], "{area:?}");

        // The bitmap shows the whole rows that the mask covers.
        let (mut masked, mask) = (frame(5, 5), &[255; 30][..rng.usize(..30)]);
        let Ok(()) = masked.masked_bitmap(&Bitmap::new(&[0xFF; 40], area.size.width), mask, area.top_left);
        let rows = (mask.len().min(20) as u32).checked_div(area.size.width).unwrap_or(0);
        let shown = |at: i64| has(area.top_left.x, area.size.width, at % 5) && has(area.top_left.y, rows, at / 5);
        let expected: Vec<u8> = (0..25).map(|at| if shown(at) { 255 } else { 0 }).collect();
        assert_eq!(masked.bytes(), expected, "{area:?} with a mask of {}", mask.len());

        let mut dotted = frame(5, 5);
        let points = [0, 1, 2].map(|step| Point::new(area.top_left.x.wrapping_add(step), area.top_left.y));
        let Ok(()) = Coverage::new(&mut dotted, Gray8::WHITE).draw_iter(points.map(|at| Pixel(at, Gray8::new(51))));
        let expected: Vec<u8> = dotted.bounding_box().points().map(|at| 51 * u8::from(points.contains(&at))).collect();
        assert_eq!(dotted.bytes(), expected, "{points:?}");
    }
}

#[test]
fn what_has_no_size_or_is_far_away_shows_nothing() {
    let (mut frame, middle, white) = (frame(20, 20), Spot::center_of(Point::new(10, 10)), Gray8::WHITE);
    for size in [0, -3, i32::MIN] {
        let Ok(()) = Disc::new(middle, size).fill(&mut frame, white);
        let Ok(()) = Line::new(middle, Spot::new(2, 3), size).fill(&mut frame, white);
        let Ok(()) = Arc::ring(middle, 5, size).fill(&mut frame, white);
        let Ok(()) = Arc::ring(middle, size.min(-2), 2).fill(&mut frame, white);
    }
    let Ok(()) = Arc::new(middle, 5, 3, Angle::degrees(30), Angle::ZERO).ends(Ends::Square).fill(&mut frame, white);
    let Ok(()) = RoundedRectangle::new(Rectangle::new(Point::new(4, 4), Size::new(0, 9)), 2).fill(&mut frame, white);
    let Ok(()) = Disc::new(Spot::new(i32::MAX, 0), 1_000_000).fill(&mut frame, white);
    assert_eq!(frame.bytes(), [0; 400]);
}

#[test]
fn what_is_huge_covers_everything() {
    let (mut disc, mut line, mut rounded) = (frame(20, 20), frame(20, 20), frame(20, 20));
    let Ok(()) = Disc::new(Spot::new(3, 3), i32::MAX).fill(&mut disc, Gray8::WHITE);
    let Ok(()) = Line::new(Spot::new(i32::MIN, 0), Spot::new(i32::MAX, 0), 100).fill(&mut line, Gray8::WHITE);
    let everywhere = Rectangle::new(Point::new_equal(i32::MIN), Size::new_equal(u32::MAX));
    let Ok(()) = RoundedRectangle::new(everywhere, i32::MAX).fill(&mut rounded, Gray8::WHITE);
    assert_eq!([disc.bytes(), line.bytes(), rounded.bytes()], [[255; 400]; 3]);
}
