//! 3-wire SPI, whose 9-bit words carry the data/command flag.

use super::device::{Cleanup, Device, settle, transact};
use super::{Bus, InterfaceError, PixelWrite, Read, bits};
use crate::flavour::flavoured;
use embedded_hal::spi::Operation;

/// The words in a frame, which is built on the stack: a command and 240 bytes, a whole number of pixels in any format.
const FRAME_WORDS: usize = 241;

/// 3-wire SPI on any 8-bit port: the 9-bit words are packed into bytes.
///
/// Use SPI mode 0 and a real CS line, since CS rising discards the bits that pad a frame. Frames are built in 272 bytes
/// of stack. Reads need the chip's data output on MISO, a full-duplex port, and a clock of 6.6 MHz at most.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Spi3Wire<SPI> {
    device: Device<SPI>,
}

impl<SPI> Spi3Wire<SPI> {
    /// Takes an `SpiDevice` with 8-bit words, blocking or async.
    pub const fn new(spi_device: SPI) -> Self {
        Self { device: Device::new(spi_device) }
    }

    /// Limits each transaction to `bytes`. The default is 4,096.
    #[must_use]
    pub const fn max_transfer(mut self, bytes: usize) -> Self {
        self.device.max_transfer = bytes;
        self
    }

    /// Gives back the SPI device.
    pub fn release(self) -> SPI {
        self.device.spi
    }
}

/// 3-wire SPI on a port that is set to 9-bit words, as rp2040-hal's can be.
///
/// Use SPI mode 0 and a real CS line. Frames are built in 482 bytes of stack.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Spi3WireNative<SPI> {
    device: Device<SPI, u16>,
}

impl<SPI> Spi3WireNative<SPI> {
    /// Takes an `SpiDevice<u16>`, blocking or async, that sends the low nine bits of each word.
    pub const fn new(spi_device: SPI) -> Self {
        Self { device: Device::new(spi_device) }
    }

    /// Limits each transaction to `bytes`. The default is 4,096. A word counts as two.
    #[must_use]
    pub const fn max_transfer(mut self, bytes: usize) -> Self {
        self.device.max_transfer = bytes;
        self
    }

    /// Gives back the SPI device.
    pub fn release(self) -> SPI {
        self.device.spi
    }
}

const PACKED_FRAME_BYTES: usize = (FRAME_WORDS * 9).div_ceil(8);

/// Eight bits cannot make a word of their own, and any word that begins among the ones is data. If a frame was cut
/// after one byte, the first bit completes its opcode.
fn packed_filler(opcode: Option<u8>) -> Cleanup<u8> {
    Cleanup::filler(opcode.unwrap_or(1) << 7 | 0x7F)
}

/// A data word, however it is shifted.
const NATIVE_FILLER: Cleanup<u16> = Cleanup::filler(0x1FF);

/// Within `flavoured!`: sends an optional command and its data as packed frames.
macro_rules! send_packed {
    ($device:expr, $opcode:expr, $data:expr) => {{
        settle!($device);
        // A command without parameters acts once it is whole, so it is cut off and not completed late.
        let cleanup = if $data.is_empty() { Cleanup::END_FRAME } else { packed_filler($opcode) };
        let mut words = bits::nine_bit_words($opcode, $data).map(u32::from);
        let mut buffer = [0; PACKED_FRAME_BYTES];
        loop {
            match bits::pack(&mut words, 9, bits::at_most(&mut buffer, $device.max_transfer.max(2))) {
                [] => break Ok(()),
                frame => transact!($device, cleanup, Operation::Write(frame))?,
            }
        }
    }};
}

