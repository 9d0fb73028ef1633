//! QSPI, where each frame opens with an instruction and holds the command in its address.

use super::device::{Cleanup, Device, settle, transact};
use super::{Bus, DEFAULT_MAX_TRANSFER, Header, InterfaceError, Lanes, PixelWrite, Read};
use crate::{flavour::flavoured, opcode};
use embedded_hal::spi::Operation;

const WRITE: u8 = 0x02;
const READ: u8 = 0x03;
const WRITE_QUAD_DATA: u8 = 0x32;
const WRITE_QUAD_ADDRESS_AND_DATA: u8 = 0x12;
const HEADER_BYTES: usize = 4;

/// Follows a dropped frame. If that had not begun, this opens a header that never ends, which the chip discards.
const FILLER: u8 = WRITE;

/// Linux's spidev rounds each operation of a transaction up to the DMA alignment, which is this much on 64-bit Arm.
const SPIDEV_ALIGNMENT: usize = 128;

fn header(instruction: u8, opcode: u8) -> Header {
    let address_lanes = if instruction == WRITE_QUAD_ADDRESS_AND_DATA { Lanes::Four } else { Lanes::One };
    Header { instruction, address: u32::from(opcode) << 8, address_lanes }
}

fn header_bytes(instruction: u8, opcode: u8) -> [u8; HEADER_BYTES] {
    (u32::from(instruction) << 24 | header(instruction, opcode).address).to_be_bytes()
}

/// Every frame needs a command, so pixels that follow on from others go under 3Ch.
fn pixel_opcode(write: PixelWrite) -> u8 {
    write.opcode().unwrap_or(opcode::WRITE_MEMORY_CONTINUE)
}

/// QSPI on a quad peripheral.
///
/// Commands go on one lane under instruction 02h, pixels on four under 32h, and reads on one under 03h. When a write
/// needs several frames, each later frame resumes it with 3Ch.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Qspi<SPI> {
    spi: SPI,
    max_transfer: usize,
    pixel_instruction: u8,
}

impl<SPI> Qspi<SPI> {
    /// Takes a [`MultiLaneSpi`](super::MultiLaneSpi), blocking or async.
    pub const fn new(spi: SPI) -> Self {
        Self { spi, max_transfer: DEFAULT_MAX_TRANSFER, pixel_instruction: WRITE_QUAD_DATA }
    }

    /// Limits each frame of pixels to `bytes`, header included. The default is 4,096. A command cannot be split.
    #[must_use]
    pub const fn max_transfer(mut self, bytes: usize) -> Self {
        self.max_transfer = bytes;
        self
    }

    /// Sends pixels under 12h, whose address goes on four lanes too. That saves 18 clocks a frame.
    #[must_use]
    pub const fn quad_address(mut self) -> Self {
        self.pixel_instruction = WRITE_QUAD_ADDRESS_AND_DATA;
        self
    }

    /// Gives back the peripheral.
    pub fn release(self) -> SPI {
        self.spi
    }
}

/// A QSPI chip on any plain `SpiDevice`, at a quarter of the speed. Wire MOSI to IO0, and use a real CS line.
///
/// Reads need IO0 on MISO as well, with a resistor between it and MOSI.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct QspiSingleLane<SPI> {
    device: Device<SPI>,
}

impl<SPI> QspiSingleLane<SPI> {
    /// Takes an `SpiDevice`, blocking or async.
    pub const fn new(spi_device: SPI) -> Self {
        Self { device: Device::new(spi_device) }.max_transfer(DEFAULT_MAX_TRANSFER - SPIDEV_ALIGNMENT + HEADER_BYTES)
    }

    /// Limits each frame of pixels to `bytes`, header included. A command cannot be split.
    ///
    /// The default is 3,972, since Linux's spidev counts the header as up to 128 of its 4,096 bytes.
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

flavoured!(
    #[diagnostic::do_not_recommend]
    impl<SPI: MultiLaneSpi> Interface for Qspi<SPI> {
        type Error = InterfaceError<SPI::Error>;

        fn bus(&self) -> Bus {
            Bus::Qspi
        }

        fn max_pixel_bytes(&self) -> usize {
            self.max_transfer.saturating_sub(HEADER_BYTES)
        }

        async fn command(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), Self::Error> {
            io!(self.spi.write(Some(header(WRITE, opcode)), Lanes::One, parameters)).map_err(InterfaceError::Bus)
        }

        async fn pixels(&mut self, write: PixelWrite, bytes: &[u8]) -> Result<(), Self::Error> {
            let (instruction, lanes) =
                if bytes.is_empty() { (WRITE, Lanes::One) } else { (self.pixel_instruction, Lanes::Four) };
            let header = header(instruction, pixel_opcode(write));
            io!(self.spi.write(Some(header), lanes, bytes)).map_err(InterfaceError::Bus)
        }
    }

    #[diagnostic::do_not_recommend]
    impl<SPI: MultiLaneRead> ReadInterface for Qspi<SPI> {
        async fn read(&mut self, read: Read, reply: &mut [u8]) -> Result<(), Self::Error> {
            io!(self.spi.read(header(READ, read.opcode()), reply)).map_err(InterfaceError::Bus)
        }
    }

    #[diagnostic::do_not_recommend]
    impl<SPI: SpiDevice> Interface for QspiSingleLane<SPI> {
        type Error = InterfaceError<SPI::Error>;

        fn bus(&self) -> Bus {
            Bus::Qspi
        }

        fn max_pixel_bytes(&self) -> usize {
            self.device.max_transfer.saturating_sub(HEADER_BYTES)
        }

        async fn command(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), Self::Error> {
            settle!(self.device);
            let (header, cleanup) = (header_bytes(WRITE, opcode), Cleanup::filler(FILLER));
            if parameters.is_empty() {
                transact!(self.device, cleanup, Operation::Write(&header))
            } else {
                transact!(self.device, cleanup, Operation::Write(&header), Operation::Write(parameters))
            }
        }

        async fn pixels(&mut self, write: PixelWrite, bytes: &[u8]) -> Result<(), Self::Error> {
            io!(Interface::command(self, pixel_opcode(write), bytes))
        }
    }

    #[diagnostic::do_not_recommend]
    impl<SPI: SpiDevice> ReadInterface for QspiSingleLane<SPI> {
        async fn read(&mut self, read: Read, reply: &mut [u8]) -> Result<(), Self::Error> {
            settle!(self.device);
            let header = header_bytes(READ, read.opcode());
            transact!(
                self.device,
                Cleanup::end_frame_then_filler(FILLER),
                Operation::Write(&header),
                Operation::Read(reply)
            )
        }
    }
);
