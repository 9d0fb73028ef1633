//! 8080 and 6800 bus cycles.

use core::mem;

use super::{Board, DATA_LINES};
use crate::sim::{
    bus::{Bus, Width},
    packing::low_bits,
    violation::Violation,
};

impl Board {
    pub(super) fn set_write(&mut self, high: bool) {
        let rose = !mem::replace(&mut self.write_high, high) && high;
        if rose && !self.is_6800() {
            self.write_cycle();
        }
    }

    pub(super) fn set_read(&mut self, high: bool) {
        if mem::replace(&mut self.read_high, high) == high {
            return;
        }
        self.chip_data = None;
        match (self.is_6800(), high, self.write_high) {
            (false, false, _) | (true, true, true) => self.read_cycle(),
            (true, false, false) => self.write_cycle(),
            _ => {}
        }
    }

    fn is_6800(&self) -> bool {
        matches!(self.bus, Bus::Parallel6800(_))
    }

    /// Counts a strobe, if the chip hears it.
    fn start_cycle(&mut self) -> Option<Wiring> {
        if !self.is_listening() {
            return None;
        }
        let bus = self.bus;
        let Some(width) = bus.width() else {
            self.controller.log.report_unless_repeated(Violation::WrongBus);
            return None;
        };
        self.controller.log.strobe(width.bits());
        Some(Wiring { width, is_variant_two: matches!(bus, Bus::Parallel8080II(_)) })
    }

    fn write_cycle(&mut self) {
        let Some(wiring) = self.start_cycle() else { return };
        let byte = (self.host_data >> wiring.lowest_command_line()) as u8;
        if self.dc_high {
            self.controller.data(byte, wiring.pixels_from_lines(self.host_data));
        } else {
            self.controller.command(byte);
        }
    }

    fn read_cycle(&mut self) {
        let Some(wiring) = self.start_cycle().filter(|_| self.dc_high) else { return };
        self.chip_data = Some(match self.controller.reply_transfer() {
            Some(word) if self.controller.is_replying_with_pixels() => wiring.pixels_to_lines(word),
            Some(byte) => byte << wiring.lowest_command_line(),
            None => DATA_LINES,
        });
    }
}

/// Which data lines carry what.
struct Wiring {
    width: Width,
    is_variant_two: bool,
}

impl Wiring {
    fn lowest_command_line(&self) -> u8 {
        match (self.is_variant_two, self.width) {
            (false, _) => 0,
            (true, Width::Bits8 | Width::Bits9) => 10,
            (true, Width::Bits16 | Width::Bits18) => 1,
        }
    }

    fn pixels_from_lines(&self, lines: u32) -> u32 {
        match (self.is_variant_two, self.width) {
            (false, width) => low_bits(lines, width.bits()),
            (true, Width::Bits16) => lines >> 10 << 8 | lines >> 1 & 0xFF,
            (true, width) => lines >> (18 - width.bits()),
        }
    }

    fn pixels_to_lines(&self, word: u32) -> u32 {
        match (self.is_variant_two, self.width) {
            (false, _) => word,
            (true, Width::Bits16) => word >> 8 << 10 | (word & 0xFF) << 1,
            (true, width) => word << (18 - width.bits()),
        }
    }
}
