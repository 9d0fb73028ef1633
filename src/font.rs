//! A font that was rasterised at compile time.

mod data;
mod pen;
#[cfg(feature = "text-style")]
mod style;

pub use data::{FontData, Glyph};
pub use pen::Pen;
#[cfg(feature = "text-style")]
pub use style::FontStyle;

use core::fmt;

/// An anti-aliased font in one size. Make one with `include_font!` from the crate `tft-panel-macros`, and draw with it
/// through a [`Label`](crate::smooth::Label).
#[derive(Clone, Copy)]
pub struct Font(pub(crate) FontData);

impl Font {
    /// The pixels from the top of a line to its baseline.
    #[inline]
    pub const fn ascent(&self) -> u32 {
        self.0.ascent as u32
    }

    /// The pixels from the baseline to the bottom of a line.
    #[inline]
    pub const fn descent(&self) -> u32 {
        self.0.descent as u32
    }

    /// The pixels from one baseline to the next.
    #[inline]
    pub const fn line_height(&self) -> u32 {
        self.0.line_height as u32
    }

    /// Whether the font has `character`. A character that it lacks is drawn as an empty box.
    pub fn contains(&self, character: char) -> bool {
        self.0.find(character).is_some()
    }
}

impl fmt::Debug for Font {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Font")
            .field("characters", &self.0.glyphs.len())
            .field("line_height", &self.0.line_height)
            .finish_non_exhaustive()
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Font {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Font {{ characters: {}, line_height: {}, .. }}", self.0.glyphs.len(), self.0.line_height);
    }
}
