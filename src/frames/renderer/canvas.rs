//! What a scene draws on.

use super::{hasher::Hasher, painter::Painter};
use crate::format::{Format, Rgb565};
use crate::geometry::Area;
use crate::pixel::{ColorCursor, ColorSource, Colors};
use core::{convert::Infallible, fmt, marker::PhantomData};
use embedded_graphics_core::prelude::{DrawTarget, OriginDimensions, Pixel, Point, Size};
use embedded_graphics_core::primitives::Rectangle;

/// The `DrawTarget` that [`render`](crate::Display::render) gives a scene. It is as large as the screen, starts black,
/// and cannot fail.
pub struct Canvas<'a, F = Rgb565> {
    size: Size,
    pub(super) pass: Pass<'a>,
    format: PhantomData<F>,
}

pub(super) enum Pass<'a> {
    Hash(Hasher<'a>),
    Paint(Painter<'a>),
}

impl<'a, F: Format> Canvas<'a, F> {
    pub(super) fn new(size: Size, pass: Pass<'a>) -> Self {
        Self { size, pass, format: PhantomData }
    }

    /// Whether anything drawn within `area` counts in this pass. If not, the scene may skip it, which is worth doing for
    /// images and other costly items.
    ///
    /// ```
    /// # use embedded_graphics::{image::*, pixelcolor::Rgb565, prelude::*};
    /// fn draw_logo(canvas: &mut tft_panel::Canvas, logo: &Image<ImageRaw<Rgb565>>) -> Result<(), core::convert::Infallible> {
    ///     if canvas.needs(&logo.bounding_box()) { logo.draw(canvas) } else { Ok(()) }
    /// }
    /// ```
    pub fn needs(&self, area: &Rectangle) -> bool {
        Area::clip(area, self.size).is_some_and(|area| match &self.pass {
            Pass::Hash(_) => true,
            Pass::Paint(painter) => painter.parts(&area).next().is_some(),
        })
    }

    #[inline(never)]
    fn pixel(&mut self, point: Point, pixel: u32) {
        let Some((x, y)) = Area::clip_point(point, self.size) else { return };
        match &mut self.pass {
            Pass::Hash(hasher) => hasher.pixel(x, y, pixel),
            Pass::Paint(painter) => painter.pixel::<F>(x, y, pixel),
        }
    }

    #[inline]
    fn poll_transfer(&mut self) {
        if let Pass::Paint(painter) = &mut self.pass {
            painter.poll_transfer();
        }
    }

    fn colors(&mut self, rectangle: &Rectangle, colors: &mut dyn ColorSource) {
        let Some(area) = Area::clip(rectangle, self.size) else { return };
        let mut cursor = ColorCursor::new(rectangle);
        match &mut self.pass {
            Pass::Hash(hasher) => cursor.for_each::<F>(colors, &area, |x, y, pixel| hasher.pixel(x, y, pixel)),
            Pass::Paint(painter) => painter.colors(&area, &mut cursor, colors),
        }
    }
}

impl<F> OriginDimensions for Canvas<'_, F> {
    #[inline]
    fn size(&self) -> Size {
        self.size
    }
}

impl<F: Format> DrawTarget for Canvas<'_, F> {
    type Color = F::Color;
    type Error = Infallible;

    #[inline]
    fn draw_iter<I: IntoIterator<Item = Pixel<F::Color>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        self.poll_transfer();
        pixels.into_iter().for_each(|Pixel(point, color)| self.pixel(point, F::encode(color)));
        Ok(())
    }

    #[inline]
    fn fill_contiguous<I: IntoIterator<Item = F::Color>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        self.poll_transfer();
        self.colors(area, &mut Colors::<_, F>::new(colors));
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: F::Color) -> Result<(), Infallible> {
        self.poll_transfer();
        match (Area::clip(area, self.size), &mut self.pass) {
            (Some(area), Pass::Hash(hasher)) => hasher.fill(&area, F::encode(color)),
            (Some(area), Pass::Paint(painter)) => painter.fill::<F>(&area, F::encode(color)),
            (None, _) => {}
        }
        Ok(())
    }
}

impl<F> fmt::Debug for Canvas<'_, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Canvas").field("size", &self.size).finish_non_exhaustive()
    }
}
