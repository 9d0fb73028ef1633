//! An `SpiDevice` that recovers from dropped futures.

use super::DEFAULT_MAX_TRANSFER;

/// An SPI device and the limit on its transactions.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Device<SPI> {
    pub spi: SPI,
    pub max_transfer: usize,
    /// Whether a transaction began and never ended, which can leave CS low and bytes in a FIFO.
    pub unfinished: bool,
}

impl<SPI> Device<SPI> {
    pub const fn new(spi: SPI) -> Self {
        Self { spi, max_transfer: DEFAULT_MAX_TRANSFER, unfinished: false }
    }
}

/// Within `flavoured!`: ends a transaction that a dropped future left open, by running an empty one.
macro_rules! settle {
    ($device:expr) => {
        if <Flavour as $crate::flavour::Mode>::CAN_BE_DROPPED && $device.unfinished {
            io!($device.spi.transaction(&mut [])).map_err(InterfaceError::Bus)?;
            $device.unfinished = false;
        }
    };
}

/// Within `flavoured!`: runs the operations as one CS frame of their own.
macro_rules! transact {
    ($device:expr, $($operation:expr),+) => {{
        $crate::interface::device::settle!($device);
        let droppable = <Flavour as $crate::flavour::Mode>::CAN_BE_DROPPED;
        $device.unfinished |= droppable;
        let result = io!($device.spi.transaction(&mut [$($operation),+]));
        $device.unfinished &= !droppable;
        result.map_err(InterfaceError::Bus)
    }};
}

pub(super) use {settle, transact};
