//! How pixels lie in the transfers of a bus.
//!
//! Every packing is a stream of pixel bits, MSB first, of which each transfer carries some.

use super::{bus::Width, ram::Cell};

/// The colour table that 2Dh loads: 32 reds, 64 greens and 32 blues.
pub(super) type ColourTable = [u8; 128];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Format {
    Grey,
    /// `0RGB 0RGB`.
    Rgb111,
    /// `00RG BRGB`.
    Rgb111InLowBits,
    Rgb332,
    Rgb444,
    Rgb565,
    Rgb666,
    Rgb888,
}

impl Format {
    /// The low three bits of COLMOD.
    pub fn code(self) -> u8 {
        match self {
            Self::Grey => 0,
            Self::Rgb111 | Self::Rgb111InLowBits => 1,
            Self::Rgb332 => 2,
            Self::Rgb444 => 3,
            Self::Rgb565 => 5,
            Self::Rgb666 => 6,
            Self::Rgb888 => 7,
        }
    }

    #[inline]
    pub fn bits(self) -> u8 {
        match self {
            Self::Rgb111 | Self::Rgb111InLowBits => 3,
            Self::Grey | Self::Rgb332 => 8,
            Self::Rgb444 => 12,
            Self::Rgb565 => 16,
            Self::Rgb666 => 18,
            Self::Rgb888 => 24,
        }
    }

    /// Without a table, the high bits are repeated below, so that black and white stay black and white.
    #[inline]
    fn widen(self, pixel: u32, table: Option<&ColourTable>) -> Cell {
        let take = |shift: u8, bits: u8| low_bits(pixel >> shift, bits) as u8;
        let look_up = |table: &ColourTable, red: u8, green: u8, blue: u8| {
            [red, 32 + green, 96 + blue].map(|index| table[usize::from(index)] & 0x3F)
        };
        let from_four = |value: u8| value << 2 | value >> 2;
        let from_five = |value: u8| value << 1 | value >> 4;
        Cell(match (self, table) {
            (Self::Grey, _) => [take(2, 6); 3],
            (Self::Rgb111 | Self::Rgb111InLowBits, _) => [take(2, 1) * 63, take(1, 1) * 63, take(0, 1) * 63],
            (Self::Rgb332, _) => [take(5, 3) * 9, take(2, 3) * 9, take(0, 2) * 21],
            (Self::Rgb444, None) => [from_four(take(8, 4)), from_four(take(4, 4)), from_four(take(0, 4))],
            (Self::Rgb444, Some(table)) => look_up(table, take(8, 4), take(4, 4), take(0, 4)),
            (Self::Rgb565, None) => [from_five(take(11, 5)), take(5, 6), from_five(take(0, 5))],
            (Self::Rgb565, Some(table)) => look_up(table, take(11, 5), take(5, 6), take(0, 5)),
            (Self::Rgb666, _) => [take(12, 6), take(6, 6), take(0, 6)],
            (Self::Rgb888, _) => [take(18, 6), take(10, 6), take(2, 6)],
        })
    }
}

#[inline]
pub(super) fn low_bits(value: u32, bits: u8) -> u32 {
    value & ((1 << bits) - 1)
}

/// Which bits of a transfer belong to pixels.
#[derive(Clone, Copy, Debug)]
enum Layout {
    Low(u8),
    /// RGB565 with its low byte first.
    LowByteFirst,
    /// Three bits at the bottom of each nibble.
    TwoNibbles,
    /// Six bits at the top of a byte.
    OneChannel,
    /// Six bits at the top of each of two bytes (MDT=00).
    TwoChannels,
    /// Red and green as above, then blue alone (MDT=01).
    TwoChannelsThenOne,
    /// Sixteen bits, then two at the top (MDT=10).
    SixteenThenTwo,
    /// Two bits at the bottom, then sixteen (MDT=11).
    TwoThenSixteen,
}

