//! The first pass: folds drawing calls into a hash for each tile.

use super::grid::Grid;
use crate::frames::hash::{BLANK, fold, fold_area, fold_pixel};
use crate::geometry::Area;
use crate::in_range::InRange;

/// A hash as it lies in the user's memory, which may not be aligned.
pub type Slot = [u8; 4];

pub struct Hasher<'a> {
    grid: Grid,
    slots: &'a mut [Slot],
    /// The tile last drawn on. Pixels mostly come near each other, so its hash is kept here and not in its slot.
    current: usize,
    hash: u32,
    scene: Scene,
}

/// What the first pass learns of a scene, beyond its hashes.
#[derive(Clone, Copy, Default)]
pub struct Scene {
    /// Roughly what a pass over it costs, in pixels drawn one by one.
    pub work: u32,
    /// Whether it fills the whole screen, so that the canvas need not be made black first.
    pub covers_screen: bool,
}

const NO_TILE: usize = usize::MAX;

/// What a drawing call costs, in pixels drawn one by one.
const WORK_OF_A_CALL: u32 = 4;

impl<'a> Hasher<'a> {
    pub fn new(grid: Grid, slots: &'a mut [Slot]) -> Self {
        slots.fill(BLANK.to_ne_bytes());
        Self { grid, slots, current: NO_TILE, hash: BLANK, scene: Scene::default() }
    }

    /// Leaves every hash in its slot.
    pub fn finish(&mut self) -> Scene {
        self.switch_to(NO_TILE);
        self.scene
    }

    #[inline]
    fn switch_to(&mut self, tile: usize) {
        if let Some(slot) = self.slots.get_mut(self.current) {
            *slot = self.hash.to_ne_bytes();
        }
        (self.current, self.hash) = (tile, self.slots.get(tile).map_or(BLANK, |slot| u32::from_ne_bytes(*slot)));
    }

    #[inline]
    pub fn pixel(&mut self, x: u32, y: u32, pixel: u32) {
        let tile = self.grid.index_at(x, y);
        if tile != self.current {
            self.switch_to(tile);
        }
        self.hash = fold_pixel(self.hash, x, y, pixel);
        self.scene.work = self.scene.work.wrapping_add(1);
    }

    /// Each tile sees only its own part of the area, so a bar that grows changes only the tiles at its end.
    pub fn fill(&mut self, area: &Area, pixel: u32) {
        self.scene.work = self.scene.work.wrapping_add(WORK_OF_A_CALL);
        self.scene.covers_screen |= *area == Area::of(self.grid.screen);
        self.switch_to(NO_TILE);
        let (grid, covered) = (self.grid, fold(BLANK, pixel).to_ne_bytes());
        let columns = grid.touching(area.left, area.right);
        let whole_columns = grid.within(area.left, area.right, grid.screen.width);
        let whole_rows = grid.within(area.top, area.bottom, grid.screen.height);
        for row in grid.touching(area.top, area.bottom) {
            let slots = self.slots.get_mut(grid.index(columns.start, row)..grid.index(columns.end, row));
            let hidden = if whole_rows.contains(&row) { whole_columns.clone() } else { 0..0 };
            for (slot, column) in slots.in_range().iter_mut().zip(columns.start..) {
                // What a fill hides altogether no longer counts.
                if hidden.contains(&column) {
                    *slot = covered;
                } else if let Some(part) = area.intersection(&grid.tile(column, row)) {
                    *slot = fold(fold_area(u32::from_ne_bytes(*slot), &part), pixel).to_ne_bytes();
                }
            }
        }
    }
}
