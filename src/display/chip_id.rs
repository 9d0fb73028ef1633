//! Tells which chip is on a module.

use super::read::long_reply;
use crate::error::Error;
use crate::flavour::flavoured;
use crate::format::Format;
use crate::interface::{self, Bus, Read};
use crate::opcode;
use core::marker::PhantomData;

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
    /// ST7789.
    St7789,
    /// ILI9341.
    Ili9341,
    /// ILI9342C.
    Ili9342c,
    /// ST7796.
    St7796,
    /// ILI9486.
    Ili9486,
    /// ILI9488.
    Ili9488,
    /// GC9107.
    Gc9107,
    /// GC9D01.
    Gc9d01,
}

impl ChipId {
    /// Reads the ID before there is a display, so as to choose a panel. The chip must have been out of reset for 5 ms.
    ///
    /// It sends only read commands, which are safe on any chip. On SPI, an ILI9341, ST7796, ILI9486 or ILI9488 gives its
    /// model number only after a write to a vendor register, so this may return an unknown ID or [`Error::NoAnswer`].
    /// To check for one of those, [`attach`](crate::Builder::attach) its preset and call
    /// [`read_id`](crate::Display::read_id).
    pub fn read<IF: interface::ReadInterface>(interface: &mut IF) -> Result<Self, Error<IF::Error>> {
        IdReader::<IF, crate::flavour::Blocking>::read(interface)
    }

    /// [`read`](Self::read), on an async interface.
    #[cfg(feature = "async")]
    pub async fn read_async<IF: interface::AsyncReadInterface>(interface: &mut IF) -> Result<Self, Error<IF::Error>> {
        IdReader::<IF, crate::flavour::Async>::read(interface).await
    }

    /// The chip that this ID belongs to, or `None` if it is unknown or [several chips](Self::candidates) have it.
    ///
    /// `00 9C 01` is the one exception. It spells the name of the GC9C01, so it gives that chip, although the GC9D01's
    /// datasheet lists the same ID. If your module could have either, go by its size: a GC9D01 is 160 by 160.
    pub const fn chip(self) -> Option<KnownChip> {
        match self.candidates() {
            [chip] | [chip @ KnownChip::Gc9c01, _] => Some(*chip),
            _ => None,
        }
    }

    /// Every chip that is known to give this ID.
    pub const fn candidates(self) -> &'static [KnownChip] {
        use KnownChip::*;

        match self.0 {
            [_, 0x9A, 0x01] => &[Gc9a01],
            [_, 0x93, 0x02] => &[Gc9302],
            [_, 0x93, 0x08] => &[Gc9308],
            [_, 0x9C, 0x01] => &[Gc9c01, Gc9d01],
            [0x1C | 0x5C | 0x5D | 0x7C, 0x80..=0xFF, _] => &[St7735],
            // M5Stack's AtomS3 boards, of whose ID only two bytes are known.
            [0x83, 0x76, _] => &[St7735],
            // M5GFX knows these two chips by the first byte alone.
            [0x81 | 0x85, _, _] => &[St7789],
            [0xE3, _, _] | [_, 0x93, 0x42] => &[Ili9342c],
            [_, 0x93, 0x41] => &[Ili9341],
            [_, 0x77, 0x96] => &[St7796],
            [_, 0x94, 0x86] => &[Ili9486],
            [_, 0x94, 0x88] => &[Ili9488],
            // LovyanGFX takes this for an ILI9488, but users of MCUFRIEND_kbv have read it from an ILI9486 too.
            [0x54, 0x80, 0x66] => &[Ili9486, Ili9488],
            [_, 0x91, 0x07] => &[Gc9107],
            _ => &[],
        }
    }

    /// Whether this is the reply to D3h of a chip that gives its model number there. Module makers cannot change it.
    const fn is_device_code(self) -> bool {
        matches!(self.0, [_, 0x93, 0x02 | 0x41 | 0x42] | [_, 0x94, 0x86 | 0x88] | [_, 0x77, 0x96])
    }
}

struct IdReader<IF, Flavour>(PhantomData<(IF, Flavour)>);

flavoured!(
    impl<IF: ReadInterface> IdReader<IF, Flavour> {
        async fn read(interface: &mut IF) -> Result<ChipId, Error<IF::Error>> {
            let mut id = ChipId([0; 3]);
            io!(interface.read(long_reply(opcode::READ_ID), &mut id.0))?;
            if id.chip().is_none() && interface.bus() != Bus::Dsi {
                let mut device_code = ChipId([0; 3]);
                io!(interface.read(long_reply(opcode::READ_IC_ID), &mut device_code.0))?;
                if device_code.is_device_code() {
                    return Ok(device_code);
                }
            }
            if id.0 == [0x00; 3] || id.0 == [0xFF; 3] { Err(Error::NoAnswer) } else { Ok(id) }
        }
    }

    impl<IF: ReadInterface, RST, F: Format, const BUFFER: usize> Display<IF, RST, F, BUFFER> {
        /// Reads the chip's ID. A reply of all zeros or all ones gives [`Error::NoAnswer`].
        ///
        /// Only interfaces that can read have the read methods: `Parallel` needs a `read_pin` and a `ReadPort`,
        /// `Spi4WireBus` a `chip_select`, `Qspi` a `MultiLaneRead`, and `Dsi` a `DsiRead`.
        pub async fn read_id(&mut self) -> Result<ChipId, Error<IF::Error>> {
            let id = io!(IdReader::<IF, Flavour>::read(&mut self.wire.interface));
            let is_settled = match &id {
                Ok(id) => id.chip().is_some(),
                Err(error) => !matches!(error, Error::NoAnswer),
            };
            let is_spi = matches!(self.wire.interface.bus(), Bus::Spi4Wire | Bus::Spi3Wire);
            let Some(index) = self.config.chip().id_index.filter(|_| is_spi && !is_settled) else { return id };
            let device_code = io!(self.read_device_code_by_index(index))?;
            if device_code.is_device_code() { Ok(device_code) } else { id }
        }

        /// Reads D3h a byte at a time, choosing each byte in a vendor register.
        async fn read_device_code_by_index(&mut self, (register, enable): (u8, u8)) -> Result<ChipId, IF::Error> {
            let (chip, mut code) = (self.config.chip(), [[0]; 3]);
            io!(self.send_all(chip.unlock_commands))?;
            for (index, byte) in [1, 2, 3].into_iter().zip(&mut code) {
                io!(self.wire.command(register, &[enable | index]))?;
                io!(self.wire.interface.read(Read::new(opcode::READ_IC_ID, 0), byte))?;
            }
            io!(self.wire.command(register, &[0]))?;
            io!(self.send_all(chip.lock_commands))?;
            Ok(ChipId(code.map(|[byte]| byte)))
        }
    }
);
