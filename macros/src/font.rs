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

pub const OPTIONS: &[&str] = &["size", "chars", "weight", "index", "features"];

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
    let Some(text) = options.text("chars")? else { return Ok((' '..='~').collect()) };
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
    let advice = match options.text("chars")? {
        Some(_) => "Use another font, or change `chars`",
        None => "The default is all of printable ASCII, so list the characters that you need in `chars`",
    };
    Err(options.error("chars", format!("the font lacks {}. {advice}", list(names.chain(others), "and"))))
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
