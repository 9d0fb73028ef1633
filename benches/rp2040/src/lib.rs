//! What the firmware on both HALs shares: the scenes of the Cortex-M0+ benchmark, and a stopwatch in the emulator.
#![no_std]

pub mod probe;
#[path = "../../cortex-m0/src/scenes.rs"]
pub mod scenes;

use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};

pub const SPI_HZ: u32 = 62_500_000;
pub const SCREEN: Rectangle = Rectangle::new(Point::zero(), Size::new(240, 240));
/// What the scene `clear` leaves.
pub const CLEAR_COLOR: Rgb565 = Rgb565::CSS_TEAL;
