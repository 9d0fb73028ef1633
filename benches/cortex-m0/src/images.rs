//! Small images, where a driver's fixed costs show.

use crate::{probe::timed, scenes::PHOTO};
use core::hint::black_box;
use embedded_graphics::{
    image::{Image, ImageRawBE},
    pixelcolor::Rgb565,
    prelude::*,
};

/// Times a square image of each size from 8 to 64 pixels a side, in the middle of the screen.
pub fn every_size<D: DrawTarget<Color = Rgb565>>(target: &mut D) {
    for side in 8..=64u8 {
        let image = ImageRawBE::new(&PHOTO[..usize::from(side).pow(2) * 2], side.into());
        let image = Image::with_center(black_box(&image), Point::new(120, 120));
        let name = [b'0' + side / 10, b'0' + side % 10];
        timed(core::str::from_utf8(&name).unwrap_or(""), || assert!(image.draw(black_box(&mut *target)).is_ok()));
    }
}
