use core::{convert::Infallible, time::Duration};

use embedded_hal::spi::{self, ErrorType, Operation};

use crate::sim::{
    board::{Board, SharedBoard},
    bus::Lanes,
};

/// The chip's clock and data lines as a blocking and async `SpiBus`, which leaves CS alone.
///
/// `u8` words take 8 clocks and `u16` words 9, MSB first. A read sends zeros, and a floating line reads as ones.
#[derive(Clone, Debug)]
pub struct SpiBus(pub(in crate::sim) SharedBoard);

/// A blocking and async `SpiDevice` that holds the chip's CS low for each transaction. Words are as on [`SpiBus`].
#[derive(Clone, Debug)]
pub struct SpiDevice(pub(in crate::sim) SharedBoard);

impl ErrorType for SpiBus {
    type Error = Infallible;
}

impl ErrorType for SpiDevice {
    type Error = Infallible;
}

trait Word: Copy + Default + 'static {
    fn write(board: &mut Board, words: &[Self]);
    fn exchange(self, board: &mut Board) -> Self;
}

impl Word for u8 {
    fn write(board: &mut Board, words: &[u8]) {
        board.write_bytes(Lanes::One, words);
    }

    fn exchange(self, board: &mut Board) -> u8 {
        board.exchange(Lanes::One, self.into(), 8) as u8
    }
}

impl Word for u16 {
    fn write(board: &mut Board, words: &[u16]) {
        for &word in words {
            board.write_word(Lanes::One, word.into(), 9);
        }
    }

    fn exchange(self, board: &mut Board) -> u16 {
        board.exchange(Lanes::One, self.into(), 9) as u16
    }
}

fn perform<W: Word>(board: &mut Board, operation: &mut Operation<'_, W>) {
    match operation {
        Operation::Write(words) => W::write(board, words),
        Operation::Read(words) => words.fill_with(|| W::default().exchange(board)),
        Operation::TransferInPlace(words) => words.iter_mut().for_each(|word| *word = word.exchange(board)),
        Operation::Transfer(read, write) => {
            for index in 0..read.len().max(write.len()) {
                let answer = write.get(index).copied().unwrap_or_default().exchange(board);
                if let Some(word) = read.get_mut(index) {
                    *word = answer;
                }
            }
        }
        Operation::DelayNs(ns) => board.advance(Duration::from_nanos((*ns).into())),
    }
}

impl SpiBus {
    fn perform<W: Word>(&self, mut operation: Operation<'_, W>) -> Result<(), Infallible> {
        perform(&mut self.0.lock(), &mut operation);
        Ok(())
    }
}

impl SpiDevice {
    fn perform<W: Word>(&self, operations: &mut [Operation<'_, W>]) -> Result<(), Infallible> {
        self.0.lock().frame(|board| operations.iter_mut().for_each(|operation| perform(board, operation)));
        Ok(())
    }
}

/// The blocking and async traits differ only in a keyword.
macro_rules! implement {
    ($hal:ident, $word:ty $(, $keyword:tt)?) => {
        impl $hal::SpiBus<$word> for SpiBus {
            $($keyword)? fn read(&mut self, words: &mut [$word]) -> Result<(), Infallible> {
                self.perform(Operation::Read(words))
            }

            $($keyword)? fn write(&mut self, words: &[$word]) -> Result<(), Infallible> {
                self.perform(Operation::Write(words))
            }

            $($keyword)? fn transfer(&mut self, read: &mut [$word], write: &[$word]) -> Result<(), Infallible> {
                self.perform(Operation::Transfer(read, write))
            }

            $($keyword)? fn transfer_in_place(&mut self, words: &mut [$word]) -> Result<(), Infallible> {
                self.perform(Operation::TransferInPlace(words))
            }

            $($keyword)? fn flush(&mut self) -> Result<(), Infallible> {
                Ok(())
            }
        }

        impl $hal::SpiDevice<$word> for SpiDevice {
            $($keyword)? fn transaction(&mut self, operations: &mut [Operation<'_, $word>]) -> Result<(), Infallible> {
                self.perform(operations)
            }
        }
    };
}

implement!(spi, u8);
implement!(spi, u16);

#[cfg(feature = "async")]
use embedded_hal_async::spi as async_spi;
#[cfg(feature = "async")]
implement!(async_spi, u8, async);
#[cfg(feature = "async")]
implement!(async_spi, u16, async);
