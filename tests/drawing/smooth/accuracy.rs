//! Coverage against 16 by 16 samples a pixel.

use super::figure::{Figure, Place, Scale};
use embedded_graphics::{image::GetPixel, pixelcolor::Gray8, prelude::*};
use fastrand::Rng;
use tft_panel::{FrameBuffer, format, smooth::Ends};

/// The largest error in a frame of `side` by `side`, and where it is.
fn worst_error(figure: Figure, side: u32) -> (f64, Point) {
    let mut frame = FrameBuffer::with_format(vec![0; (side * side) as usize], Size::new_equal(side), format::Gray8);
    let Ok(()) = figure.fill(&mut frame, Gray8::WHITE);
    let error = |point| ((f64::from(frame.pixel(point).unwrap().luma()) / 255.0 - figure.coverage(point)).abs(), point);
    frame.bounding_box().points().map(error).max_by(|one, other| one.0.total_cmp(&other.0)).unwrap()
}

/// `SMOOTH_ROUNDS=100` tries so many times as many.
fn check(count: u32, side: u32, mut figure: impl FnMut(&mut Rng, Place) -> Figure) {
    let rounds = std::env::var("SMOOTH_ROUNDS").map_or(1, |rounds| rounds.parse().unwrap());
    let (mut rng, middle) = (Rng::with_seed(side.into()), f64::from(side / 2));
    let figures = (0..count * rounds).map(|_| figure(&mut rng, (middle, middle)));
    let errors = figures.map(|figure| (worst_error(figure, side), figure));
    let ((error, point), figure) = errors.max_by(|one, other| one.0.0.total_cmp(&other.0.0)).unwrap();
    println!("{error:.3} at ({point}) of {figure:?}");
    assert!(error <= 1.0 / 8.0, "coverage is out by {error:.3} at ({point}) of {figure:?}");
}

fn check_sizes(figure: fn(Scale, &mut Rng, Place) -> Figure) {
    check(1000, 6, |rng, middle| figure(Scale(1.5), rng, middle));
    check(300, 12, |rng, middle| figure(Scale(4.0), rng, middle));
    check(60, 40, |rng, middle| figure(Scale(20.0), rng, middle));
}

#[test]
fn discs() {
    check_sizes(Scale::disc);
}

#[test]
fn lines() {
    check_sizes(Scale::line);
}

#[test]
fn arcs() {
    check_sizes(Scale::arc);
}

#[test]
fn rounded_rectangles() {
    check_sizes(Scale::rounded);
}

/// A place `distance` from `from`, in the direction of so many tenths of a degree.
fn away(from: Place, tenths: i32, distance: f64) -> Place {
    let (sine, cosine) = (f64::from(tenths) / 10.0).to_radians().sin_cos();
    let rounded = |at: f64| (at * 64.0).round() / 64.0;
    (rounded(from.0 + distance * sine), rounded(from.1 - distance * cosine))
}

#[test]
fn the_edges_of_discs_far_larger_than_the_screen() {
    check(300, 10, |rng, middle| {
        let radius = f64::from(rng.u32(100..4096));
        Figure::Disc { center: away(middle, rng.i32(0..3600), radius), radius }
    });
}

#[test]
fn the_ends_of_arcs_as_large_as_a_screen() {
    check(300, 14, |rng, middle| {
        let (radius, width) = (f64::from(rng.u32(50..500)), f64::from(rng.u32(1..80)) / 8.0);
        let (start, sweep, ends) =
            (rng.i32(0..3600), rng.i32(-3600..3600), [Ends::Round, Ends::Square][rng.usize(..2)]);
        Figure::Arc { center: away(middle, start, -radius), radius, width, start, sweep, ends }
    });
}

#[test]
fn the_tips_of_lines_as_long_as_a_screen() {
    check(300, 16, |rng, to| {
        let widths = (f64::from(rng.u32(1..200)) / 8.0, f64::from(rng.u32(0..40)) / 8.0);
        Figure::Line { from: away(to, rng.i32(0..3600), f64::from(rng.u32(50..500))), to, widths }
    });
}
