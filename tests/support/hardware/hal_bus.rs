//! An SPI bus that behaves as the sources of embassy-rp 0.10, embassy-stm32 0.6 and esp-hal 1.2 do.

use embassy_futures::yield_now;
use embedded_hal::spi::{self, ErrorType, SpiBus as _};
use std::{cell::RefCell, convert::Infallible, rc::Rc};
use tft_panel::sim::{self, Simulator};

type Done = Result<(), Infallible>;

/// Every write that returns has left the wire idle, so neither `flush` does anything. Dropping an async write stops
/// it, and what the FIFO holds goes out ahead of the next transfer, with DC and CS as they are by then.
#[derive(Clone)]
pub struct HalBus<W = u8> {
    sim: Simulator,
    fifo_words: usize,
    /// The words of an async write that are out by the time it can be dropped.
    head_start: usize,
    pub state: Rc<RefCell<State<W>>>,
}

#[derive(Default)]
pub struct State<W> {
    pub fifo: Vec<W>,
    /// The length of each async write.
    pub awaited: Vec<usize>,
    /// embassy-rp empties its receive FIFO only at the end of an async write.
    has_stale_reply: bool,
}

pub trait Word: Copy + Default + 'static {
    fn write(bus: &mut sim::SpiBus, words: &[Self]) -> Done;
    fn read(bus: &mut sim::SpiBus, words: &mut [Self]) -> Done;
}

macro_rules! word {
    ($($word:ty),*) => {$(
        impl Word for $word {
            fn write(bus: &mut sim::SpiBus, words: &[Self]) -> Done {
                bus.write(words)
            }

            fn read(bus: &mut sim::SpiBus, words: &mut [Self]) -> Done {
                bus.read(words)
            }
        }
    )*};
}

word!(u8, u16);

impl<W: Word> HalBus<W> {
    /// An RP2040's FIFO holds 8 words, and an ESP32's 64.
    pub fn new(sim: &Simulator, fifo_words: usize, head_start: usize) -> Self {
        Self { sim: sim.clone(), fifo_words, head_start, state: Rc::default() }
    }

    fn send(&self, words: &[W]) -> Done {
        let earlier = std::mem::take(&mut self.state.borrow_mut().fifo);
        W::write(&mut self.sim.spi_bus(), &[&earlier, words].concat())
    }
}

impl<W> ErrorType for HalBus<W> {
    type Error = Infallible;
}

impl<W: Word> spi::SpiBus<W> for HalBus<W> {
    fn write(&mut self, words: &[W]) -> Done {
        assert!(!words.is_empty(), "EasyDMA refuses an empty write");
        self.send(words)
    }

    fn read(&mut self, words: &mut [W]) -> Done {
        assert!(!self.state.borrow().has_stale_reply, "the reply would start with what a dropped write received");
        self.send(&[])?;
        W::read(&mut self.sim.spi_bus(), words)
    }

    fn flush(&mut self) -> Done {
        Ok(())
    }

    fn transfer(&mut self, _: &mut [W], _: &[W]) -> Done {
        panic!("the bus is half duplex")
    }

    fn transfer_in_place(&mut self, words: &mut [W]) -> Done {
        self.transfer(words, &[])
    }
}

impl<W: Word> embedded_hal_async::spi::SpiBus<W> for HalBus<W> {
    async fn write(&mut self, words: &[W]) -> Done {
        assert!(!words.is_empty(), "EasyDMA refuses an empty write");
        let (out, waiting) = words.split_at(self.head_start.min(words.len()));
        let (queued, rest) = waiting.split_at(self.fifo_words.min(waiting.len()));
        self.send(out)?;
        {
            let mut state = self.state.borrow_mut();
            state.awaited.push(words.len());
            (state.fifo, state.has_stale_reply) = (queued.into(), true);
        }
        yield_now().await;
        self.state.borrow_mut().has_stale_reply = false;
        self.send(rest)
    }

    async fn read(&mut self, words: &mut [W]) -> Done {
        spi::SpiBus::read(self, words)
    }

    async fn flush(&mut self) -> Done {
        Ok(())
    }

    async fn transfer(&mut self, read: &mut [W], write: &[W]) -> Done {
        spi::SpiBus::transfer(self, read, write)
    }

    async fn transfer_in_place(&mut self, words: &mut [W]) -> Done {
        spi::SpiBus::transfer_in_place(self, words)
    }
}
