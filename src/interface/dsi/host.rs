//! The trait for DSI hosts, which embedded-hal lacks.

/// The kind of packet that carries a command. `as u8` gives its DSI data type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum DcsWrite {
    /// A short packet of the command and a zero.
    NoParameter = 0x05,
    /// A short packet of the command and its parameter.
    OneParameter = 0x15,
    /// A long packet, whose payload is the command and then its parameters.
    Long = 0x39,
}

impl DcsWrite {
    #[inline]
    pub(super) const fn carrying(parameters: &[u8]) -> Self {
        match parameters {
            [] => Self::NoParameter,
            [_] => Self::OneParameter,
            _ => Self::Long,
        }
    }
}

/// A MIPI DSI host in command mode. It sends on virtual channel 0, and adds each packet's ECC and checksum.
///
/// `examples/adapters/embassy-stm32-dsi` has a whole adapter. In outline:
///
/// ```
/// use tft_panel::interface::{DcsWrite, Dsi, DsiHost};
/// # struct Hal;
/// # type HalError = core::convert::Infallible;
/// # impl Hal { fn packet(&mut self, _: u8, _: u8, _: &[u8]) -> Result<(), HalError> { Ok(()) } }
///
/// struct Adapter(Hal);
///
/// impl DsiHost for Adapter {
///     type Error = HalError;
///
///     fn max_transfer(&self) -> usize {
///         512
///     }
///
///     fn write_packet(&mut self, packet: DcsWrite, opcode: u8, parameters: &[u8]) -> Result<(), HalError> {
///         self.0.packet(packet as u8, opcode, parameters)
///     }
/// }
///
/// let interface = Dsi::new(Adapter(Hal));
/// ```
pub trait DsiHost {
    /// The hardware's error type.
    type Error: core::fmt::Debug;

    /// The most bytes of payload in one packet, the command included: often the size of a FIFO. No packet is longer
    /// than this, or than DSI's own 65,535. The GC9C01's init needs 33.
    fn max_transfer(&self) -> usize;

    /// Sends one packet, which is on the wire when this returns. Its kind follows from the number of `parameters`, so a
    /// HAL that chooses by that may ignore `packet`.
    fn write_packet(&mut self, packet: DcsWrite, opcode: u8, parameters: &[u8]) -> Result<(), Self::Error>;
}

/// A [`DsiHost`] that can turn the lane round and read.
pub trait DsiRead: DsiHost {
    /// Sends 37h, the most bytes that the chip may return. It comes before each [`read_reply`](Self::read_reply),
    /// so it may do nothing if the HAL's own read sends 37h.
    fn set_return_size(&mut self, bytes: u16) -> Result<(), Self::Error>;

    /// Sends `opcode` in a DCS read (06h), and fills `reply`, which is never empty. There is no dummy byte. If the chip
    /// does not answer, give an error or zeros.
    fn read_reply(&mut self, opcode: u8, reply: &mut [u8]) -> Result<(), Self::Error>;
}

/// [`DsiHost`], for async hardware. Nothing of a packet whose future was dropped may become part of the next one.
#[cfg(feature = "async")]
#[allow(async_fn_in_trait, reason = "as in embedded-hal-async")]
pub trait AsyncDsiHost {
    /// The hardware's error type.
    type Error: core::fmt::Debug;

    /// See [`DsiHost::max_transfer`].
    fn max_transfer(&self) -> usize;

    /// See [`DsiHost::write_packet`].
    async fn write_packet(&mut self, packet: DcsWrite, opcode: u8, parameters: &[u8]) -> Result<(), Self::Error>;
}

/// [`DsiRead`], for async hardware. The reply to a read whose future was dropped must not reach the next one.
#[cfg(feature = "async")]
#[allow(async_fn_in_trait, reason = "as in embedded-hal-async")]
pub trait AsyncDsiRead: AsyncDsiHost {
    /// See [`DsiRead::set_return_size`].
    async fn set_return_size(&mut self, bytes: u16) -> Result<(), Self::Error>;

    /// See [`DsiRead::read_reply`].
    async fn read_reply(&mut self, opcode: u8, reply: &mut [u8]) -> Result<(), Self::Error>;
}