impl Layout {
    fn new(format: Format, width: Width, mdt: u8) -> Self {
        match (format, width, mdt) {
            (Format::Rgb111, ..) => Self::TwoNibbles,
            (Format::Rgb111InLowBits, ..) => Self::Low(6),
            (Format::Rgb565, Width::Bits9, _) => Self::Low(8),
            (Format::Rgb666, Width::Bits8, _) | (Format::Rgb666, Width::Bits9, 1) => Self::OneChannel,
            (Format::Rgb666, Width::Bits16, 0) => Self::TwoChannels,
            (Format::Rgb666, Width::Bits16, 1) => Self::TwoChannelsThenOne,
            (Format::Rgb666, Width::Bits16, 2) => Self::SixteenThenTwo,
            (Format::Rgb666, Width::Bits16, _) => Self::TwoThenSixteen,
            (_, Width::Bits8 | Width::Bits9, _) => Self::Low(width.bits()),
            (Format::Rgb888, ..) => Self::Low(16),
            (_, Width::Bits16 | Width::Bits18, _) => Self::Low(format.bits()),
        }
    }
}

/// The pixel bits that are between a bus and RAM, on their way in or out.
#[derive(Clone, Copy, Debug)]
pub(super) struct Stream {
    format: Format,
    layout: Layout,
    bits: u32,
    held: u8,
}

impl Stream {
    /// `mdt` chooses among the four ways to put RGB666 on 16 lines.
    pub fn new(format: Format, width: Width, mdt: u8) -> Self {
        Self { format, layout: Layout::new(format, width, mdt), bits: 0, held: 0 }
    }

    /// This changes only RGB565 that comes a byte at a time.
    pub fn little_endian(mut self) -> Self {
        if matches!((self.format, self.layout), (Format::Rgb565, Layout::Low(8))) {
            self.layout = Layout::LowByteFirst;
        }
        self
    }

    pub fn format(&self) -> Format {
        self.format
    }

    pub fn is_inside_pixel(&self) -> bool {
        self.held != 0
    }

    pub fn bits_held(&self) -> u8 {
        self.held
    }

    pub fn drop_unfinished_pixel(&mut self) {
        self.held = 0;
    }

    #[inline]
    pub fn push_transfer(&mut self, word: u32) {
        let first = self.held == 0;
        let (bits, count) = match self.layout {
            Layout::Low(count) => (word, count),
            Layout::LowByteFirst if first => (word, 8),
            Layout::LowByteFirst => (word << 8 | self.pop(8), 16),
            Layout::TwoNibbles => (word >> 4 << 3 | word & 7, 6),
            Layout::OneChannel => (word >> 2, 6),
            Layout::TwoChannelsThenOne if !first => (word >> 10, 6),
            Layout::TwoChannels | Layout::TwoChannelsThenOne => (word >> 10 << 6 | word >> 2 & 0x3F, 12),
            Layout::SixteenThenTwo if !first => (word >> 14, 2),
            Layout::TwoThenSixteen if first => (word, 2),
            Layout::SixteenThenTwo | Layout::TwoThenSixteen => (word, 16),
        };
        self.push(bits, count);
    }

    #[inline]
    pub fn pop_pixel(&mut self, table: Option<&ColourTable>) -> Option<Cell> {
        let count = self.format.bits();
        if self.held < count {
            return None;
        }
        Some(self.format.widen(self.pop(count), table))
    }

    /// The next transfer of a read, which is RGB565 or RGB666 with MDT=00.
    pub fn pull_transfer(&mut self, mut next_pixel: impl FnMut() -> Cell) -> u32 {
        let mut take = |stream: &mut Self, count: u8| {
            if stream.held < count {
                let [red, green, blue] = next_pixel().0.map(u32::from);
                match stream.format {
                    Format::Rgb565 => stream.push(red >> 1 << 11 | green << 5 | blue >> 1, 16),
                    _ => stream.push(red << 12 | green << 6 | blue, 18),
                }
            }
            stream.pop(count)
        };
        match self.layout {
            Layout::Low(count) => take(self, count),
            Layout::OneChannel => take(self, 6) << 2,
            _ => take(self, 6) << 10 | take(self, 6) << 2,
        }
    }

    #[inline]
    fn push(&mut self, bits: u32, count: u8) {
        self.bits = self.bits << count | low_bits(bits, count);
        self.held += count;
    }

    #[inline]
    fn pop(&mut self, count: u8) -> u32 {
        self.held -= count;
        low_bits(self.bits >> self.held, count)
    }
}
