//! `include_font!`: shapes and rasterises the chosen characters of a font.

mod face;
mod kerning;
mod pairs;
mod raster;
mod shaper;

use crate::error::Result;
use crate::options::{Options, list};
use crate::output;
use face::Face;
use kerning::Kerning;
use proc_macro2::{Literal, TokenStream};
use quote::quote;
use raster::{Outline, Picture};
use shaper::{Shaped, Shaper};
use std::collections::BTreeSet;

pub const OPTIONS: &[&str] = &["size", "chars", "extra_chars", "weight", "index", "features"];

const TOO_LARGE: &str = "Choose a smaller `size`, or fewer `chars`";
/// The size of the driver's `Glyph`.
const GLYPH_BYTES: u64 = 24;

pub fn convert(content: &[u8], options: &Options) -> Result<TokenStream> {
    let face = Face::open(content, options)?;
    let characters = characters(options)?;
    let mut shaper = Shaper::new(&face, options, &characters)?;
    let shaped = shape_all(&mut shaper, &characters, options)?;

    let mut outlines = shaped.iter().map(|shaped| Outline::of(&face, shaped)).collect::<Result<Vec<_>>>()?;
    let (replacement, replacement_advance) = Outline::empty_box(face.size);
    outlines.push(replacement);
    let glyph_bytes = outlines.iter().map(|outline| outline.most_bytes() + GLYPH_BYTES).sum();
    output::check_size(glyph_bytes, TOO_LARGE)?;
    let kerning = Kerning::new(&face, &mut shaper, &shaped)?;
    output::check_size(glyph_bytes + kerning.matrix.len() as u64, TOO_LARGE)?;

    let pictures: Vec<Picture> = outlines.iter().map(Outline::rasterize).collect();
    let spacings = (shaped.iter().zip(&kerning.places))
        .map(|(shaped, &place)| (shaped.character, face.subpixels(shaped.advance), place))
        .chain([(char::REPLACEMENT_CHARACTER, replacement_advance, (0, 0))]);
    Ok(generate(&face, &pictures, spacings, &kerning))
}

/// The characters to store, in order.
fn characters(options: &Options) -> Result<Vec<char>> {
    let printable_ascii = || (' '..='~').collect();
    let text =
        options.text("chars")?.unwrap_or_else(printable_ascii) + &options.text("extra_chars")?.unwrap_or_default();
    // Line ends are never drawn, so the program's own strings can be pasted in whole.
    let characters: BTreeSet<char> = text.chars().filter(|character| !matches!(character, '\n' | '\r')).collect();
    if characters.is_empty() {
        return Err(options.error("chars", "`chars` is empty. Leave it out to get printable ASCII"));
    }
    Ok(Vec::from_iter(characters))
}

fn shape_all(shaper: &mut Shaper, characters: &[char], options: &Options) -> Result<Vec<Shaped>> {
    const MOST_LISTED: usize = 10;
    let shaped = characters.iter().map(|&character| shaper.character(character)).collect::<Result<Vec<_>>>()?;
    let missing: Vec<char> =
        shaped.iter().filter(|shaped| shaped.is_missing()).map(|shaped| shaped.character).collect();
    if missing.is_empty() {
        return Ok(shaped);
    }
    let names = missing.iter().take(MOST_LISTED).map(|&character| name_of(character));
    let others = (missing.len() > MOST_LISTED).then(|| format!("{} more", missing.len() - MOST_LISTED));
    let (option, advice) = match (options.text("chars")?, options.text("extra_chars")?) {
        (_, Some(extra)) if extra.contains(missing[0]) => ("extra_chars", "Use another font, or change `extra_chars`"),
        (Some(_), _) => ("chars", "Use another font, or change `chars`"),
        _ => ("chars", "The default is all of printable ASCII, so list the characters that you need in `chars`"),
    };
    Err(options.error(option, format!("the font lacks {}. {advice}", list(names.chain(others), "and"))))
}

fn name_of(character: char) -> String {
    format!("{character:?} (U+{:04X})", u32::from(character))
}

