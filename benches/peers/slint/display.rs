//! Sends Slint's lines to the emulated display.

use crate::probe::{self, Bus};
use core::ops::Range;
use embedded_hal::{digital::OutputPin, spi::SpiBus};
use slint::platform::software_renderer::{LineBufferProvider, Rgb565BigEndianPixel};

const SET_COLUMNS: u8 = 0x2A;
const SET_ROWS: u8 = 0x2B;
const WRITE_MEMORY: u8 = 0x2C;
const PIXELS_IN_10_KB: usize = 5 * 1024;

/// Gathers lines that form a rectangle, so that they go out in one write.
pub struct Display {
    pixels: [Rgb565BigEndianPixel; PIXELS_IN_10_KB],
    columns: Range<usize>,
    rows: Range<usize>,
}

impl Display {
    pub const fn new() -> Self {
        Self { pixels: [Rgb565BigEndianPixel(0); PIXELS_IN_10_KB], columns: 0..0, rows: 0..0 }
    }

    fn gathered(&self) -> usize {
        self.columns.len() * self.rows.len()
    }

    pub fn flush(&mut self) {
        if !self.rows.is_empty() {
            let limits = |range: &Range<usize>| [0, range.start as u8, 0, range.end as u8 - 1];
            command(SET_COLUMNS, &limits(&self.columns));
            command(SET_ROWS, &limits(&self.rows));
            command(WRITE_MEMORY, bytemuck::cast_slice(&self.pixels[..self.gathered()]));
            self.rows = 0..0;
        }
    }
}

impl LineBufferProvider for &mut Display {
    type TargetPixel = Rgb565BigEndianPixel;

    fn process_line(&mut self, y: usize, columns: Range<usize>, render: impl FnOnce(&mut [Self::TargetPixel])) {
        let width = columns.len();
        if columns != self.columns || y != self.rows.end || self.gathered() + width > PIXELS_IN_10_KB {
            self.flush();
            (self.columns, self.rows) = (columns, y..y);
        }
        let start = self.gathered();
        render(&mut self.pixels[start..start + width]);
        self.rows.end += 1;
    }
}

fn command(opcode: u8, parameters: &[u8]) {
    let (mut cs, mut dc) = (probe::CS_PIN, probe::DC_PIN);
    let Ok(()) = cs.set_low().and(dc.set_low()).and(Bus.write(&[opcode]));
    let Ok(()) = dc.set_high().and(Bus.write(parameters)).and(cs.set_high());
}
