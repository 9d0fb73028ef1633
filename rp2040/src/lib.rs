#![doc = include_str!("../README.md")]
#![no_std]

mod buffer;
mod interface;
mod monitor;
mod transmitter;

pub use buffer::Buffer;
pub use interface::SpiDma;
pub use monitor::Monitor;
