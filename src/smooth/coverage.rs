//! Takes grey drawing as the coverage of one colour.

use crate::format::{self, Format};
use crate::frames::Surface;
use crate::geometry::Area;
use crate::in_range::InRange;
use crate::pixel::blend::{Mask, Stencil};
use crate::pixel::{ColorReader, ColorStream};
use core::{convert::Infallible, marker::PhantomData};
use embedded_graphics_core::pixelcolor::{Gray8, GrayColor};
use embedded_graphics_core::prelude::{Dimensions, DrawTarget, Pixel, Point, Size};
use embedded_graphics_core::primitives::Rectangle;

/// A `DrawTarget` for `Gray2`, `Gray4` or `Gray8` that blends one colour over a surface: white draws the colour, black
/// draws nothing, and greys lie between.
///
/// So an anti-aliased font or icon that is drawn white on black shows over any background.
///
/// ```
/// use embedded_graphics::{image::*, pixelcolor::*, prelude::*};
/// use tft_panel::{FrameBuffer, smooth::Coverage};
///
/// const ICON: ImageRaw<Gray4> = ImageRaw::new(&[0x08, 0x80, 0x8F, 0xF8, 0x8F, 0xF8, 0x08, 0x80], 4);
///
/// let mut frame = FrameBuffer::new([0; 8 * 8 * 2], Size::new(8, 8));
/// frame.clear(Rgb565::BLUE)?;
/// Image::new(&ICON, Point::zero()).draw(&mut Coverage::new(&mut frame, Rgb565::RED))?;
/// assert_eq!(frame.pixel(Point::new(0, 0)), Some(Rgb565::BLUE));
/// assert_eq!(frame.pixel(Point::new(1, 1)), Some(Rgb565::RED));
/// # Ok::<(), core::convert::Infallible>(())
/// ```
#[derive(Debug)]
pub struct Coverage<'a, S: Surface, G> {
    surface: &'a mut S,
    color: S::Color,
    gray: PhantomData<G>,
}

/// So many alphas are gathered on the stack and blended at once. It holds most glyphs whole.
const BATCH: u32 = 192;

impl<'a, S: Surface, G: GrayColor> Coverage<'a, S, G> {
    /// Draws in `color` on `surface`, with the same coordinates.
    #[inline]
    pub fn new(surface: &'a mut S, color: S::Color) -> Self {
        Self { surface, color, gray: PhantomData }
    }

    fn stencil(&mut self, rectangle: Rectangle, alphas: &[u8]) {
        let pixel = S::WireFormat::encode(self.color);
        self.surface.draw_overlay(&Stencil { mask: Mask::new(alphas, rectangle), pixel });
    }

    /// Blends the colours that fall within `area`, in batches of whole rows or of parts of one row.
    fn stream(&mut self, area: Area, mut colors: ColorReader<'_>) {
        let (width, mut alphas) = (area.width().min(BATCH), [0; BATCH as usize]);
        let (mut left, mut top) = (area.left, area.top);
        while top < area.bottom {
            let mut batch = Area { left, top, right: area.right.min(left + width), bottom: top };
            let mut length = 0;
            while batch.bottom < area.bottom && length + width <= BATCH {
                let packed = colors.pack(&batch.row(batch.bottom), &mut alphas, length as usize);
                // Colours that end early leave the rest as it is.
                alphas.get_mut((length + packed) as usize..(length + batch.width()) as usize).in_range().fill(0);
                (batch.bottom, length) = (batch.bottom + 1, length + width);
            }
            self.stencil(batch.rectangle(), &alphas);
            (left, top) = if batch.right < area.right { (batch.right, top) } else { (area.left, batch.bottom) };
        }
    }
}

impl<S: Surface, G> Dimensions for Coverage<'_, S, G> {
    fn bounding_box(&self) -> Rectangle {
        self.surface.bounding_box()
    }
}

impl<S: Surface, G: GrayColor> DrawTarget for Coverage<'_, S, G> {
    type Color = G;
    type Error = Infallible;

    /// Gathers neighbours in a row, and blends them together.
    fn draw_iter<I: IntoIterator<Item = Pixel<G>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        let (mut alphas, mut run) = ([0; BATCH as usize], Rectangle::new(Point::zero(), Size::new(0, 1)));
        for Pixel(point, gray) in pixels {
            let point = self.surface.point_on_screen(point);
            let next = Point::new(run.top_left.x.wrapping_add_unsigned(run.size.width), run.top_left.y);
            if point != next || run.size.width == BATCH {
                self.stencil(run, &alphas);
                (run.top_left, run.size.width) = (point, 0);
            }
            if let Some(alpha) = alphas.get_mut(run.size.width as usize) {
                *alpha = alpha_of(gray);
            }
            run.size.width += 1;
        }
        self.stencil(run, &alphas);
        Ok(())
    }

    #[inline]
    fn fill_contiguous<I: IntoIterator<Item = G>>(&mut self, area: &Rectangle, colors: I) -> Result<(), Infallible> {
        let area = &self.surface.on_screen(area);
        if let Some(needed) = self.surface.needed_area(area) {
            let mut alphas = ColorStream::<_, format::Gray8>::new(Widened(colors.into_iter()));
            self.stream(needed, ColorReader::new(area, &mut alphas));
        }
        Ok(())
    }

    #[inline]
    fn fill_solid(&mut self, area: &Rectangle, gray: G) -> Result<(), Infallible> {
        self.surface.fill_translucent(area, self.color, alpha_of(gray))
    }
}

#[inline]
fn alpha_of<G: GrayColor>(gray: G) -> u8 {
    gray.luma().wrapping_mul(u8::MAX.checked_div(G::WHITE.luma()).unwrap_or(0))
}

/// Unlike `map`, it lets the iterator jump over what is clipped.
struct Widened<I>(I);

impl<I: Iterator<Item: GrayColor>> Iterator for Widened<I> {
    type Item = Gray8;

    #[inline]
    fn next(&mut self) -> Option<Gray8> {
        self.0.next().map(|gray| Gray8::new(alpha_of(gray)))
    }

    #[inline]
    fn nth(&mut self, skipped: usize) -> Option<Gray8> {
        self.0.nth(skipped).map(|gray| Gray8::new(alpha_of(gray)))
    }
}
