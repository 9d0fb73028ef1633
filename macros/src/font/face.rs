//! Opens one font of a file, in one weight and size.

use crate::error::{Error, Result};
use crate::options::Options;
use read_fonts::model::{Font, Variation};
use read_fonts::{FileRef, FontRef, types::Tag};

/// A larger font would not fit on any screen.
const LARGEST_SIZE: f32 = 2000.0;

pub struct Face {
    pub font: Font,
    /// The em, in pixels.
    pub size: f32,
}

impl Face {
    pub fn open(content: &[u8], options: &Options) -> Result<Self> {
        let no_size = || Error::new("give the font's size in pixels, such as `size = 24`");
        let size = options.number("size", 1.0..=LARGEST_SIZE)?.ok_or_else(no_size)?;
        let index = options.integer("index", 0..=u16::MAX.into())?.unwrap_or(0);
        check_file(content, index, options)?;
        let font = Font::new(content.to_vec(), index).ok_or_else(|| damaged("its tables cannot be read"))?;
        if font.outline_glyphs().is_empty() {
            return Err(Error::new("the font has no outlines. Bitmap fonts and colour emoji are not supported"));
        }
        Ok(Self { font: with_weight(font, options)?, size })
    }

    /// The pixels in one of the font's own units.
    pub fn scale(&self) -> f32 {
        self.size / f32::from(self.font.units_per_em())
    }

    /// A length in the font's own units, in the 256ths of a pixel that the driver counts in.
    pub fn subpixels(&self, units: i32) -> i32 {
        (f64::from(units) * f64::from(self.scale()) * 256.0).round() as i32
    }

    /// The ascent, the descent and the line height, in pixels.
    pub fn line(&self) -> (u16, u16, u16) {
        let (scale, em) = (f64::from(self.scale()), f64::from(self.size));
        let [ascent, descent, gap] = self.font.metrics().h_line().map_or([em, em / 4.0, 0.0], |line| {
            [line.ascender, line.descender, line.line_gap].map(|length| length.to_f64() * scale)
        });
        // Browsers round each of them in the same way. Some fonts give their descender the wrong sign.
        let [ascent, descent, gap] = [ascent, descent.abs(), gap].map(|length| length.round() as u16);
        (ascent, descent, ascent.saturating_add(descent).saturating_add(gap))
    }
}

pub fn damaged(cause: impl std::fmt::Display) -> Error {
    Error::new(format!("the font is damaged: {cause}"))
}

/// Finds the faults that the reader would pass over, and that would end as blank or missing glyphs.
fn check_file(content: &[u8], index: u32, options: &Options) -> Result<()> {
    match content.first_chunk() {
        Some(b"\0\x01\0\0" | b"true" | b"OTTO" | b"ttcf") => {}
        Some(b"wOFF" | b"wOF2") => {
            return Err(Error::new("WOFF web fonts are not supported. Use the font's TTF or OTF file"));
        }
        _ => return Err(Error::new("this is not a TTF or OTF font, or a collection of them")),
    }
    let count = match FileRef::new(content).map_err(damaged)? {
        FileRef::Font(_) => 1,
        FileRef::Collection(collection) => collection.len(),
    };
    if index >= count {
        let fonts = if count == 1 { "one font".to_owned() } else { format!("{count} fonts") };
        return Err(options.error("index", format!("the file holds {fonts}, and `index` counts from 0")));
    }
    let font = FontRef::from_index(content, index).map_err(damaged)?;
    let records = font.table_directory().table_records();
    let is_cut = |offset: u32, length: u32| u64::from(offset) + u64::from(length) > content.len() as u64;
    if records.is_empty() || records.iter().any(|table| is_cut(table.offset(), table.length())) {
        return Err(damaged("the end of the file is missing"));
    }
    match [b"head", b"maxp", b"cmap", b"hhea", b"hmtx"]
        .map(Tag::new)
        .iter()
        .find(|&&tag| font.table_data(tag).is_none())
    {
        Some(tag) => Err(damaged(format!("it has no `{tag}` table"))),
        None => Ok(()),
    }
}

fn with_weight(font: Font, options: &Options) -> Result<Font> {
    const WEIGHT: Tag = Tag::new(b"wght");
    let Some(weight) = options.number("weight", 1.0..=1000.0)? else { return Ok(font) };
    let cause = match font.axes().get_by_tag(WEIGHT).map(|axis| axis.min_value()..=axis.max_value()) {
        Some(range) if range.contains(&weight) => {
            return Ok(font.instance_builder().variations([Variation::new(WEIGHT, weight)]).build());
        }
        Some(range) => format!("this font's `weight` goes from {} to {}", range.start(), range.end()),
        None => match font.default_attributes().weight.value() {
            fixed if fixed == weight => return Ok(font),
            fixed => format!(
                "this font has only the weight {fixed}. For another `weight`, use a variable font or that weight's own file"
            ),
        },
    };
    Err(options.error("weight", cause))
}
