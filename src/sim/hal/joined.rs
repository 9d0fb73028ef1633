use core::{
    convert::Infallible,
    ops::{BitAndAssign, Not},
};
use std::{vec, vec::Vec};

use embedded_hal::{delay::DelayNs, digital, spi};

use super::{Delay, Pin, SpiBus};

/// One [`SpiBus`], output [`Pin`] or [`Delay`] that reaches several chips.
///
/// ```
/// use tft_panel::sim::{Joined, Module, Simulator};
///
/// let [left, right] = [Module::GC9A01_ROUND, Module::ST7735_128X128].map(Simulator::new);
/// let spi_bus = Joined::new([left.spi_bus(), right.spi_bus()]);
/// let (left_cs, right_cs) = (left.cs(), right.cs());
/// let dc = Joined::new([left.dc(), right.dc()]);
/// // Each chip has a virtual clock of its own, so join their delays too.
/// let delay = Joined::new([left.delay(), right.delay()]);
/// ```
///
/// Every chip hears the bus while its CS is low. A bit is read as 0 if any chip drives it low.
///
/// An async transfer returns `Pending` once before its words go out, as on a bus with DMA, so other tasks run
/// meanwhile. A chip's own SPI never does that, so use a `Joined` bus of one chip to find faults between tasks.
#[derive(Clone, Debug)]
pub struct Joined<T>(Vec<T>);

impl<T> Joined<T> {
    /// Takes the bus, a pin or the delay of each chip.
    pub fn new(ends: impl IntoIterator<Item = T>) -> Self {
        Self(ends.into_iter().collect())
    }
}

impl digital::ErrorType for Joined<Pin> {
    type Error = Infallible;
}

impl digital::OutputPin for Joined<Pin> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.0.iter_mut().try_for_each(Pin::set_low)
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.0.iter_mut().try_for_each(Pin::set_high)
    }
}

impl DelayNs for Joined<Delay> {
    fn delay_ns(&mut self, ns: u32) {
        self.0.iter_mut().for_each(|delay| delay.delay_ns(ns));
    }
}

impl spi::ErrorType for Joined<SpiBus> {
    type Error = Infallible;
}

impl<Word: Copy + Default + BitAndAssign + Not<Output = Word> + 'static> spi::SpiBus<Word> for Joined<SpiBus>
where
    SpiBus: spi::SpiBus<Word, Error = Infallible>,
{
    fn read(&mut self, words: &mut [Word]) -> Result<(), Infallible> {
        self.transfer(words, &[])
    }

    fn write(&mut self, words: &[Word]) -> Result<(), Infallible> {
        self.0.iter_mut().try_for_each(|bus| bus.write(words))
    }

    fn transfer(&mut self, read: &mut [Word], write: &[Word]) -> Result<(), Infallible> {
        read.fill(!Word::default());
        let mut answer = vec![Word::default(); read.len()];
        for bus in &mut self.0 {
            bus.transfer(&mut answer, write)?;
            read.iter_mut().zip(&answer).for_each(|(word, &driven)| *word &= driven);
        }
        Ok(())
    }

    fn transfer_in_place(&mut self, words: &mut [Word]) -> Result<(), Infallible> {
        let write = words.to_vec();
        self.transfer(words, &write)
    }

    fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

#[cfg(feature = "async")]
impl embedded_hal_async::delay::DelayNs for Joined<Delay> {
    async fn delay_ns(&mut self, ns: u32) {
        DelayNs::delay_ns(self, ns);
    }
}

#[cfg(feature = "async")]
impl<Word: Copy + 'static> embedded_hal_async::spi::SpiBus<Word> for Joined<SpiBus>
where
    Self: spi::SpiBus<Word, Error = Infallible>,
{
    async fn read(&mut self, words: &mut [Word]) -> Result<(), Infallible> {
        let_others_run().await;
        spi::SpiBus::read(self, words)
    }

    async fn write(&mut self, words: &[Word]) -> Result<(), Infallible> {
        let_others_run().await;
        spi::SpiBus::write(self, words)
    }

    async fn transfer(&mut self, read: &mut [Word], write: &[Word]) -> Result<(), Infallible> {
        let_others_run().await;
        spi::SpiBus::transfer(self, read, write)
    }

    async fn transfer_in_place(&mut self, words: &mut [Word]) -> Result<(), Infallible> {
        let_others_run().await;
        spi::SpiBus::transfer_in_place(self, words)
    }

    async fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

#[cfg(feature = "async")]
async fn let_others_run() {
    use core::{future::poll_fn, mem, task::Poll};

    let mut polled = false;
    poll_fn(|context| {
        if mem::replace(&mut polled, true) {
            return Poll::Ready(());
        }
        context.waker().wake_by_ref();
        Poll::Pending
    })
    .await;
}
