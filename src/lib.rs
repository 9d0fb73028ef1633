//! A driver for the GC9A01, GC9302, GC9308, GC9C01 and ST7735R display controllers, on SPI, 8080, QSPI and DSI.
//!
//! Give a [`Builder`] one of the [interfaces](interface) and one of the [`panels`], and get a [`Display`]: an
//! embedded-graphics `DrawTarget` on embedded-hal 1.0.
//!
//! ```
//! use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
//! use tft_panel::{Builder, interface::Spi4Wire, panels};
//! # let sim = tft_panel::sim::Simulator::new(tft_panel::sim::Module::GC9A01_ROUND);
//! # let (spi_device, dc, reset, mut delay) = (sim.spi_device(), sim.dc(), sim.reset(), sim.delay());
//!
//! let interface = Spi4Wire::new(spi_device, dc);
//! let mut display = Builder::new(interface, panels::GC9A01_ROUND).reset_pin(reset).init(&mut delay)?;
//! display.clear(Rgb565::BLUE)?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | To | See |
//! |---|---|
//! | Check a panel's settings | [`TestCard`] |
//! | Animate without flicker, in a few kilobytes | [`Renderer`] |
//! | Make a frame cost only what changed | [`Surface::part`], [`Bitmap`] |
//! | Draw anti-aliased hands, arcs and text | [`smooth`] |
//! | Keep a whole frame in memory | [`FrameBuffer`] |
//! | Send pixels that exist already | [`Display::blit`], [`Pixels`] |
//! | Send pixels as they arrive | [`Display::pixel_stream`] |
//! | Suit a HAL whose writes are slow | [`WriteCost`] |
//! | Describe another module, chip or bus | [`Panel`], [`model::Model`], [`interface::Interface`] |
//! | Set a frame rate, gamma curve or voltage | [`models`] |
//!
//! The feature `async` adds `AsyncDisplay`, `defmt` adds `defmt::Format`, and `sim` adds simulated chips for tests on a
//! host. The package's `docs` folder has a manual, which starts with `getting-started.md`.
//!
//! **Nothing here has run on real glass yet.** The evidence is the datasheets, register values that other projects ship,
//! the simulator, and firmware run in an emulator.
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

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;

#[cfg(doctest)]
#[doc = include_str!("../docs/animation.md")]
struct Animation;

#[cfg(doctest)]
#[doc = include_str!("../docs/smooth.md")]
struct Smooth;

#[cfg(doctest)]
#[doc = include_str!("../docs/getting-started.md")]
struct GettingStarted;

#[cfg(doctest)]
#[doc = include_str!("../docs/buses.md")]
struct BusesPage;

#[cfg(doctest)]
#[doc = include_str!("../docs/pictures.md")]
struct Pictures;

#[cfg(doctest)]
#[doc = include_str!("../docs/text.md")]
struct Text;

#[cfg(doctest)]
#[doc = include_str!("../docs/simulator.md")]
struct Simulator;

#[cfg(doctest)]
#[doc = include_str!("../docs/chips.md")]
struct Chips;

#[cfg(doctest)]
#[doc = include_str!("../docs/find-your-panel.md")]
struct FindYourPanel;

#[cfg(doctest)]
#[doc = include_str!("../docs/init-sequences.md")]
struct InitSequences;
