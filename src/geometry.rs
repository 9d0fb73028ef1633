//! Places on the screen and in the chip's memory: arithmetic, with no pixels and no I/O.

mod area;
mod bands;
mod disc;
mod layout;
mod scroll;
mod window;

pub use area::Area;
pub use bands::{Bands, Corners};
pub use disc::Disc;
pub use layout::{Layout, Mirroring, Rotation};
pub use scroll::{Axis, Lines, Scroll};
pub use window::Window;
