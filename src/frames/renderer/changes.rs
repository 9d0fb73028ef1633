//! Joins the dirty patches of each row of tiles into rectangles, wherever that costs less than a window for each.

use super::{dirty::Dirty, grid::Grid, patch};
use crate::geometry::{Area, Disc};

/// The rectangles that have to be sent, in reading order.
pub struct Changes<'a> {
    grid: Grid,
    dirty: Dirty<'a>,
    /// The next tile to look at.
    index: usize,
    column: u32,
    row: u32,
    /// What sending another window costs, in pixels.
    window_cost: u32,
    shown: Area,
    disc: Option<Disc>,
    /// The hidden pixels at each end of the last row looked at, from which the next are found.
    inset: u32,
}

impl<'a> Changes<'a> {
    /// The rectangles stay within `shown`, and leave out most of what is outside the `disc`.
    pub fn new(grid: Grid, dirty: Dirty<'a>, shown: Area, disc: Option<Disc>, window_cost: u32) -> Self {
        Self { grid, dirty, index: 0, column: 0, row: 0, window_cost, shown, disc, inset: 0 }
    }

    /// Moves on to the next patch that is not empty.
    fn skip_clean_tiles(&mut self) -> Option<()> {
        let next = self.dirty.next(self.index)?;
        (self.column, self.index) = (self.column + (next - self.index) as u32, next);
        while self.column >= self.grid.columns {
            (self.column, self.row) = (self.column - self.grid.columns, self.row + 1);
        }
        Some(())
    }

    /// What can be seen of a rectangle that has lost some rows.
    pub fn trim(&mut self, area: Area) -> Option<Area> {
        area.intersection(&self.visible(area.top, area.bottom))
    }

    /// What can be seen of the rows from `top` to `bottom`. Its left edge may be beyond its right.
    #[inline(never)]
    fn visible(&mut self, top: u32, bottom: u32) -> Area {
        let Some(disc) = self.disc else { return self.shown };
        let widest_row = (disc.diameter() / 2).min(bottom.saturating_sub(1)).max(top);
        self.inset = disc.inset(widest_row, self.inset);
        let (left, right) = (self.shown.left.max(self.inset), self.shown.right.min(disc.diameter() - self.inset));
        Area { left, right, ..self.shown }
    }

    /// Takes patches from the current row for as long as they are worth joining. They may all be hidden.
    #[inline(never)]
    fn join(&mut self) -> Option<Area> {
        let Grid { shift, columns, first_column, first_row, .. } = self.grid;
        let top = (first_row + self.row) << shift;
        let (visible, mut joined) = (self.visible(top, self.grid.next_edge(top)), None::<Area>);
        while self.column < columns {
            let (patch, left) = (self.dirty.get(self.index), (first_column + self.column) << shift);
            // A run of whole tiles is one patch.
            let count =
                if patch == patch::WHOLE { self.dirty.count_whole(self.index, columns - self.column) } else { 1 };
            if patch != patch::EMPTY
                && let area = patch::area(patch, left, top, shift)
                && let Some(area) = (Area { right: area.right + ((count - 1) << shift), ..area }).intersection(&visible)
            {
                let so_far = joined.unwrap_or(area);
                let both = so_far.union(&area);
                if both.pixels() > so_far.pixels() + area.pixels() + self.window_cost {
                    break;
                }
                joined = Some(both);
            }
            (self.index, self.column) = (self.index + count as usize, self.column + count);
        }
        joined
    }
}

impl Iterator for Changes<'_> {
    type Item = Area;

    fn next(&mut self) -> Option<Area> {
        loop {
            self.skip_clean_tiles()?;
            if let Some(area) = self.join() {
                return Some(area);
            }
        }
    }
}
