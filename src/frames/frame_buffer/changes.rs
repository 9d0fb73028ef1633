//! Where a frame buffer has changed, and the cheapest rectangles that cover it.

use super::overwrite::GROUP;
use crate::display::WriteCost;
use crate::format::PixelFormat;
use crate::frames::cells::Cells;
use crate::geometry::Area;
use crate::in_range::InRange;
use crate::pixel::packing;
use embedded_graphics_core::geometry::Size;

const ROWS: u32 = 64;

/// The frame as cells, a bit for each that has changed. On 240 by 240, a cell is 8 by 4 pixels.
#[repr(C)]
pub struct Changes {
    x_shift: u32,
    y_shift: u32,
    rows: [Cells; ROWS as usize],
}

/// Rows of cells that are sent as the same columns.
#[derive(Clone, Copy)]
struct Band {
    rows: u32,
    changed: Cells,
    /// With the unchanged ones that cost less to send than another window.
    sent: Cells,
    /// What sending it costs, in bytes.
    cost: u32,
}

impl Changes {
    pub fn new(size: Size) -> Self {
        let shift = |length: u32, cells: u32| length.div_ceil(cells).next_power_of_two().trailing_zeros();
        let x_shift = shift(size.width, Cells::MOST).max(GROUP.ilog2());
        Self { x_shift, y_shift: shift(size.height, ROWS), rows: [Cells::NONE; ROWS as usize] }
    }

    /// The width of a cell, as a power of two.
    #[inline]
    pub fn cell_shift(&self) -> u32 {
        self.x_shift
    }

    /// Notes that these cells have changed in the row that holds `y`.
    #[inline]
    pub fn note(&mut self, y: u32, cells: Cells) {
        self.rows[((y >> self.y_shift) % ROWS) as usize].0 |= cells.0;
    }

    /// Notes that these cells have changed in the rows that hold `first` to `last`.
    #[inline]
    pub fn note_between(&mut self, first: u32, last: u32, cells: Cells) {
        let rows = (first >> self.y_shift) as usize..=(last >> self.y_shift) as usize;
        self.rows.get_mut(rows).in_range().iter_mut().for_each(|row| row.0 |= cells.0);
    }

    pub fn note_everything(&mut self) {
        self.rows.fill(Cells::ALL);
    }

    /// Takes out the first row that has changed, and those below for as long as sending them with it costs no more.
    /// Returns their rectangles, which may reach beyond the frame's edges.
    pub fn take_band(&mut self, format: PixelFormat, cost: WriteCost) -> Option<impl Iterator<Item = Area> + use<>> {
        let (x_shift, y_shift) = (self.x_shift, self.y_shift);
        let plan = |rows: u32, changed: Cells| {
            let height = rows << y_shift;
            let per_cell = packing::byte_length(format, height << x_shift);
            // A rectangle takes a window, and a write for each row.
            let per_group = cost.of_window() + height * cost.of_write();
            let sent = changed.bridged(per_group.checked_div(per_cell).unwrap_or(0));
            Band { rows, changed, sent, cost: sent.group_count() * per_group + sent.count() * per_cell }
        };
        let top = self.rows.iter().position(|&cells| cells != Cells::NONE)?;
        let mut band = Band { rows: 0, changed: Cells::NONE, sent: Cells::NONE, cost: 0 };
        for cells in self.rows.iter_mut().skip(top).take_while(|cells| **cells != Cells::NONE) {
            let joined = plan(band.rows + 1, band.changed | *cells);
            if band.rows > 0 && *cells != band.changed && joined.cost > band.cost + plan(1, *cells).cost {
                break;
            }
            (band, *cells) = (joined, Cells::NONE);
        }
        let (top, bottom) = ((top as u32) << y_shift, (top as u32 + band.rows) << y_shift);
        Some(band.sent.groups().map(move |cells| Area {
            left: cells.start << x_shift,
            top,
            right: cells.end << x_shift,
            bottom,
        }))
    }
}
