//! The shift register of 3-wire, 4-wire and two-data-lane SPI.

use core::{iter, mem};

use super::serial::Sample;
use crate::sim::{bus::Lanes, controller::Controller, packing::low_bits, violation::Violation};

/// The word that is arriving.
#[derive(Debug, Default)]
pub(super) struct SpiWord {
    sda: u32,
    second_lane: u32,
    clocks: u8,
}

impl SpiWord {
    pub fn is_empty(&self) -> bool {
        self.clocks == 0
    }

    /// D/C counts on the eighth clock.
    pub fn clock_four_wire(&mut self, controller: &mut Controller, sample: Sample, dc_high: bool) {
        self.shift_in(sample);
        if self.clocks == 8 {
            deliver(controller, dc_high, mem::take(self).sda as u8);
        }
    }

    pub fn clock_three_wire(&mut self, controller: &mut Controller, sample: Sample) {
        self.shift_in(sample);
        let is_data = self.is_data();
        // Commands stay on SDA alone even while pixels take two lanes.
        match controller.bits_per_lane().filter(|_| is_data) {
            Some(bits) if self.clocks > bits => {
                if sample.driven == Lanes::One {
                    controller.log.report_unless_repeated(Violation::TooFewLanes);
                }
                let Self { sda, second_lane, .. } = mem::take(self);
                controller.write_pixels(iter::once(low_bits(sda, bits) << bits | low_bits(second_lane, bits)));
            }
            None if self.clocks == 9 => deliver(controller, is_data, mem::take(self).sda as u8),
            _ => {}
        }
    }

    /// Takes up to nine 3-wire clocks at once, if they can complete nothing but a byte of pixels.
    #[inline]
    pub fn take_pixel_bits(&mut self, controller: &mut Controller, word: u32, bits: u8) -> bool {
        let (sda, clocks) = (self.sda << bits | low_bits(word, bits), self.clocks + bits);
        let in_pixels = controller.takes_pixels() && controller.bits_per_lane().is_none();
        if !in_pixels || clocks == 0 || sda >> (clocks - 1) == 0 {
            return false;
        }
        (self.sda, self.clocks) = (sda, clocks);
        if let Some(left) = clocks.checked_sub(9) {
            (self.sda, self.clocks) = (low_bits(sda, left), left);
            controller.write_pixels(iter::once(sda >> left & 0xFF));
        }
        true
    }

    fn shift_in(&mut self, sample: Sample) {
        self.sda = self.sda << 1 | sample.levels & 1;
        self.second_lane = self.second_lane << 1 | sample.levels >> 1 & 1;
        self.clocks += 1;
    }

    fn is_data(&self) -> bool {
        self.sda >> (self.clocks - 1) == 1
    }
}

fn deliver(controller: &mut Controller, is_data: bool, byte: u8) {
    if is_data { controller.data(byte, byte.into()) } else { controller.command(byte) }
}
