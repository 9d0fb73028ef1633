//! Commands and pixels on 4-wire SPI: when DC and CS move, and what is waited for.

use crate::{Buffer, Monitor, transmitter::Transmitter};
use core::{convert::Infallible, fmt, num::NonZeroU32};
use embedded_hal::digital::OutputPin;
use rp2040_hal::dma::{Channel, ChannelIndex};
use rp2040_hal::spi::{Enabled, Spi, SpiDevice, ValidSpiPinout};
use tft_panel::format::PixelFormat;
use tft_panel::interface::{Bus, Fill, Interface, PixelWrite};

const COLUMNS: u8 = 0x2A;
const ROWS: u8 = 0x2B;

/// 4-wire SPI on an SPI block and a DMA channel of its own. Pixels may still be on their way when a call returns: see
/// [what is in flight](crate#what-is-in-flight).
pub struct SpiDma<D: SpiDevice, P: ValidSpiPinout<D>, DC, CS, CH: ChannelIndex, const BYTES: usize = 1024> {
    transmitter: Transmitter<D, P, CH, BYTES>,
    dc: DC,
    cs: CS,
    /// Whether a write was opened with no pixels, for whoever the bus is released to.
    is_write_open: bool,
}

impl<D, P, DC, CS, CH, const BYTES: usize> SpiDma<D, P, DC, CS, CH, BYTES>
where
    D: SpiDevice,
    P: ValidSpiPinout<D>,
    DC: OutputPin<Error = Infallible>,
    CS: OutputPin<Error = Infallible>,
    CH: ChannelIndex,
{
    /// Takes an SPI block that is set up as master in mode 0, the DC and CS pins, any DMA channel, and a buffer. It
    /// raises CS, and uses no interrupt.
    pub fn new(
        spi: Spi<Enabled, D, P, 8>,
        dc: DC,
        mut cs: CS,
        channel: Channel<CH>,
        buffer: &'static mut Buffer<BYTES>,
    ) -> Self {
        let transmitter = Transmitter::new(spi, channel, buffer);
        let Ok(()) = cs.set_high();
        Self { transmitter, dc, cs, is_write_open: false }
    }

    /// A handle with which to wait for the last pixel. Take it before the interface goes to the display.
    pub fn monitor(&self) -> Monitor {
        self.transmitter.monitor()
    }

    /// Waits for the last pixel, and gives back all that [`new`](Self::new) took, ready for other use. CS is high,
    /// unless [`open_window`](tft_panel::Display::open_window) has left a write open.
    pub fn release(mut self) -> (Spi<Enabled, D, P, 8>, DC, CS, Channel<CH>, &'static mut Buffer<BYTES>) {
        let (spi, channel, buffer) = self.transmitter.release();
        let Ok(()) = self.cs.set_state((!self.is_write_open).into());
        (spi, self.dc, self.cs, channel, buffer)
    }

    /// Waits for all that came before, sends `opcode`, and leaves DC high and the wire idle.
    #[inline]
    fn open(&mut self, opcode: u8) {
        self.monitor().wait_for_dma();
        // CS is high only on an idle wire, so this need not lengthen the gap after the last byte.
        let Ok(()) = self.cs.set_low();
        self.monitor().wait_for_spi();
        let Ok(()) = self.dc.set_low();
        self.transmitter.send_alone(opcode);
        let Ok(()) = self.dc.set_high();
    }
}

impl<D, P, DC, CS, CH, const BYTES: usize> Interface for SpiDma<D, P, DC, CS, CH, BYTES>
where
    D: SpiDevice,
    P: ValidSpiPinout<D>,
    DC: OutputPin<Error = Infallible>,
    CS: OutputPin<Error = Infallible>,
    CH: ChannelIndex,
{
    type Error = Infallible;

    fn bus(&self) -> Bus {
        Bus::Spi4Wire
    }

    fn max_pixel_bytes(&self) -> usize {
        usize::MAX
    }

    #[inline]
    fn command(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), Infallible> {
        self.open(opcode);
        self.transmitter.send_first(parameters);
        self.is_write_open = false;
        // Pixels follow a window at once, and no delay counts from it.
        if matches!(opcode, COLUMNS | ROWS) {
            return Ok(());
        }
        self.monitor().wait();
        // Ending the frame puts a chip back in step that has seen a stray clock.
        self.cs.set_high()
    }

    #[inline]
    fn pixels(&mut self, write: PixelWrite, bytes: &[u8]) -> Result<(), Infallible> {
        self.is_write_open = bytes.is_empty();
        if let Some(opcode) = write.opcode() {
            self.open(opcode);
            self.transmitter.send_first(bytes);
        } else {
            self.transmitter.send(bytes);
        }
        Ok(())
    }

    fn fill(&mut self, mut fill: Fill<'_>) -> Result<(), Infallible> {
        // DMA repeats only lengths that are a power of two, which rules out the formats that repeat every three bytes.
        match (fill.write().format(), fill.pattern().first_chunk(), NonZeroU32::new(fill.bytes_left())) {
            (PixelFormat::Rgb565, Some(&pixel), Some(length)) => {
                self.pixels(fill.write(), &[])?;
                self.is_write_open = false;
                self.transmitter.repeat(pixel, length);
                Ok(())
            }
            _ => fill.try_for_each(|(write, bytes)| self.pixels(write, bytes)),
        }
    }
}

impl<D: SpiDevice, P: ValidSpiPinout<D>, DC, CS, CH: ChannelIndex, const BYTES: usize> fmt::Debug
    for SpiDma<D, P, DC, CS, CH, BYTES>
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SpiDma").field("spi", &D::ID).field("channel", &CH::id()).finish_non_exhaustive()
    }
}
