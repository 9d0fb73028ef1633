//! A fast `no_std` driver for TFT displays, on embedded-hal 1.0 and embedded-graphics. It is blocking or async, draws your
//! own pictures and fonts, and animates without flicker in 10 kB of buffer.
//!
//! It drives the GC9A01, GC9302, GC9308, GC9C01 and ST7735R, and the ST7789, ILI9341, ILI9342C, ST7796, ILI9486, ILI9488,
//! GC9107 and GC9D01.
//!
//! **Nothing has run on real hardware yet.** The evidence is datasheets, register values that other projects ship, a
//! simulator and emulated firmware.
//!
//! Give a [`Builder`] an [interface] and one of the presets in [`panels`]. You get a [`Display`], which is an
//! embedded-graphics `DrawTarget`.
//!
//! ```
//! use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
//! use tft_panel::{Builder, interface::Spi4Wire, panels};
//! # let sim = tft_panel::sim::Simulator::new(tft_panel::sim::Module::GC9A01_ROUND);
//! # let (spi_device, dc, reset, mut delay) = (sim.spi_device(), sim.dc(), sim.reset(), sim.delay());
//!
//! // The SPI device, the two pins and the delay come from your HAL.
//! let interface = Spi4Wire::new(spi_device, dc);
//! let mut display = Builder::new(interface, panels::GC9A01_ROUND).reset_pin(reset).init(&mut delay)?;
//! display.clear(Rgb565::BLUE)?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Where to go next
//!
//! | I want to | Guide | API |
//! |---|---|---|
//! | Get a first picture | [Getting started](guide::getting_started) | [`Builder`], [`Display`] |
//! | Move from another driver | [Moving from mipidsi and others](guide::from_mipidsi) | [`panels`] |
//! | Set up an unknown module | [Find your panel](guide::find_your_panel) | [`Panel`] |
//! | Use my module maker's settings | [Init sequences](guide::init_sequences) | [`model::InitTable`] |
//! | Show a picture | [Pictures](guide::pictures) | [`Bitmap`], [`Display::blit`] |
//! | Show text | [Text](guide::text) | [`Font`], [`smooth::Label`] |
//! | Animate | [Animation](guide::animation) | [`Renderer`], [`FrameBuffer`] |
//! | Draw anti-aliased shapes | [Smooth shapes](guide::smooth) | [`smooth`] |
//! | Raise the frame rate | [Go faster](guide::go_faster) | [`WriteCost`] |
//! | Test a screen on a PC | [Simulator](guide::simulator) | The `sim` module |
//! | Fix a blank or wrong screen | [Troubleshooting](guide::troubleshooting) | [`TestCard`], [`Error`] |
//! | Share a bus, or play a GIF | [Recipes](guide::recipes) | [`Display::pixel_stream`] |
//!
//! The reference pages list the [chips](reference::chips), [buses](reference::buses), [commands](reference::commands) and
//! [benchmarks](reference::benchmarks). To add a chip or a bus of your own, implement [`model::Model`] or
//! [`interface::Interface`].
//!
//! # Cargo features
//!
//! - `async` adds `Builder::init_async` and `AsyncDisplay`.
//! - `text-style` makes a [`Font`] usable as an embedded-graphics text style.
//! - `defmt` adds `defmt::Format` to errors and settings.
//! - `sim` adds simulated chips for tests on a PC. It needs `std`.
//!
//! The macros `include_image!`, `include_font!` and `include_init_table!` are in the crate `tft-panel-macros`.
#![no_std]
#![forbid(unsafe_code)]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(any(test, feature = "sim"))]
extern crate std;

// From the bottom layer up. Each module uses only those in its own group or an earlier one.
mod costs;
mod flavour;
pub mod format;
mod in_range;
mod opcode;

pub mod interface;

pub mod model;
pub mod models;
mod panel;
pub mod panels;

mod error;
mod font;
mod geometry;
mod pixel;

mod active_high;
mod builder;
mod display;

mod frames;
pub mod smooth;
mod test_card;

#[doc(hidden)]
#[path = "generated.rs"]
pub mod __generated;

#[cfg(feature = "sim")]
pub mod sim;
#[cfg(feature = "sim")]
mod sim_adapters;

pub use active_high::ActiveHigh;
pub use builder::Builder;
#[cfg(feature = "async")]
pub use display::AsyncDisplay;
pub use display::{Backlight, ChipId, Display, KnownChip, Lent, PixelStream, Pixels, Status, Tearing, WriteCost};
pub use error::{Error, InitError};
pub use font::Font;
#[cfg(feature = "text-style")]
pub use font::FontStyle;
pub use frames::{Canvas, FrameBuffer, Offset, RenderError, Renderer, Surface};
pub use geometry::{Axis, Mirroring, Rotation, Scroll};
pub use interface::NoPin;
pub use panel::{ColorOrder, Panel, Switch};
pub use pixel::Bitmap;
pub use test_card::TestCard;

#[cfg(doc)]
mod manual;
#[cfg(doc)]
pub use manual::{guide, reference};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
