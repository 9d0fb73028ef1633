//! Simulated chips, for testing screens and drivers on a host.
//!
//! A [`Simulator`] is one [`Module`], which is a screen on a [`Chip`], connected by one [`Bus`]. It hands out
//! embedded-hal SPI, pins and a delay in virtual time. It sees only what a chip's pins see, so it works with any
//! driver. It gives back the [`Picture`] that a person would see, a [`Trace`] of the commands, [`Traffic`] counts, and
//! each [`Violation`] of the chip's rules.
//!
//! ```
//! use embedded_graphics_core::{pixelcolor::Rgb888, prelude::*};
//! use embedded_hal::{delay::DelayNs, digital::OutputPin, spi::SpiDevice};
//! use tft_panel::sim::{Module, Simulator};
//!
//! let sim = Simulator::new(Module::GC9C01_ROUND);
//! let (mut spi, mut dc) = (sim.spi_device(), sim.dc());
//! let mut send = |opcode: u8, data: &[u8]| {
//!     dc.set_low().unwrap();
//!     spi.write(&[opcode]).unwrap();
//!     dc.set_high().unwrap();
//!     spi.write(data).unwrap();
//! };
//! send(0x3A, &[0x05]);
//! send(0x2C, &[0xF8, 0x00].repeat(360 * 360));
//! send(0x11, &[]);
//! sim.delay().delay_ms(120);
//! send(0x29, &[]);
//!
//! assert_eq!(sim.picture().pixel(Point::new(180, 180)), Some(Rgb888::RED));
//! assert_eq!(sim.violations(), []);
//! ```
//!
#![doc = include_str!("sim/evidence.md")]

mod board;
mod bus;
mod chips;
mod command;
mod controller;
mod datasheet;
mod difference;
mod hal;
mod log;
mod modes;
mod module;
mod packing;
mod picture;
mod ram;
mod recording;
mod registers;
mod screen;
mod simulator;
mod tearing;
mod trace;
mod violation;

pub use bus::{Bus, Lanes, Width};
pub use chips::Chip;
pub use difference::Difference;
pub use hal::{Delay, Joined, Pin, SpiBus, SpiDevice};
pub use log::Traffic;
pub use module::Module;
pub use picture::Picture;
pub use recording::Recording;
pub use simulator::Simulator;
pub use trace::{Trace, TraceEntry};
pub use violation::Violation;
