//! Drawing with another origin.

use super::surface::{Sealed, Surface};
use crate::geometry::Area;
use crate::pixel::{Overlay, hash};
use core::convert::Infallible;
use embedded_graphics_core::prelude::{Dimensions, DrawTarget, Pixel, Point};
use embedded_graphics_core::primitives::Rectangle;

/// A [`Surface`] that moves everything drawn on it: shapes, text, bitmaps, parts and embedded-graphics' own drawing. It is
/// made by [`Surface::offset`] and by [`render_scrolled`](crate::Display::render_scrolled).
///
/// Coordinates may be negative, and offsets can be nested. Nothing is clipped, so `clear` still fills the whole surface,
/// or the whole [`part`](Surface::part) that it is called in.
///
/// ```
/// use core::convert::Infallible;
/// use embedded_graphics::{image::GetPixel, pixelcolor::Rgb565, prelude::*};
/// use tft_panel::{FrameBuffer, Surface, smooth::{Disc, Spot}};
///
/// /// Draws a lamp around (0, 0).
/// fn lamp(surface: &mut impl Surface<Color = Rgb565>, color: Rgb565) -> Result<(), Infallible> {
///     Disc::new(Spot::at(0, 0), 8).fill(surface, Rgb565::WHITE)?;
///     Disc::new(Spot::at(0, 0), 6).fill(surface, color)
/// }
///
/// let mut frame = FrameBuffer::new([0; 40 * 20 * 2], Size::new(40, 20));
/// lamp(&mut frame.offset(Point::new(10, 10)), Rgb565::RED)?;
/// lamp(&mut frame.offset(Point::new(30, 10)), Rgb565::GREEN)?;
/// assert_eq!(frame.pixel(Point::new(28, 8)), Some(Rgb565::GREEN));
/// # Ok::<(), Infallible>(())
/// ```
#[derive(Debug)]
pub struct Offset<'a, S> {
    surface: &'a mut S,
    offset: Point,
    /// The screen's corner, in the coordinates of `surface`.
    corner: Point,
}

impl<'a, S> Offset<'a, S> {
    #[inline]
    pub(super) fn new(surface: &'a mut S, offset: Point) -> Self {
        Self { surface, offset, corner: Point::zero() }
    }

    /// For a canvas that holds more than the screen shows, with the screen's corner at `corner`.
    #[inline]
    pub(super) fn with_corner(self, corner: Point) -> Self {
        Self { corner, ..self }
    }

    #[inline]
    fn moved(&self, rectangle: &Rectangle) -> Rectangle {
        Rectangle::new(moved(rectangle.top_left, self.offset), rectangle.size)
    }
}

/// Saturates, so that a point that is far off the screen cannot wrap round onto it.
#[inline(always)]
pub fn moved(point: Point, by: Point) -> Point {
    Point::new(point.x.saturating_add(by.x), point.y.saturating_add(by.y))
}

/// The bounding box is that of the surface underneath, in the moved coordinates.
impl<S: Surface> Dimensions for Offset<'_, S> {
    fn bounding_box(&self) -> Rectangle {
        let Rectangle { top_left, size } = self.surface.bounding_box();
        let top_left = moved(top_left, self.corner);
        let (x, y) = (top_left.x.saturating_sub(self.offset.x), top_left.y.saturating_sub(self.offset.y));
        Rectangle::new(Point::new(x, y), size)
    }
}

impl<S: Surface> DrawTarget for Offset<'_, S> {
    type Color = S::Color;
    type Error = Infallible;

    #[inline]
    fn draw_iter<I: IntoIterator<Item = Pixel<S::Color>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        let offset = self.offset;
        self.surface.draw_iter(pixels.into_iter().map(|Pixel(point, color)| Pixel(moved(point, offset), color)))
    }

    #[inline]
    fn fill_contiguous<I: IntoIterator<Item = S::Color>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        self.surface.fill_contiguous(&self.moved(area), colors)
    }

    #[inline]
    fn fill_solid(&mut self, area: &Rectangle, color: S::Color) -> Result<(), Infallible> {
        self.surface.fill_solid(&self.moved(area), color)
    }

    #[inline]
    fn clear(&mut self, color: S::Color) -> Result<(), Infallible> {
        self.surface.clear(color)
    }
}

impl<S: Surface> Surface for Offset<'_, S> {}

impl<S: Surface> Sealed<S::Color> for Offset<'_, S> {
    type WireFormat = S::WireFormat;

    /// The offset is a part of the key, since the contents can slide within bounds that stay where they are on the screen.
    #[inline]
    fn enter_part(&mut self, bounds: &Rectangle, key: &dyn Fn() -> u32) -> Option<Area> {
        let offset = self.offset;
        self.surface.enter_part(&self.moved(bounds), &|| hash::of(&(key(), offset)))
    }

    #[inline]
    fn leave_part(&mut self, outer: Area) {
        self.surface.leave_part(outer);
    }

    #[inline]
    fn origin(&self) -> Point {
        self.surface.point_on_screen(self.offset)
    }

    #[inline]
    fn clip(&self) -> &Area {
        self.surface.clip()
    }

    #[inline]
    fn needed_area(&self, bounds: &Rectangle) -> Option<Area> {
        self.surface.needed_area(bounds)
    }

    #[inline]
    fn draw_overlay(&mut self, overlay: &dyn Overlay<S::WireFormat>) {
        self.surface.draw_overlay(overlay);
    }
}
