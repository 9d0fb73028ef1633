//! 4-wire SPI on a bus that is both blocking and async.

use super::device::Cleanup;
use super::{AsyncInterface, AsyncReadInterface, ReadInterface, Spi4WireBus};
use super::{Bus, InterfaceError, NoPin, OptionalPin, PinError, PixelWrite, Read};
use embedded_hal::digital::{OutputPin, PinState};
use embedded_hal::spi::SpiBus;
use embedded_hal_async::spi::SpiBus as AsyncSpiBus;

/// The core sends this many bytes by hand in about the time that it takes to set DMA up and be woken.
const LONGEST_BLOCKING_WRITE: usize = 32;

/// The most that an STM32's DMA takes at once.
const DEFAULT_MAX_TRANSFER: usize = 65_535;

/// 4-wire SPI for an [`AsyncDisplay`](crate::AsyncDisplay), on a bus that the display has to itself. The bus must
/// implement both the blocking and the async `SpiBus`, as those of embassy and esp-hal do.
///
/// Commands, and pixel writes of up to 32 bytes, use the blocking `write`. Only longer writes are awaited. That saves
/// setting up DMA for a few bytes on the embassy HALs. esp-hal's `SpiDma` uses DMA for a blocking `write` too, so short
/// commands are not cheap there unless you set its `min_async_transfer_size`.
///
/// With a [`chip_select`](Self::chip_select) pin, CS stays low for a whole command or pixel write, and SPI mode 0 is
/// right. **If the module has no CS pin, or CS is tied low, use SPI mode 3.** Reads need the CS pin.
///
/// The first poll of a [`blit`](crate::AsyncDisplay::blit) starts one write of as many rows as `max_transfer` allows,
/// including the hidden corners of a round screen. You can paint the next buffer while that write goes out:
///
/// ```
/// use embassy_futures::join::join;
/// use tft_panel::{Builder, WriteCost, interface::Spi4WireDma, panels};
/// # use embedded_graphics::{prelude::*, primitives::Rectangle};
/// # let sim = tft_panel::sim::Simulator::new(tft_panel::sim::Module::GC9A01_ROUND);
/// # let (spi_bus, cs, dc, mut delay) = (sim.spi_bus(), sim.cs(), sim.dc(), sim.delay());
/// # let (front, mut back) = ([0; 240 * 20 * 2], [0; 240 * 20 * 2]);
/// # let area = Rectangle::new(Point::zero(), Size::new(240, 20));
/// # embassy_futures::block_on(async {
///
/// let builder = Builder::new(Spi4WireDma::new(spi_bus, dc).chip_select(cs), panels::GC9A01_ROUND);
/// let mut display = builder.write_cost(WriteCost::DMA).init_async(&mut delay).await?;
/// let (sent, ()) = join(display.blit(&area, &front), async { back.fill(0xFF) }).await;
/// sent?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// # }).unwrap();
/// ```
///
/// This needs rows that follow each other in the slice. With a stride, or when a side is clipped, each row is a write.
///
/// You may drop a drawing call's future. What [`Spi4WireBus`] says about that holds here too.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Spi4WireDma<SPI, DC, CS = NoPin> {
    bus: SPI,
    dc: DC,
    cs: CS,
    max_transfer: usize,
    /// Set while an awaited write has not ended.
    cleanup: Cleanup<u8>,
}

impl<SPI, DC> Spi4WireDma<SPI, DC> {
    /// Takes the bus and the DC pin.
    pub const fn new(spi_bus: SPI, dc: DC) -> Self {
        Self { bus: spi_bus, dc, cs: NoPin, max_transfer: DEFAULT_MAX_TRANSFER, cleanup: Cleanup::NONE }
    }

    /// Adds the CS pin.
    pub fn chip_select<CS>(self, cs: CS) -> Spi4WireDma<SPI, DC, CS> {
        Spi4WireDma { bus: self.bus, dc: self.dc, cs, max_transfer: self.max_transfer, cleanup: self.cleanup }
    }
}

impl<SPI, DC, CS> Spi4WireDma<SPI, DC, CS> {
    /// Limits each call to the bus to `bytes`. The default is 65,535.
    #[must_use]
    pub const fn max_transfer(mut self, bytes: usize) -> Self {
        self.max_transfer = bytes;
        self
    }

