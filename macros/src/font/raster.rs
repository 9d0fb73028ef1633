//! Turns a character's outline into pixels of 4 bits, with Zeno.

use super::face::{Face, damaged};
use super::name_of;
use super::shaper::Shaped;
use crate::error::{Error, Result};
use read_fonts::model::glyph::outline::{DrawMemory, DrawOptions, PathElement};
use zeno::{Command, Fill, Mask, PathBuilder, Point};

/// The driver keeps a glyph's place and size in 16 bits.
const FARTHEST_PIXEL: f32 = 16_000.0;

/// A path in pixels, from the pen's place on the baseline. As on a screen, y grows downwards.
pub struct Outline(Vec<Command>);

/// The pixels of a glyph, as the driver's `FontData` describes them.
#[derive(Default)]
pub struct Picture {
    pub left: i16,
    pub top: i16,
    pub width: u16,
    pub height: u16,
    pub levels: Vec<u8>,
}

impl Outline {
    pub fn of(face: &Face, shaped: &Shaped) -> Result<Self> {
        let (outlines, scale, mut path) = (face.font.outline_glyphs(), face.scale(), Vec::new());
        let unreadable = || damaged(format!("the outline of {} cannot be read", name_of(shaped.character)));
        for glyph in &shaped.glyphs {
            let mut elements = Vec::new();
            let outline = outlines.get(glyph.id).ok_or_else(unreadable)?;
            outline.draw(&DrawOptions::new(), DrawMemory::Scratch, &mut elements).map_err(|_| unreadable())?;
            if elements.is_empty() && face.font.color_glyphs().get(glyph.id).is_some() {
                let name = name_of(shaped.character);
                return Err(Error::new(format!("the font has {name} only in colour. Use a font with plain outlines")));
            }
            let at = |x: f32, y: f32| Point::new((x + glyph.x as f32) * scale, -(y + glyph.y as f32) * scale);
            path.extend(elements.into_iter().map(|element| match element {
                PathElement::MoveTo { x, y } => Command::MoveTo(at(x, y)),
                PathElement::LineTo { x, y } => Command::LineTo(at(x, y)),
                PathElement::QuadTo { cx0, cy0, x, y } => Command::QuadTo(at(cx0, cy0), at(x, y)),
                PathElement::CurveTo { cx0, cy0, cx1, cy1, x, y } => {
                    Command::CurveTo(at(cx0, cy0), at(cx1, cy1), at(x, y))
                }
                PathElement::Close => Command::Close,
            }));
        }
        let bounds = zeno::bounds(&path, Fill::NonZero, None);
        let is_near =
            [bounds.min.x, bounds.min.y, bounds.max.x, bounds.max.y].iter().all(|at| at.abs() < FARTHEST_PIXEL);
        if is_near { Ok(Self(path)) } else { Err(unreadable()) }
    }

    /// The box that stands for a missing character, and its advance in 256ths of a pixel. The font's own is not used,
    /// since that may be blank.
    pub fn empty_box(size: f32) -> (Self, i32) {
        let pixels = |share: f32, least: f32| (size * share).round().max(least);
        let (stroke, width, height) = (pixels(0.06, 1.0), pixels(0.48, 3.0), pixels(0.7, 3.0));
        let mut path = Vec::new();
        path.add_rect([stroke, -height], width, height);
        // A rectangle that is drawn the other way round cuts a hole.
        path.add_rect([2.0 * stroke, -stroke], width - 2.0 * stroke, 2.0 * stroke - height);
        (Self(path), (width + 2.0 * stroke) as i32 * 256)
    }

    /// Its picture takes no more than this.
    pub fn most_bytes(&self) -> u64 {
        let bounds = zeno::bounds(&self.0, Fill::NonZero, None);
        let size = bounds.max.ceil() - bounds.min.floor();
        (size.x as u64).div_ceil(2) * size.y as u64
    }

    /// Its picture, without any blank rows and columns around it.
    pub fn rasterize(&self) -> Picture {
        let (mut levels, place) = Mask::new(&self.0).render();
        levels.iter_mut().for_each(|alpha| *alpha = ((u16::from(*alpha) + 8) / 17) as u8);
        let rows: Vec<&[u8]> = levels.chunks(place.width.max(1) as usize).collect();
        let Some(used_rows) = used(rows.iter(), |row| row.iter().any(|&level| level > 0)) else {
            return Picture::default();
        };
        let rows = &rows[used_rows.clone()];
        let spans = rows.iter().filter_map(|row| used(row.iter(), |&level| level > 0));
        let columns = spans.reduce(|all, span| all.start.min(span.start)..all.end.max(span.end)).unwrap_or_default();
        let pairs = rows.iter().flat_map(|row| row[columns.clone()].chunks(2));
        Picture {
            left: (place.left + columns.start as i32) as i16,
            top: (place.top + used_rows.start as i32) as i16,
            width: columns.len() as u16,
            height: rows.len() as u16,
            levels: pairs.map(|pair| pair[0] << 4 | pair.get(1).unwrap_or(&0)).collect(),
        }
    }
}

/// The range from the first item that is used to the last.
fn used<T>(items: std::slice::Iter<T>, is_used: impl Fn(&T) -> bool) -> Option<std::ops::Range<usize>> {
    Some(items.clone().position(&is_used)?..items.clone().rposition(&is_used)? + 1)
}
