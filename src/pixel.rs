//! Pixels as bytes in wire order, and the colours and bitmaps that they are made from.

mod bitmap;
pub mod blend;
mod colors;
pub mod hash;
mod overlay;
pub mod packing;
mod reader;
mod rows;

pub use bitmap::{Bitmap, MaskedBitmap, Placed, Sample, Sampler, copy_swapped};
pub use colors::{ColorCursor, Colors};
pub use overlay::{Mark, Overlay};
pub use reader::{ColorReader, ColorStream};
pub use rows::{Rows, fill_words};
