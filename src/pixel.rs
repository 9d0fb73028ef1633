//! Pixels as bytes in wire order, and the colours that they are made from.

mod colors;
pub mod packing;

pub use colors::{ColorCursor, ColorSource, Colors};
