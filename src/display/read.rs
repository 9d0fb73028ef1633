//! Reads from the chip. Many modules have no line for it, so nothing else depends on this.

use super::Wire;
use crate::error::Error;
use crate::flavour::flavoured;
use crate::format::{Format, PixelFormat};
use crate::geometry::{Area, Bands};
use crate::in_range::InRange;
use crate::interface::{self, Bus, Read};
use crate::model::Feature;
use crate::opcode;
use crate::panel::Switch;
use crate::pixel::packing;
use core::marker::PhantomData;
use embedded_graphics_core::{geometry::OriginDimensions, pixelcolor::Rgb666, primitives::Rectangle};

/// On SPI, a reply of several bytes comes one clock after its command.
const fn long_reply(opcode: u8) -> Read {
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

/// The three bytes that a chip identifies itself with. Module makers can reprogram them.
///
/// ```
/// use tft_panel::{ChipId, KnownChip, interface::Spi4Wire, panels};
/// # let sim = tft_panel::sim::Simulator::new(tft_panel::sim::Module::GC9A01_ROUND);
/// # sim.advance(core::time::Duration::from_millis(120));
/// # let (spi_device, dc) = (sim.spi_device(), sim.dc());
///
/// let mut interface = Spi4Wire::new(spi_device, dc);
/// let panel = match ChipId::read(&mut interface)?.chip() {
///     Some(KnownChip::Gc9a01) => panels::GC9A01_ROUND,
///     _ => panels::ST7735_GREEN_TAB,
/// };
/// # assert_eq!(panel, panels::GC9A01_ROUND);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ChipId(pub [u8; 3]);

/// A chip that can be told from its ID.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum KnownChip {
    /// GC9A01.
    Gc9a01,
    /// GC9302.
    Gc9302,
    /// GC9308.
    Gc9308,
    /// GC9C01.
    Gc9c01,
    /// An ST7735 of any kind. Their IDs vary with the module's maker, so this goes by those seen in the field.
    St7735,
}

impl ChipId {
    /// Reads the ID before there is a display, so as to choose a panel. The chip must have been out of reset for 5 ms.
    pub fn read<IF: interface::ReadInterface>(interface: &mut IF) -> Result<Self, Error<IF::Error>> {
        IdReader::<IF, crate::flavour::Blocking>::read(interface)
    }

    /// [`read`](Self::read), on an async interface.
    #[cfg(feature = "async")]
    pub async fn read_async<IF: interface::AsyncReadInterface>(interface: &mut IF) -> Result<Self, Error<IF::Error>> {
        IdReader::<IF, crate::flavour::Async>::read(interface).await
    }

    /// The chip that this ID belongs to.
    pub const fn chip(self) -> Option<KnownChip> {
        match self.0 {
            [_, 0x9A, 0x01] => Some(KnownChip::Gc9a01),
            [_, 0x93, 0x02] => Some(KnownChip::Gc9302),
            [_, 0x93, 0x08] => Some(KnownChip::Gc9308),
            [_, 0x9C, 0x01] => Some(KnownChip::Gc9c01),
            [0x1C | 0x5C | 0x5D | 0x7C, 0x80..=0xFF, _] => Some(KnownChip::St7735),
            // M5Stack's AtomS3 boards, of whose ID only two bytes are known.
            [0x83, 0x76, _] => Some(KnownChip::St7735),
            _ => None,
        }
    }
}

struct IdReader<IF, Flavour>(PhantomData<(IF, Flavour)>);

