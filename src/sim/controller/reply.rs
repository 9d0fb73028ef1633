//! What a chip answers to a read.

use std::{vec, vec::Vec};

use super::Controller;
use crate::sim::{
    bus::{Bus, Width},
    command::{self, Query},
    datasheet::ReadFormat,
    modes::{ScanMode, TearingMode},
    packing::{Format, Stream},
    ram::Cell,
    violation::Violation,
};

#[derive(Debug)]
enum Source {
    Register(vec::IntoIter<u8>),
    Ram(Stream),
}

#[derive(Debug)]
pub(super) struct Reply {
    /// Clocks on a serial bus, read cycles on a parallel one.
    dummies: u8,
    source: Source,
    serial_byte: u8,
    serial_bits_left: u8,
}

impl Reply {
    fn new(dummies: u8, source: Source) -> Self {
        Self { dummies, source, serial_byte: 0, serial_bits_left: 0 }
    }

    fn take_dummy(&mut self) -> bool {
        let is_dummy = self.dummies > 0;
        self.dummies = self.dummies.saturating_sub(1);
        is_dummy
    }
}

impl Controller {
    #[inline]
    pub fn is_replying(&self) -> bool {
        self.state.reply.is_some()
    }

    pub fn is_replying_with_pixels(&self) -> bool {
        matches!(self.state.reply, Some(Reply { source: Source::Ram(..), .. }))
    }

    pub fn reply_is_spent(&self) -> bool {
        match &self.state.reply {
            Some(Reply { source: Source::Register(bytes), serial_bits_left: 0, .. }) => bytes.as_slice().is_empty(),
            _ => false,
        }
    }

    pub fn end_reply(&mut self) {
        self.state.reply = None;
    }

    /// The next serial bit, or `None` while the line floats.
    pub fn reply_bit(&mut self) -> Option<bool> {
        if self.state.reply.as_ref()?.serial_bits_left == 0 {
            let byte = self.reply_transfer()? as u8;
            let reply = self.state.reply.as_mut()?;
            (reply.serial_byte, reply.serial_bits_left) = (byte, 8);
        }
        let reply = self.state.reply.as_mut()?;
        reply.serial_bits_left -= 1;
        Some(reply.serial_byte >> reply.serial_bits_left & 1 == 1)
    }

    /// The next byte or bus word, or `None` for a dummy and after the end.
    pub fn reply_transfer(&mut self) -> Option<u32> {
        let reply = self.state.reply.as_mut()?;
        if reply.take_dummy() {
            return None;
        }
        match &mut reply.source {
            Source::Register(bytes) => bytes.next().map(u32::from),
            Source::Ram(stream) => {
                let counters = self.state.access.read_counters.as_mut()?;
                Some(stream.pull_transfer(|| {
                    counters.step(&self.ram).map_or(Cell::default(), |address| self.ram.read(address))
                }))
            }
        }
    }

    pub(super) fn start_ram_reply(&mut self) {
        self.state.access.read_counters = Some(self.open_window());
        self.continue_ram_reply();
    }

    pub(super) fn continue_ram_reply(&mut self) {
        if self.state.access.read_counters.is_none() {
            return self.log.report(Violation::ContinueWithoutStart);
        }
        let how = self.datasheet.ram_read;
        let format = match (how.format, self.usable_format()) {
            (ReadFormat::AsWritten, Some(Format::Rgb565)) => Format::Rgb565,
            (ReadFormat::SelectedRgb666, selected) if selected != Some(Format::Rgb666) => {
                self.log.report(Violation::UnsupportedPixelFormat { code: self.format_code() });
                Format::Rgb666
            }
            _ => Format::Rgb666,
        };
        let stream = Stream::new(format, self.bus.width().unwrap_or(Width::Bits8), 0);
        let dummies = match self.bus {
            Bus::Qspi | Bus::Dsi => 0,
            Bus::Spi4Wire => how.four_wire_dummy_clocks,
            Bus::Spi3Wire => how.three_wire_dummy_clocks,
            _ => 1,
        };
        self.state.reply = Some(Reply::new(dummies, Source::Ram(stream)));
    }

