//! The first pass: folds drawing calls into the [tiles](super::tiles) that they touch.

use super::grid::Grid;
use super::patch::{self, Extent, FIRST, LAST, WHOLE_EXTENT};
use super::tiles::{New, Old};
use crate::format::Format;
use crate::frames::dots::Dot;
use crate::geometry::Area;
use crate::in_range::InRange;
use crate::pixel::hash::{BLANK, fold, fold_area, fold_pixel, fold_word};
use crate::pixel::{ColorReader, Overlay, fill_words};

pub struct Hasher<'a> {
    grid: Grid,
    tiles: New<'a>,
    /// Of the last frame. They only help to choose the bases, so they need not be right.
    old: Old<'a>,
    /// The hash of every tile, for as long as each call has covered them all. They are not written until then.
    uniform: Option<u32>,
    /// What is being rendered. The rest of a tile at its edge does not count.
    region: Area,
    covers_region: bool,
}

/// One tile, and the part of a call's area that is in it.
struct Visit<'a> {
    hash: &'a mut u32,
    base: &'a mut u32,
    extent: &'a mut Extent,
    /// The last frame's hash and base.
    old: [u32; 2],
    part: Area,
    /// The part, stretched to the tile's edges where it ends with the region.
    drawn: Extent,
}

impl Visit<'_> {
    /// Notes a call that leaves this `hash` and draws within `drawn`.
    #[inline(always)]
    fn note(self, hash: u32, drawn: Extent) {
        let extent = *self.extent | drawn;
        *self.hash = hash;
        if extent & WHOLE_EXTENT == WHOLE_EXTENT || self.old.contains(&hash) {
            (*self.base, *self.extent) = (hash, 0);
        } else {
            *self.extent = extent;
        }
    }

    #[inline(always)]
    fn note_all(self, hash: u32) {
        let drawn = self.drawn;
        self.note(hash, drawn);
    }

    /// Whether the part is all that the `region` has of the tile.
    #[inline(always)]
    fn is_whole(&self, region: &Area, shift: u32) -> bool {
        let is_edge = |at: u32, limit: u32| at == limit || at << (u32::BITS - shift) == 0;
        let Area { left, top, right, bottom } = self.part;
        self.drawn == WHOLE_EXTENT
            && (shift == Grid::FINEST_SHIFT
                || is_edge(left, region.left)
                    && is_edge(top, region.top)
                    && is_edge(right, region.right)
                    && is_edge(bottom, region.bottom))
    }
}

impl<'a> Hasher<'a> {
    pub fn new(grid: Grid, tiles: New<'a>, old: Old<'a>, region: Area) -> Self {
        Self { grid, tiles, old, uniform: Some(BLANK), region, covers_region: false }
    }

    /// Completes the tiles, and returns whether a fill has covered the whole region.
    pub fn finish(&mut self) -> bool {
        self.write_tiles();
        self.covers_region
    }

    /// Comes before anything reads or changes single tiles.
    #[inline]
    fn write_tiles(&mut self) {
        #[inline(never)]
        fn write(tiles: &mut New<'_>, hash: u32) {
            fill_words(tiles.hashes, hash);
            fill_words(tiles.bases, hash);
            fill_words(tiles.boxes, 0);
        }
        if let Some(hash) = self.uniform {
            self.uniform = None;
            write(&mut self.tiles, hash);
        }
    }

    #[inline]
    pub fn dots(&mut self, dots: &[Dot]) {
        self.write_tiles();
        // A constant saves a small core some registers in the usual case.
        match self.grid.shift {
            Grid::FINEST_SHIFT => self.dots_in_tiles(dots, Grid::FINEST_SHIFT),
            shift => self.dots_in_tiles(dots, shift),
        }
    }

    #[inline(always)]
    fn dots_in_tiles(&mut self, dots: &[Dot], shift: u32) {
        let (grid, count) = (Grid { shift, ..self.grid }, self.tiles.hashes.len());
        let (hashes, Some(extents)) = (&mut *self.tiles.hashes, self.tiles.boxes.get_mut(..count)) else { return };
        for &Dot { x, y, pixel } in dots {
            let (x, y) = (x.into(), y.into());
            let index = grid.index_at(x, y);
            if index < count {
                extents[index] |= patch::pixel(x, y, shift);
                hashes[index] = fold_pixel(hashes[index], x, y, pixel);
            }
        }
    }

    /// Each tile sees only its own part of the area, so a bar that grows changes only the tiles at its end.
    #[inline]
    pub fn fill(&mut self, area: &Area, pixel: u32) {
        let colored = fold_word(BLANK, pixel);
        if area.height() > 1 {
            return self.fill_rows(area, colored);
        }
        // embedded-graphics draws its shapes as single rows, so they are most of the calls.
        self.write_tiles();
        let shift = self.grid.shift;
        let (mut left, mut tile, mut drawn) =
            (area.left, self.grid.index_at(area.left, area.top), patch::pixel(area.left, area.top, shift));
        while let (Some(hash), Some(extent)) = (self.tiles.hashes.get_mut(tile), self.tiles.boxes.get_mut(tile)) {
            let right = self.grid.next_edge(left).min(area.right);
            *hash = fold_fill(*hash, colored, &Area { left, right, ..*area });
            if right == area.right {
                return *extent |= drawn | patch::columns(right - 1..right, shift);
            }
            *extent |= drawn | LAST;
            (left, tile, drawn) = (right, tile + 1, drawn >> 16 << 16 | FIRST);
        }
    }

