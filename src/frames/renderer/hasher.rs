//! The first pass: folds drawing calls into a hash for each tile.

use super::grid::Grid;
use crate::format::Format;
use crate::frames::dots::Dot;
use crate::geometry::Area;
use crate::in_range::InRange;
use crate::pixel::hash::{BLANK, fold, fold_area, fold_pixel, fold_word};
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
    pub fn dots(&mut self, dots: &[Dot]) {
        for &Dot { x, y, pixel } in dots {
            if let Some(hash) = self.tiles.get_mut(self.grid.index_at(x.into(), y.into())) {
                *hash = fold_pixel(*hash, x.into(), y.into(), pixel);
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
        let value = fold_word(colored, area.top << 16 | area.bottom);
        let (mut left, mut tile) = (area.left, self.grid.index_at(area.left, area.top));
        while left < area.right
            && let Some(hash) = self.tiles.get_mut(tile)
        {
            let right = self.grid.next_edge(left).min(area.right);
            *hash = fold(fold_word(*hash, value), left << 16 | right);
            (left, tile) = (right, tile + 1);
        }
    }

    /// What a fill hides altogether no longer counts.
    fn fill_rows(&mut self, area: &Area, colored: u32) {
        self.covers_region |= *area == self.region;
        let (grid, region) = (self.grid, self.region);
        let columns = grid.whole_tiles(area.left..area.right, region.left..region.right);
        let rows = grid.whole_tiles(area.top..area.bottom, region.top..region.bottom);
        self.for_each_tile(area, |hash, part| {
            if rows.contains(&part.top) && columns.contains(&part.left) {
                return colored;
            }
            fold(fold_word(hash, fold_word(colored, part.top << 16 | part.bottom)), part.left << 16 | part.right)
        });
    }

    pub fn stream(&mut self, area: &Area, colors: &mut ColorReader<'_>) {
        self.for_each_tile(area, fold_area);
        for y in area.top..area.bottom {
            colors.fold(&area.row(y), self.tiles.get_mut(self.grid.touching(area, y)).in_range(), self.grid.shift);
        }
    }

    /// Folds one value into every tile that `area` touches.
    pub fn part(&mut self, area: &Area, value: u32) {
        for rows in self.grid.split(area.top..area.bottom) {
            let tiles = self.tiles.get_mut(self.grid.touching(area, rows.start)).in_range();
            tiles.iter_mut().for_each(|hash| *hash = fold_word(*hash, value));
        }
    }

    pub fn overlay<F: Format>(&mut self, area: &Area, overlay: &dyn Overlay<F>) {
        self.for_each_tile(area, |hash, part| overlay.mark(part).map_or(hash, |mark| fold_word(hash, mark.hash)));
    }

    /// Gives `update` the hash of each tile that `area` touches, and the part of the area that is in it.
    #[inline]
    fn for_each_tile(&mut self, area: &Area, update: impl Fn(u32, &Area) -> u32) {
        for rows in self.grid.split(area.top..area.bottom) {
            let tiles = self.tiles.get_mut(self.grid.touching(area, rows.start)).in_range();
            for (hash, columns) in tiles.iter_mut().zip(self.grid.split(area.left..area.right)) {
                *hash =
                    update(*hash, &Area { left: columns.start, top: rows.start, right: columns.end, bottom: rows.end });
            }
        }
    }
}
