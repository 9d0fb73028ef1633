//! The serial clock, which SPI and QSPI share.

use super::Board;
use crate::sim::{
    bus::{Bus, Lanes},
    packing::low_bits,
    violation::Violation,
};

/// What the host puts on the lanes for one clock.
#[derive(Clone, Copy)]
pub(super) struct Sample {
    /// Lane 0 is bit 0.
    pub levels: u32,
    pub driven: Lanes,
}

impl Board {
    /// Sends bytes and ignores what comes back.
    pub fn write_bytes(&mut self, lanes: Lanes, mut bytes: &[u8]) {
        while let [byte, rest @ ..] = bytes {
            if self.is_at_pixel_byte(lanes) {
                // Nothing but CS or D/C can end the write, so the rest need not go clock by clock.
                self.controller.log.clocks(bytes.len() as u64 * u64::from(8 / lanes.count()), lanes.count());
                return self.controller.write_pixels(bytes.iter().map(|&byte| u32::from(byte)));
            }
            if let (words @ [_, ..], odd_byte) = bytes.as_chunks()
                && self.is_at_pixel_word(lanes)
            {
                self.controller.log.clocks(16 * words.len() as u64, 1);
                self.controller.write_pixels(words.iter().map(|&word| u16::from_be_bytes(word).into()));
                bytes = odd_byte;
                continue;
            }
            self.write_word(lanes, u32::from(*byte), 8);
            bytes = rest;
        }
    }

    pub fn write_word(&mut self, lanes: Lanes, word: u32, bits: u8) {
        if self.controller.is_replying() && self.is_listening() && self.controller.reply_is_spent() {
            self.controller.log.report_unless_repeated(Violation::ReadNotEnded);
        }
        self.exchange(lanes, word, bits);
    }

    /// Clocks out the low `bits` of `word`, and gives the chip's bit for each clock. A floating line reads high.
    pub fn exchange(&mut self, lanes: Lanes, word: u32, bits: u8) -> u32 {
        let (bus, step) = (self.bus, lanes.count());
        let floating = low_bits(u32::MAX, bits / step);
        if !self.is_listening() {
            return floating;
        }
        if bus.width().is_some() || bus == Bus::Dsi {
            self.controller.log.report_unless_repeated(Violation::WrongBus);
            return floating;
        }
        self.controller.log.clocks(u64::from(bits / step), step);
        if bus == Bus::Spi3Wire && step == 1 && self.spi.take_pixel_bits(&mut self.controller, word, bits) {
            return floating;
        }
        let mut answer = 0;
        for clock in (0..bits / step).rev() {
            let sample = Sample { levels: low_bits(word >> (clock * step), step), driven: lanes };
            answer = answer << 1 | u32::from(self.clock(sample).unwrap_or(true));
        }
        answer
    }

    fn clock(&mut self, sample: Sample) -> Option<bool> {
        let controller = &mut self.controller;
        if self.bus == Bus::SpiShiftRegisters {
            self.shift_registers.clock(controller, sample, self.dc_high);
            return None;
        }
        if controller.is_replying() {
            return controller.reply_bit();
        }
        match controller.bus {
            Bus::Qspi => self.qspi.clock(controller, sample),
            Bus::Spi3Wire => self.spi.clock_three_wire(controller, sample),
            _ => self.spi.clock_four_wire(controller, sample, self.dc_high),
        }
        None
    }

    fn is_at_pixel_word(&self, lanes: Lanes) -> bool {
        self.bus == Bus::SpiShiftRegisters
            && self.is_listening()
            && self.controller.takes_pixels()
            && lanes == Lanes::One
            && self.dc_high
            && self.shift_registers.is_empty()
    }

    fn is_at_pixel_byte(&self, lanes: Lanes) -> bool {
        self.is_listening()
            && self.controller.takes_pixels()
            && match self.bus {
                Bus::Spi4Wire => lanes == Lanes::One && self.dc_high && self.spi.is_empty(),
                Bus::Qspi => self.qspi.is_at_payload_byte(lanes),
                _ => false,
            }
    }
}
