//! What the test binaries share. [`specimens`] pairs each preset with its simulated module.
//!
//! A [`Rig`] is a display on a simulated chip, beside a plain reference of what it should show.
//!
//! Interfaces, formats and flavours are erased behind [`AnyInterface`] and [`Op`], so that the driver is compiled only
//! a few times and each test is written once for blocking and async. A test that needs the display's own type calls
//! [`Specimen::display`] instead.

#![allow(dead_code, unused_imports, reason = "each test binary uses only a part")]

mod bench;
mod color;
mod commands;
mod datasheets;
mod driver;
mod hardware;
mod op;
mod plain;
pub mod random;
mod reference;
mod register;
mod rig;
pub mod specimens;
mod wiring;

pub use bench::{Bench, Event, Failing};
pub use color::{Color, noise, wire_order};
pub use commands::{Command, commands, sent};
pub use driver::{Outcome, Reply};
pub use hardware::{HalBus, Paced, Word};
pub use op::{Blit, Drawing, Op, Promise, Slice, Stream};
pub use plain::{Wires, pixels_sent};
pub use rig::{Buffer, Flavour, Rig, Setup, Widening, poll_at_most};
pub use specimens::Specimen;
pub use wiring::{AnyInterface, Failure, Wiring};

use embedded_graphics::{prelude::*, primitives::Rectangle};
use tft_panel::{Mirroring, Renderer, Rotation};

pub const FLAVOURS: [Flavour; 2] = [Flavour::Blocking, Flavour::Async];
pub const ROTATIONS: [Rotation; 4] = [Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270];

pub type Orientation = (Rotation, Mirroring);

pub fn orientations() -> impl Iterator<Item = Orientation> {
    [Mirroring::None, Mirroring::LeftRight].into_iter().flat_map(|mirroring| ROTATIONS.map(|turn| (turn, mirroring)))
}

pub const fn rectangle(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

/// A renderer on memory that is not blank.
pub fn renderer(bytes: usize) -> Renderer<'static> {
    Renderer::new(vec![0x5A; bytes].leak())
}
