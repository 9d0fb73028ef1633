#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "sim")]
extern crate std;

// From the bottom layer up. Each module uses only those in its own group or an earlier one.
mod flavour;
pub mod format;
mod opcode;

pub mod interface;

pub mod model;
pub mod models;
mod panel;
pub mod panels;

mod error;
mod plan;

mod builder;
mod display;

mod frame_buffer;
mod renderer;
mod test_card;

#[cfg(feature = "sim")]
pub mod sim;
#[cfg(feature = "sim")]
mod sim_adapters;

pub use builder::Builder;
#[cfg(feature = "async")]
pub use display::AsyncDisplay;
pub use display::{Backlight, ChipId, Display, KnownChip, Lent, Status, Tearing};
pub use error::{Error, InitError};
pub use frame_buffer::FrameBuffer;
pub use interface::NoPin;
pub use panel::{ColorOrder, Panel, Switch};
pub use plan::{Axis, Mirroring, Pixels, Rotation, Scroll};
pub use renderer::{Canvas, Renderer};
pub use test_card::TestCard;
