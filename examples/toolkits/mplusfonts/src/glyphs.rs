//! Stores the glyphs that `examples/scenes` uses, so that the gallery and the boards need not compile a font rasteriser.
//! `examples/scenes/text.rs` reads them, and gives the layout.

use embedded_graphics::{image::GetPixel, pixelcolor::Gray4, pixelcolor::Gray8, prelude::*};
use embedded_graphics::{primitives::Rectangle, text::Text};
use mplusfonts::{BitmapFont, mplus, style::BitmapFontStyle};
use std::{fs, io};
use tft_panel::{FrameBuffer, format};

const LETTERS: &str = "0123456789 .:%°ABCDEFGHIJKLMNOPQRSTUVWXYZ";
const FIGURES: &str = "0123456789.:°";

pub fn store(folder: &str) -> io::Result<()> {
    let fonts = [
        (8, LETTERS, mplus!(2, 480, cap_height(8), true, 1, 4, ' '..='Z', ["°"])),
        (11, LETTERS, mplus!(2, 450, cap_height(11), true, 1, 4, ' '..='Z', ["°"])),
        (14, LETTERS, mplus!(2, 450, cap_height(14), true, 1, 4, ' '..='Z', ["°"])),
        (17, LETTERS, mplus!(2, 450, cap_height(17), true, 1, 4, ' '..='Z', ["°"])),
        (20, FIGURES, mplus!(2, 450, cap_height(20), true, 1, 4, '.'..=':', ["°"])),
        (28, FIGURES, mplus!(2, 450, cap_height(28), true, 1, 4, '.'..=':', ["°"])),
        (46, FIGURES, mplus!(2, 420, cap_height(46), true, 1, 4, '.'..=':', ["°"])),
    ];
    fs::create_dir_all(folder)?;
    fonts.iter().try_for_each(|(height, letters, font)| {
        let bytes: Vec<u8> = letters.chars().flat_map(|letter| glyph(font, letter)).collect();
        fs::write(format!("{folder}/{height}.bin"), bytes)
    })
}

fn glyph(font: &BitmapFont<'_, Gray4, 1>, letter: char) -> Vec<u8> {
    const PEN: Point = Point::new(16, 80);
    let mut sheet = FrameBuffer::with_format(vec![0; 128 * 128], Size::new_equal(128), format::Gray8);
    let Ok(next) = Text::new(&letter.to_string(), PEN, BitmapFontStyle::new(font, Gray8::WHITE)).draw(&mut sheet);
    let level = |point| sheet.pixel(point).map_or(0, |gray| Gray4::from(gray).luma());

    let inked = || sheet.bounding_box().points().filter(|&point| level(point) > 0);
    let corners = inked().reduce(Point::component_min).zip(inked().reduce(Point::component_max));
    let ink = corners.map_or(Rectangle::new(PEN, Size::zero()), |(min, max)| Rectangle::with_corners(min, max));
    let (offset, size) = (ink.top_left - PEN, ink.size);

    let head = [letter as i32, next.x - PEN.x, offset.x, offset.y, size.width as i32, size.height as i32];
    let pairs = ink.rows().flat_map(|y| ink.columns().step_by(2).map(move |x| [x, x + 1].map(|x| Point::new(x, y))));
    head.map(|field| field as u8)
        .into_iter()
        .chain(pairs.map(|[left, right]| level(left) << 4 | level(right)))
        .collect()
}
