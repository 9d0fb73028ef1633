//! The shift registers and the counter of a board in the Raspberry Pi style.

use core::mem;

use super::serial::Sample;
use crate::sim::{controller::Controller, violation::Violation};

/// The word that is arriving.
#[derive(Debug, Default)]
pub(super) struct ShiftRegisters {
    word: u16,
    clocks: u8,
}

impl ShiftRegisters {
    pub fn is_empty(&self) -> bool {
        self.clocks == 0
    }

    /// The counter strobes the chip's WR on every sixteenth clock. No line leads back, so the answer to a read is lost.
    pub fn clock(&mut self, controller: &mut Controller, sample: Sample, dc_high: bool) {
        self.word = self.word << 1 | (sample.levels & 1) as u16;
        self.clocks += 1;
        if self.clocks == 16 {
            let word = mem::take(self).word;
            if dc_high {
                controller.data(word as u8, word.into())
            } else {
                controller.command(word as u8)
            }
            controller.end_reply();
        }
    }

    /// CS has risen, which clears the counter.
    pub fn end(&self, controller: &mut Controller) {
        if !self.is_empty() {
            controller.log.report_unless_repeated(Violation::SplitWord);
        }
    }
}
