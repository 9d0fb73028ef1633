//! A simulated chip, and what the test hardware around it shares: a record of the wires, and the fault to come.

use embedded_hal::spi::SpiBus;
use std::cell::{Cell, RefCell};
use std::ops::{Deref, Range};
use std::rc::Rc;
use tft_panel::interface::{Header, Lanes};
use tft_panel::sim::Simulator;

/// How far a failing operation gets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failing {
    AtOnce,
    /// Half of a write goes out, or a pin does move.
    HalfWay,
}

/// One thing that the driver did to the hardware.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    Pin(&'static str, bool),
    Port(u32),
    Write(Vec<u16>),
    Read(usize),
    Flush,
    EndOfTransaction,
    Frame(Option<Header>, Lanes, Vec<u8>),
    /// A DSI data type, and the data less any padding.
    Packet(u8, Vec<u8>),
}

#[derive(Clone)]
pub struct Bench(Rc<Shared>);

pub struct Shared {
    pub sim: Simulator,
    /// The bytes that the hardware takes at once.
    pub limit: usize,
    /// Whether async hardware is pending before and half-way through each operation.
    pub slow: Cell<bool>,
    /// The length of the write that is half-way out.
    pub in_flight: Cell<usize>,
    /// What a bare bus has accepted and not yet sent.
    pub fifo: RefCell<Vec<u8>>,
    /// Whether a write to a bare bus began and never returned, so that what is in the FIFO may be thrown away.
    pub abandoned: Cell<bool>,
    /// The addresses that writes came from, while recording.
    pub sources: RefCell<Vec<Range<usize>>>,
    fault: Cell<Option<(usize, Failing)>>,
    events: RefCell<Option<Vec<Event>>>,
}

impl Deref for Bench {
    type Target = Shared;

    fn deref(&self) -> &Shared {
        &self.0
    }
}

impl Bench {
    pub fn new(sim: Simulator, limit: usize) -> Self {
        let (slow, in_flight, fifo, abandoned, sources, fault, events) = Default::default();
        Self(Rc::new(Shared { sim, limit, slow, in_flight, fifo, abandoned, sources, fault, events }))
    }

    /// Lets `operations` pass, and fails the next.
    pub fn fail_after(&self, operations: usize, how: Failing) {
        self.fault.set(Some((operations, how)));
    }

    /// Calls the fault off, and tells whether it had struck.
    pub fn disarm(&self) -> bool {
        self.fault.take().is_none()
    }

    /// Counts one operation, and says how it fails if its turn has come.
    pub fn next_operation(&self) -> Option<Failing> {
        let (left, how) = self.fault.get()?;
        self.fault.set(left.checked_sub(1).map(|left| (left, how)));
        (left == 0).then_some(how)
    }

    pub async fn pause(&self) {
        if self.slow.get() {
            embassy_futures::yield_now().await;
        }
    }

    /// Sends what a bare bus still holds, as a flush or the passing of time does.
    pub fn drain_fifo(&self) {
        let bytes = self.fifo.take();
        if !bytes.is_empty() {
            let Ok(()) = self.sim.spi_bus().write(&bytes);
        }
    }

    /// Starts a new record of the wires.
    pub fn record(&self) {
        self.events.replace(Some(Vec::new()));
        self.sources.take();
    }

    /// Ends the record.
    pub fn events(&self) -> Vec<Event> {
        self.events.take().expect("`record` comes first")
    }

    pub fn note(&self, event: impl FnOnce() -> Event) {
        if let Some(events) = self.events.borrow_mut().as_mut() {
            events.push(event());
        }
    }

    pub fn note_write<W: Copy + Into<u16>>(&self, words: &[W]) {
        assert!(!words.is_empty(), "EasyDMA refuses an empty write");
        self.note(|| {
            let Range { start, end } = words.as_ptr_range();
            self.sources.borrow_mut().push(start.addr()..end.addr());
            Event::Write(words.iter().map(|&word| word.into()).collect())
        });
    }

    pub fn check_length(&self, bytes: usize) {
        assert!(bytes <= self.limit, "a transfer of {bytes} bytes is over the limit of {}", self.limit);
    }
}
