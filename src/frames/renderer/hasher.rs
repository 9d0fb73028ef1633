//! The first pass: folds drawing calls into a hash for each tile.

use super::grid::Grid;
use crate::format::Format;
use crate::geometry::Area;
use crate::in_range::InRange;
use crate::pixel::hash::{BLANK, fold, fold_pixel, fold_row, fold_word};
use crate::pixel::{ColorReader, Overlay};

pub struct Hasher<'a> {
    grid: Grid,
    tiles: &'a mut [u32],
    /// What is being rendered. The rest of a tile at its edge does not count.
    region: Area,
    /// Whether a fill has covered all of it, so that later passes need not start from black.
    pub covers_region: bool,
}

impl<'a> Hasher<'a> {
    pub fn new(grid: Grid, tiles: &'a mut [u32], region: Area) -> Self {
        tiles.fill(BLANK);
        Self { grid, tiles, region, covers_region: false }
    }

    #[inline]
    pub fn pixel(&mut self, x: u32, y: u32, pixel: u32) {
        if let Some(hash) = self.tiles.get_mut(self.grid.index_at(x, y)) {
            *hash = fold_pixel(*hash, x, y, pixel);
        }
    }

    /// Each tile sees only its own part of the area, so a bar that grows changes only the tiles at its end. What a fill
    /// hides altogether no longer counts.
    pub fn fill(&mut self, area: &Area, pixel: u32) {
        let (grid, region, colored) = (self.grid, self.region, fold_word(BLANK, pixel));
        let is_whole = |start: u32, end: u32, low: u32, high: u32| {
            (start == low || start == start >> grid.shift << grid.shift)
                && (end == high || end == grid.next_edge(start))
        };
        for rows in grid.split(area.top..area.bottom) {
            let has_all_rows = is_whole(rows.start, rows.end, region.top, region.bottom);
            let value = fold_word(colored, rows.start << 16 | rows.end);
            let mut left = area.left;
            for hash in self.tiles.get_mut(grid.touching(area, rows.start)).in_range() {
                let right = grid.next_edge(left).min(area.right);
                let is_hidden = has_all_rows && is_whole(left, right, region.left, region.right);
                *hash = if is_hidden { colored } else { fold(fold_word(*hash, value), left << 16 | right) };
                left = right;
            }
            self.covers_region |= has_all_rows && *area == region;
        }
    }

    pub fn stream<F: Format>(&mut self, area: &Area, colors: &mut ColorReader<'_>) {
        colors.for_each_part(area, |row, bytes, mut first| {
            let tiles = self.tiles.get_mut(self.grid.touching(row, row.top)).in_range();
            for (hash, columns) in tiles.iter_mut().zip(self.grid.split(row.left..row.right)) {
                let part = Area { left: columns.start, right: columns.end, ..*row };
                let end = first + part.width() as usize;
                (*hash, first) = (fold_row::<F>(*hash, &part, bytes, first..end), end);
            }
        });
    }

    /// Folds one value into every tile that `area` touches.
    pub fn part(&mut self, area: &Area, value: u32) {
        for rows in self.grid.split(area.top..area.bottom) {
            let tiles = self.tiles.get_mut(self.grid.touching(area, rows.start)).in_range();
            tiles.iter_mut().for_each(|hash| *hash = fold_word(*hash, value));
        }
    }

    pub fn overlay<F: Format>(&mut self, area: &Area, overlay: &dyn Overlay<F>) {
        for rows in self.grid.split(area.top..area.bottom) {
            let tiles = self.tiles.get_mut(self.grid.touching(area, rows.start)).in_range();
            for (hash, columns) in tiles.iter_mut().zip(self.grid.split(area.left..area.right)) {
                let part = Area { left: columns.start, top: rows.start, right: columns.end, bottom: rows.end };
                if overlay.touches(&part) {
                    *hash = fold_word(*hash, overlay.hash(&part));
                }
            }
        }
    }
}
