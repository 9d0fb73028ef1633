//! Random scenes of nested parts, and what they should look like, worked out pixel by pixel.

use embedded_graphics::pixelcolor::{Rgb565, raw::RawU16};
use embedded_graphics::{prelude::*, primitives::Rectangle};
use fastrand::Rng;
use std::convert::Infallible;
use tft_panel::{Bitmap, Surface};

/// Something drawn at a place, which counts from the corner of the part that it is in.
#[derive(Clone, Debug, Hash)]
pub struct Item {
    at: Point,
    what: What,
}

#[derive(Clone, Debug, Hash)]
enum What {
    Clear(u16),
    Solid(Size, u16),
    Stream(Size, Vec<u16>),
    Dots(Vec<(Point, u16)>),
    /// The bytes after the first `unused`, which vary their alignment.
    Bitmap {
        bytes: Vec<u8>,
        unused: usize,
        width: u32,
        key: Option<u16>,
    },
    Part(Size, Vec<Item>),
}

fn color(bits: u16) -> Rgb565 {
    RawU16::new(bits).into()
}

fn sum(one: Point, other: Point) -> Point {
    Point::new(one.x.wrapping_add(other.x), one.y.wrapping_add(other.y))
}

pub fn draw<S: Surface<Color: From<Rgb565>>>(items: &[Item], corner: Point, surface: &mut S) -> Result<(), Infallible> {
    let of = |bits: &u16| S::Color::from(color(*bits));
    items.iter().try_for_each(|item| {
        let at = sum(corner, item.at);
        match &item.what {
            What::Clear(bits) => surface.clear(of(bits)),
            What::Solid(size, bits) => surface.fill_solid(&Rectangle::new(at, *size), of(bits)),
            What::Stream(size, colors) => surface.fill_contiguous(&Rectangle::new(at, *size), colors.iter().map(of)),
            What::Dots(dots) => surface.draw_iter(dots.iter().map(|(point, bits)| Pixel(sum(at, *point), of(bits)))),
            What::Bitmap { bytes, unused, width, key } => {
                let bitmap = Bitmap::new(&bytes[*unused..], *width);
                surface.bitmap(&key.map_or(bitmap, |key| bitmap.key_color(color(key))), at)
            }
            // The key leaves out the place, which the bounds have to stand for.
            What::Part(size, inner) => surface.part(&Rectangle::new(at, *size), inner, |part| draw(inner, at, part)),
        }
    })
}

/// The colour that the items leave at `point`, if any.
pub fn color_at(items: &[Item], corner: Point, point: Point) -> Option<Rgb565> {
    items.iter().rev().find_map(|item| {
        let at = sum(corner, item.at);
        let index_in = |width: u32, height: u32| {
            let (x, y) = (i64::from(point.x) - i64::from(at.x), i64::from(point.y) - i64::from(at.y));
            let is_inside = (0..width.into()).contains(&x) && (0..height.into()).contains(&y);
            is_inside.then(|| y as usize * width as usize + x as usize)
        };
        match &item.what {
            What::Clear(bits) => Some(color(*bits)),
            What::Solid(size, bits) => index_in(size.width, size.height).map(|_| color(*bits)),
            What::Stream(size, colors) => colors.get(index_in(size.width, size.height)?).copied().map(color),
            What::Dots(dots) => dots.iter().rfind(|(dot, _)| sum(at, *dot) == point).map(|(_, bits)| color(*bits)),
            What::Bitmap { bytes, unused, width, key } => {
                let bytes = &bytes[*unused..];
                let index = index_in(*width, (bytes.len() as u32 / 2).checked_div(*width)?)?;
                Some(u16::from_be_bytes([bytes[2 * index], bytes[2 * index + 1]]))
                    .filter(|bits| Some(*bits) != *key)
                    .map(color)
            }
            What::Part(size, inner) => index_in(size.width, size.height).and_then(|_| color_at(inner, at, point)),
        }
    })
}

