//! One frame's work: which tiles changed, and which of them each pass paints.

use super::canvas::{Canvas, Pass};
use super::grid::Grid;
use super::hasher::{Hasher, Scene, Slot};
use super::painter::Painter;
use super::strip::{Strip, Strips};
use crate::display::Fingerprint;
use crate::error::Error;
use crate::format::Format;
use crate::frames::hash;
use crate::geometry::{Area, Disc};
use crate::in_range::InRange;
use crate::pixel::packing;
use core::{marker::PhantomData, num::NonZeroU32};
use embedded_graphics_core::geometry::Size;

/// Tiles are 16 pixels a side where the memory allows. Smaller ones cost more to hash than they save on the wire.
const FINEST_SHIFT: u32 = 4;
/// With little memory, tiles grow until there are no more than this.
const FEW_TILES: u32 = 160;
/// The least room to paint in. It also holds the first pass's hashes of `FEW_TILES`, and two rows of any tile.
const LEAST_ROOM: usize = 1024;
/// A hash and a mark.
const BYTES_A_TILE: u32 = 5;

// A tile's mark is one of these, or the index of the strip that it is being painted in.
const UNCHANGED: u8 = 0xFE;
const CHANGED: u8 = 0xFF;

/// A frame, and the memory that is left to paint in.
pub type FrameAndRoom<'a, F> = (Frame<'a, F>, &'a mut [u8]);

pub struct Frame<'a, F> {
    grid: Grid,
    hashes: &'a mut [Slot],
    marks: &'a mut [u8],
    /// The tile at which the next pass starts looking, and how many of its pixel rows are painted already.
    column: u32,
    row: u32,
    rows_done: u32,
    changed_tiles: u32,
    scene: Scene,
    picture: u32,
    format: PhantomData<F>,
}

