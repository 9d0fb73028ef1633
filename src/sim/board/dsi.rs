//! DSI packets, as the GC9C01 takes them.

use core::iter;
use std::vec::Vec;

use super::Board;
use crate::sim::{bus::Bus, controller::Controller, violation::Violation};

// The data types that the chip takes from a host.
const WRITE_NO_PARAMETER: u8 = 0b00_0101;
const READ: u8 = 0b00_0110;
const END_OF_TRANSMISSION: u8 = 0b00_1000;
const NULL: u8 = 0b00_1001;
const WRITE_ONE_PARAMETER: u8 = 0b01_0101;
const SET_RETURN_SIZE: u8 = 0b11_0111;
const WRITE_LONG: u8 = 0b11_1001;

const HEADER_BYTES: usize = 4;
const FOOTER_BYTES: usize = 2;
const LONGEST_PACKET: usize = 65_541;

/// The commands that a read packet may hold.
const READABLE: [u8; 13] = [0x0A, 0x0B, 0x0C, 0x0D, 0x0E, 0x0F, 0x2E, 0x3E, 0x52, 0x54, 0xDA, 0xDB, 0xDC];

impl Board {
    /// Takes one packet, and gives the data of the chip's answer. CS has no part in DSI.
    pub fn dsi_packet(&mut self, identifier: u8, data: &[u8]) -> Vec<u8> {
        let controller = &mut self.controller;
        if self.in_reset_since.is_some() {
            return Vec::new();
        }
        if controller.bus != Bus::Dsi {
            controller.log.report_unless_repeated(Violation::WrongBus);
            return Vec::new();
        }
        let (channel, data_type) = (identifier >> 6, identifier & 0x3F);
        let length = packet_length(matches!(data_type, NULL | WRITE_LONG), data);
        count(controller, length);
        match (data_type, data) {
            // Other channels are other devices'.
            _ if channel != 0 => {}
            _ if length > LONGEST_PACKET => controller.log.report(Violation::BadDsiPacket { identifier }),
            (WRITE_NO_PARAMETER, &[opcode, 0]) => write(controller, opcode, &[]),
            (WRITE_ONE_PARAMETER, &[opcode, parameter]) => write(controller, opcode, &[parameter]),
            (WRITE_LONG, [opcode, parameters @ ..]) => write(controller, *opcode, parameters),
            (SET_RETURN_SIZE, &[low, high]) => controller.state.return_size = Some(u16::from_le_bytes([low, high])),
            (READ, &[opcode, 0]) => return read(controller, opcode),
            (END_OF_TRANSMISSION, [0x0F, 0x0F]) | (NULL, _) => {}
            _ => controller.log.report(Violation::BadDsiPacket { identifier }),
        }
        Vec::new()
    }
}

/// A short packet has its data within its header.
fn packet_length(is_long: bool, data: &[u8]) -> usize {
    if is_long { HEADER_BYTES + data.len() + FOOTER_BYTES } else { HEADER_BYTES }
}

/// The lane carries a bit on each edge of the clock.
fn count(controller: &mut Controller, packet_bytes: usize) {
    controller.log.traffic.transactions += 1;
    controller.log.clocks(4 * packet_bytes as u64, 2);
}

fn write(controller: &mut Controller, opcode: u8, parameters: &[u8]) {
    controller.command(opcode);
    for &byte in parameters {
        controller.data(byte, byte.into());
    }
    if controller.is_inside_pixel_beyond_padding() {
        controller.log.report(Violation::SplitPixel);
    }
    controller.end_command();
}

fn read(controller: &mut Controller, opcode: u8) -> Vec<u8> {
    let Some(most) = controller.state.return_size.filter(|_| READABLE.contains(&opcode)) else {
        controller.log.report(Violation::BadDsiRead { opcode });
        return Vec::new();
    };
    controller.command(opcode);
    let bytes = iter::from_fn(|| controller.reply_transfer()).map(|byte| byte as u8);
    let reply: Vec<u8> = bytes.take(most.into()).collect();
    controller.end_command();
    count(controller, packet_length(reply.len() > 2, &reply));
    reply
}
