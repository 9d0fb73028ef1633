//! Random bitmaps, each with the plain array of pixels that it should show.

use embedded_graphics::pixelcolor::{Rgb565, raw::RawU16};
use embedded_graphics::{prelude::*, primitives::Rectangle};
use fastrand::Rng;
use tft_panel::Bitmap;

/// Rows of colours with their alphas.
pub type Picture = Vec<Vec<(Rgb565, u8)>>;

const KEY: u16 = 0xF81E;

pub fn color(word: u16) -> Rgb565 {
    RawU16::new(word).into()
}

pub fn channels(color: Rgb565) -> [f64; 3] {
    [color.r(), color.g(), color.b()].map(f64::from)
}

pub fn pixel_of(picture: &Picture, point: Point) -> Option<(Rgb565, u8)> {
    picture.get(usize::try_from(point.y).ok()?)?.get(usize::try_from(point.x).ok()?).copied()
}

/// A background in which every pixel differs from its neighbours.
pub fn backdrop(Point { x, y }: Point) -> Rgb565 {
    color((x * 2731 + y * 9973) as u16)
}

/// Makes a bitmap in a random layout, and changes it in up to four random ways. Its memory is leaked.
pub fn any_bitmap(rng: &mut Rng) -> (Bitmap<'static>, Picture) {
    let (mut bitmap, mut picture) = any_stored(rng);
    for _ in 0..rng.u8(..5) {
        let Size { width, height } = bitmap.size();
        match rng.u8(..4) {
            0 => {
                bitmap = bitmap.flip_horizontal();
                picture.iter_mut().for_each(|row| row.reverse());
            }
            1 => {
                bitmap = bitmap.flip_vertical();
                picture.reverse();
            }
            2 if width.max(height) < 60 => {
                let factor = rng.usize(1..=3);
                bitmap = bitmap.scale(factor as u32);
                picture = repeated(picture.into_iter().map(|row| repeated(row, factor)), factor);
            }
            _ => {
                let corner = Point::new(rng.i32(-2..=width as i32 / 2), rng.i32(-2..=height as i32 / 2));
                let area =
                    Rectangle::new(corner, Size::new(rng.u32(width / 3..width + 4), rng.u32(height / 3..height + 4)));
                bitmap = bitmap.crop(area);
                let rows = within(picture, area.rows());
                picture = rows.into_iter().map(|row| within(row, area.columns())).collect();
            }
        }
    }
    (bitmap, picture)
}

fn any_stored(rng: &mut Rng) -> (Bitmap<'static>, Picture) {
    let (width, height) = (rng.usize(1..36), rng.usize(1..24));
    let stride = if rng.bool() { width } else { width + rng.usize(..5) };
    let count = (height - 1) * stride + width;
    let words: Vec<u16> = (0..count).map(|_| if rng.u8(..4) == 0 { KEY } else { rng.u16(..) }).collect();

    // Half of the byte slices start at an odd address.
    let (layout, skipped) = (rng.u8(..4), rng.usize(..4));
    let bytes = |order: fn(u16) -> [u8; 2]| {
        &[vec![0; skipped], words.iter().copied().flat_map(order).collect()].concat().leak()[skipped..]
    };
    let mut bitmap = match layout {
        0 => Bitmap::from_le_bytes(bytes(u16::to_le_bytes), width as u32),
        1 => Bitmap::from_words(words.clone().leak(), width as u32),
        _ => Bitmap::new(bytes(u16::to_be_bytes), width as u32),
    };
    if stride > width {
        bitmap = bitmap.stride(stride as u32);
    }

    let (has_key, has_alphas) = (rng.u8(..4) == 0, rng.u8(..3) == 0);
    let mut alphas = vec![u8::MAX; count];
    if has_alphas {
        let (left, top, right, bottom) =
            (rng.usize(..4), rng.usize(..4), width.saturating_sub(rng.usize(..4)), rng.usize(12..24));
        for (index, alpha) in alphas.iter_mut().enumerate() {
            let is_in_margin = !(left..right).contains(&(index % stride)) || !(top..bottom).contains(&(index / stride));
            *alpha = if is_in_margin { 0 } else { [0, 127, 128, 255, 255, rng.u8(..)][rng.usize(..6)] };
        }
        bitmap = bitmap.alphas(alphas.clone().leak());
    }
    if has_key {
        bitmap = bitmap.key_color(color(KEY));
    }
    let pixel = |index: usize| (color(words[index]), if has_key && words[index] == KEY { 0 } else { alphas[index] });
    (bitmap, (0..height).map(|y| (0..width).map(|x| pixel(y * stride + x)).collect()).collect())
}

fn repeated<T: Clone>(items: impl IntoIterator<Item = T>, times: usize) -> Vec<T> {
    items.into_iter().flat_map(|item| vec![item; times]).collect()
}

fn within<T>(items: Vec<T>, range: std::ops::Range<i32>) -> Vec<T> {
    (0..).zip(items).filter(|(index, _)| range.contains(index)).map(|(_, item)| item).collect()
}