    /// Gives back the bus, the DC pin and the CS pin.
    pub fn release(self) -> (SPI, DC, CS) {
        (self.bus, self.dc, self.cs)
    }
}

type Sent<E> = Result<(), InterfaceError<E, PinError>>;

/// Empties the FIFO if a write was dropped. A macro, so that the usual case builds no future.
macro_rules! drain {
    ($self:ident) => {
        if let Some(byte) = $self.cleanup.filler {
            // With a CS pin the chip hears no more. Without one DC is still high, and the filler is data.
            $self.deselect()?;
            // Neither `flush` waits on these HALs, but a write does. Only the async one also discards what embassy-rp
            // has received meanwhile, which would spoil every later read.
            AsyncSpiBus::write(&mut $self.bus, &[byte]).await.map_err(InterfaceError::Bus)?;
            $self.cleanup = Cleanup::NONE;
        }
    };
}

impl<SPI: SpiBus, DC: OptionalPin, CS: OptionalPin> Spi4WireDma<SPI, DC, CS> {
    /// Starts a CS frame with a command, and leaves DC high for what follows.
    fn open_frame(&mut self, opcode: u8) -> Sent<SPI::Error> {
        // A failed or dropped call may have left CS low.
        self.close_frame()?;
        self.dc.drive(PinState::Low).map_err(InterfaceError::Dc)?;
        self.cs.drive(PinState::Low).map_err(InterfaceError::Cs)?;
        self.write_blocking(&[opcode])?;
        self.bus.flush().map_err(InterfaceError::Bus)?;
        self.dc.drive(PinState::High).map_err(InterfaceError::Dc)
    }

    fn write_blocking(&mut self, bytes: &[u8]) -> Sent<SPI::Error> {
        bytes.chunks(self.max_transfer.max(1)).try_for_each(|part| self.bus.write(part)).map_err(InterfaceError::Bus)
    }

    fn close_frame(&mut self) -> Sent<SPI::Error> {
        self.bus.flush().map_err(InterfaceError::Bus)?;
        self.deselect()
    }

    fn deselect(&mut self) -> Sent<SPI::Error> {
        self.cs.drive(PinState::High).map_err(InterfaceError::Cs)
    }
}

#[diagnostic::do_not_recommend]
impl<SPI: SpiBus + AsyncSpiBus, DC: OutputPin, CS: OptionalPin> AsyncInterface for Spi4WireDma<SPI, DC, CS> {
    type Error = InterfaceError<SPI::Error, PinError>;

    fn bus(&self) -> Bus {
        Bus::Spi4Wire
    }

    fn max_pixel_bytes(&self) -> usize {
        self.max_transfer
    }

    fn awaits_only_pixels(&self) -> bool {
        true
    }

    async fn command(&mut self, opcode: u8, parameters: &[u8]) -> Sent<SPI::Error> {
        drain!(self);
        self.open_frame(opcode)?;
        self.write_blocking(parameters)?;
        self.close_frame()
    }

    async fn pixels(&mut self, write: PixelWrite, bytes: &[u8]) -> Sent<SPI::Error> {
        if let Some(opcode) = write.opcode() {
            drain!(self);
            self.open_frame(opcode)?;
        }
        if bytes.len() <= LONGEST_BLOCKING_WRITE {
            return self.write_blocking(bytes);
        }
        self.cleanup = Cleanup::repeating(bytes);
        AsyncSpiBus::write(&mut self.bus, bytes).await.map_err(InterfaceError::Bus)?;
        self.cleanup = Cleanup::NONE;
        Ok(())
    }

    async fn end_pixels(&mut self) -> Sent<SPI::Error> {
        drain!(self);
        self.close_frame()
    }
}

#[diagnostic::do_not_recommend]
impl<SPI: SpiBus + AsyncSpiBus, DC: OutputPin, CS: OutputPin> AsyncReadInterface for Spi4WireDma<SPI, DC, CS> {
    async fn read(&mut self, read: Read, reply: &mut [u8]) -> Sent<SPI::Error> {
        drain!(self);
        let mut blocking = Spi4WireBus::new(&mut self.bus, &mut self.dc).chip_select(&mut self.cs);
        ReadInterface::read(&mut blocking, read, reply)
    }
}
