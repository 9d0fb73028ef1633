//! The trait for dual and quad SPI peripherals, which embedded-hal lacks.

/// The number of data lines that a phase of a frame uses.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Lanes {
    /// IO0 alone.
    One,
    /// IO1 and IO0.
    Two,
    /// IO3 to IO0.
    Four,
}

/// The phases of a frame before its data. There are no dummy cycles.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Header {
    /// Eight bits, always on one lane.
    pub instruction: u8,
    /// Twenty-four bits, the top one first.
    pub address: u32,
    /// The lanes that carry the address.
    pub address_lanes: Lanes,
}

/// An SPI peripheral that can send on several lanes, such as esp-hal's half-duplex `Spi` or embassy-stm32's `Qspi`.
///
/// Each call is one frame: CS falls, the phases follow, and CS has risen again when the call returns, also on an
/// error. Bytes go top bit first, with the highest lane carrying the highest bit.
///
/// On embassy-stm32, send a frame without data by `blocking_command`, since `blocking_write` panics on it. Configure
/// 24-bit addresses and a `memory_size` of 16 MiB: the peripheral refuses an address beyond that size.
///
/// The `esp32c3-qspi` board example has a whole adapter. In outline:
///
/// ```
/// use tft_panel::interface::{Header, Lanes, MultiLaneSpi, Qspi};
/// # struct Hal;
/// # type HalError = core::convert::Infallible;
/// # impl Hal { fn frame(&mut self, _: Option<(u8, u32, Lanes)>, _: Lanes, _: &[u8]) -> Result<(), HalError> { Ok(()) } }
///
/// struct Adapter(Hal);
///
/// impl MultiLaneSpi for Adapter {
///     type Error = HalError;
///
///     fn write(&mut self, header: Option<Header>, lanes: Lanes, data: &[u8]) -> Result<(), HalError> {
///         self.0.frame(header.map(|header| (header.instruction, header.address, header.address_lanes)), lanes, data)
///     }
/// }
///
/// let interface = Qspi::new(Adapter(Hal));
/// ```
pub trait MultiLaneSpi {
    /// The hardware's error type.
    type Error: core::fmt::Debug;

    /// Sends `header`, and then `data` on `lanes`. [`Qspi`](super::Qspi) always gives a header and sometimes no data;
    /// [`Spi2Lane`](super::Spi2Lane) never gives a header and always data.
    fn write(&mut self, header: Option<Header>, lanes: Lanes, data: &[u8]) -> Result<(), Self::Error>;
}

/// A [`MultiLaneSpi`] that can read. The chip answers on IO0, whereas a flash controller listens on IO1.
pub trait MultiLaneRead: MultiLaneSpi {
    /// Sends `header`, and then fills `reply` from IO0 in the same frame. `reply` is never empty.
    fn read(&mut self, header: Header, reply: &mut [u8]) -> Result<(), Self::Error>;
}

/// [`MultiLaneSpi`], for async hardware. A frame whose future was dropped must end before the next one starts.
#[cfg(feature = "async")]
#[allow(async_fn_in_trait, reason = "as in embedded-hal-async")]
pub trait AsyncMultiLaneSpi {
    /// The hardware's error type.
    type Error: core::fmt::Debug;

    /// See [`MultiLaneSpi::write`].
    async fn write(&mut self, header: Option<Header>, lanes: Lanes, data: &[u8]) -> Result<(), Self::Error>;
}

/// [`MultiLaneRead`], for async hardware.
#[cfg(feature = "async")]
#[allow(async_fn_in_trait, reason = "as in embedded-hal-async")]
pub trait AsyncMultiLaneRead: AsyncMultiLaneSpi {
    /// See [`MultiLaneRead::read`].
    async fn read(&mut self, header: Header, reply: &mut [u8]) -> Result<(), Self::Error>;
}
