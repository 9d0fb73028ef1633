//! The geometry of the result: its size, the part of the source that it shows, and which way is up.

use super::Pixel;
use image::metadata::Orientation;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Size {
    pub width: u32,
    pub height: u32,
}

/// How a picture is fitted to a box of another shape. The names are those of CSS's `object-fit`.
#[derive(Clone, Copy)]
pub enum Fit {
    Contain,
    Cover,
    Stretch,
}

/// The middle `crop` pixels of the source become a picture of `size`.
#[derive(Clone, Copy)]
pub struct Layout {
    pub crop: Size,
    pub size: Size,
}

impl Layout {
    pub fn new(source: Size, width: Option<u32>, height: Option<u32>, fit: Fit) -> Self {
        let whole = |size| Self { crop: source, size };
        match (width, height, fit) {
            (None, None, _) => whole(source),
            (Some(width), None, _) => whole(source.with_width(width)),
            (None, Some(height), _) => whole(source.with_height(height)),
            (Some(width), Some(height), Fit::Contain) => whole(source.within(Size { width, height })),
            (Some(width), Some(height), Fit::Stretch) => whole(Size { width, height }),
            (Some(width), Some(height), Fit::Cover) => {
                let size = Size { width, height };
                Self { crop: size.within(source), size }
            }
        }
    }

    /// The same layout for the picture as it is stored.
    pub fn before_turning(self, orientation: Orientation) -> Self {
        Self { crop: turned(self.crop, orientation), size: turned(self.size, orientation) }
    }

    /// How many whole times smaller the result is than the source, along both axes.
    pub fn reduction(self) -> u32 {
        (self.crop.width / self.size.width).min(self.crop.height / self.size.height)
    }
}

impl Size {
    fn with_width(self, width: u32) -> Self {
        Self { width, height: scaled(self.height, width, self.width) }
    }

    fn with_height(self, height: u32) -> Self {
        Self { width: scaled(self.width, height, self.height), height }
    }

    /// The largest size of this shape that fits in `bounds`.
    fn within(self, bounds: Self) -> Self {
        let is_wider =
            u64::from(self.width) * u64::from(bounds.height) > u64::from(bounds.width) * u64::from(self.height);
        if is_wider { self.with_width(bounds.width) } else { self.with_height(bounds.height) }
    }
}

fn scaled(length: u32, numerator: u32, denominator: u32) -> u32 {
    ((f64::from(length) * f64::from(numerator) / f64::from(denominator)).round() as u32).max(1)
}

/// Whether an orientation swaps the axes, and whether it reads the stored columns and the stored rows backwards.
fn steps(orientation: Orientation) -> (bool, bool, bool) {
    let code = orientation.to_exif();
    (code >= 5, matches!(code, 2 | 3 | 7 | 8), matches!(code, 3 | 4 | 6 | 7))
}

pub fn turned(size: Size, orientation: Orientation) -> Size {
    if steps(orientation).0 { Size { width: size.height, height: size.width } } else { size }
}

/// Turns stored `pixels` upright.
pub fn turn(pixels: Vec<Pixel>, stored: Size, orientation: Orientation) -> Vec<Pixel> {
    if orientation == Orientation::NoTransforms {
        return pixels;
    }
    let (swaps_axes, reverses_x, reverses_y) = steps(orientation);
    let width = turned(stored, orientation).width;
    let stored_pixel = |index: u32| {
        let (x, y) = if swaps_axes { (index / width, index % width) } else { (index % width, index / width) };
        let x = if reverses_x { stored.width - 1 - x } else { x };
        let y = if reverses_y { stored.height - 1 - y } else { y };
        pixels[(y * stored.width + x) as usize]
    };
    (0..stored.width * stored.height).map(stored_pixel).collect()
}
