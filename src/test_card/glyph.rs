//! The few letters and digits that the cards need.

use embedded_graphics_core::geometry::Point;

/// 3 by 5 cells, an octal digit a row.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Glyph(u16);

pub const T: Glyph = Glyph(0o72222);
pub const O: Glyph = Glyph(0o75557);
pub const P: Glyph = Glyph(0o75744);
pub const R: Glyph = Glyph(0o65655);
pub const G: Glyph = Glyph(0o74557);
pub const B: Glyph = Glyph(0o65656);

pub const ZERO: Glyph = O;
pub const ONE: Glyph = Glyph(0o26227);
pub const TWO: Glyph = Glyph(0o71747);
pub const THREE: Glyph = Glyph(0o71717);
pub const FIVE: Glyph = Glyph(0o74717);

impl Glyph {
    pub const HEIGHT: i32 = 5;
    /// From one glyph to the next, with a cell between them.
    pub const PITCH: i32 = 4;

    pub fn dots(self) -> impl Iterator<Item = Point> {
        (0..15).filter(move |dot| self.0 >> (14 - dot) & 1 == 1).map(|dot| Point::new(dot % 3, dot / 3))
    }
}
