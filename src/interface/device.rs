//! An `SpiDevice` that recovers from dropped futures.

use super::DEFAULT_MAX_TRANSFER;

/// What must come first if a transfer's future is dropped, which can leave CS low and words in flight.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Cleanup<Word> {
    /// An empty transaction, which raises CS.
    ends_frame: bool,
    /// Then a write of this harmless word. It returns only once the bus is idle, which `flush` may not wait for.
    pub filler: Option<Word>,
}

impl<Word> Cleanup<Word> {
    /// The next command may queue behind what is left.
    pub const NONE: Self = Self { ends_frame: false, filler: None };
    pub const END_FRAME: Self = Self { ends_frame: true, filler: None };

    #[inline]
    pub const fn filler(word: Word) -> Self {
        Self { ends_frame: false, filler: Some(word) }
    }

    /// For what CS must end first: a reply, during which the chip takes no write, or half a command.
    #[inline]
    pub const fn end_frame_then_filler(word: Word) -> Self {
        Self { ends_frame: true, filler: Some(word) }
    }

    /// The word that the next transaction writes, if any, and what is left to do after it.
    pub fn step(self) -> (Option<[Word; 1]>, Self) {
        if self.ends_frame {
            (None, Self { ends_frame: false, ..self })
        } else {
            (self.filler.map(|word| [word]), Self::NONE)
        }
    }
}

/// The filler where there is no data byte to repeat. A chip ignores a parameter that its command does not take.
pub const SPARE_BYTE: u8 = 0x00;

impl Cleanup<u8> {
    /// Repeats the first byte of `data`, which is the right one if the filler is taken for the first parameter.
    #[inline]
    pub fn repeating(data: &[u8]) -> Self {
        Self::filler(data.first().copied().unwrap_or(SPARE_BYTE))
    }
}

/// An SPI device and the limit on its transactions.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Device<SPI, Word = u8> {
    pub spi: SPI,
    pub max_transfer: usize,
    /// What a transaction that began and never ended has left to do.
    pub cleanup: Cleanup<Word>,
}

impl<SPI, Word> Device<SPI, Word> {
    pub const fn new(spi: SPI) -> Self {
        Self { spi, max_transfer: DEFAULT_MAX_TRANSFER, cleanup: Cleanup::NONE }
    }
}

/// Within `flavoured!`: awaits `$transfer`, with `$cleanup` kept in `$place` in case the future is dropped meanwhile.
macro_rules! guarded {
    ($place:expr, $cleanup:expr, $transfer:expr) => {{
        if <Flavour as $crate::flavour::Mode>::CAN_BE_DROPPED {
            $place = $cleanup;
        }
        let result = io!($transfer);
        if <Flavour as $crate::flavour::Mode>::CAN_BE_DROPPED {
            $place = Cleanup::NONE;
        }
        result.map_err(InterfaceError::Bus)
    }};
}

/// Within `flavoured!`: cleans up after a dropped future, if there was one, with `$prepare` run first.
macro_rules! settle {
    ($device:expr $(, $prepare:expr)?) => {
        while <Flavour as $crate::flavour::Mode>::CAN_BE_DROPPED && $device.cleanup != Cleanup::NONE {
            $($prepare;)?
            let (filler, rest) = $device.cleanup.step();
            let mut write = filler.as_ref().map(|word| Operation::Write(word));
            io!($device.spi.transaction(write.as_mut_slice())).map_err(InterfaceError::Bus)?;
            $device.cleanup = rest;
        }
    };
}

/// Within `flavoured!`: runs the operations as one CS frame of their own. The device must be settled.
macro_rules! transact {
    ($device:expr, $cleanup:expr, $($operation:expr),+) => {
        $crate::interface::device::guarded!($device.cleanup, $cleanup, $device.spi.transaction(&mut [$($operation),+]))
    };
}

pub(super) use {guarded, settle, transact};
