//! 4-wire SPI on an `SpiDevice`.

use super::device::{Cleanup, Device, SPARE_BYTE, settle, transact};
use super::{Bus, InterfaceError, PixelWrite, Read, WINDOW_BYTES, bits};
use crate::flavour::flavoured;
use embedded_hal::{digital::OutputPin, spi::Operation};

/// 4-wire SPI, which is the usual wiring: clock, data, CS and a data/command (DC) pin.
///
/// Use SPI mode 0. **If the module has no CS pin, use SPI mode 3** and [`Spi4WireBus`](super::Spi4WireBus), which needs
/// no CS. Many such ST7789 modules stay blank in mode 0.
///
/// Other devices may share the bus. They may share the DC pin too, unless two async tasks draw at once, because DC is
/// set outside the bus's lock. CS rises between a command and its parameters, and between the parts of a long write.
/// The datasheets allow that.
///
/// Reads need the chip's data output on MISO, and a clock of 6.6 MHz at most. You may drop a drawing call's future; see
/// [`Spi4WireBus`](super::Spi4WireBus) for the details.
///
/// Most HALs give you an `SpiBus`. embedded-hal-bus makes an `SpiDevice` from that and the CS pin:
///
/// ```
/// use embedded_hal_bus::spi::ExclusiveDevice;
/// use tft_panel::interface::Spi4Wire;
/// # let sim = tft_panel::sim::Simulator::new(tft_panel::sim::Module::GC9A01_ROUND);
/// # let (spi_bus, cs, dc) = (sim.spi_bus(), sim.cs(), sim.dc());
///
/// let interface = Spi4Wire::new(ExclusiveDevice::new_no_delay(spi_bus, cs)?, dc);
/// # Ok::<(), core::convert::Infallible>(())
/// ```
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Spi4Wire<SPI, DC> {
    device: Device<SPI>,
    dc: DC,
}

impl<SPI, DC> Spi4Wire<SPI, DC> {
    /// Takes an `SpiDevice`, blocking or async, and the DC pin.
    pub const fn new(spi_device: SPI, dc: DC) -> Self {
        Self { device: Device::new(spi_device), dc }
    }

    /// Limits each transaction to `bytes`. The default is 4,096.
    #[must_use]
    pub const fn max_transfer(mut self, bytes: usize) -> Self {
        self.device.max_transfer = bytes;
        self
    }

    /// Gives back the SPI device and the DC pin.
    pub fn release(self) -> (SPI, DC) {
        (self.device.spi, self.dc)
    }
}

/// Within `flavoured!`: lowers DC, once nothing of a dropped future is left to be taken for a command.
macro_rules! lower_dc {
    ($self:ident) => {
        settle!($self.device, $self.dc.set_high().map_err(InterfaceError::Dc)?);
        $self.dc.set_low().map_err(InterfaceError::Dc)?;
    };
}

flavoured!(
    #[diagnostic::do_not_recommend]
    impl<SPI: SpiDevice, DC: OutputPin> Interface for Spi4Wire<SPI, DC> {
        type Error = InterfaceError<SPI::Error, DC::Error>;

        fn bus(&self) -> Bus {
            Bus::Spi4Wire
        }

        fn max_pixel_bytes(&self) -> usize {
            self.device.max_transfer
        }

        #[inline]
        async fn command(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), Self::Error> {
            lower_dc!(self);
            transact!(self.device, Cleanup::NONE, Operation::Write(&[opcode]))?;
            self.dc.set_high().map_err(InterfaceError::Dc)?;
            match parameters.len() {
                0 => {}
                1..=WINDOW_BYTES => {
                    transact!(self.device, Cleanup::repeating(parameters), Operation::Write(parameters))?
                }
                _ => {
                    for part in parameters.chunks(self.device.max_transfer.max(1)) {
                        transact!(self.device, Cleanup::repeating(part), Operation::Write(part))?;
                    }
                }
            }
            Ok(())
        }

        #[inline]
        async fn pixels(&mut self, write: PixelWrite, bytes: &[u8]) -> Result<(), Self::Error> {
            if let Some(opcode) = write.opcode() {
                io!(Interface::command(self, opcode, &[]))?;
            }
            if bytes.is_empty() {
                Ok(())
            } else {
                transact!(self.device, Cleanup::repeating(bytes), Operation::Write(bytes))
            }
        }
    }

    #[diagnostic::do_not_recommend]
    impl<SPI: SpiDevice, DC: OutputPin> ReadInterface for Spi4Wire<SPI, DC> {
        async fn read(&mut self, read: Read, reply: &mut [u8]) -> Result<(), Self::Error> {
            // DC cannot move within a transaction, so it stays low through the reply.
            lower_dc!(self);
            let (opcode, mut buffer) = ([read.opcode()], [0; bits::LONGEST_LEAD]);
            let dummy = bits::lead(&mut buffer, read.dummy_clocks().into());
            let (cleanup, command) = (Cleanup::end_frame_then_filler(SPARE_BYTE), Operation::Write(&opcode));
            if dummy.is_empty() {
                return transact!(self.device, cleanup, command, Operation::Read(reply));
            }
            transact!(self.device, cleanup, command, Operation::Read(dummy), Operation::Read(reply))?;
            bits::realign(dummy, read.dummy_clocks().into(), reply);
            Ok(())
        }
    }
);
