//! The first pass: folds drawing calls into a hash for each tile.

use super::grid::Grid;
use crate::display::Fingerprint;
use crate::plan::Area;
use core::num::NonZeroU32;

/// The hash of a tile that nothing has been drawn on.
pub const BLANK: u32 = 0x811C_9DC5;

/// Folds `value` into `hash`. For a given hash no two values collide, nor two hashes for a given value.
#[inline]
pub fn fold(hash: u32, value: u32) -> u32 {
    let product = (hash ^ value).wrapping_mul(0x9E37_79B1);
    product ^ product >> 15
}

/// Folds in one pixel. Its place has the top bit clear, unlike an area's.
#[inline]
pub fn fold_pixel(hash: u32, x: u32, y: u32, pixel: u32) -> u32 {
    fold(fold(hash, y << 16 | x), pixel)
}

#[inline]
pub fn fold_area(hash: u32, area: &Area) -> u32 {
    fold(fold(hash, 1 << 31 | area.top << 16 | area.left), area.bottom << 16 | area.right)
}

pub fn fingerprint(hash: u32) -> Fingerprint {
    Some(NonZeroU32::new(hash).unwrap_or(NonZeroU32::MIN))
}

/// A hash as it lies in the user's memory, which may not be aligned.
pub type Slot = [u8; 4];

pub struct Hasher<'a> {
    grid: Grid,
    slots: &'a mut [Slot],
    /// The tile last drawn on. Pixels mostly come near each other, so its hash is kept here and not in its slot.
    current: usize,
    hash: u32,
    /// Roughly what a pass over this scene costs, in pixels drawn one by one.
    work: u32,
}

/// What a drawing call costs, in pixels drawn one by one.
const WORK_OF_A_CALL: u32 = 4;

impl<'a> Hasher<'a> {
    pub fn new(grid: Grid, slots: &'a mut [Slot]) -> Self {
        slots.fill(BLANK.to_ne_bytes());
        Self { grid, slots, current: 0, hash: BLANK, work: 0 }
    }

    /// Leaves every hash in its slot, and returns the scene's work.
    pub fn finish(&mut self) -> u32 {
        self.switch_to(self.current);
        self.work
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
        self.work = self.work.wrapping_add(1);
    }

    /// Each tile sees only its own part of the area, so a bar that grows changes only the tiles at its end.
    pub fn fill(&mut self, area: &Area, pixel: u32) {
        self.work = self.work.wrapping_add(WORK_OF_A_CALL);
        let covered = fold(BLANK, pixel);
        for row in self.grid.touching(area.top, area.bottom) {
            for column in self.grid.touching(area.left, area.right) {
                let tile = self.grid.tile(column, row);
                let Some(part) = area.intersection(&tile) else { continue };
                self.switch_to(self.grid.index(column, row));
                // What a fill hides altogether no longer counts.
                self.hash = if part == tile { covered } else { fold(fold_area(self.hash, &part), pixel) };
            }
        }
    }
}
