//! What `include_font!` stores. A change here needs a new version in `generated.rs`.

use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::primitives::Rectangle;

/// The contents of a font. Advances and kerning are in 256ths of a pixel, and other lengths are in pixels.
#[derive(Clone, Copy, Debug)]
pub struct FontData {
    /// These are sorted by character.
    pub glyphs: &'static [Glyph],
    /// This is drawn for any other character.
    pub replacement: &'static Glyph,
    /// The pixels of all glyphs, as levels from 0 for clear to 15 for opaque. A byte holds two of them, with the left one
    /// in its high half. Each row starts on a new byte.
    pub levels: &'static [u8],
    /// A matrix of indices into `kerning_values`. The first glyph of a pair gives the row, and the second the column.
    pub kerning: &'static [u8],
    /// Each different distance by which a pair is kerned.
    pub kerning_values: &'static [i32],
    /// The width of the matrix.
    pub kerning_columns: u16,
    /// See [`Font::ascent`](super::Font::ascent).
    pub ascent: u16,
    /// See [`Font::descent`](super::Font::descent).
    pub descent: u16,
    /// See [`Font::line_height`](super::Font::line_height).
    pub line_height: u16,
    /// No glyph reaches farther above the baseline than this.
    pub highest: u16,
    /// No glyph reaches farther below the baseline than this.
    pub deepest: u16,
}

/// The picture of one character, and its spacing.
#[derive(Clone, Copy, Debug)]
pub struct Glyph {
    /// The character that it shows.
    pub character: char,
    /// The index of its first byte in the font's `levels`.
    pub start: u32,
    /// How far it moves the pen.
    pub advance: i32,
    /// How far its picture starts to the right of the pen.
    pub left: i16,
    /// How far its picture starts below the baseline, which is usually negative.
    pub top: i16,
    /// The width of its picture.
    pub width: u16,
    /// The height of its picture.
    pub height: u16,
    /// Its row of the kerning matrix. Row 0 has no kerning.
    pub kerning_row: u16,
    /// Its column of the kerning matrix.
    pub kerning_column: u16,
}

impl FontData {
    #[inline]
    pub(crate) fn find(&self, character: char) -> Option<&'static Glyph> {
        let glyphs = self.glyphs;
        // Most fonts start with an unbroken range, such as ASCII or the digits, which needs no search.
        let guess = u32::from(character).wrapping_sub(glyphs.first()?.character.into()) as usize;
        glyphs.get(guess).filter(|glyph| glyph.character == character).or_else(|| search(glyphs, character))
    }

    #[inline]
    pub(crate) fn kerning_at(&self, row: u16, column: u16) -> i32 {
        let cell = usize::from(row).wrapping_mul(self.kerning_columns.into()).wrapping_add(column.into());
        self.kerning.get(cell).and_then(|&index| self.kerning_values.get(usize::from(index))).map_or(0, |&value| value)
    }

    /// The levels of `glyph`, followed by those of other glyphs.
    #[inline]
    pub(crate) fn levels_of(&self, glyph: &Glyph) -> &'static [u8] {
        self.levels.get(glyph.start as usize..).unwrap_or_default()
    }
}

#[inline(never)]
fn search(glyphs: &[Glyph], character: char) -> Option<&Glyph> {
    glyphs.get(glyphs.binary_search_by_key(&character, |glyph| glyph.character).ok()?)
}

impl Glyph {
    /// The level of a pixel that the glyph covers completely.
    pub(crate) const OPAQUE: u8 = 15;

    /// Where its picture lies if the pen is at `pen`. A place that wraps round is far off the screen either way.
    #[inline]
    pub(crate) fn rectangle(&self, pen: Point) -> Rectangle {
        let top_left = Point::new(pen.x.wrapping_add(self.left.into()), pen.y.wrapping_add(self.top.into()));
        Rectangle::new(top_left, Size::new(self.width.into(), self.height.into()))
    }

    /// The bytes in each row of its picture.
    #[inline]
    pub(crate) fn stride(&self) -> usize {
        usize::from(self.width).div_ceil(2)
    }

    /// The level in one column of a `row` of a glyph's picture.
    #[inline]
    pub(crate) fn level(row: &[u8], column: usize) -> u8 {
        row.get(column / 2).map_or(0, |&pair| if column.is_multiple_of(2) { pair >> 4 } else { pair & 0xF })
    }
}
