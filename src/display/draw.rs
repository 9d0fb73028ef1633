//! The drawing calls. Each has a module, with what it decides in `plan` and its I/O beside that.

mod bitmap;
mod blit;
mod gather;
mod pixel_stream;
mod solid;
mod stream;

pub use blit::{Image, Pixels};
pub use pixel_stream::PixelStream;

use crate::flavour::flavoured;
use crate::format::Format;
use crate::geometry::{Corners, Disc};
use crate::interface;
use embedded_graphics_core::prelude::{DrawTarget, Pixel};
use embedded_graphics_core::primitives::Rectangle;

flavoured!(
    impl<IF, RST, F: Format, const BUFFER: usize> Display<IF, RST, F, BUFFER> {
        #[inline]
        fn corners_of(&self, disc: Option<Disc>) -> Option<Corners> {
            disc.map(|disc| Corners { disc, window_cost: self.config.write_cost.of_window_in(F::OnWire::ID) })
        }
    }
);

/// Whatever is off the screen is clipped. Nothing is held back when a call returns.
///
/// `fill_contiguous` passes over clipped colours in one step if the iterator's `size_hint` knows of them, and otherwise
/// one by one.
impl<IF: interface::Interface, RST, F: Format, const BUFFER: usize> DrawTarget for super::Display<IF, RST, F, BUFFER> {
    type Color = F::Color;
    type Error = IF::Error;

    #[inline]
    fn draw_iter<I: IntoIterator<Item = Pixel<F::Color>>>(&mut self, pixels: I) -> Result<(), IF::Error> {
        self.gather(pixels)
    }

    #[inline]
    fn fill_contiguous<I: IntoIterator<Item = F::Color>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), IF::Error> {
        self.stream(area, colors)
    }

    #[inline]
    fn fill_solid(&mut self, area: &Rectangle, color: F::Color) -> Result<(), IF::Error> {
        self.solid(area, F::encode(color))
    }
}

/// The methods of `DrawTarget`, which has no async form. Whatever is off the screen is clipped.
#[cfg(feature = "async")]
impl<IF: interface::AsyncInterface, RST, F: Format, const BUFFER: usize> super::AsyncDisplay<IF, RST, F, BUFFER> {
    /// Draws single pixels, in any order.
    pub async fn draw_iter(&mut self, pixels: impl IntoIterator<Item = Pixel<F::Color>>) -> Result<(), IF::Error> {
        self.gather(pixels).await
    }

    /// Fills `area` row by row, until it is full or the colours end.
    pub async fn fill_contiguous(
        &mut self,
        area: &Rectangle,
        colors: impl IntoIterator<Item = F::Color>,
    ) -> Result<(), IF::Error> {
        self.stream(area, colors).await
    }

    /// Fills `area` with one colour.
    pub async fn fill_solid(&mut self, area: &Rectangle, color: F::Color) -> Result<(), IF::Error> {
        self.solid(area, F::encode(color)).await
    }

    /// Fills the screen with one colour.
    pub async fn clear(&mut self, color: F::Color) -> Result<(), IF::Error> {
        use embedded_graphics_core::geometry::Dimensions;

        self.fill_solid(&self.bounding_box(), color).await
    }
}
