//! Where a frame buffer has changed, and the cheapest rectangles that cover it.

use super::overwrite::GROUP;
use crate::display::WriteCost;
use crate::format::PixelFormat;
use crate::frames::cells::Cells;
use crate::geometry::Area;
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
pub struct Band {
    top: u32,
    bottom: u32,
    cells: Cells,
    x_shift: u32,
    cell_bytes: u32,
    cost: WriteCost,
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

    pub fn note_everything(&mut self) {
        self.rows.fill(Cells::ALL);
    }

    /// Takes out the first row that has changed, and those below for as long as sending them with it costs no more.
    pub fn take_band(&mut self, format: PixelFormat, cost: WriteCost) -> Option<Band> {
        let (x_shift, y_shift) = (self.x_shift, self.y_shift);
        let cell_bytes = packing::byte_length(format, 1 << x_shift);
        let alone = |row: u32, cells| Band {
            top: row << y_shift,
            bottom: (row + 1) << y_shift,
            cells,
            x_shift,
            cell_bytes,
            cost,
        };
        let mut rows = self.rows.iter_mut().zip(0..).skip_while(|(cells, _)| **cells == Cells::NONE);
        let mut band = rows.next().map(|(cells, row)| alone(row, core::mem::take(cells)))?;
        for (cells, row) in rows.take_while(|(cells, _)| **cells != Cells::NONE) {
            let next = alone(row, *cells);
            let joined = Band { bottom: next.bottom, cells: band.cells | *cells, ..band };
            if *cells != band.cells && joined.bytes() > band.bytes() + next.bytes() {
                break;
            }
            (band, *cells) = (joined, Cells::NONE);
        }
        Some(band)
    }
}

impl Band {
    /// Its rectangles, which may reach beyond the frame's edges. Unchanged cells are sent where that beats a new window.
    pub fn areas(&self) -> impl Iterator<Item = Area> + use<> {
        let Self { top, bottom, x_shift, .. } = *self;
        let gap = self.bytes_per_area().checked_div(self.cell_bytes * (bottom - top)).unwrap_or(0);
        self.cells.groups(gap).map(move |cells| Area {
            left: cells.start << x_shift,
            top,
            right: cells.end << x_shift,
            bottom,
        })
    }

    /// What a rectangle costs beyond its pixels: a window, and a write for each row.
    fn bytes_per_area(&self) -> u32 {
        self.cost.of_window() + (self.bottom - self.top) * self.cost.of_write()
    }

    /// What sending it costs.
    fn bytes(&self) -> u64 {
        let pixel_bytes = |area: &Area| (area.pixels() >> self.x_shift) * self.cell_bytes;
        self.areas().map(|area| u64::from(self.bytes_per_area() + pixel_bytes(&area))).sum()
    }
}
