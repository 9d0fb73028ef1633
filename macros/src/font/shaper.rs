//! Asks HarfRust, the Rust port of HarfBuzz, how to set one character or a pair of them.

use super::face::{Face, damaged};
use crate::error::Result;
use crate::options::Options;
use harfrust::{Buffer, Direction, Feature, GlyphId, Script, ShapeOptions, ShapePlan, ShaperFont, Tag};
use read_fonts::TableProvider;
use std::collections::HashMap;

/// The driver draws one glyph for each character, so these features, which replace several at once, are turned off.
const LIGATURES: [&[u8; 4]; 3] = [b"liga", b"clig", b"calt"];

/// One character as the font sets it on its own. Lengths are in the font's units.
pub struct Shaped {
    pub character: char,
    /// Digits, spaces and punctuation have none.
    pub script: Option<Script>,
    /// There may be several, such as a letter and its accent.
    pub glyphs: Vec<Placed>,
    pub advance: i32,
}

#[derive(Clone, Copy)]
pub struct Placed {
    pub id: GlyphId,
    pub x: i32,
    pub y: i32,
    advance: i32,
}

impl Shaped {
    pub fn is_missing(&self) -> bool {
        self.glyphs.iter().any(|glyph| glyph.id == GlyphId::NOTDEF)
    }

    /// The glyphs that can be kerned, which are not marks.
    pub fn spacing_glyphs(&self) -> impl DoubleEndedIterator<Item = GlyphId> {
        self.glyphs.iter().filter(|glyph| glyph.advance != 0).map(|glyph| glyph.id)
    }
}

pub struct Shaper<'a> {
    face: &'a Face,
    font: ShaperFont<'a, 'a>,
    features: Vec<Feature>,
    /// Characters with no script of their own are set as they would be within a line of this one.
    main_script: Option<Script>,
    /// Making a plan takes far longer than shaping a pair.
    plans: HashMap<Option<Script>, ShapePlan>,
}

impl<'a> Shaper<'a> {
    pub fn new(face: &'a Face, options: &Options, characters: &[char]) -> Result<Self> {
        let mut features = Vec::from(LIGATURES.map(|tag| Feature::new(Tag::new(tag), 0, ..)));
        let wanted = options.text("features")?.unwrap_or_default();
        for name in wanted.split([',', ' ']).filter(|name| !name.is_empty()) {
            features.push(feature(face, name).map_err(|cause| options.error("features", cause))?);
        }
        let main_script = characters.iter().find_map(|&character| script_of(character));
        Ok(Self { face, font: ShaperFont::new(&face.font), features, main_script, plans: HashMap::new() })
    }

    pub fn character(&mut self, character: char) -> Result<Shaped> {
        let script = script_of(character);
        let glyphs = self.shape(&[character], script)?;
        Ok(Shaped { character, script, advance: glyphs.iter().map(|glyph| glyph.advance).sum(), glyphs })
    }

    /// How much the pair is wider than its two characters. There is no answer if the font sets it with other glyphs.
    pub fn kerning(&mut self, first: &Shaped, second: &Shaped) -> Result<Option<i32>> {
        let pair = self.shape(&[first.character, second.character], first.script.or(second.script))?;
        let apart = first.glyphs.iter().chain(&second.glyphs);
        let has_same_glyphs = pair.iter().map(|glyph| glyph.id).eq(apart.map(|glyph| glyph.id));
        let width: i32 = pair.iter().map(|glyph| glyph.advance).sum();
        Ok(has_same_glyphs.then_some(width - first.advance - second.advance))
    }

    fn shape(&mut self, characters: &[char], script: Option<Script>) -> Result<Vec<Placed>> {
        let (script, direction) = (script.or(self.main_script), Direction::LeftToRight);
        let new_plan = || ShapePlan::new(&self.face.font, direction, script, None, &self.features);
        let plan = self.plans.entry(script).or_insert_with(new_plan);
        let mut buffer = Buffer::new();
        buffer.push_str(&String::from_iter(characters));
        buffer.set_direction(direction);
        buffer.set_script(script);
        let options = ShapeOptions::new().plan(Some(plan)).features(&self.features);
        harfrust::shape(&self.font, &mut buffer, options).map_err(damaged)?;
        let mut pen = 0;
        let glyphs = buffer.glyph_infos().iter().zip(buffer.glyph_positions()).map(|(info, position)| {
            let (x, advance) = (pen + position.x_offset, position.x_advance);
            pen += advance;
            Placed { id: GlyphId::new(info.glyph_id), x, y: position.y_offset, advance }
        });
        Ok(glyphs.collect())
    }
}

fn script_of(character: char) -> Option<Script> {
    let mut buffer = Buffer::new();
    buffer.push(character.into(), 0);
    buffer.guess_segment_properties();
    buffer.script()
}

/// Reads a feature such as `tnum`, `-kern` or `salt=2`.
fn feature(face: &Face, name: &str) -> std::result::Result<Feature, String> {
    let feature: Feature = name.parse().map_err(|_| format!("`{name}` is not an OpenType feature, such as `tnum`"))?;
    let tables = face.font.tables();
    let lists =
        [tables.gsub().and_then(|gsub| gsub.feature_list()), tables.gpos().and_then(|gpos| gpos.feature_list())];
    let mut records = lists.iter().flatten().flat_map(|list| list.feature_records());
    if feature.value == 0 || records.any(|record| record.feature_tag() == feature.tag) {
        Ok(feature)
    } else {
        Err(format!("the font lacks the OpenType feature `{name}`. Remove it from `features`, or use another font"))
    }
}
