//! Pins and peripherals that lead to the simulator, are as strict as the strictest real ones, and fail on demand.

mod dsi;
mod hal_bus;
mod paced;
mod pins;
mod serial;

pub use dsi::DsiLink;
pub use hal_bus::{HalBus, Word};
pub use paced::Paced;
pub use pins::{DataLine, Line, WordPort};
pub use serial::{Device, FifoBus, MultiLane};

use super::{Bench, Failing};
use embedded_hal::{digital, spi};

/// The error that was injected.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Injected;

impl digital::Error for Injected {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl spi::Error for Injected {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

type Done = Result<(), Injected>;

fn outcome(failing: Option<Failing>) -> Done {
    failing.map_or(Ok(()), |_| Err(Injected))
}

/// Runs an operation that has no half: it fails before its effect, or after.
fn attempt(bench: &Bench, effect: impl FnOnce()) -> Done {
    let failing = bench.next_operation();
    if failing != Some(Failing::AtOnce) {
        effect();
    }
    outcome(failing)
}

pub struct Delay(pub Bench);

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.0.drain_fifo();
        self.0.sim.delay().delay_ns(ns);
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        self.0.pause().await;
        embedded_hal::delay::DelayNs::delay_ns(self, ns);
    }
}