impl<'a, F: Format> Frame<'a, F> {
    /// Shares out the memory.
    pub fn new<E>(memory: &'a mut [u8], screen: Size) -> Result<FrameAndRoom<'a, F>, Error<E>> {
        let third = u32::try_from(memory.len() / 3).unwrap_or(u32::MAX);
        let mut grid = Grid::new(screen, FINEST_SHIFT);
        while grid.count() > FEW_TILES && grid.count() * BYTES_A_TILE > third {
            grid = Grid::new(screen, grid.shift + 1);
        }
        let (count, two_rows) = (grid.count() as usize, packing::byte_length(F::ID, 2 << grid.shift) as usize);
        let needed = count * BYTES_A_TILE as usize + LEAST_ROOM.max(two_rows);
        let parts = (memory.len() >= needed).then_some(memory).and_then(|memory| {
            let (hashes, rest) = memory.split_at_mut_checked(count * size_of::<Slot>())?;
            Some((hashes.as_chunks_mut().0, rest.split_at_mut_checked(count)?))
        });
        let (hashes, (marks, room)) = parts.ok_or(Error::TooLittleMemory { needed })?;
        let (column, row, rows_done, changed_tiles, scene, picture) = Default::default();
        Ok((
            Self { grid, hashes, marks, column, row, rows_done, changed_tiles, scene, picture, format: PhantomData },
            room,
        ))
    }

    /// Runs the first pass, and marks the tiles on the glass whose hash is new: all of them, unless the kept
    /// hashes stand for the picture that is `held`.
    pub fn find_changes(
        &mut self,
        room: &mut [u8],
        held: Option<Fingerprint>,
        disc: Option<Disc>,
        draw: &mut dyn FnMut(&mut Canvas<'_, F>),
    ) {
        let grid = self.grid;
        let fresh = room.as_chunks_mut().0.get_mut(..self.hashes.len()).in_range();
        let mut canvas = Canvas::new(grid.screen, Pass::Hash(Hasher::new(grid, fresh)));
        draw(&mut canvas);
        if let Pass::Hash(hasher) = &mut canvas.pass {
            self.scene = hasher.finish();
        }

        self.marks.fill(UNCHANGED);
        self.picture = held.map_or(grid.shift, NonZeroU32::get);
        let tiles = fresh.iter().zip(self.hashes.iter_mut()).enumerate();
        let (mut row, mut row_start) = (0, 0);
        for (index, (fresh, kept)) in tiles.filter(|(_, (fresh, kept))| held.is_none() || !fresh.iter().eq(kept.iter()))
        {
            *kept = *fresh;
            // A hash of every change since the glass was unknown. Equal histories mean equal pictures.
            self.picture = hash::fold(hash::fold(self.picture, index as u32), u32::from_ne_bytes(*fresh));
            while index as u32 >= row_start + grid.columns {
                (row, row_start) = (row + 1, row_start + grid.columns);
            }
            if disc.is_none_or(|disc| disc.touches(&grid.tile(index as u32 - row_start, row)))
                && let Some(mark) = self.marks.get_mut(index)
            {
                *mark = CHANGED;
                self.changed_tiles += 1;
            }
        }
    }

    pub fn picture(&self) -> Fingerprint {
        hash::fingerprint(self.picture)
    }

    /// Whether to paint in halves of `room` bytes, one being sent meanwhile. That doubles the passes, so it pays only
    /// if one pass is not enough anyway, and a pass takes less time than sending all of `room`. On a Cortex-M0+ with SPI
    /// at half its clock, drawing a pixel takes about as long as sending six bytes.
    #[cfg(feature = "async")]
    pub fn gains_by_overlap(&self, room: usize) -> bool {
        let changed_pixels = u64::from(self.changed_tiles) << (2 * self.grid.shift);
        changed_pixels > packing::capacity(F::ID, room) as u64 && u64::from(self.scene.work) * 6 < room as u64
    }

    /// Paints the next changed tiles in `room`, as `strips`. Returns false if there were none left.
    pub fn paint_next(
        &mut self,
        strips: &mut Strips,
        room: &mut [u8],
        keep_sending: Option<&mut dyn FnMut()>,
        draw: &mut dyn FnMut(&mut Canvas<'_, F>),
    ) -> bool {
        strips.clear();
        while !strips.is_full() && self.add_strip(strips, packing::capacity(F::ID, room.len())).is_some() {}
        let Some(last) = strips.last() else { return false };

        let used = packing::byte_length(F::ID, last.end() as u32) as usize;
        let bytes = room.get_mut(..used).in_range();
        let keep_sending = keep_sending.map(|keep_sending| keep_sending as &mut dyn FnMut());
        let mut painter = Painter { grid: self.grid, marks: self.marks, strips, bytes, keep_sending };
        // A window's set-up is several short writes, and the long one should be under way before the work starts.
        (0..8).for_each(|_| painter.poll_transfer());
        if !self.scene.covers_screen {
            painter.bytes.fill(0);
        }
        draw(&mut Canvas::new(self.grid.screen, Pass::Paint(painter)));

        for strip in strips.iter() {
            self.mark(&strip.area, UNCHANGED);
        }
        true
    }

    /// Adds the next run of changed tiles, as far as `capacity` pixels allow. Returns `None` once the pass is full.
    fn add_strip(&mut self, strips: &mut Strips, capacity: usize) -> Option<()> {
        while self.rows_done == 0 && !self.is_changed(self.column, self.row)? {
            self.step();
        }
        let first = strips.last().map_or(0, |last| last.end().next_multiple_of(2));
        let free = capacity.saturating_sub(first) as u32;
        let mut area = self.grid.tile(self.column, self.row);
        area.top += self.rows_done;

        if area.pixels() > free {
            // A tile that is more than the memory holds is painted some rows at a time, in passes of its own.
            let rows = free.checked_div(area.width()).filter(|&rows| strips.is_empty() && rows > 0)?;
            self.rows_done += rows;
            self.push(strips, Strip { area: Area { bottom: area.top + rows, ..area }, first });
            return None;
        }
        let is_remainder = core::mem::take(&mut self.rows_done) > 0;
        self.step();
        while !is_remainder && self.column > 0 && self.is_changed(self.column, self.row) == Some(true) {
            let wider = Area { right: self.grid.tile(self.column, self.row).right, ..area };
            if wider.pixels() > free {
                break;
            }
            area = wider;
            self.step();
        }
        self.push(strips, Strip { area, first });
        // The rest of a tile starts lower than its neighbours, which would put the strips out of reading order.
        (!is_remainder).then_some(())
    }

    /// Adds a strip, or joins it to the last one if it lies squarely below that.
    fn push(&mut self, strips: &mut Strips, strip: Strip) {
        let area = strip.area;
        match strips.last_mut() {
            Some(last) if (last.area.left, last.area.right, last.area.bottom) == (area.left, area.right, area.top) => {
                last.area.bottom = area.bottom;
            }
            _ => drop(strips.push(strip)),
        }
        self.mark(&area, strips.len().wrapping_sub(1) as u8);
    }

    fn mark(&mut self, area: &Area, mark: u8) {
        let columns = self.grid.touching(area.left, area.right);
        for row in self.grid.touching(area.top, area.bottom) {
            let tiles = self.grid.index(columns.start, row)..self.grid.index(columns.end, row);
            self.marks.get_mut(tiles).in_range().iter_mut().for_each(|slot| *slot = mark);
        }
    }

    /// `None` beyond the last tile.
    fn is_changed(&self, column: u32, row: u32) -> Option<bool> {
        self.marks.get(self.grid.index(column, row)).map(|&mark| mark == CHANGED)
    }

    fn step(&mut self) {
        self.column += 1;
        if self.column == self.grid.columns {
            (self.column, self.row) = (0, self.row + 1);
        }
    }
}
