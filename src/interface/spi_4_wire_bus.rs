//! 4-wire SPI on a bare `SpiBus`.

use super::device::{Cleanup, SPARE_BYTE, guarded};
use super::{Bus, DEFAULT_MAX_TRANSFER, InterfaceError, NoPin, OptionalPin, PinError, PixelWrite, Read, bits};
use crate::flavour::{Mode, flavoured};
use embedded_hal::digital::{OutputPin, PinState};

/// 4-wire SPI on a bus that the display has to itself.
///
/// With a [`chip_select`](Self::chip_select) pin, CS stays low for a whole command or pixel write, and SPI mode 0 is
/// right. **If the module has no CS pin, or CS is tied low, use SPI mode 3.** Many such ST7789 modules stay blank in
/// mode 0. Reads need the CS pin, because only CS ends a read.
///
/// A dropped future can leave pixels in the bus's FIFO, and in many HALs no `flush` waits for them. They would become
/// commands if DC fell. So the next call first writes one more data byte, which returns once the bus is idle. That is
/// not enough on embassy-nrf 0.11, whose DMA keeps running. There, wait for as long as `max_transfer` bytes take before
/// the next call.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Spi4WireBus<SPI, DC, CS = NoPin> {
    spi: SPI,
    dc: DC,
    cs: CS,
    max_transfer: usize,
    cleanup: Cleanup<u8>,
}

impl<SPI, DC> Spi4WireBus<SPI, DC> {
    /// Takes an `SpiBus`, blocking or async, and the DC pin.
    pub const fn new(spi_bus: SPI, dc: DC) -> Self {
        Self { spi: spi_bus, dc, cs: NoPin, max_transfer: DEFAULT_MAX_TRANSFER, cleanup: Cleanup::NONE }
    }

    /// Adds the CS pin.
    pub fn chip_select<CS>(self, cs: CS) -> Spi4WireBus<SPI, DC, CS> {
        Spi4WireBus { spi: self.spi, dc: self.dc, cs, max_transfer: self.max_transfer, cleanup: self.cleanup }
    }
}

impl<SPI, DC, CS> Spi4WireBus<SPI, DC, CS> {
    /// Limits each call to the bus to `bytes`. The default is 4,096.
    #[must_use]
    pub const fn max_transfer(mut self, bytes: usize) -> Self {
        self.max_transfer = bytes;
        self
    }

    /// Gives back the bus, the DC pin and the CS pin.
    pub fn release(self) -> (SPI, DC, CS) {
        (self.spi, self.dc, self.cs)
    }
}

impl<SPI, DC: OptionalPin, CS: OptionalPin> Spi4WireBus<SPI, DC, CS> {
    const HAS_CS: bool = CS::IS_WIRED;

    fn set_dc<E>(&mut self, level: PinState) -> Result<(), InterfaceError<E, PinError>> {
        self.dc.drive(level).map_err(InterfaceError::Dc)
    }

    fn set_cs<E>(&mut self, level: PinState) -> Result<(), InterfaceError<E, PinError>> {
        self.cs.drive(level).map_err(InterfaceError::Cs)
    }
}

/// Within `flavoured!`: starts a CS frame with a command, and leaves DC high for what follows.
macro_rules! open_frame {
    ($self:ident, $opcode:expr) => {
        // A failed or dropped call may have left bytes in the FIFO, or CS low in the middle of a read.
        io!(Interface::end_pixels($self))?;
        $self.set_dc(PinState::Low)?;
        $self.set_cs(PinState::Low)?;
        // With CS tied low, the next command can queue behind this one. Otherwise CS must not fall in mid-byte.
        let cleanup = if Self::HAS_CS { Cleanup::filler(SPARE_BYTE) } else { Cleanup::NONE };
        guarded!($self.cleanup, cleanup, $self.spi.write(&[$opcode]))?;
        io!($self.spi.flush()).map_err(InterfaceError::Bus)?;
        $self.set_dc(PinState::High)?;
    };
}

flavoured!(
    #[diagnostic::do_not_recommend]
    impl<SPI: SpiBus, DC: OutputPin, CS: OptionalPin> Interface for Spi4WireBus<SPI, DC, CS> {
        type Error = InterfaceError<SPI::Error, PinError>;

        fn bus(&self) -> Bus {
            Bus::Spi4Wire
        }

        fn max_pixel_bytes(&self) -> usize {
            self.max_transfer
        }

        async fn command(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), Self::Error> {
            open_frame!(self, opcode);
            for part in parameters.chunks(self.max_transfer.max(1)) {
                guarded!(self.cleanup, Cleanup::repeating(part), self.spi.write(part))?;
            }
            io!(Interface::end_pixels(self))
        }

        async fn pixels(&mut self, write: PixelWrite, bytes: &[u8]) -> Result<(), Self::Error> {
            if let Some(opcode) = write.opcode() {
                open_frame!(self, opcode);
            }
            if bytes.is_empty() {
                Ok(())
            } else {
                guarded!(self.cleanup, Cleanup::repeating(bytes), self.spi.write(bytes))
            }
        }

        async fn end_pixels(&mut self) -> Result<(), Self::Error> {
            if Flavour::CAN_BE_DROPPED
                && let Some(byte) = self.cleanup.filler
            {
                // With a CS pin the chip hears no more. Without one DC is still high, and the filler is data.
                self.set_cs(PinState::High)?;
                io!(self.spi.write(&[byte])).map_err(InterfaceError::Bus)?;
                self.cleanup = Cleanup::NONE;
            }
            io!(self.spi.flush()).map_err(InterfaceError::Bus)?;
            self.set_cs(PinState::High)
        }
    }

    #[diagnostic::do_not_recommend]
    impl<SPI: SpiBus, DC: OutputPin, CS: OutputPin> ReadInterface for Spi4WireBus<SPI, DC, CS> {
        async fn read(&mut self, read: Read, reply: &mut [u8]) -> Result<(), Self::Error> {
            open_frame!(self, read.opcode());
            let mut buffer = [0; bits::LONGEST_LEAD];
            let dummy = bits::lead(&mut buffer, read.dummy_clocks().into());
            if !dummy.is_empty() {
                guarded!(self.cleanup, Cleanup::filler(SPARE_BYTE), self.spi.read(dummy))?;
            }
            guarded!(self.cleanup, Cleanup::filler(SPARE_BYTE), self.spi.read(reply))?;
            io!(Interface::end_pixels(self))?;
            bits::realign(dummy, read.dummy_clocks().into(), reply);
            Ok(())
        }
    }
);
