//! What a scene may tell a target beyond `DrawTarget`, so that one source serves plain and tuned firmware.

use core::convert::Infallible;
use embedded_graphics::{
    image::{Image, ImageRawBE},
    pixelcolor::Rgb565,
    prelude::*,
    primitives::Rectangle,
};
use tft_panel::{Bitmap, Surface};

pub trait Hints<D: DrawTarget<Color = Rgb565>> {
    /// Draws a square picture of big-endian bytes.
    fn picture(d: &mut D, bytes: &[u8], side: u32, at: Point) -> Result<(), D::Error> {
        Image::new(&ImageRawBE::new(bytes, side), at).draw(d)
    }

    /// Draws something that lies within `bounds`, and is the same whenever they and `key` are.
    fn part(
        d: &mut D,
        _bounds: Rectangle,
        _key: i32,
        draw: impl FnOnce(&mut D) -> Result<(), D::Error>,
    ) -> Result<(), D::Error> {
        draw(d)
    }
}

/// embedded-graphics calls and nothing else.
pub struct Plain;

impl<D: DrawTarget<Color = Rgb565>> Hints<D> for Plain {}

/// This driver's parts and bitmaps.
pub struct Tuned;

impl<D: Surface<Color = Rgb565>> Hints<D> for Tuned {
    fn picture(d: &mut D, bytes: &[u8], side: u32, at: Point) -> Result<(), Infallible> {
        d.bitmap(&Bitmap::new(bytes, side), at)
    }

    fn part(
        d: &mut D,
        bounds: Rectangle,
        key: i32,
        draw: impl FnOnce(&mut D) -> Result<(), Infallible>,
    ) -> Result<(), Infallible> {
        d.part(&bounds, key, draw)
    }
}
