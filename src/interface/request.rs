//! What a display asks of its interface.

use crate::{format::PixelFormat, opcode};

/// Says whether some pixels start a write to the chip's memory or continue one, and which format they have.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct PixelWrite {
    is_start: bool,
    /// Whether each later part opens with 3Ch.
    is_resumed: bool,
    format: PixelFormat,
}

impl PixelWrite {
    #[inline]
    pub(crate) const fn start(format: PixelFormat, is_resumed: bool) -> Self {
        Self { is_start: true, is_resumed, format }
    }

    /// The command to send before the pixels: 2Ch to start at the window's corner, or 3Ch to resume. With `None` the
    /// pixels follow on from the last ones, and a bus that needs a command in every frame sends 3Ch.
    #[inline]
    pub const fn opcode(self) -> Option<u8> {
        match (self.is_start, self.is_resumed) {
            (true, _) => Some(opcode::WRITE_MEMORY),
            (false, true) => Some(opcode::WRITE_MEMORY_CONTINUE),
            (false, false) => None,
        }
    }

    /// The format of the pixels, for buses that regroup wire order into wider words.
    #[inline]
    pub const fn format(self) -> PixelFormat {
        self.format
    }

    /// Returns this part of the write, and moves on to the next.
    #[inline]
    pub(crate) fn advance(&mut self) -> Self {
        let part = *self;
        self.is_start = false;
        part
    }
}

/// A write of one colour. Iterating it gives the [`pixels`](super::Interface::pixels) calls that send it.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Fill<'a> {
    write: PixelWrite,
    pattern: &'a [u8],
    bytes_left: u32,
}

impl<'a> Fill<'a> {
    pub(crate) fn new(write: PixelWrite, pattern: &'a [u8], bytes: u32) -> Self {
        Self { write, pattern, bytes_left: bytes }
    }

    /// The command and format of the next pixels.
    pub fn write(&self) -> PixelWrite {
        self.write
    }

    /// One or more pixels of the colour, in wire order. The fill repeats them.
    pub fn pattern(&self) -> &'a [u8] {
        self.pattern
    }

    /// How many bytes, in wire order, are still to be sent.
    pub fn bytes_left(&self) -> u32 {
        self.bytes_left
    }
}

impl<'a> Iterator for Fill<'a> {
    type Item = (PixelWrite, &'a [u8]);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let tail = usize::try_from(self.bytes_left).ok().and_then(|left| self.pattern.get(..left));
        let bytes = tail.unwrap_or(self.pattern);
        self.bytes_left -= bytes.len() as u32;
        (!bytes.is_empty()).then(|| (self.write.advance(), bytes))
    }
}

/// A read command, and the shape of its reply.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Read {
    opcode: u8,
    dummy_clocks: u8,
}

impl Read {
    pub(crate) const fn new(opcode: u8, dummy_clocks: u8) -> Self {
        Self { opcode, dummy_clocks }
    }

    /// The command.
    pub const fn opcode(self) -> u8 {
        self.opcode
    }

    /// The clocks between command and reply on 3- and 4-wire SPI. A parallel bus always has one dummy cycle instead.
    pub const fn dummy_clocks(self) -> u8 {
        self.dummy_clocks
    }

    /// The pixel format, if the reply consists of pixels. A parallel bus carries those at its full width, and any other
    /// reply as one byte in each cycle.
    pub const fn pixel_format(self) -> Option<PixelFormat> {
        if self.opcode == opcode::READ_MEMORY { Some(PixelFormat::Rgb666) } else { None }
    }
}
