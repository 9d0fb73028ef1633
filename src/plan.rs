//! Decides what goes on the wire, and does no I/O. The blocking and async displays share all of it.

mod area;
mod colors;
mod config;
mod feed;
mod layout;
pub mod packing;
mod pieces;
mod pixels;
mod run;
mod scroll;
mod settings;
mod window;

pub use area::Area;
pub use colors::{ColorCursor, ColorSource, Colors};
pub use config::{Config, ScrollUse};
pub use feed::{Feed, Windows};
pub use layout::{Layout, Mirroring, Rotation};
pub use pieces::{Disc, Pieces};
pub use pixels::{Image, Pixels};
pub use run::{Gathered, Place};
pub use scroll::{Axis, Lines, Scroll};
pub use settings::Settings;
pub use window::Window;
