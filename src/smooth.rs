//! Anti-aliased shapes and text, blended over whatever a [`Surface`](crate::Surface) holds. There are no floats.
//!
//! ```
//! use core::convert::Infallible;
//! use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
//! use tft_panel::Surface;
//! use tft_panel::smooth::{Angle, Arc, Disc, Line, Paint, Px, Spot};
//!
//! fn gauge(surface: &mut impl Surface<Color = Rgb565>, percent: i32) -> Result<(), Infallible> {
//!     let middle = Spot::new(120, 120);
//!     let (start, sweep) = (Angle::degrees(-135), Angle::turns(3 * percent, 400));
//!     Disc::new(middle, 118).fill(surface, Paint::gradient(Rgb565::CSS_NAVY, Rgb565::BLACK))?;
//!     Arc::new(middle, 105, 10, start, sweep).fill(surface, Rgb565::CSS_ORANGE)?;
//!     Line::tapered(middle, middle.towards(start + sweep, 90), 8, Px::ratio(3, 2)).fill(surface, Rgb565::WHITE)
//! }
//! # gauge(&mut tft_panel::FrameBuffer::new(vec![0; 240 * 240 * 2], Size::new(240, 240)), 40)?;
//! # Ok::<(), Infallible>(())
//! ```
//!
//! Import these by name and not with `*`, since embedded-graphics has an `Angle`, an `Arc` and a `Line` of its own.
//!
//! A canvas knows a shape by its parameters, and sends only the pixels near it, so a shape needs no
//! [`part`](crate::Surface::part). A part around many still shapes saves looking at each of them.

// Within this module, a plain `i32` is a place or a length in 64ths of a pixel unless it is a row or a column.
mod angle;
mod arc;
mod brush;
mod circle;
mod coverage;
mod disc;
mod edge;
mod fixed;
mod label;
mod line;
mod outline;
mod paint;
mod plane;
mod rotated_bitmap;
mod rounded_rectangle;
mod shape;
mod spot;

pub use angle::Angle;
pub use arc::{Arc, Ends};
pub use coverage::Coverage;
pub use disc::Disc;
pub(crate) use fixed::product;
pub use label::{Align, Label, LabelText, VerticalAlign};
pub use line::Line;
pub use paint::Paint;
pub use rotated_bitmap::RotatedBitmap;
pub use rounded_rectangle::RoundedRectangle;
pub use spot::{Px, Spot};
