use core::time::Duration;

use crate::sim::board::SharedBoard;

/// A blocking and async `DelayNs` that returns at once and moves virtual time on.
#[derive(Clone, Debug)]
pub struct Delay(pub(in crate::sim) SharedBoard);

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.0.lock().advance(Duration::from_nanos(ns.into()));
    }
}

#[cfg(feature = "async")]
impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        embedded_hal::delay::DelayNs::delay_ns(self, ns);
    }
}
