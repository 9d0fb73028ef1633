//! The panel scan in virtual time, and the TE pin that follows it.
//!
//! Every chip scans at about 60 Hz from time zero, whatever its frame-rate register says.

use core::time::Duration;

use super::{
    datasheet::Datasheet,
    modes::{Modes, TearingMode},
    registers::Registers,
};

const FRAME_NANOS: u64 = 16_666_667;
/// Every edge of TE falls on a quarter of a line.
const TICKS_PER_LINE: u64 = 4;

/// A frame: the vertical blanking, then the rows.
#[derive(Debug)]
pub(super) struct Frame {
    blanking_ticks: u64,
    ticks: u64,
    tick_nanos: u64,
    mode: TearingMode,
    /// The blanking counts as so many lines, however long it lasts.
    first_row: u64,
    tear_line: u64,
    negative: bool,
}

impl Frame {
    pub fn new(datasheet: &Datasheet, rows: u16, registers: &Registers, modes: Modes, tear_line: u16) -> Self {
        let rows = u64::from(rows);
        // A twelfth of the rows keeps the pulse above the datasheets' 1 ms.
        let blanking_ticks = rows.div_ceil(12) * TICKS_PER_LINE;
        let ticks = blanking_ticks + rows * TICKS_PER_LINE;
        Self {
            blanking_ticks,
            ticks,
            tick_nanos: FRAME_NANOS / ticks,
            mode: if modes.awake { modes.tearing } else { TearingMode::Off },
            first_row: registers.field(datasheet.fields.counted_porch).unwrap_or(datasheet.first_scan_line).into(),
            tear_line: tear_line.into(),
            negative: registers.is_set(datasheet.fields.negative_tearing),
        }
    }

    pub fn scanline(&self, time: Duration) -> u16 {
        let tick = self.tick(time);
        let line = match tick.checked_sub(self.blanking_ticks) {
            Some(into_rows) => self.first_row + into_rows / TICKS_PER_LINE,
            None => tick * self.first_row / self.blanking_ticks,
        };
        line as u16
    }

    pub fn te_is_high(&self, time: Duration) -> bool {
        if self.mode == TearingMode::Off {
            return false;
        }
        let tick = self.tick(time);
        let start = match self.tear_line.checked_sub(self.first_row) {
            Some(row) => self.blanking_ticks + row * TICKS_PER_LINE,
            None => self.tear_line * self.blanking_ticks / self.first_row,
        };
        let frame_pulse = start < self.ticks && (tick + self.ticks - start) % self.ticks < self.blanking_ticks;
        let line_pulse =
            self.mode == TearingMode::FramesAndLines && tick >= self.blanking_ticks && tick % TICKS_PER_LINE == 2;
        (frame_pulse || line_pulse) != self.negative
    }

    /// The first time from `now` on at which TE has this level, if it ever does.
    #[cfg(feature = "async")]
    pub fn next_level(&self, now: Duration, high: bool) -> Option<Duration> {
        let into_tick = Duration::from_nanos((now.as_nanos() % u128::from(self.tick_nanos)) as u64);
        (0..=self.ticks)
            .map(|ticks| (now - into_tick).saturating_add(Duration::from_nanos(ticks * self.tick_nanos)).max(now))
            .find(|&time| self.te_is_high(time) == high)
    }

    fn tick(&self, time: Duration) -> u64 {
        (time.as_nanos() / u128::from(self.tick_nanos) % u128::from(self.ticks)) as u64
    }
}
