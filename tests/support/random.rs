//! Random drawing, weighted towards edges and extremes.

use super::{Blit, Drawing, Op, Promise, Slice, Stream, noise, rectangle};
use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use fastrand::Rng;

pub fn pick<T: Clone>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())].clone()
}

pub fn color(rng: &mut Rng) -> Rgb888 {
    if rng.u8(..6) == 0 { pick(rng, &[Rgb888::BLACK, Rgb888::WHITE]) } else { noise(rng.u64(..), 0) }
}

fn coordinate(rng: &mut Rng, side: u32) -> i32 {
    let side = side as i32;
    match rng.u8(..16) {
        0 => pick(rng, &[i32::MIN, i32::MIN + 1, -65536, -32768, 32767, 65535, 65536, 65537, i32::MAX]),
        1..=3 => pick(rng, &[-1, 0, 1, side - 2, side - 1, side]),
        _ => rng.i32(-side / 4..side),
    }
}

fn length(rng: &mut Rng, side: u32) -> u32 {
    match rng.u8(..8) {
        0 => rng.u32(..=side + 9),
        1 => rng.u32(..4),
        _ => rng.u32(1..=side.min(40)),
    }
}

pub fn point(rng: &mut Rng, screen: Size) -> Point {
    Point::new(coordinate(rng, screen.width), coordinate(rng, screen.height))
}

/// Anywhere, and small enough to have a slice of.
fn modest_area(rng: &mut Rng, screen: Size) -> Rectangle {
    Rectangle::new(point(rng, screen), Size::new(length(rng, screen.width), length(rng, screen.height)))
}

pub fn area(rng: &mut Rng, screen: Size) -> Rectangle {
    let mut area = modest_area(rng, screen);
    for (start, length) in [(&mut area.top_left.x, &mut area.size.width), (&mut area.top_left.y, &mut area.size.height)]
    {
        match rng.u8(..20) {
            0 => *length = pick(rng, &[65535, 65536, 65537, 1 << 31, u32::MAX]),
            1 => {
                *start = pick(rng, &[i32::MIN, -65536, -70_001]);
                *length += start.unsigned_abs();
            }
            _ => {}
        }
    }
    area
}

/// Not empty, and wholly on the screen.
pub fn area_within(rng: &mut Rng, screen: Size) -> Rectangle {
    let (x, y) = (rng.u32(..screen.width), rng.u32(..screen.height));
    rectangle(x as i32, y as i32, rng.u32(1..=screen.width - x), rng.u32(1..=screen.height - y))
}

/// Runs in every direction, which often start where the last one ended, and so turn corners and double back.
fn runs(rng: &mut Rng, screen: Size) -> Vec<Point> {
    let (mut points, mut at) = (Vec::new(), point(rng, screen));
    for _ in 0..rng.u8(..7) {
        if rng.bool() {
            at = point(rng, screen);
        }
        let (dx, dy) = pick(rng, &[(1, 0), (-1, 0), (0, 1), (0, -1), (1, 0), (0, 1), (1, 1), (-1, 1), (0, 0), (2, 0)]);
        for _ in 0..length(rng, screen.width) {
            at = Point::new(at.x.wrapping_add(dx), at.y.wrapping_add(dy));
            points.push(at);
        }
    }
    points
}

pub fn drawing(rng: &mut Rng, screen: Size) -> Drawing {
    match rng.u8(..31) {
        0 => Drawing::Clear(color(rng)),
        1..=8 => Drawing::Solid(area(rng, screen), color(rng)),
        9..=20 => {
            let area = area(rng, screen);
            let whole = u64::from(area.size.width) * u64::from(area.size.height);
            let short = rng.u64(..=whole);
            let length = pick(rng, &[whole, u64::MAX, short, short, whole.saturating_sub(1)]);
            let stream = Stream { seed: rng.u64(..), length };
            match pick(rng, &[None, Some(Promise::Nothing), Some(Promise::AtMost(3))]) {
                Some(promise) if whole < 200_000 => Drawing::Understated(area, stream, promise),
                _ => Drawing::Contiguous(area, stream),
            }
        }
        _ => Drawing::dots(runs(rng, screen), rng.u64(..)),
    }
}

pub fn drawings(rng: &mut Rng, screen: Size, count: usize) -> Vec<Drawing> {
    (0..count).map(|_| drawing(rng, screen)).collect()
}

pub fn blit(rng: &mut Rng, screen: Size) -> Blit {
    let slice = pick(rng, &[Slice::Bytes, Slice::Bytes, Slice::Colors, Slice::Words]);
    let mut blit = Blit::exact(modest_area(rng, screen), slice, rng.u64(..));
    if rng.bool() {
        let gap = rng.u32(..6);
        blit.stride = Some(blit.area.size.width + gap);
        blit.pixels.length += u64::from(gap * blit.area.size.height.saturating_sub(1) + pick(rng, &[0, 0, 1, 50]));
    }
    blit
}

/// Any call that draws straight to the chip.
pub fn direct(rng: &mut Rng, screen: Size) -> Op {
    if rng.u8(..3) == 0 { Op::Blit(blit(rng, screen)) } else { Op::Draw(drawing(rng, screen)) }
}

/// Makes a scene the next frame of an animation.
pub fn change(rng: &mut Rng, screen: Size, scene: &mut Vec<Drawing>) {
    if scene.len() < 2 {
        return scene.extend(drawings(rng, screen, 5));
    }
    let (one, other) = (rng.usize(..scene.len()), rng.usize(..scene.len()));
    let nudge = |rng: &mut Rng, point: &mut Point| {
        *point = Point::new(point.x.wrapping_add(rng.i32(-1..=1)), point.y.wrapping_add(rng.i32(-1..=1)));
    };
    match (rng.u8(..7), &mut scene[one]) {
        (0, _) => drop(scene.remove(one)),
        (1, _) => scene.insert(one, drawing(rng, screen)),
        (2, _) => scene.swap(one, other),
        (3 | 4, Drawing::Solid(area, _) | Drawing::Contiguous(area, _) | Drawing::Understated(area, ..)) => {
            nudge(rng, &mut area.top_left)
        }
        (5, Drawing::Solid(area, _) | Drawing::Contiguous(area, _) | Drawing::Understated(area, ..)) => {
            area.size.width ^= 1
        }
        (_, Drawing::Clear(old) | Drawing::Solid(_, old)) => *old = color(rng),
        (_, Drawing::Contiguous(_, stream) | Drawing::Understated(_, stream, _)) => stream.seed ^= 1,
        (3, Drawing::Dots(dots)) => dots.iter_mut().for_each(|dot| dot.1 = color(rng)),
        (_, Drawing::Dots(dots)) => dots.iter_mut().take(3).for_each(|dot| nudge(rng, &mut dot.0)),
    }
}
