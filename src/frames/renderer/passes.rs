//! Decides which of the changed tiles each pass paints: all those in as many rows of pixels as the memory holds.
//!
//! Whole rows make it quick to tell that a call misses a pass, and let few passes meet any one part of the scene.

use super::{grid::Grid, strips::Strips};
use crate::frames::cells::Cells;
use crate::geometry::{Area, Disc};

pub struct Passes {
    grid: Grid,
    pub changed: [Cells; Grid::LONGEST_SIDE],
    /// So many unchanged tiles between two changed ones cost less to send than another window.
    gap: u32,
    disc: Option<Disc>,
    /// The hidden pixels at each end of the last row looked at, from which the next are found.
    inset: u32,
    region: Area,
    /// What is left of the columns being painted. They are all of the region's, unless the memory cannot hold one row.
    rest: Area,
}

impl Passes {
    /// No pass may be given fewer than `least_capacity` pixels.
    pub fn new(grid: Grid, region: Area, disc: Option<Disc>, gap: u32, least_capacity: u32) -> Self {
        // Each strip may waste a pixel to start on an even one.
        let widest = least_capacity.saturating_sub(Cells::MOST).max(1);
        let rest = Area { right: region.left + region.width().min(widest), ..region };
        Self { grid, changed: [Cells::NONE; Grid::LONGEST_SIDE], gap, disc, inset: 0, region, rest }
    }

    /// Roughly how many pixels are still to be painted.
    #[cfg(feature = "async")]
    pub fn pixels_left(&self) -> u32 {
        let rows = self.changed.iter().skip((self.rest.top >> self.grid.shift) as usize);
        rows.map(|cells| cells.count()).sum::<u32>() << (2 * self.grid.shift)
    }

    /// Makes `strips` the next pass, of at most `capacity` pixels. They are empty if there is nothing left.
    pub fn next(&mut self, strips: &mut Strips, capacity: u32) {
        strips.clear();
        loop {
            while self.rest.top < self.rest.bottom && self.add_row_of_tiles(strips, capacity) {}
            if !strips.is_empty() || self.rest.right == self.region.right {
                return;
            }
            let (left, width) = (self.rest.right, self.rest.width());
            self.rest = Area { left, right: self.region.right.min(left + width), ..self.region };
        }
    }

    /// Adds as much as fits of the rest of a row of tiles. Returns false if the pass is full.
    fn add_row_of_tiles(&mut self, strips: &mut Strips, capacity: u32) -> bool {
        let (shift, top) = (self.grid.shift, self.rest.top);
        let row = Area { bottom: self.grid.next_edge(top).min(self.rest.bottom), ..self.rest };
        let changed = self.changed[(top >> shift) as usize % Grid::LONGEST_SIDE];
        if changed == Cells::NONE {
            self.rest.top = row.bottom;
            return true;
        }
        let (visible, changed) = (self.visible(&row), changed.bridged(self.gap));
        let areas = || {
            let areas =
                changed.groups().map(|tiles| Area { left: tiles.start << shift, right: tiles.end << shift, ..row });
            areas.filter_map(|area| area.intersection(&visible))
        };
        let (count, width) = areas().fold((0, 0), |(count, width), area| (count + 1, width + area.width()));
        let free = capacity.saturating_sub(strips.pixels() as u32 + count);
        let height = if width * row.height() <= free { row.height() } else { free.checked_div(width).unwrap_or(0) };
        if height == 0 || count as usize > strips.places_left() {
            return false;
        }
        self.rest.top += height;
        areas().for_each(|area| strips.push(top >> shift, Area { bottom: top + height, ..area }));
        height == row.height()
    }

    /// `area`, less the columns that round glass hides in all its rows. The left edge may be beyond the right.
    fn visible(&mut self, area: &Area) -> Area {
        let Some(disc) = self.disc else { return *area };
        let widest_row = (disc.diameter() / 2).max(area.top).min(area.bottom - 1);
        self.inset = disc.inset(widest_row, self.inset);
        Area { left: area.left.max(self.inset), right: area.right.min(disc.diameter() - self.inset), ..*area }
    }
}
