//! Reads from the chip. Many modules have no line for it, so nothing else depends on this.

use super::Wire;
use crate::error::Error;
use crate::flavour::flavoured;
use crate::format::{Format, PixelFormat};
use crate::geometry::{Area, Bands};
use crate::in_range::InRange;
use crate::interface::{Bus, Read};
use crate::model::Feature;
use crate::opcode;
use crate::panel::Switch;
use crate::pixel::packing;
use embedded_graphics_core::{geometry::OriginDimensions, pixelcolor::Rgb666, primitives::Rectangle};

/// On SPI, a reply of several bytes comes one clock after its command.
pub(super) const fn long_reply(opcode: u8) -> Read {
    Read::new(opcode, 1)
}

/// The command and the dummy clocks of a read take at most this much of its transaction.
const READ_OVERHEAD_BYTES: usize = 3;
/// Linux's spidev may count the dummy clocks as 128 of its 4,096 bytes.
const LONGEST_READ: usize = 3968;

fn pixels_per_read(max_transfer: usize, buffer: usize) -> u32 {
    let bytes = max_transfer.saturating_sub(READ_OVERHEAD_BYTES).min(buffer).min(LONGEST_READ);
    packing::capacity(PixelFormat::Rgb666, bytes).max(1) as u32
}

/// The chip's own account of its modes (09h).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Status {
    /// Whether the charge pumps are on. If they are off while the display is awake, its supply has a fault.
    pub booster: Switch,
    /// Sleep.
    pub sleep: Switch,
    /// Whether the picture is shown.
    pub output: Switch,
    /// The eight-colour mode.
    pub idle: Switch,
    /// The partial area.
    pub partial: Switch,
    /// The TE pin.
    pub tearing: Switch,
    /// The address mode, as written with 36h.
    pub madctl: u8,
    /// The pixel format.
    pub format: Option<PixelFormat>,
    /// The whole reply, for the bits that only some chips have. On DSI it is put together from 0Ah-0Ch and 0Eh.
    pub bits: u32,
}

impl Status {
    fn decode(bits: u32) -> Self {
        use PixelFormat::*;

        let is = |bit: u32, level: u32| if bits >> bit & 1 == level { Switch::On } else { Switch::Off };
        let is_set = |format: &PixelFormat| u32::from(format.colmod() & 7) == bits >> 20 & 7;
        Self {
            booster: is(31, 1),
            sleep: is(17, 0),
            output: is(10, 1),
            idle: is(19, 1),
            partial: is(18, 1),
            tearing: is(9, 1),
            madctl: (bits >> 23) as u8 & 0xFC,
            format: [Gray8, Rgb111, Rgb332, Rgb444, Rgb565, Rgb666, Rgb888].into_iter().find(is_set),
            bits,
        }
    }
}

flavoured!(
    impl<IF: ReadInterface, F: Format> Wire<IF, F, Flavour> {
        /// Memory always reads as RGB666, and the Sitronix chips have to be set to it first.
        async fn read_memory(&mut self, read: Read, area: &Area, bytes: &mut [u8]) -> Result<(), IF::Error> {
            io!(self.open(self.window_for(area)))?;
            self.forget();
            io!(self.command(opcode::PIXEL_FORMAT, &[PixelFormat::Rgb666.colmod()]))?;
            io!(self.interface.read(read, bytes))?;
            // At once, since an ST7735R may ignore 3Ah once it is in partial mode.
            io!(self.command(opcode::PIXEL_FORMAT, &[F::OnWire::ID.colmod()]))
        }
    }

    impl<IF: ReadInterface, RST, F: Format, const BUFFER: usize> Display<IF, RST, F, BUFFER> {
        /// Reads the chip's modes. If it is asleep and should not be, it has lost power: [`reinit`](Self::reinit) it. A
        /// reply of all zeros or all ones gives [`Error::NoAnswer`].
        pub async fn read_status(&mut self) -> Result<Status, Error<IF::Error>> {
            let mut reply = [0; 4];
            io!(self.wire.interface.read(long_reply(opcode::READ_STATUS), &mut reply))?;
            match u32::from_be_bytes(reply) {
                0 | u32::MAX => Err(Error::NoAnswer),
                bits => Ok(Status::decode(bits)),
            }
        }

        /// Reads the scanline as the chip counts it. A GalaxyCore chip other than the GC9302 may give back the tear
        /// line instead. The ST7735R and the GC9107 cannot do this, and nor can any chip on DSI.
        pub async fn read_scanline(&mut self) -> Result<u16, Error<IF::Error>> {
            self.config.require(Feature::ReadScanline)?;
            if self.wire.interface.bus() == Bus::Dsi {
                return Err(Error::Unsupported(Feature::ReadScanline));
            }
            let mut reply = [0; 2];
            io!(self.wire.interface.read(long_reply(opcode::READ_SCANLINE), &mut reply))?;
            Ok(u16::from_be_bytes(reply) & 0x3FF)
        }

        /// Reads back `area`, which must be wholly on the screen, row by row. The colours are `Rgb666` whatever the
        /// display's format. Of the GalaxyCore chips, only the GC9302 can do this.
        pub async fn read_pixels(&mut self, area: &Rectangle, colors: &mut [Rgb666]) -> Result<(), Error<IF::Error>> {
            self.config.require(Feature::ReadRam)?;
            let area = Area::within(area, self.size()).ok_or(Error::OutOfBounds)?;
            let expected = usize::try_from(area.pixels()).unwrap_or(usize::MAX);
            if colors.len() != expected {
                return Err(Error::WrongLength { expected, actual: colors.len() });
            }
            let dummy_clocks = self.config.chip().ram_read_dummy_clocks(self.wire.interface.bus());
            let read = Read::new(opcode::READ_MEMORY, dummy_clocks);
            let mut colors = colors.iter_mut();
            for band in Bands::new(&area, None, pixels_per_read(self.wire.interface.max_pixel_bytes(), BUFFER)) {
                let bytes = self.buffer.bytes.get_mut(..3 * band.pixels() as usize).in_range();
                io!(self.wire.read_memory(read, &band, bytes))?;
                for (&[red, green, blue], color) in bytes.as_chunks().0.iter().zip(&mut colors) {
                    *color = Rgb666::new(red >> 2, green >> 2, blue >> 2);
                }
            }
            Ok(())
        }
    }
);