    /// What a fill hides altogether no longer counts.
    fn fill_rows(&mut self, area: &Area, colored: u32) {
        if *area == self.region {
            (self.uniform, self.covers_region) = (Some(colored), true);
            return;
        }
        let (region, shift) = (self.region, self.grid.shift);
        self.visit(area, |tile| {
            let hash = if tile.is_whole(&region, shift) { colored } else { fold_fill(*tile.hash, colored, &tile.part) };
            tile.note_all(hash);
        });
    }

    pub fn stream(&mut self, area: &Area, colors: &mut ColorReader<'_>) {
        self.write_tiles();
        for y in area.top..area.bottom {
            let hashes = self.tiles.hashes.get_mut(self.grid.touching(area, y)).in_range();
            colors.fold(&area.row(y), hashes, self.grid.shift);
        }
        self.visit(area, |tile| {
            let hash = fold_area(*tile.hash, &tile.part);
            tile.note_all(hash);
        });
    }

    /// Folds one value into every tile that `area` touches.
    #[inline]
    pub fn part(&mut self, area: &Area, value: u32) {
        let is_small = (area.width() | area.height()) >> Grid::FINEST_SHIFT == 0;
        if is_small && self.grid.shift == Grid::FINEST_SHIFT && self.uniform.is_none() {
            self.small_part(area, value);
        } else {
            self.any_part(area, value);
        }
    }

    /// A scene may have hundreds of parts that are smaller than a tile. Each lies in at most two columns and two rows.
    #[inline(never)]
    fn small_part(&mut self, area: &Area, value: u32) {
        let grid = Grid { shift: Grid::FINEST_SHIFT, ..self.grid };
        let (left, right) = patch::halves(area.left..area.right, grid.shift);
        let (upper, lower) = patch::halves(area.top..area.bottom, grid.shift);
        let (index, count) = (grid.index_at(area.left, area.top), self.tiles.hashes.len());
        let (hashes, Some(extents)) = (&mut *self.tiles.hashes, self.tiles.boxes.get_mut(..count)) else { return };
        let mut note = |index: usize, columns: Extent, rows: Extent| {
            if columns != 0 && index < count {
                (hashes[index], extents[index]) =
                    (fold_word(hashes[index], value), extents[index] | columns | rows << 16);
            }
        };
        note(index, left, upper);
        note(index + 1, right, upper);
        if lower != 0 {
            note(index + grid.columns as usize, left, lower);
            note(index + grid.columns as usize + 1, right, lower);
        }
    }

    #[inline(never)]
    fn any_part(&mut self, area: &Area, value: u32) {
        match &mut self.uniform {
            Some(hash) if *area == self.region => *hash = fold_word(*hash, value),
            _ => self.visit(area, |tile| {
                let hash = fold_word(*tile.hash, value);
                tile.note_all(hash);
            }),
        }
    }

    pub fn overlay<F: Format>(&mut self, area: &Area, overlay: &dyn Overlay<F>) {
        let (region, shift) = (self.region, self.grid.shift);
        self.visit(area, |tile| {
            let Some(mark) = overlay.mark(&tile.part) else { return };
            let hash = fold_word(*tile.hash, mark.hash);
            if mark.extent != tile.part {
                tile.note(hash, patch::extent(&mark.extent, shift));
            } else if mark.is_opaque && tile.is_whole(&region, shift) {
                tile.note_all(mark.hash);
            } else {
                tile.note_all(hash);
            }
        });
    }

    /// Gives `update` each tile that `area` touches.
    #[inline]
    fn visit(&mut self, area: &Area, update: impl Fn(Visit<'_>)) {
        self.write_tiles();
        let (grid, region, count) = (self.grid, self.region, self.tiles.hashes.len());
        let (Some(new), Some(old)) = (self.tiles.first(count), self.old.first(count)) else { return };
        let step = |at: u32, is_region_s_edge: bool, otherwise| {
            if is_region_s_edge { otherwise } else { patch::columns(at..at + 1, grid.shift) }
        };
        let (left, right) =
            (step(area.left, area.left == region.left, FIRST), step(area.right - 1, area.right == region.right, LAST));
        let (top, bottom) =
            (step(area.top, area.top == region.top, FIRST), step(area.bottom - 1, area.bottom == region.bottom, LAST));
        for rows in grid.split(area.top..area.bottom) {
            let row_bits = (if rows.start == area.top { top } else { FIRST }
                | if rows.end == area.bottom { bottom } else { LAST })
                << 16;
            let (mut index, mut start, mut start_bit) = (grid.index_at(area.left, rows.start), area.left, left);
            while start < area.right && index < count {
                let edge = grid.next_edge(start);
                let (end, end_bit) = if edge < area.right { (edge, LAST) } else { (area.right, right) };
                update(Visit {
                    hash: &mut new.hashes[index],
                    base: &mut new.bases[index],
                    extent: &mut new.boxes[index],
                    old: [old.hashes[index], old.bases[index]],
                    part: Area { left: start, top: rows.start, right: end, bottom: rows.end },
                    drawn: row_bits | start_bit | end_bit,
                });
                (index, start, start_bit) = (index + 1, end, FIRST);
            }
        }
    }
}

/// Folds in the `part` of a fill that lies in one tile.
#[inline(always)]
fn fold_fill(hash: u32, colored: u32, part: &Area) -> u32 {
    fold(fold_word(hash, fold_word(colored, part.top << 16 | part.bottom)), part.left << 16 | part.right)
}
