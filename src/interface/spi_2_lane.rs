//! Two-data-lane SPI: 3-wire commands, and each pixel shared between two lanes.

use super::{Bus, DEFAULT_MAX_TRANSFER, InterfaceError, Lanes, PixelWrite, bits};
use crate::{flavour::flavoured, format::PixelFormat};

/// Frames are built on the stack. This holds 120 pixels in RGB565.
const FRAME_BYTES: usize = 270;

/// Two-data-lane SPI on a dual or quad peripheral, which halves the clocks that pixels take on 3-wire SPI.
///
/// Strap the chip for 3-wire SPI, and wire IO0 to SDA and IO1 to the WRX pad. It cannot read.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Spi2Lane<SPI> {
    spi: SPI,
    max_transfer: usize,
}

impl<SPI> Spi2Lane<SPI> {
    /// Takes a [`MultiLaneSpi`](super::MultiLaneSpi), blocking or async.
    pub const fn new(spi: SPI) -> Self {
        Self { spi, max_transfer: DEFAULT_MAX_TRANSFER }
    }

    /// Limits each frame to `bytes`. The default is 4,096.
    #[must_use]
    pub const fn max_transfer(mut self, bytes: usize) -> Self {
        self.max_transfer = bytes;
        self
    }

    /// Gives back the peripheral.
    pub fn release(self) -> SPI {
        self.spi
    }
}

/// One pixel as the two lanes clock it: a flag of 1 on each, then its high half on IO0 beside its low half on IO1.
fn interleave(pixel: &[u8]) -> u32 {
    let (value, half) = match *pixel {
        [red, green, blue] => (bits::rgb666(&[red, green, blue]), 9),
        _ => (pixel.iter().fold(0, |value, &byte| value << 8 | u32::from(byte)), 8),
    };
    (0..half).rev().fold(0b11, |clocks, bit| clocks << 2 | (value >> bit & 1) << 1 | value >> (half + bit) & 1)
}

/// Within `flavoured!`: sends words of `$bits` bits, in as many frames as they need.
macro_rules! send_frames {
    ($self:ident, $lanes:expr, $words:expr, $bits:expr) => {{
        let (mut words, mut buffer) = ($words, [0; FRAME_BYTES]);
        loop {
            match bits::pack(&mut words, $bits, bits::at_most(&mut buffer, $self.max_transfer.max(3))) {
                [] => break Ok(()),
                frame => io!($self.spi.write(None, $lanes, frame)).map_err(InterfaceError::Bus)?,
            }
        }
    }};
}

flavoured!(
    #[diagnostic::do_not_recommend]
    impl<SPI: MultiLaneSpi> Interface for Spi2Lane<SPI> {
        type Error = InterfaceError<SPI::Error>;

        fn bus(&self) -> Bus {
            Bus::Spi2Lane
        }

        fn max_pixel_bytes(&self) -> usize {
            // RGB565 swells the most: 16 bits become 18.
            self.max_transfer.min(FRAME_BYTES) * 8 / 9
        }

        async fn command(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), Self::Error> {
            send_frames!(self, Lanes::One, bits::nine_bit_words(Some(opcode), parameters).map(u32::from), 9)
        }

        async fn pixels(&mut self, write: PixelWrite, bytes: &[u8]) -> Result<(), Self::Error> {
            if let Some(opcode) = write.opcode() {
                io!(Interface::command(self, opcode, &[]))?;
            }
            let (pixel_bytes, lane_bits) = if write.format() == PixelFormat::Rgb666 { (3, 20) } else { (2, 18) };
            send_frames!(self, Lanes::Two, bytes.chunks_exact(pixel_bytes).map(interleave), lane_bits)
        }
    }
);
