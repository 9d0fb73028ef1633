#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]
#![allow(dead_code)]

mod call;
mod error;
mod file;
mod font;
mod options;
mod output;
mod value;

/// Turns a TTF or OTF font into a `tft_panel::Font` of one size, which holds only the characters that you choose.
///
/// ```ignore
/// static TEXT: Font = include_font!("assets/Inter.ttf", size = 16);
/// static DIGITS: Font = include_font!("assets/Inter.ttf", size = 48, chars = "0123456789:", weight = 600);
/// ```
///
/// | Option | Meaning | Default |
/// |---|---|---|
/// | `size = 16` | The em in pixels, as in CSS, from 1 to 1,000. It may have a fraction | Required |
/// | `chars = "0123"` | The characters to store, in any order. They may repeat | Printable ASCII |
/// | `weight = 600` | The weight of a variable font | The font's own |
/// | `index = 1` | The font within a collection (`.ttc`) | 0 |
/// | `features = "tnum"` | OpenType features, separated by commas. `tnum` gives all digits the same width, and `-kern` turns kerning off | None |
///
/// Glyphs are anti-aliased at 4 bits a pixel, and kerned by the font's GPOS or `kern` table. Each character has one
/// glyph, so there are no ligatures. It is a compile error if the font lacks one of the characters.
#[proc_macro]
pub fn include_font(arguments: proc_macro::TokenStream) -> proc_macro::TokenStream {
    call::expand(arguments.into(), font::OPTIONS, font::convert).into()
}
