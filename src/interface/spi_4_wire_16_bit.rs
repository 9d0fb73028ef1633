//! 4-wire SPI into shift registers that drive a 16-bit parallel bus.

use super::device::{Cleanup, Device, settle, transact};
use super::{Bus, InterfaceError, PixelWrite, Width, bits, parallel::words};
use crate::{flavour::flavoured, format::PixelFormat, in_range::InRange};
use core::convert::Infallible;
use embedded_hal::{digital::OutputPin, spi::Operation};

/// The words in a frame that is built on the stack.
const FRAME_WORDS: usize = 32;
/// Whole pixels in any format, which make no more than [`FRAME_WORDS`] words.
const PIXEL_BYTES_PER_FRAME: usize = FRAME_WORDS / 2 * 3;

/// 4-wire SPI for Raspberry Pi style boards, whose shift registers take every command and parameter as a 16-bit word.
///
/// Most 3.5-inch ILI9486 boards for the Raspberry Pi's header are of this kind, and so is Waveshare's
/// Pico-ResTouch-LCD-3.5. Each command and each parameter goes out as two bytes, of which the first is zero. The chip
/// behind the shift registers is on a 16-bit 8080 bus, so it takes RGB565, and errors name that bus. It cannot be read.
///
/// Set the SPI port to 8-bit words, mode 0 and 20 MHz at most. The board needs a real CS line, which marks where a word
/// starts.
///
/// ```
/// use embedded_hal_bus::spi::ExclusiveDevice;
/// use tft_panel::interface::Spi4Wire16Bit;
/// # let sim = tft_panel::sim::Simulator::new(tft_panel::sim::Module::GC9A01_ROUND);
/// # let (spi_bus, cs, dc) = (sim.spi_bus(), sim.cs(), sim.dc());
///
/// let interface = Spi4Wire16Bit::new(ExclusiveDevice::new_no_delay(spi_bus, cs)?, dc);
/// # Ok::<(), core::convert::Infallible>(())
/// ```
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Spi4Wire16Bit<SPI, DC> {
    device: Device<SPI>,
    dc: DC,
}

impl<SPI, DC> Spi4Wire16Bit<SPI, DC> {
    /// Takes an `SpiDevice` with 8-bit words, blocking or async, and the DC pin.
    pub const fn new(spi_device: SPI, dc: DC) -> Self {
        Self { device: Device::new(spi_device), dc }
    }

    /// Limits each transaction to `bytes`. The default is 4,096.
    #[must_use]
    pub const fn max_transfer(mut self, bytes: usize) -> Self {
        // CS must not rise within a word.
        self.device.max_transfer = bytes & !1;
        self
    }

    /// Gives back the SPI device and the DC pin.
    pub fn release(self) -> (SPI, DC) {
        (self.device.spi, self.dc)
    }
}

type Frame = [[u8; 2]; FRAME_WORDS];

fn parameter_words<'a>(parameters: &[u8], frame: &'a mut Frame) -> &'a [u8] {
    frame.iter_mut().zip(parameters).for_each(|(word, &byte)| *word = [0, byte]);
    bits::at_most(frame, parameters.len()).as_flattened()
}

fn pixel_words<'a>(format: PixelFormat, bytes: &[u8], frame: &'a mut Frame) -> &'a [u8] {
    let mut used = 0;
    let Ok(()) = words::for_each::<Infallible>(Width::Bits16, format, bytes, |word| {
        if let Some(place) = frame.get_mut(used) {
            *place = (word as u16).to_be_bytes();
        }
        used += 1;
        Ok(())
    });
    frame.get(..used).in_range().as_flattened()
}

/// Within `flavoured!`: sends whole words of data.
///
/// A dropped write may stop within a word. The filler is the low byte of the first word, which is the right one if it
/// completes the first parameter. If no word is open, CS rising discards it.
macro_rules! send {
    ($self:ident, $bytes:expr) => {
        for part in $bytes.chunks($self.device.max_transfer.max(2)) {
            transact!($self.device, Cleanup::repeating(part.get(1..).in_range()), Operation::Write(part))?;
        }
    };
}

flavoured!(
    #[diagnostic::do_not_recommend]
    impl<SPI: SpiDevice, DC: OutputPin> Interface for Spi4Wire16Bit<SPI, DC> {
        type Error = InterfaceError<SPI::Error, DC::Error>;

        fn bus(&self) -> Bus {
            Bus::Parallel8080I(Width::Bits16)
        }

        fn max_pixel_bytes(&self) -> usize {
            self.device.max_transfer
        }

        async fn command(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), Self::Error> {
            settle!(self.device);
            self.dc.set_low().map_err(InterfaceError::Dc)?;
            // Half a command is discarded. If it were completed, it would act just before the next call's command.
            transact!(self.device, Cleanup::end_frame_then_filler(opcode), Operation::Write(&[0, opcode]))?;
            self.dc.set_high().map_err(InterfaceError::Dc)?;
            for part in parameters.chunks(FRAME_WORDS) {
                let mut frame = [[0; 2]; FRAME_WORDS];
                send!(self, parameter_words(part, &mut frame));
            }
            Ok(())
        }

        async fn pixels(&mut self, write: PixelWrite, bytes: &[u8]) -> Result<(), Self::Error> {
            match write.opcode() {
                Some(opcode) => io!(Interface::command(self, opcode, &[]))?,
                None => settle!(self.device),
            }
            // Wire order is already a row of words, unless it is RGB444 or ends with half a word of RGB666.
            let is_rgb444 = write.format() == PixelFormat::Rgb444;
            let (ready, rest) =
                bytes.split_at_checked(if is_rgb444 { 0 } else { bytes.len() & !1 }).unwrap_or_default();
            send!(self, ready);
            for part in rest.chunks(PIXEL_BYTES_PER_FRAME) {
                let mut frame = [[0; 2]; FRAME_WORDS];
                send!(self, pixel_words(write.format(), part, &mut frame));
            }
            Ok(())
        }
    }
);
