//! The buses that carry commands and pixels to a chip.
//!
//! | Wiring | Interface | Built on |
//! |---|---|---|
//! | 4-wire SPI | [`Spi4Wire`] | `SpiDevice` and a DC pin |
//! | 4-wire SPI, on a bus of its own | [`Spi4WireBus`] | `SpiBus`, a DC pin and an optional CS pin |
//! | The same, async with DMA | `Spi4WireDma` | An `SpiBus` that is both blocking and async |
//! | 4-wire SPI into 16-bit shift registers, as on Raspberry Pi style boards | [`Spi4Wire16Bit`] | `SpiDevice` and a DC pin |
//! | 3-wire SPI | [`Spi3Wire`] | `SpiDevice` with 8-bit words |
//! | 3-wire SPI | [`Spi3WireNative`] | `SpiDevice` with 9-bit words |
//! | Two-data-lane SPI | [`Spi2Lane`] | [`MultiLaneSpi`] |
//! | QSPI | [`Qspi`] | [`MultiLaneSpi`] |
//! | QSPI, on one lane | [`QspiSingleLane`] | `SpiDevice` |
//! | MIPI DSI | [`Dsi`] | [`DsiHost`] |
//! | 8080 or 6800 | [`Parallel`] | a [`Port`], such as [`GpioPort`], and control pins |
//!
//! Use SPI mode 0, or **mode 3 if the module has no CS pin**.
//!
//! Each interface is blocking or async, depending on the hardware that you give it. Only `Spi4WireDma` is always async.
//! For any other hardware, implement [`Interface`].

mod bits;
mod bus;
mod device;
mod dsi;
mod error;
mod multi_lane;
mod optional_pin;
mod parallel;
mod qspi;
mod request;
mod spi_2_lane;
mod spi_3_wire;
mod spi_4_wire;
mod spi_4_wire_16_bit;
mod spi_4_wire_bus;
#[cfg(feature = "async")]
mod spi_4_wire_dma;

pub use bus::{Bus, Width};
#[cfg(feature = "async")]
pub use dsi::{AsyncDsiHost, AsyncDsiRead};
pub use dsi::{DcsWrite, Dsi, DsiError, DsiHost, DsiRead};
pub use error::{InterfaceError, PinError};
#[cfg(feature = "async")]
pub use multi_lane::{AsyncMultiLaneRead, AsyncMultiLaneSpi};
pub use multi_lane::{Header, Lanes, MultiLaneRead, MultiLaneSpi};
pub use optional_pin::{NoPin, OptionalPin};
pub use parallel::{Direction, GpioPort, Parallel, Port, Protocol, ReadPort, TwoWayPin};
pub use qspi::{Qspi, QspiSingleLane};
pub use request::{Fill, PixelWrite, Read};
pub use spi_2_lane::Spi2Lane;
pub use spi_3_wire::{Spi3Wire, Spi3WireNative};
pub use spi_4_wire::Spi4Wire;
pub use spi_4_wire_16_bit::Spi4Wire16Bit;
pub use spi_4_wire_bus::Spi4WireBus;
#[cfg(feature = "async")]
pub use spi_4_wire_dma::Spi4WireDma;

/// The longest transaction that Linux's spidev takes by default.
const DEFAULT_MAX_TRANSFER: usize = 4096;

/// The parameters of 2Ah or 2Bh. Init refuses a transfer limit below this, so they never need splitting.
pub(crate) const WINDOW_BYTES: usize = 4;

/// Moves commands and pixels over one kind of bus. It needs to know nothing about the chip.
///
/// Any call may follow one that failed, so set every control line afresh in [`command`](Self::command) and at the
/// start of a pixel write.
///
/// # Example
///
/// An 8-bit 8080 peripheral that drives DC itself:
///
/// ```
/// use tft_panel::interface::{Bus, Interface, PixelWrite, Width};
/// # struct Lcd;
/// # type LcdError = core::convert::Infallible;
/// # impl Lcd { fn send(&mut self, _: Option<u8>, _: &[u8]) -> Result<(), LcdError> { Ok(()) } }
///
/// struct Hardware8080(Lcd);
///
/// impl Interface for Hardware8080 {
///     type Error = LcdError;
///
///     fn bus(&self) -> Bus {
///         Bus::Parallel8080I(Width::Bits8)
///     }
///
///     fn command(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), LcdError> {
///         self.0.send(Some(opcode), parameters)
///     }
///
///     fn pixels(&mut self, write: PixelWrite, bytes: &[u8]) -> Result<(), LcdError> {
///         self.0.send(write.opcode(), bytes)
///     }
/// }
/// ```
#[diagnostic::on_unimplemented(
    note = "wrap the SPI device or pins in a type from `tft_panel::interface`, such as `Spi4Wire::new(spi_device, dc)`",
    note = "an `SpiBus` needs `Spi4WireBus`, or embedded-hal-bus's `ExclusiveDevice` around it",
    note = "for async hardware, turn on the `async` feature and call `init_async`"
)]
pub trait Interface {
    /// The hardware's error type.
    type Error: core::fmt::Debug;

