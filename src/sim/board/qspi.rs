//! QSPI frames, as the GC9C01 takes them.

use super::serial::Sample;
use crate::sim::{bus::Lanes, controller::Controller, packing::low_bits, violation::Violation};

const WRITE: u8 = 0x02;
const READ: u8 = 0x03;
const WRITE_QUAD_ADDRESS: u8 = 0x12;
const WRITE_QUAD: u8 = 0x32;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Phase {
    #[default]
    Instruction,
    Address {
        instruction: u8,
    },
    Payload(Lanes),
    Ignored,
}

/// The frame that is arriving.
#[derive(Debug, Default)]
pub(super) struct QspiFrame {
    phase: Phase,
    word: u32,
    bits: u8,
}

impl QspiFrame {
    pub fn is_at_payload_byte(&self, lanes: Lanes) -> bool {
        self.phase == Phase::Payload(lanes) && self.bits == 0
    }

    pub fn clock(&mut self, controller: &mut Controller, sample: Sample) {
        let (lanes, length) = match self.phase {
            Phase::Instruction => (Lanes::One, 8),
            Phase::Address { instruction: WRITE_QUAD_ADDRESS } => (Lanes::Four, 24),
            Phase::Address { .. } => (Lanes::One, 24),
            Phase::Payload(lanes) => (lanes, 8),
            Phase::Ignored => return,
        };
        if sample.driven.count() < lanes.count() {
            controller.log.report_unless_repeated(Violation::TooFewLanes);
        }
        self.word = self.word << lanes.count() | low_bits(sample.levels, lanes.count());
        self.bits += lanes.count();
        if self.bits == length {
            *self = Self { phase: self.finish_word(controller), word: 0, bits: 0 };
        }
    }

    /// CS has risen. The next frame needs a header of its own, so the command ends here.
    pub fn end(&self, controller: &mut Controller) {
        if controller.is_inside_pixel() || controller.takes_pixels() && self.bits != 0 {
            controller.log.report(Violation::SplitPixel);
        }
        controller.end_command();
    }

    fn finish_word(&self, controller: &mut Controller) -> Phase {
        match (self.phase, self.word.to_be_bytes()) {
            (Phase::Instruction, [.., instruction @ (WRITE | READ | WRITE_QUAD | WRITE_QUAD_ADDRESS)]) => {
                Phase::Address { instruction }
            }
            (Phase::Address { instruction }, [_, 0, opcode, 0]) => {
                controller.command(opcode);
                if instruction == READ {
                    return Phase::Ignored;
                }
                controller.end_reply();
                Phase::Payload(if instruction == WRITE { Lanes::One } else { Lanes::Four })
            }
            (Phase::Instruction, [.., instruction]) | (Phase::Address { instruction }, _) => {
                controller.log.report(Violation::BadQspiHeader { instruction });
                Phase::Ignored
            }
            (phase, [.., byte]) => {
                controller.data(byte, byte.into());
                phase
            }
        }
    }
}
