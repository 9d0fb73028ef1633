//! Rotated bitmaps, against bilinear interpolation in floating point.

use super::recipe::*;
use crate::{SCREEN, SMALL, support::*};
use embedded_graphics::pixelcolor::{Rgb565, Rgb888};
use embedded_graphics::{image::GetPixel, prelude::*, primitives::Rectangle};
use fastrand::Rng;
use std::collections::BTreeSet;
use tft_panel::smooth::{Angle, Px, RotatedBitmap, Spot};
use tft_panel::{Bitmap, FrameBuffer, Surface, format};

const FRAME: Rectangle = rectangle(0, 0, 70, 60);

/// A picture's pivot and its position on the screen are in quarters of a pixel.
struct Case {
    bitmap: Bitmap<'static>,
    picture: Picture,
    pivot: Point,
    position: Point,
    degrees: i32,
}

impl Case {
    fn any(seed: u64) -> Self {
        let rng = &mut Rng::with_seed(seed);
        let (bitmap, picture) = any_bitmap(rng);
        let [pivot, position] = [-40..120, -20..260].map(|range| Point::new(rng.i32(range.clone()), rng.i32(range)));
        Self { bitmap, picture, pivot, position, degrees: rng.i32(-720..720) }
    }

    fn rotated(&self) -> RotatedBitmap<'static> {
        let spot = |point: Point| Spot::new(Px::ratio(point.x, 4), Px::ratio(point.y, 4));
        RotatedBitmap::new(&self.bitmap, spot(self.pivot), spot(self.position), Angle::degrees(self.degrees))
    }

    /// The colour at a pixel of the screen, multiplied by its coverage, and that coverage.
    fn expected(&self, pixel: Point) -> ([f64; 3], f64) {
        let (sine, cosine) = f64::from(self.degrees).to_radians().sin_cos();
        let [x, y] = [0, 1].map(|axis| f64::from(pixel[axis]) + 0.5 - f64::from(self.position[axis]) / 4.0);
        let u = x * cosine + y * sine + f64::from(self.pivot.x) / 4.0 - 0.5;
        let v = y * cosine - x * sine + f64::from(self.pivot.y) / 4.0 - 0.5;
        let (mut sum, mut coverage) = ([0.0; 3], 0.0);
        for near in rectangle(u.floor() as i32, v.floor() as i32, 2, 2).points() {
            let Some((color, alpha)) = pixel_of(&self.picture, near) else { continue };
            let nearness = (1.0 - (u - f64::from(near.x)).abs()) * (1.0 - (v - f64::from(near.y)).abs());
            let weight = nearness * f64::from(alpha) / 255.0;
            sum = [0, 1, 2].map(|channel| sum[channel] + weight * channels(color)[channel]);
            coverage += weight;
        }
        (sum, coverage)
    }
}

fn frame() -> FrameBuffer<Vec<u8>> {
    let mut frame = FrameBuffer::new(vec![0; 70 * 60 * 2], FRAME.size);
    let Ok(()) = frame.fill_contiguous(&FRAME, FRAME.points().map(backdrop));
    frame
}

#[test]
fn any_bitmap_is_interpolated_and_stays_within_its_bounding_box() {
    for seed in 0..400 {
        let (case, mut frame) = (Case::any(seed), frame());
        let mut deep = FrameBuffer::with_format(vec![0; 70 * 60 * 3], FRAME.size, format::Rgb888);
        let Ok(()) = deep.fill_contiguous(&FRAME, FRAME.points().map(backdrop).map(Rgb888::from));
        let (rotated, bounds) = (case.rotated(), case.rotated().bounding_box());
        let (Ok(()), Ok(())) = (rotated.draw(&mut frame), rotated.draw(&mut deep));
        for point in FRAME.points() {
            let ((sum, coverage), behind) = (case.expected(point), channels(backdrop(point)));
            for seen in [frame.pixel(point), deep.pixel(point).map(Rgb565::from)].map(|seen| channels(seen.unwrap())) {
                // A place is rounded to a 32nd of a pixel on each axis, and the picture is noise.
                let is_near = |channel: usize| {
                    (seen[channel] - sum[channel] - behind[channel] * (1.0 - coverage)).abs() < [2.0, 3.2, 2.0][channel]
                };
                assert!((0..3).all(is_near), "case {seed} at {point}: {seen:?}");
                assert!(bounds.contains(point) || seen == behind, "case {seed} at {point}");
            }
        }
    }
}