/// Writes the driver's `FontData`. Each picture has a character, an advance and a place in the kerning matrix, and the last
/// one is the replacement.
fn generate(
    face: &Face,
    pictures: &[Picture],
    spacings: impl Iterator<Item = (char, i32, (u16, u16))>,
    kerning: &Kerning,
) -> TokenStream {
    let mut levels = Vec::new();
    let mut glyphs = Vec::new();
    for (picture, (character, advance, (row, column))) in pictures.iter().zip(spacings) {
        let (Picture { left, top, width, height, .. }, start) = (picture, levels.len() as u32);
        levels.extend_from_slice(&picture.levels);
        glyphs.push(quote!(Glyph {
            character: #character, start: #start, advance: #advance, left: #left, top: #top, width: #width,
            height: #height, kerning_row: #row, kerning_column: #column,
        }));
    }
    let replacement = glyphs.pop();
    let farthest = |reach: fn(&Picture) -> i32| pictures.iter().map(reach).fold(0, i32::max) as u16;
    let highest = farthest(|picture| -i32::from(picture.top));
    let deepest = farthest(|picture| i32::from(picture.top) + i32::from(picture.height));
    let (ascent, descent, line_height) = face.line();
    let (levels, matrix) = (output::bytes(&levels), output::bytes(&kerning.matrix));
    let (values, columns) = (kerning.values.iter().copied().map(Literal::i32_unsuffixed), kerning.columns);
    let generated = output::generated();
    quote!({
        use #generated::{FontData, Glyph, font};
        // A static is stored once, even if the font is a `const` that is used in many places.
        static DATA: FontData = FontData {
            glyphs: &[#(#glyphs),*], replacement: &#replacement, levels: #levels,
            kerning: #matrix, kerning_values: &[#(#values),*], kerning_columns: #columns,
            ascent: #ascent, descent: #descent, line_height: #line_height, highest: #highest, deepest: #deepest,
        };
        font(DATA)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::call::error_of;

    const INTER: &[u8] = include_bytes!("../../examples/data/Inter.ttf");

    fn convert_with(content: &[u8], options: &str) -> Result<TokenStream> {
        let arguments = crate::value::split_at_commas(options.parse().unwrap());
        convert(content, &Options::parse(&arguments, OPTIONS)?)
    }

    #[test]
    fn a_wrong_option_names_the_file_and_the_cause() {
        for (file, options, cause) in [
            ("examples/data/Inter.ttf", "", "such as `size = 24`"),
            ("examples/data/Inter.ttf", "size = 0", "from 1 to 2000"),
            ("examples/data/Inter.ttf", r#"size = 9, chars = """#, "is empty"),
            ("examples/data/Inter.ttf", r#"size = 9, chars = "a東\t""#, r"lacks '\t' (U+0009) and '東' (U+6771)."),
            ("examples/data/Inter.ttf", r#"size = 9, extra_chars = "😀""#, "(U+1F600). Use another font"),
            ("examples/data/Inter.ttf", "size = 9, weight = 900", "from 400 to 700"),
            ("examples/data/Inter.ttf", "size = 9, index = 1", "holds one font"),
            ("examples/data/Inter.ttf", r#"size = 9, features = "tnum, smcp""#, "lacks the OpenType feature `smcp`"),
            ("examples/data/Inter.ttf", "size = 2000", "Choose a smaller `size`"),
            ("tests/data/blocks.ttc", "size = 9", "and 80 more. The default is all of printable ASCII"),
            ("tests/data/blocks.ttc", "size = 9, weight = 700", "only the weight 400"),
            ("tests/data/blocks.ttc", "size = 9, index = 2", "holds 2 fonts"),
            ("examples/data/thermostat.png", "size = 9", "not a TTF or OTF font"),
        ] {
            let message = error_of(&format!(r#""../{file}", {options}"#), OPTIONS, convert);
            assert!(message.contains(file) && message.contains(cause), "{options}: {message}");
        }
    }

    #[test]
    fn a_file_that_is_cut_short_or_compressed_is_refused() {
        let error = |content| convert_with(content, "size = 9").unwrap_err().message;
        for length in [4, 12, 100, 1000, INTER.len() / 2, INTER.len() - 8] {
            assert!(error(&INTER[..length]).contains("damaged"), "{length}");
        }
        assert!(error(b"wOF2\0\x01\0\0").contains("WOFF"));
    }
}
