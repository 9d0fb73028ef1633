//! Anti-aliased text in M PLUS 2, from glyphs that `examples/toolkits/mplusfonts` has stored.
//!
//! Each glyph is six bytes and then a `Gray4` image. They are its letter in Latin-1, how far it moves the pen, the image's
//! signed place from the pen, and the image's size.

use super::Drawn;
use core::fmt::{self, Display, Write};
use embedded_graphics::image::{Image, ImageRaw};
use embedded_graphics::{pixelcolor::Gray4, pixelcolor::Rgb565, prelude::*};
use tft_panel::{Surface, smooth::Coverage};

/// Named for the height of a capital. From 20 up, there are only figures.
#[derive(Clone, Copy)]
pub struct Font {
    height: i32,
    glyphs: &'static [u8],
}

pub static FONT_8: Font = Font { height: 8, glyphs: include_bytes!("glyphs/8.bin") };
pub static FONT_11: Font = Font { height: 11, glyphs: include_bytes!("glyphs/11.bin") };
pub static FONT_14: Font = Font { height: 14, glyphs: include_bytes!("glyphs/14.bin") };
pub static FONT_17: Font = Font { height: 17, glyphs: include_bytes!("glyphs/17.bin") };
pub static FONT_20: Font = Font { height: 20, glyphs: include_bytes!("glyphs/20.bin") };
pub static FONT_28: Font = Font { height: 28, glyphs: include_bytes!("glyphs/28.bin") };
pub static FONT_46: Font = Font { height: 46, glyphs: include_bytes!("glyphs/46.bin") };

struct Glyph {
    advance: i32,
    offset: Point,
    image: ImageRaw<'static, Gray4>,
}

impl Font {
    /// Centres `text` on `middle`. A letter that the font lacks is left out.
    pub fn draw<S: Surface<Color = Rgb565>>(
        &self,
        surface: &mut S,
        text: impl Display,
        middle: impl Into<Point>,
        color: Rgb565,
    ) -> Drawn {
        let mut width = 0;
        self.for_each_glyph(&text, |glyph| width += glyph.advance);
        let mut pen = middle.into() + Point::new(-width / 2, self.height / 2);
        self.for_each_glyph(&text, |glyph| {
            let Ok(()) = Image::new(&glyph.image, pen + glyph.offset).draw(&mut Coverage::new(surface, color));
            pen.x += glyph.advance;
        });
        Ok(())
    }

    fn for_each_glyph(&self, text: &dyn Display, mut visit: impl FnMut(Glyph)) {
        struct Letters<'a>(&'a mut dyn FnMut(char));

        impl Write for Letters<'_> {
            fn write_str(&mut self, text: &str) -> fmt::Result {
                text.chars().for_each(&mut *self.0);
                Ok(())
            }
        }
        _ = write!(Letters(&mut |letter| self.glyph(letter).into_iter().for_each(&mut visit)), "{text}");
    }

    fn glyph(&self, wanted: char) -> Option<Glyph> {
        let mut rest = self.glyphs;
        loop {
            let (&[letter, advance, x, y, width, height], after) = rest.split_first_chunk()?;
            let (image, next) = after.split_at_checked(usize::from(width.div_ceil(2)) * usize::from(height))?;
            if char::from(letter) == wanted {
                let offset = Point::new((x as i8).into(), (y as i8).into());
                // The smallest letters would touch.
                let advance = i32::from(advance) + i32::from(self.height <= 8);
                return Some(Glyph { advance, offset, image: ImageRaw::new(image, width.into()) });
            }
            rest = next;
        }
    }
}