    /// The kind of bus, which init checks against the chip and the pixel format.
    fn bus(&self) -> Bus;

    /// The most pixel bytes to pass in one call. The display splits longer writes, on whole pixels.
    fn max_pixel_bytes(&self) -> usize {
        DEFAULT_MAX_TRANSFER
    }

    /// Sends a command and its parameters, if it has any. They must have left the bus when this returns, because the
    /// driver's delays start then. Only the window commands, 2Ah and 2Bh, may still be on their way.
    fn command(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), Self::Error>;

    /// Sends [`write.opcode()`](PixelWrite::opcode), if there is one, and then whole pixels in
    /// [wire order](crate::format). `bytes` is empty only when a window is opened for the user to fill.
    fn pixels(&mut self, write: PixelWrite, bytes: &[u8]) -> Result<(), Self::Error>;

    /// Sends a whole write of one colour. Override it where the hardware can repeat a word.
    fn fill(&mut self, fill: Fill<'_>) -> Result<(), Self::Error> {
        for (write, bytes) in fill {
            self.pixels(write, bytes)?;
        }
        Ok(())
    }

    /// Is called after the last pixels of each write. Flush the bus here, and raise CS if you held it low.
    fn end_pixels(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }
}

/// An [`Interface`] that can read from the chip.
#[diagnostic::on_unimplemented(
    note = "`Parallel` reads only with a `read_pin` and a `ReadPort`, and `Spi4WireBus` with a `chip_select`"
)]
pub trait ReadInterface: Interface {
    /// Sends a read command and fills `reply`, which is never empty. Dummy clocks and cycles are left out of it.
    fn read(&mut self, read: Read, reply: &mut [u8]) -> Result<(), Self::Error>;
}

/// [`Interface`], for async hardware. A call may also follow one whose future was dropped.
#[cfg(feature = "async")]
#[allow(async_fn_in_trait, reason = "as in embedded-hal-async, whose futures these wrap")]
#[diagnostic::on_unimplemented(
    note = "wrap an embedded-hal-async device in a type from `tft_panel::interface`, or call `init` for a blocking one"
)]
pub trait AsyncInterface {
    /// The hardware's error type.
    type Error: core::fmt::Debug;

    /// See [`Interface::bus`].
    fn bus(&self) -> Bus;

    /// See [`Interface::max_pixel_bytes`].
    fn max_pixel_bytes(&self) -> usize {
        DEFAULT_MAX_TRANSFER
    }

    /// Whether a call returns `Pending` only while pixels go out in the background, so that its caller can do other work.
    /// A blit then starts with the longest write that it can, even if that includes the hidden corners of a round screen.
    fn awaits_only_pixels(&self) -> bool {
        false
    }

    /// See [`Interface::command`].
    async fn command(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), Self::Error>;

    /// See [`Interface::pixels`].
    async fn pixels(&mut self, write: PixelWrite, bytes: &[u8]) -> Result<(), Self::Error>;

    /// See [`Interface::fill`].
    async fn fill(&mut self, fill: Fill<'_>) -> Result<(), Self::Error> {
        for (write, bytes) in fill {
            self.pixels(write, bytes).await?;
        }
        Ok(())
    }

    /// See [`Interface::end_pixels`].
    async fn end_pixels(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }
}

/// [`ReadInterface`], for async hardware.
#[cfg(feature = "async")]
#[allow(async_fn_in_trait, reason = "as in embedded-hal-async, whose futures these wrap")]
pub trait AsyncReadInterface: AsyncInterface {
    /// See [`ReadInterface::read`].
    async fn read(&mut self, read: Read, reply: &mut [u8]) -> Result<(), Self::Error>;
}