/// The chip's own account of its modes (09h).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Status {
    /// The charge pumps. Off when the panel should be awake means a supply fault.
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
    impl<IF: ReadInterface> IdReader<IF, Flavour> {
        async fn read(interface: &mut IF) -> Result<ChipId, Error<IF::Error>> {
            let mut id = ChipId([0; 3]);
            io!(interface.read(long_reply(opcode::READ_ID), &mut id.0))?;
            if id.chip().is_none() && interface.bus() != Bus::Dsi {
                // A GC9302 has a second ID, which cannot be reprogrammed and is the one seen to work in the field.
                let mut second = ChipId([0; 3]);
                io!(interface.read(long_reply(opcode::READ_IC_ID), &mut second.0))?;
                if second.chip() == Some(KnownChip::Gc9302) {
                    return Ok(second);
                }
            }
            if id.0 == [0x00; 3] || id.0 == [0xFF; 3] { Err(Error::NoAnswer) } else { Ok(id) }
        }
    }

    impl<IF: ReadInterface, F: Format> Wire<IF, F, Flavour> {
        /// Memory always reads as RGB666, and the ST7735R has to be set to it first.
        async fn read_memory(&mut self, read: Read, area: &Area, bytes: &mut [u8]) -> Result<(), IF::Error> {
            io!(self.open(self.window_for(area)))?;
            self.forget();
            io!(self.command(opcode::PIXEL_FORMAT, &[PixelFormat::Rgb666.colmod()]))?;
            io!(self.interface.read(read, bytes))?;
            // At once, since an ST7735R may ignore 3Ah once it is in partial mode.
            io!(self.command(opcode::PIXEL_FORMAT, &[F::ID.colmod()]))
        }
    }

    impl<IF: ReadInterface, RST, F: Format, const BUFFER: usize> Display<IF, RST, F, BUFFER> {
        /// Reads the chip's ID. All zeros or all ones is [`Error::NoAnswer`].
        ///
        /// Only interfaces that can read have the read methods: `Parallel` needs a `read_pin` and a `ReadPort`,
        /// `Spi4WireBus` a `chip_select`, `Qspi` a `MultiLaneRead`, and `Dsi` a `DsiRead`.
        pub async fn read_id(&mut self) -> Result<ChipId, Error<IF::Error>> {
            io!(IdReader::<IF, Flavour>::read(&mut self.wire.interface))
        }

        /// Reads the chip's modes. If it is asleep and should not be, it has lost power: [`reinit`](Self::reinit) it.
        /// All zeros or all ones is [`Error::NoAnswer`].
        pub async fn read_status(&mut self) -> Result<Status, Error<IF::Error>> {
            let mut reply = [0; 4];
            io!(self.wire.interface.read(long_reply(opcode::READ_STATUS), &mut reply))?;
            match u32::from_be_bytes(reply) {
                0 | u32::MAX => Err(Error::NoAnswer),
                bits => Ok(Status::decode(bits)),
            }
        }

        /// Reads the scanline as the chip counts it. Only the GC9302's datasheet promises the line being scanned; the
        /// other GalaxyCore chips may give back the tear line instead. The ST7735R has neither, nor has DSI.
        pub async fn read_scanline(&mut self) -> Result<u16, Error<IF::Error>> {
            self.config.require(Feature::ReadScanline)?;
            if self.wire.interface.bus() == Bus::Dsi {
                return Err(Error::Unsupported(Feature::ReadScanline));
            }
            let mut reply = [0; 2];
            io!(self.wire.interface.read(long_reply(opcode::READ_SCANLINE), &mut reply))?;
            Ok(u16::from_be_bytes(reply) & 0x3FF)
        }

        /// Reads back `area`, which must be wholly on the screen, row by row. GC9302 and ST7735R only.
        pub async fn read_pixels(&mut self, area: &Rectangle, colors: &mut [Rgb666]) -> Result<(), Error<IF::Error>> {
            self.config.require(Feature::ReadRam)?;
            let area = Area::within(area, self.size()).ok_or(Error::OutOfBounds)?;
            let expected = usize::try_from(area.pixels()).unwrap_or(usize::MAX);
            if colors.len() != expected {
                return Err(Error::WrongLength { expected, actual: colors.len() });
            }
            let read = Read::new(opcode::READ_MEMORY, self.config.chip().ram_read_dummy_clocks);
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
