//! The frame memory and its address counters.

use std::{vec, vec::Vec};

/// One pixel of RAM: red, green and blue of six bits each.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Cell(pub [u8; 3]);

/// A stretch of the RAM's history. Later ones are greater.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Epoch(u32);

impl Epoch {
    /// Stands for the time before power came on.
    const NEVER: Self = Self(0);
}

#[derive(Debug)]
pub(super) struct Ram {
    size: (u16, u16),
    cells: Vec<Cell>,
    /// When each cell was last written. One that never was holds noise.
    written: Vec<Epoch>,
    noisy_cells: usize,
    epoch: Epoch,
    write_counts: Vec<u32>,
    noise: u32,
}

impl Ram {
    pub fn new(size: (u16, u16)) -> Self {
        let length = usize::from(size.0) * usize::from(size.1);
        let mut ram = Self {
            size,
            cells: vec![Cell::default(); length],
            written: vec![Epoch::NEVER; length],
            noisy_cells: length,
            epoch: Epoch(1),
            write_counts: vec![0; length],
            noise: 0x2545_F491,
        };
        ram.fill_with_noise();
        ram
    }

    /// The same noise on every run, but other noise after each power cycle.
    pub fn fill_with_noise(&mut self) {
        self.written.fill(Epoch::NEVER);
        self.noisy_cells = self.cells.len();
        for cell in &mut self.cells {
            self.noise ^= self.noise << 13;
            self.noise ^= self.noise >> 17;
            self.noise ^= self.noise << 5;
            let [red, green, blue, _] = (self.noise & 0x003F_3F3F).to_le_bytes();
            *cell = Cell([red, green, blue]);
        }
    }

    pub fn size(&self) -> (u16, u16) {
        self.size
    }

    #[inline]
    pub fn address(&self, column: u16, row: u16) -> usize {
        usize::from(row) * usize::from(self.size.0) + usize::from(column)
    }

    #[inline]
    pub fn read(&self, address: usize) -> Cell {
        self.cells[address]
    }

    #[inline]
    pub fn write(&mut self, address: usize, cell: Cell) {
        self.cells[address] = cell;
        self.noisy_cells -= usize::from(self.written[address].0 == Epoch::NEVER.0);
        self.written[address] = self.epoch;
        self.write_counts[address] = self.write_counts[address].saturating_add(1);
    }

    pub fn holds_noise(&self, address: usize) -> bool {
        self.written[address] == Epoch::NEVER
    }

    pub fn holds_any_noise(&self) -> bool {
        self.noisy_cells > 0
    }

    pub fn begin_epoch(&mut self) -> Epoch {
        self.epoch.0 = self.epoch.0.saturating_add(1);
        self.epoch
    }

    pub fn written_since(&self, address: usize, epoch: Epoch) -> bool {
        self.written[address] >= epoch
    }

    pub fn most_writes(&self) -> u32 {
        self.write_counts.iter().copied().max().unwrap_or(0)
    }

    pub fn clear_write_counts(&mut self) {
        self.write_counts.fill(0);
    }
}

/// The first and last value of one address counter.
#[derive(Clone, Copy, Debug)]
pub(super) struct Span {
    pub start: u16,
    pub end: u16,
}

impl Span {
    fn length(self) -> u64 {
        u64::from(self.end.saturating_sub(self.start)) + 1
    }

    fn fits(self, limit: u16) -> bool {
        self.start <= self.end && self.end < limit
    }
}

/// What the counters do after the window's last pixel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Overflow {
    Wrap,
    Discard,
}

/// How the counters' values become addresses.
#[derive(Clone, Copy, Debug)]
pub(super) struct Order {
    pub swap_axes: bool,
    pub mirror_columns: bool,
    pub mirror_rows: bool,
    /// Odd and even rows of RAM change places.
    pub swap_row_pairs: bool,
}

/// The address counters, with the window and the order that they were started with.
#[derive(Clone, Copy, Debug)]
pub(super) struct Counters {
    columns: Span,
    rows: Span,
    column: u16,
    row: u16,
    order: Order,
    overflow: Overflow,
    stopped: bool,
}

impl Counters {
    pub fn new(columns: Span, rows: Span, overflow: Overflow, order: Order) -> Self {
        Self { columns, rows, column: columns.start, row: rows.start, order, overflow, stopped: false }
    }

    pub fn capacity(&self) -> u64 {
        self.columns.length() * self.rows.length()
    }

    pub fn fit(&self, ram: &Ram) -> bool {
        let (across, down) = if self.order.swap_axes { (self.rows, self.columns) } else { (self.columns, self.rows) };
        across.fits(ram.size.0) && down.fits(ram.size.1)
    }

    pub fn restart(&mut self) {
        (self.column, self.row, self.stopped) = (self.columns.start, self.rows.start, false);
    }

    /// The address of the next pixel, or `None` if it falls outside RAM.
    #[inline]
    pub fn step(&mut self, ram: &Ram) -> Option<usize> {
        if self.stopped {
            return None;
        }
        // The swap comes first, so MX and MY always mirror the same physical axes.
        let (x, y) = if self.order.swap_axes { (self.row, self.column) } else { (self.column, self.row) };
        if self.column < self.columns.end {
            self.column += 1;
        } else if self.row < self.rows.end {
            (self.column, self.row) = (self.columns.start, self.row + 1);
        } else {
            self.restart();
            self.stopped = matches!(self.overflow, Overflow::Discard);
        }
        let (width, height) = ram.size;
        if x >= width || y >= height {
            return None;
        }
        let x = if self.order.mirror_columns { width - 1 - x } else { x };
        let y = if self.order.mirror_rows { height - 1 - y } else { y };
        let y = if self.order.swap_row_pairs { (y ^ 1).min(height - 1) } else { y };
        Some(ram.address(x, y))
    }
}
