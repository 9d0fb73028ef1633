//! The embedded-hal bus, pins and delay of a simulated chip. None of them ever fails.

mod delay;
mod joined;
mod pin;
mod spi;

pub use delay::Delay;
pub use joined::Joined;
pub use pin::Pin;
pub use spi::{SpiBus, SpiDevice};
