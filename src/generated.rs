//! What the code that `tft-panel-macros` generates calls. This is not public API.
//!
//! The two crates can be of different versions. So a module here never changes its signatures or its data layouts: a
//! change gets a new module, and the macros move to that.

/// The first version.
pub mod v1 {
    pub use crate::font::{FontData, Glyph};
    use crate::{Bitmap, Font};

    /// [`FontData`] describes the layout.
    pub const fn font(data: FontData) -> Font {
        Font(data)
    }

    /// `pixels` is rows of `width` big-endian RGB565 values, with no padding. `alphas` is empty for an opaque picture,
    /// and otherwise has a byte for each pixel, from 0 for transparent to 255 for opaque. Colours are not premultiplied.
    pub const fn bitmap<'a>(pixels: &'a [u8], alphas: &'a [u8], width: u32) -> Bitmap<'a> {
        let opaque = Bitmap::new(pixels, width);
        if alphas.is_empty() { opaque } else { opaque.alphas(alphas) }
    }
}