    pub(super) fn start_register_reply(&mut self, query: Query) {
        let bytes = self.answer(query);
        let dummies = match self.bus {
            Bus::Qspi | Bus::Dsi => 0,
            Bus::Spi4Wire | Bus::Spi3Wire => u8::from(bytes.len() > 1),
            _ => 1,
        };
        self.state.reply = Some(Reply::new(dummies, Source::Register(bytes.into_iter())));
    }

    fn answer(&self, query: Query) -> Vec<u8> {
        let registers = &self.state.registers;
        let status = self.status();
        // The one-byte reads are all excerpts of the status word.
        let moved = |from: u8, bits: u8, to: u8| ((status >> from) as u8 & ((1 << bits) - 1)) << to;
        match query {
            Query::Id => self.datasheet.id.to_vec(),
            Query::IdByte(index) => vec![self.datasheet.id[index]],
            Query::DeviceCode(code) => self.device_code(code),
            Query::Fixed(bytes) => bytes.to_vec(),
            Query::Status => status.to_be_bytes().to_vec(),
            Query::PowerMode => vec![moved(31, 1, 7) | moved(16, 4, 3) | moved(10, 1, 2)],
            Query::AccessOrder => vec![moved(25, 6, 2)],
            Query::PixelFormat(mask) => vec![self.state.pixel_format() & mask],
            Query::ImageMode => vec![moved(15, 1, 7) | moved(13, 1, 5) | moved(6, 3, 0)],
            Query::SignalMode => vec![moved(9, 1, 7) | moved(5, 1, 6)],
            Query::SelfDiagnosis => vec![if self.state.modes.awake { 0xC0 } else { 0x00 }],
            Query::LiveScanline => self.frame().scanline(self.now).to_be_bytes().to_vec(),
            Query::TearLine => self.tear_line().to_be_bytes().to_vec(),
            Query::Echo(opcode) => vec![registers.byte(opcode, 0).unwrap_or(0)],
        }
    }

    fn device_code(&self, code: [u8; 3]) -> Vec<u8> {
        let registers = &self.state.registers;
        match self.datasheet.fields.serial_read_index.filter(|_| self.bus.width().is_none()) {
            None => code.to_vec(),
            Some(choice) if registers.is_set(choice.enable) => {
                let index = registers.field(choice.index).and_then(|index| index.checked_sub(1));
                vec![index.and_then(|index| code.get(usize::from(index)).copied()).unwrap_or(0)]
            }
            Some(_) => vec![0; code.len()],
        }
    }

    fn status(&self) -> u32 {
        let state = &self.state;
        let flag = |on: bool, bit: u8| u32::from(on) << bit;
        let access_order = state.registers.byte(command::ACCESS_ORDER, 0).unwrap_or(0);
        let gamma_curve = state.registers.field(self.datasheet.fields.gamma_curve).and_then(u8::checked_ilog2);
        let optional = flag(state.modes.scan == ScanMode::Scrolling, 15) | flag(state.modes.inverted, 13);
        flag(state.modes.awake, 31)
            | u32::from(access_order >> 2) << 25
            | u32::from(state.pixel_format() & 7) << 20
            | flag(state.modes.idle, 19)
            | flag(state.modes.scan == ScanMode::Partial, 18)
            | flag(state.modes.awake, 17)
            | flag(state.modes.scan != ScanMode::Partial, 16)
            | optional & self.datasheet.optional_status_bits
            | flag(state.modes.display_on, 10)
            | flag(state.modes.tearing != TearingMode::Off, 9)
            | gamma_curve.unwrap_or(0) << 6
            | flag(state.modes.tearing == TearingMode::FramesAndLines, 5)
    }
}