#[test]
fn a_target_that_cannot_blend_gets_what_is_covered_by_half() {
    for seed in 0..150 {
        let (case, mut frame) = (Case::any(seed), frame());
        let Ok(()) = frame.draw_iter(case.rotated().pixels());
        for point in FRAME.points() {
            let ((sum, coverage), seen) = (case.expected(point), frame.pixel(point).unwrap());
            if coverage < 0.45 {
                assert_eq!(seen, backdrop(point), "case {seed} at {point}");
            } else if coverage > 0.55 {
                let is_near = |channel: usize| (channels(seen)[channel] - sum[channel] / coverage).abs() < 5.0;
                assert!((0..3).all(is_near), "case {seed} at {point}");
            }
        }
    }
}

#[test]
fn half_turns_are_exact() {
    for seed in 0..100 {
        let (bitmap, at) = (Case::any(seed).bitmap, Point::new(30, 25));
        let far_corner = Point::zero() + bitmap.size();
        for (degrees, pivot, same) in
            [(0, Point::zero(), bitmap), (180, far_corner, bitmap.flip_horizontal().flip_vertical())]
        {
            let (rotated, mut seen, mut expected) =
                (RotatedBitmap::new(&bitmap, pivot, at, Angle::degrees(degrees)), frame(), frame());
            let (Ok(()), Ok(())) = (rotated.draw(&mut seen), expected.bitmap(&same, at));
            assert!(seen.bytes() == expected.bytes(), "case {seed} at {degrees} degrees");
            assert!(
                bitmap.bounding_box().is_zero_sized() || rotated.bounding_box() == Rectangle::new(at, bitmap.size())
            );
        }
    }
}

#[test]
fn a_needle_leaves_no_trail_and_sends_only_the_tiles_that_it_touches() {
    // A white triangle, so that most of the bitmap is transparent.
    let alphas: Vec<u8> =
        rectangle(0, 0, 24, 43).points().map(|at| if (2 * at.x - 23).abs() * 4 < at.y { 255 } else { 0 }).collect();
    let needle = Bitmap::new(&[0xFF; 24 * 43 * 2], 24).alphas(&alphas);
    let ((sim, mut display), mut renderer) = (SMALL.display(), renderer(10 * 1024));
    display.render(&mut renderer, |canvas| canvas.clear(Rgb565::BLACK)).unwrap();
    let mut before = BTreeSet::new();
    for degrees in (0..720).step_by(17) {
        let rotated = RotatedBitmap::new(&needle, Spot::at(12, 33), Spot::at(64, 80), Angle::degrees(degrees));
        let mut frame = FrameBuffer::new(vec![0; 128 * 160 * 2], SCREEN.size);
        let Ok(()) = rotated.draw(&mut frame);
        let mut render = || {
            pixels_sent(&sim, || {
                display.render(&mut renderer, |canvas| canvas.clear(Rgb565::BLACK).and(rotated.draw(canvas)))
            })
        };
        let sent = render();
        assert_eq!(render(), 0, "the same needle again at {degrees} degrees");

        let picture = sim.picture();
        assert!(
            SCREEN.points().all(|at| picture.pixel(at).map(Rgb565::from) == frame.pixel(at)),
            "at {degrees} degrees"
        );
        let lit = SCREEN.points().filter(|&at| frame.pixel(at) != Some(Rgb565::BLACK));
        let tiles: BTreeSet<_> = lit.map(|at| (at.x / 16, at.y / 16)).collect();
        assert!(sent <= 256 * tiles.union(&before).count() as u64, "{sent} pixels at {degrees} degrees");
        before = tiles;
    }
}

#[test]
fn the_farthest_pivots_and_the_largest_bitmaps_do_not_overflow() {
    const WHITE: Bitmap = Bitmap::new(&[0xFF; 8], 2);
    let spots = [(i32::MIN, i32::MIN), (i32::MAX, i32::MIN), (i32::MAX, i32::MAX), (0, 0)].map(|(x, y)| Spot::at(x, y));
    let mut frame = frame();
    for degrees in (0..360).step_by(45).map(Angle::degrees) {
        for (pivot, position) in spots.iter().flat_map(|&pivot| spots.map(|position| (pivot, position))) {
            for bitmap in
                [WHITE, WHITE.scale(u32::MAX).alphas(&[0, 0, 0, 255]), WHITE.scale(8192).alphas(&[0, 0, 0, 255])]
            {
                let Ok(()) = RotatedBitmap::new(&bitmap, pivot, position, degrees).draw(&mut frame);
            }
        }
        let Ok(()) = frame.clear(Rgb565::BLACK);
        let Ok(()) =
            RotatedBitmap::new(&WHITE.scale(u32::MAX), Spot::at(8000, 8000), Spot::at(0, 0), degrees).draw(&mut frame);
        assert!(frame.bytes().iter().all(|&byte| byte == 0xFF));
    }
}