pub fn random_point(rng: &mut Rng, within: Size) -> Point {
    let mut coordinate = |side: u32| match rng.u8(..24) {
        0 => *rng.choice(&[i32::MIN, -65536, 65536, i32::MAX - 3, i32::MAX]).unwrap(),
        1..=4 => rng.i32(-1..=3) * 16,
        _ => rng.i32(-12..side.clamp(1, 400) as i32),
    };
    Point::new(coordinate(within.width), coordinate(within.height))
}

pub fn random_size(rng: &mut Rng, within: Size) -> Size {
    let mut length = |side: u32| match rng.u8(..20) {
        0 => *rng.choice(&[0, 1 << 16, 1 << 31, u32::MAX]).unwrap(),
        1..=3 => rng.u32(1..=3) * 16,
        4..=6 => rng.u32(1..4),
        _ => rng.u32(1..=side.min(400) + 9),
    };
    Size::new(length(within.width), length(within.height))
}

/// From few colours, so that key colours and unchanged pixels are common.
fn random_color(rng: &mut Rng) -> u16 {
    if rng.bool() { rng.u16(..) } else { *rng.choice(&[0x0000, 0xF81F, 0x1FF8]).unwrap() }
}

fn random_item(rng: &mut Rng, within: Size, depth: u8) -> Item {
    let size = random_size(rng, within);
    let small = size.component_min(Size::new(90, 24));
    let whole = (small.width * small.height) as usize;
    let length = if rng.u8(..4) == 0 { rng.usize(..=whole + 3) } else { whole };
    let what = match rng.u8(..if depth < 3 { 26 } else { 18 }) {
        0 => What::Clear(random_color(rng)),
        1..=5 => What::Solid(size, random_color(rng)),
        6..=8 => What::Stream(small, (0..length).map(|_| random_color(rng)).collect()),
        9..=11 => What::Dots((0..rng.u8(..70)).map(|_| (random_point(rng, small), random_color(rng))).collect()),
        12..=17 => {
            let unused = rng.usize(..4);
            let mut bytes = vec![0; unused];
            bytes.extend((0..length).flat_map(|_| random_color(rng).to_be_bytes()));
            bytes.extend(rng.bool().then_some(7));
            let width = if rng.u8(..12) == 0 { size.width } else { small.width };
            What::Bitmap { bytes, unused, width, key: rng.bool().then_some(0xF81F) }
        }
        _ => What::Part(size, (0..rng.u8(1..4)).map(|_| random_item(rng, size, depth + 1)).collect()),
    };
    Item { at: random_point(rng, within), what }
}

/// Makes a scene the next frame of an animation, mostly by one small change.
pub fn change(rng: &mut Rng, screen: Size, items: &mut Vec<Item>) {
    if items.len() < 2 {
        return items.extend((0..6).map(|_| random_item(rng, screen, 1)));
    }
    let (one, other) = (rng.usize(..items.len()), rng.usize(..items.len()));
    let Item { at, what } = &mut items[one];
    match (rng.u8(..12), what) {
        (0, _) => drop(items.remove(one)),
        (1, _) => items.insert(one, random_item(rng, screen, 0)),
        (2, _) => items.swap(one, other),
        (3..=5, _) => *at = sum(*at, Point::new(rng.i32(-1..=1), rng.i32(-1..=1))),
        (6, What::Solid(size, _) | What::Part(size, _)) => size.width ^= 1,
        (6, What::Stream(_, colors)) => drop(colors.pop()),
        (6, What::Bitmap { key, .. }) => *key = key.xor(Some(0xF81F)),
        (_, What::Clear(bits) | What::Solid(_, bits)) => *bits = random_color(rng),
        (_, What::Stream(_, colors)) => rng.choice(colors.iter_mut()).into_iter().for_each(|bits| *bits ^= 0x8000),
        (_, What::Dots(dots)) => rng.choice(dots.iter_mut()).into_iter().for_each(|(_, bits)| *bits ^= 0x8000),
        (_, What::Bitmap { bytes, .. }) => rng.choice(bytes.iter_mut()).into_iter().for_each(|byte| *byte ^= 0x90),
        (_, What::Part(size, inner)) => change(rng, *size, inner),
    }
}
