//! Draws the bitmaps whose rows cannot be copied as they are.

use super::copy::{Pixel, copier, copy_doubled, copy_unchanged};
use super::source::Source;
use super::{Placed, transparency};
use crate::format::Format;
use crate::geometry::Area;
use crate::in_range::InRange;
use crate::pixel::{Rows, hash};

/// The code that such a bitmap needs. The bitmap points to it, so firmware links it only if it makes such a bitmap.
pub struct Effects {
    pub hash: fn(&Placed<'_>, &Area) -> u32,
    /// Paints with transparency.
    pub paint: fn(&Placed<'_>, &Area, Target<'_>),
    /// Paints every pixel as if it were opaque.
    pub copy: fn(&Placed<'_>, &Area, Target<'_>),
    /// For a bitmap with transparency.
    pub first_solid_run: Option<FindRun>,
}

/// Finds the first run of solid pixels in a row.
type FindRun = fn(&Placed<'_>, &Area) -> Option<Area>;

impl Effects {
    pub const OPAQUE: Self = Self { hash, paint: copy, copy, first_solid_run: None };
    pub const TRANSPARENT: Self =
        Self { paint: transparency::paint, first_solid_run: Some(transparency::first_solid_run), ..Self::OPAQUE };
}

/// The RGB565 pixels of an area that is being painted.
pub struct Target<'a> {
    /// From the area's first pixel on.
    pixels: &'a mut [Pixel],
    stride: usize,
}

impl<'a> Target<'a> {
    /// `F` has two bytes a pixel.
    #[inline]
    pub fn new<F: Format>(rows: &'a mut Rows<'_, F>, area: &Area) -> Self {
        let (first, stride) = (rows.index(area.left, area.top), rows.index(0, 1).wrapping_sub(rows.index(0, 0)));
        Self { pixels: rows.bytes.as_chunks_mut().0.get_mut(first..).in_range(), stride }
    }

    /// The rows of `area`, and perhaps some more.
    #[inline(always)]
    pub(super) fn rows(self, area: &Area) -> impl Iterator<Item = &'a mut [Pixel]> + use<'a> {
        let (mut rest, width) = (self.pixels, area.width() as usize);
        core::iter::from_fn(move || {
            let (row, after) = core::mem::take(&mut rest).split_at_mut_checked(width)?;
            rest = after.get_mut(self.stride - width..).unwrap_or_default();
            Some(row)
        })
    }
}

fn hash(placed: &Placed<'_>, area: &Area) -> u32 {
    let source = placed.source(area);
    let Source { texels, columns, rows, .. } = &source;
    let flags = [columns.is_flipped, rows.is_flipped, texels.is_little_endian, texels.alphas.is_some()];
    let flags = flags.into_iter().fold(0, |bits, flag| bits << 1 | u32::from(flag));
    let settings = [flags, texels.key, columns.scale, columns.first_repeats, rows.first_repeats];
    let start = settings.into_iter().fold(hash::fold_area(hash::BLANK, area), hash::fold_word);
    (0..rows.count).map(|index| source.row(index)).fold(start, |hash, row| {
        let hash = hash::fold_bytes(hash, row.pixels.as_flattened());
        row.alphas.map_or(hash, |alphas| hash::fold_bytes(hash, alphas))
    })
}

fn copy(placed: &Placed<'_>, area: &Area, target: Target<'_>) {
    let bitmap = placed.bitmap;
    if bitmap.scale > 1 {
        return copy_scaled(placed, area, target);
    }
    let copy_row = copier(bitmap.columns.is_flipped, bitmap.is_little_endian);
    let (mut start, width) = (0, area.width() as usize);
    for stored in placed.unscaled_rows(area) {
        copy_row(target.pixels.get_mut(start..start + width).in_range(), bitmap.pixels.get(stored).in_range());
        start += target.stride;
    }
}

#[inline(never)]
fn copy_scaled(placed: &Placed<'_>, area: &Area, target: Target<'_>) {
    let source = placed.source(area);
    let Source { columns, rows, texels, .. } = &source;
    let is_doubled = columns.scale == 2 && !columns.is_flipped && !texels.is_little_endian;
    let mut above: Option<(usize, &[Pixel])> = None;
    for (to, index) in target.rows(area).zip(rows.indices()).take(area.height() as usize) {
        match (above, bytemuck::try_cast_slice_mut(to)) {
            (Some((repeated, above)), _) if repeated == index => copy_unchanged(to, above),
            (_, Ok(to)) if is_doubled => copy_doubled(to, source.row(index).pixels, columns.first_repeats == 1),
            _ => source.stretch(index, to),
        }
        above = Some((index, to));
    }
}
