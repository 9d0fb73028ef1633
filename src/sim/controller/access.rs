//! Windows and pixel writes.

use core::mem;

use super::Controller;
use crate::sim::{
    bus::{Bus, Width},
    command::{COLUMNS, ROWS},
    datasheet::Quirk,
    packing::{Format, Stream},
    ram::{Counters, Order, Overflow, Span},
    registers::Field,
    violation::Violation,
};

/// What becomes of data that arrives now.
#[derive(Debug, Default)]
enum Intake {
    #[default]
    Parameters,
    Pixels(Stream),
    /// Reported with the first pixel, since a format may be passed through on the way to another.
    BadFormat(u8),
    Dropped,
}

/// A write that has not yet been compared with its window.
#[derive(Debug)]
struct Fill {
    pixels: u64,
    capacity: u64,
    /// RGB111 has two pixels in a byte, so an odd window cannot be filled exactly.
    pixels_come_in_pairs: bool,
}

#[derive(Debug, Default)]
pub(super) struct Access {
    columns_set: bool,
    rows_set: bool,
    counters: Option<Counters>,
    /// Where a read of RAM has got to.
    pub read_counters: Option<Counters>,
    intake: Intake,
    fill: Option<Fill>,
    bits_per_lane: Option<u8>,
    /// Pixel data has come since the last command.
    streaming: bool,
    restart_pending: bool,
}

impl Access {
    pub fn axis_set(&mut self, opcode: u8) {
        self.columns_set |= opcode == COLUMNS;
        self.rows_set |= opcode == ROWS;
        self.forget_position();
    }

    pub fn forget_position(&mut self) {
        (self.counters, self.read_counters) = (None, None);
    }

    pub fn end_transfer(&mut self) {
        (self.intake, self.bits_per_lane) = (Intake::Parameters, None);
        (self.streaming, self.restart_pending) = (false, false);
    }
}

impl Controller {
    #[inline]
    pub fn takes_pixels(&self) -> bool {
        !matches!(self.state.access.intake, Intake::Parameters)
    }

    /// The pixel bits that follow the flag on each lane, during a two-lane write.
    #[inline]
    pub fn bits_per_lane(&self) -> Option<u8> {
        self.state.access.bits_per_lane
    }

    pub fn is_inside_pixel(&self) -> bool {
        matches!(&self.state.access.intake, Intake::Pixels(stream) if stream.is_inside_pixel())
    }

    /// An odd number of RGB444 pixels leaves half a byte of padding, which is no part of another pixel.
    pub fn is_inside_pixel_beyond_padding(&self) -> bool {
        let is_padding = |stream: &Stream| stream.format() == Format::Rgb444 && stream.bits_held() < 8;
        self.is_inside_pixel() && !matches!(&self.state.access.intake, Intake::Pixels(stream) if is_padding(stream))
    }

    /// CS has risen, which by the datasheets only pauses a write.
    pub fn pause_write(&mut self) {
        self.state.access.restart_pending = self.module.restarts_window_on_deselect && self.state.access.streaming;
    }

    pub fn write_pixels(&mut self, transfers: impl Iterator<Item = u32>) {
        let access = &mut self.state.access;
        if let Intake::BadFormat(code) = access.intake {
            self.log.report(Violation::UnsupportedPixelFormat { code });
            access.intake = Intake::Dropped;
        }
        let (Intake::Pixels(stream), Some(counters)) = (&mut access.intake, &mut access.counters) else { return };
        access.streaming = true;
        if mem::take(&mut access.restart_pending) {
            counters.restart();
            stream.drop_unfinished_pixel();
        }
        let table = self.state.colour_table.as_ref();
        let mut pixels = 0;
        for transfer in transfers {
            stream.push_transfer(transfer);
            while let Some(cell) = stream.pop_pixel(table) {
                pixels += 1;
                if let Some(address) = counters.step(&self.ram) {
                    self.ram.write(address, cell);
                }
            }
        }
        self.log.pixels(pixels);
        if let Some(fill) = &mut access.fill {
            fill.pixels += pixels;
            fill.pixels_come_in_pairs = stream.format().bits() == 3;
        }
    }

    pub(super) fn start_write(&mut self) {
        let counters = self.open_window();
        let fill = Fill { pixels: 0, capacity: counters.capacity(), pixels_come_in_pairs: false };
        self.state.access.fill = self.datasheet.has(Quirk::GalaxyCoreRules).then_some(fill);
        self.state.access.counters = Some(counters);
        self.continue_write();
    }

    pub(super) fn continue_write(&mut self) {
        let two_lanes = self.bus == Bus::Spi3Wire && self.state.registers.is_set(self.datasheet.fields.two_lanes);
        let (intake, bits_per_lane) = if two_lanes { self.two_lane_intake() } else { (self.one_lane_intake(), None) };
        let access = &mut self.state.access;
        (access.intake, access.bits_per_lane) = (intake, bits_per_lane);
        if access.counters.is_none() {
            self.log.report(Violation::ContinueWithoutStart);
            access.intake = Intake::Dropped;
        }
    }