/// Within `flavoured!`: sends an optional command and its data as frames of words.
macro_rules! send_words {
    ($device:expr, $cleanup:expr, $opcode:expr, $data:expr) => {{
        settle!($device);
        let mut words = bits::nine_bit_words($opcode, $data);
        let mut buffer = [0; FRAME_WORDS];
        loop {
            let frame = bits::at_most(&mut buffer, ($device.max_transfer / 2).max(1));
            let used = frame.iter_mut().zip(&mut words).map(|(place, word)| *place = word).count();
            match bits::at_most(frame, used) {
                [] => break Ok(()),
                frame => transact!($device, $cleanup, Operation::Write(frame))?,
            }
        }
    }};
}

flavoured!(
    #[diagnostic::do_not_recommend]
    impl<SPI: SpiDevice> Interface for Spi3Wire<SPI> {
        type Error = InterfaceError<SPI::Error>;

        fn bus(&self) -> Bus {
            Bus::Spi3Wire
        }

        fn max_pixel_bytes(&self) -> usize {
            (self.device.max_transfer.min(PACKED_FRAME_BYTES) * 8 / 9).saturating_sub(1)
        }

        async fn command(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), Self::Error> {
            send_packed!(self.device, Some(opcode), parameters)
        }

        async fn pixels(&mut self, write: PixelWrite, bytes: &[u8]) -> Result<(), Self::Error> {
            send_packed!(self.device, write.opcode(), bytes)
        }
    }

    #[diagnostic::do_not_recommend]
    impl<SPI: SpiDevice> ReadInterface for Spi3Wire<SPI> {
        async fn read(&mut self, read: Read, reply: &mut [u8]) -> Result<(), Self::Error> {
            settle!(self.device);
            // The reply starts within the byte that ends the command, so that byte is sent and read at once.
            let skipped = 9 + usize::from(read.dummy_clocks());
            let mut buffer = [0xFF; bits::LONGEST_LEAD];
            bits::pack(&mut core::iter::once(read.opcode().into()), 9, &mut buffer);
            let lead = bits::lead(&mut buffer, skipped);
            transact!(self.device, Cleanup::END_FRAME, Operation::TransferInPlace(lead), Operation::Read(reply))?;
            bits::realign(lead, skipped, reply);
            Ok(())
        }
    }

    #[diagnostic::do_not_recommend]
    impl<SPI: SpiDevice<u16>> Interface for Spi3WireNative<SPI> {
        type Error = InterfaceError<SPI::Error>;

        fn bus(&self) -> Bus {
            Bus::Spi3Wire
        }

        fn max_pixel_bytes(&self) -> usize {
            (self.device.max_transfer / 2).min(FRAME_WORDS).saturating_sub(1)
        }

        async fn command(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), Self::Error> {
            // Each word says what it is, so the next command can queue behind a part of this one.
            send_words!(self.device, Cleanup::NONE, Some(opcode), parameters)
        }

        async fn pixels(&mut self, write: PixelWrite, bytes: &[u8]) -> Result<(), Self::Error> {
            send_words!(self.device, NATIVE_FILLER, write.opcode(), bytes)
        }
    }

    #[diagnostic::do_not_recommend]
    impl<SPI: SpiDevice<u16>> ReadInterface for Spi3WireNative<SPI> {
        async fn read(&mut self, read: Read, reply: &mut [u8]) -> Result<(), Self::Error> {
            settle!(self.device);
            // A reply has no flag bits: it is one stream of bytes, cut up here into nines.
            let skipped = usize::from(read.dummy_clocks());
            let mut buffer = [0; FRAME_WORDS];
            let words = bits::at_most(&mut buffer, reply.len().saturating_mul(8).saturating_add(skipped).div_ceil(9));
            let command = [read.opcode().into()];
            transact!(self.device, Cleanup::END_FRAME, Operation::Write(&command), Operation::Read(words))?;
            let mut stream = words.iter().flat_map(|word| (0..9).rev().map(move |bit| word >> bit & 1)).skip(skipped);
            reply.fill_with(|| stream.by_ref().take(8).fold(0, |byte, bit| byte << 1 | bit as u8));
            Ok(())
        }
    }
);
