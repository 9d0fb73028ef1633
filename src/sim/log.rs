//! What the simulator writes down, none of which a real chip keeps.

use core::time::Duration;
use std::vec::Vec;

use super::{
    trace::{Trace, TraceEntry},
    violation::Violation,
};

/// Bounds the memory that a runaway stream of parameters can take.
pub(super) const MOST_PARAMETERS_KEPT: usize = 256;
const MOST_VIOLATIONS_KEPT: usize = 10_000;

/// What has crossed the wires. Clocks and strobes count only while the chip is selected.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Traffic {
    /// Times that CS fell.
    pub transactions: u64,
    /// Bits on all driven lanes or data lines, in bytes, rounded up.
    pub bytes: u64,
    /// Serial clock cycles.
    pub clocks: u64,
    /// Command bytes.
    pub commands: u64,
    /// Whole pixels written.
    pub pixels: u64,
    /// Calls that drove any pin, whether or not its level changed. `set_data` counts as one.
    pub pin_writes: u64,
    /// Those of `pin_writes` that drove data lines.
    pub data_pin_writes: u64,
    /// Parallel read and write cycles.
    pub strobes: u64,
}

#[derive(Debug, Default)]
pub(super) struct Log {
    pub trace: Trace,
    pub violations: Vec<Violation>,
    pub traffic: Traffic,
    pub showed_noise: bool,
    bits: u64,
}

impl Log {
    pub fn report(&mut self, violation: Violation) {
        if self.violations.len() < MOST_VIOLATIONS_KEPT {
            self.violations.push(violation);
        }
    }

    /// For a fault that recurs on every clock.
    pub fn report_unless_repeated(&mut self, violation: Violation) {
        if self.violations.last() != Some(&violation) {
            self.report(violation);
        }
    }

    pub fn command(&mut self, time: Duration, opcode: u8, name: &'static str) {
        self.traffic.commands += 1;
        self.trace.0.push(TraceEntry { time, opcode, name, parameters: Vec::new(), pixels: 0 });
    }

    pub fn parameter(&mut self, byte: u8) {
        if let Some(entry) = self.trace.0.last_mut().filter(|entry| entry.parameters.len() < MOST_PARAMETERS_KEPT) {
            entry.parameters.push(byte);
        }
    }

    pub fn pixels(&mut self, count: u64) {
        self.traffic.pixels += count;
        if let Some(entry) = self.trace.0.last_mut() {
            entry.pixels += count;
        }
    }

    pub fn clocks(&mut self, clocks: u64, lanes: u8) {
        self.traffic.clocks += clocks;
        self.add_bits(clocks * u64::from(lanes));
    }

    pub fn strobe(&mut self, lines: u8) {
        self.traffic.strobes += 1;
        self.add_bits(u64::from(lines));
    }

    pub fn clear_traffic(&mut self) {
        (self.traffic, self.bits) = (Traffic::default(), 0);
    }

    fn add_bits(&mut self, bits: u64) {
        self.bits += bits;
        self.traffic.bytes = self.bits.div_ceil(8);
    }
}