    /// The window is picked up, and so judged, only when a RAM access starts.
    pub(super) fn open_window(&mut self) -> Counters {
        let access = &mut self.state.access;
        let set = (mem::take(&mut access.columns_set), mem::take(&mut access.rows_set));
        access.forget_position();
        if set.0 != set.1 && self.datasheet.has(Quirk::GalaxyCoreRules) {
            self.log.report(Violation::UnpairedWindow { opcode: if set.0 { COLUMNS } else { ROWS } });
        }
        let registers = &self.state.registers;
        let (width, height) = self.ram.size();
        let (width, height) = if self.state.default_window_swapped { (height, width) } else { (width, height) };
        let span = |opcode, length: u16| Span {
            start: registers.word(opcode, 0, 0),
            end: registers.word(opcode, 1, length - 1),
        };
        let (columns, rows) = (span(COLUMNS, width), span(ROWS, height));
        let discards = self.datasheet.has(Quirk::IgnoresExtraPixels)
            || registers.is_toggled(self.datasheet.fields.wrap_at_window_end);
        let counters =
            Counters::new(columns, rows, if discards { Overflow::Discard } else { Overflow::Wrap }, self.order());
        if !counters.fit(&self.ram) {
            let (columns, rows) = (columns.start..=columns.end, rows.start..=rows.end);
            self.log.report(Violation::WindowOutsideRam { columns, rows });
        }
        counters
    }

    /// MADCTL's bits, as the vendor registers leave them.
    fn order(&self) -> Order {
        let (registers, fields) = (&self.state.registers, &self.datasheet.fields);
        let swap_axes = registers.is_set(Field::SWAP_AXES) ^ registers.is_toggled(fields.flip_axes);
        Order {
            swap_axes,
            mirror_columns: registers.is_set(Field::MIRROR_COLUMNS) ^ registers.is_toggled(fields.flip_column_order),
            mirror_rows: registers.is_set(Field::MIRROR_ROWS) ^ registers.is_toggled(fields.flip_row_order),
            swap_row_pairs: swap_axes
                && !registers.is_set(Field::SCAN_FROM_BOTTOM)
                && self.datasheet.has(Quirk::SwappedAxesNeedScanOrder),
        }
    }

    pub(super) fn judge_window_fill(&mut self) {
        let Some(Fill { pixels, capacity, pixels_come_in_pairs }) = self.state.access.fill.take() else { return };
        let most = if pixels_come_in_pairs { capacity.next_multiple_of(2) } else { capacity };
        if pixels > most {
            self.log.report(Violation::WindowOverfilled { pixels, capacity });
        } else if (1..capacity).contains(&pixels) {
            self.log.report(Violation::WindowPartFilled { pixels, capacity });
        }
    }

    /// The format that COLMOD selects, if the chip has it on this bus.
    pub(super) fn usable_format(&self) -> Option<Format> {
        let dithering = self.datasheet.fields.dithering;
        let takes_rgb888 = dithering.is_none() || self.state.registers.is_set(dithering);
        let mut formats = (self.datasheet.formats)(self.bus).iter().copied();
        formats
            .find(|format| format.code() == self.format_code())
            .filter(|&format| format != Format::Rgb888 || takes_rgb888)
    }

    pub(super) fn format_code(&self) -> u8 {
        self.state.pixel_format() & 7
    }

    /// This serves the parallel buses too.
    fn one_lane_intake(&self) -> Intake {
        let (registers, fields) = (&self.state.registers, &self.datasheet.fields);
        let Some(format) = self.usable_format() else { return Intake::BadFormat(self.format_code()) };
        let mdt = registers.field(fields.wide_packing).unwrap_or(0);
        let stream = Stream::new(format, self.bus.width().unwrap_or(Width::Bits8), mdt);
        let may_swap = self.bus.width().is_some() || self.datasheet.has(Quirk::LittleEndianOnSpi);
        Intake::Pixels(if may_swap && registers.is_set(fields.little_endian) { stream.little_endian() } else { stream })
    }

    /// Also gives the number of pixel bits on each lane.
    fn two_lane_intake(&self) -> (Intake, Option<u8>) {
        let (code, codes) = match self.state.registers.field(self.datasheet.fields.two_lane_format) {
            Some(code) => (code, [0, 1]),
            None => (self.format_code(), [Format::Rgb565.code(), Format::Rgb666.code()]),
        };
        match [Format::Rgb565, Format::Rgb666].into_iter().zip(codes).find(|&(_, its_code)| its_code == code) {
            Some((format, _)) => (Intake::Pixels(Stream::new(format, Width::Bits18, 0)), Some(format.bits() / 2)),
            None => (Intake::BadFormat(code), Some(8)),
        }
    }
}
