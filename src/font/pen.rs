//! Places the glyphs of one line.

use super::{Font, Glyph};

/// Moves along a line of text. It keeps fractions of a pixel, so that rounding errors do not add up.
pub struct Pen<'a> {
    font: &'a Font,
    /// From the start of the line, in 256ths of a pixel.
    position: i32,
    kerning_row: u16,
}

impl<'a> Pen<'a> {
    #[inline]
    pub fn new(font: &'a Font) -> Self {
        Self { font, position: 0, kerning_row: 0 }
    }

    /// Moves past `text`. It gives `visit` each glyph, and its distance in pixels from the start of the line.
    #[inline]
    pub fn write(&mut self, text: &str, mut visit: impl FnMut(&'static Glyph, i32)) {
        let font = &self.font.0;
        // The carriage return of a CRLF line end is not a missing character.
        for character in text.chars().filter(|&character| character != '\r') {
            let glyph = font.find(character).unwrap_or(font.replacement);
            self.position = self.position.saturating_add(font.kerning_at(self.kerning_row, glyph.kerning_column));
            visit(glyph, self.distance());
            self.position = self.position.saturating_add(glyph.advance);
            // Letters are kerned across a combining mark, which takes no room.
            if glyph.advance != 0 {
                self.kerning_row = glyph.kerning_row;
            }
        }
    }

    /// How far it has come, to the nearest pixel.
    #[inline]
    pub fn distance(&self) -> i32 {
        ((self.position >> 7) + 1) >> 1
    }
}
