//! Draws the bitmaps whose rows cannot be copied as they are.

use super::copy::{copy_reversed, copy_stretched, copy_swapped};
use super::source::{RowReader, Source, Texel};
use super::{Placed, axis::Span};
use crate::format::{Format, Rgb565};
use crate::geometry::Area;
use crate::in_range::InRange;
use crate::pixel::{Rows, blend, hash};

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

/// Finds the first run of [solid](Texel::is_solid) pixels in a row.
type FindRun = fn(&Placed<'_>, &Area) -> Option<Area>;

impl Effects {
    pub const OPAQUE: Self = Self { hash, paint: copy, copy, first_solid_run: None };
    pub const TRANSPARENT: Self = Self { paint: blend, first_solid_run: Some(first_solid_run), ..Self::OPAQUE };
}

/// The RGB565 pixels of an area that is being painted.
pub struct Target<'a> {
    /// From the area's first pixel on.
    pixels: &'a mut [[u8; 2]],
    stride: usize,
}

impl<'a> Target<'a> {
    /// `F` has two bytes a pixel.
    #[inline]
    pub fn new<F: Format>(rows: &'a mut Rows<'_, F>, area: &Area) -> Self {
        let (first, stride) = (rows.index(area.left, area.top), rows.index(0, 1).wrapping_sub(rows.index(0, 0)));
        Self { pixels: rows.bytes.as_chunks_mut().0.get_mut(first..).in_range(), stride }
    }

    /// Calls `paint` with each row of `area`, and the index of the stored row that it shows.
    #[inline(always)]
    fn for_each_row(self, area: &Area, rows: &Span, mut paint: impl FnMut(&'a mut [[u8; 2]], usize)) {
        let mut rest = self.pixels;
        for index in rows.indices().take(area.height() as usize) {
            let Some((row, after)) = rest.split_at_mut_checked(area.width() as usize) else { return };
            rest = after.get_mut(self.stride - row.len()..).unwrap_or_default();
            paint(row, index);
        }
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
    let source = placed.source(area);
    let Source { columns, rows, texels, .. } = &source;
    let mut above: Option<(usize, &[[u8; 2]])> = None;
    target.for_each_row(area, rows, |to, index| {
        let from = source.row(index).pixels;
        match (above, columns.scale, columns.is_flipped, texels.is_little_endian) {
            (Some((repeated, above)), ..) if repeated == index => copy_unchanged(to, above),
            (_, 1, false, false) => copy_unchanged(to, from),
            (_, 1, true, false) => copy_reversed(to, from),
            (_, 1, false, true) => copy_swapped(to, from),
            (.., swaps_bytes) => copy_stretched(to, from, columns, swaps_bytes),
        }
        above = Some((index, to));
    });
}

#[inline]
fn copy_unchanged(to: &mut [[u8; 2]], from: &[[u8; 2]]) {
    if to.len() == from.len() {
        to.copy_from_slice(from);
    }
}

fn blend(placed: &Placed<'_>, area: &Area, target: Target<'_>) {
    struct Blender<'a>(&'a mut [[u8; 2]]);

    impl RowReader for Blender<'_> {
        type Output = ();

        #[inline(never)]
        fn read(self, texels: impl Iterator<Item = Texel>) {
            for (to, Texel { rgb565, alpha }) in self.0.iter_mut().zip(texels) {
                match alpha {
                    u8::MAX => *to = rgb565.to_be_bytes(),
                    0 => {}
                    _ => blend::put::<Rgb565>(to, 0, rgb565.into(), blend::share_of(alpha)),
                }
            }
        }
    }

    let source = placed.source(area);
    target.for_each_row(area, &source.rows, |to, index| source.read(index, Blender(to)));
}

fn first_solid_run(placed: &Placed<'_>, row: &Area) -> Option<Area> {
    struct Finder<'a>(&'a Area);

    impl RowReader for Finder<'_> {
        type Output = Option<Area>;

        #[inline(never)]
        fn read(self, mut texels: impl Iterator<Item = Texel>) -> Option<Area> {
            let (row, mut left) = (self.0, self.0.left);
            while left < row.right && !texels.next()?.is_solid() {
                left += 1;
            }
            let mut right = left + 1;
            while right < row.right && texels.next().is_some_and(Texel::is_solid) {
                right += 1;
            }
            (left < row.right).then_some(Area { left, right, ..*row })
        }
    }

    placed.source(row).read(0, Finder(row))
}
