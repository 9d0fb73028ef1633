//! Pictures that are rows of RGB565 bytes.

use super::{Mark, Overlay, Rows, hash, packing};
use crate::format::{Format, PixelFormat};
use crate::geometry::Area;
use crate::in_range::InRange;
use embedded_graphics_core::pixelcolor::{Rgb565, raw::RawU16};
use embedded_graphics_core::prelude::{Dimensions, DrawTarget, ImageDrawable, IntoStorage, OriginDimensions};
use embedded_graphics_core::prelude::{Pixel, Point, Size};
use embedded_graphics_core::primitives::Rectangle;

/// A picture in big-endian RGB565, as embedded-graphics' `ImageRawBE` takes it, that is copied by rows.
///
/// | To draw it on | Call |
/// |---|---|
/// | A canvas or a frame buffer | [`Surface::bitmap`](crate::Surface::bitmap) |
/// | A display, straight from its bytes | [`Display::bitmap`](crate::Display::bitmap) |
/// | Any other `DrawTarget` | embedded-graphics' `Image::new(&bitmap, top_left).draw(target)` |
///
/// ```
/// use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
/// use tft_panel::{Bitmap, FrameBuffer, Surface};
///
/// // Red, magenta, magenta, blue. On a board, use `include_bytes!`.
/// const SPRITE: Bitmap = Bitmap::new(&[0xF8, 0x00, 0xF8, 0x1F, 0xF8, 0x1F, 0x00, 0x1F], 2).key_color(Rgb565::MAGENTA);
///
/// let mut frame = FrameBuffer::new([0; 8 * 8 * 2], Size::new(8, 8));
/// frame.bitmap(&SPRITE, Point::new(3, 3))?;
/// # Ok::<(), core::convert::Infallible>(())
/// ```
#[derive(Clone, Copy)]
pub struct Bitmap<'a> {
    /// Exactly its rows.
    pixels: &'a [[u8; 2]],
    alphas: &'a [u8],
    size: Size,
    key_color: Option<Rgb565>,
}

impl<'a> Bitmap<'a> {
    /// Takes rows of `width` pixels, each two bytes with the high one first. Bytes after the last whole row are left
    /// out, and with a width of zero there is nothing to show.
    #[inline]
    pub const fn new(bytes: &'a [u8], width: u32) -> Self {
        let pixels = bytes.as_chunks().0;
        let count = if pixels.len() as u64 > u32::MAX as u64 { u32::MAX } else { pixels.len() as u32 };
        let Some(height) = count.checked_div(width) else { return Self::EMPTY };
        let Some((pixels, _)) = pixels.split_at_checked((width * height) as usize) else { return Self::EMPTY };
        Self { pixels, alphas: &[], size: Size::new(width, height), key_color: None }
    }

    const EMPTY: Self = Self { pixels: &[], alphas: &[], size: Size::zero(), key_color: None };

    /// Leaves out the pixels of this colour, so that what is behind shows through.
    #[must_use]
    pub const fn key_color(mut self, color: Rgb565) -> Self {
        self.key_color = Some(color);
        self
    }

    /// Gives each pixel an alpha, from 0 for transparent to 255 for opaque.
    #[must_use]
    pub const fn alphas(mut self, alphas: &'a [u8]) -> Self {
        self.alphas = alphas;
        self
    }

    #[inline]
    pub(crate) fn own_alphas(&self) -> &'a [u8] {
        self.alphas
    }

    #[inline]
    pub(crate) fn at(&self, top_left: Point) -> Placed<'a> {
        Placed { bitmap: *self, top_left }
    }
}

impl core::fmt::Debug for Bitmap<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Bitmap").field("size", &self.size).field("key_color", &self.key_color).finish_non_exhaustive()
    }
}

impl OriginDimensions for Bitmap<'_> {
    fn size(&self) -> Size {
        self.size
    }
}

impl ImageDrawable for Bitmap<'_> {
    type Color = Rgb565;

    fn draw<D: DrawTarget<Color = Rgb565>>(&self, target: &mut D) -> Result<(), D::Error> {
        match self.key_color {
            // A slice tells the target its length, and lets it jump over what is clipped.
            None => target.fill_contiguous(&self.bounding_box(), self.pixels.iter().map(color_of)),
            Some(_) => self.draw_sub_image(target, &self.bounding_box()),
        }
    }

    fn draw_sub_image<D: DrawTarget<Color = Rgb565>>(&self, target: &mut D, area: &Rectangle) -> Result<(), D::Error> {
        let placed = self.at(Point::new(area.top_left.x.saturating_neg(), area.top_left.y.saturating_neg()));
        let size = area.size.component_min(Size::new_equal(i32::MAX as u32));
        match Area::clip(&placed.rectangle(), size) {
            None => Ok(()),
            Some(shown) if self.key_color.is_none() => target.fill_contiguous(&shown.rectangle(), placed.colors(shown)),
            Some(shown) => target.draw_iter(placed.opaque_pixels(shown)),
        }
    }
}

#[inline]
fn color_of(pixel: &[u8; 2]) -> Rgb565 {
    RawU16::new(u16::from_be_bytes(*pixel)).into()
}

/// A bitmap in its place on the screen. Each `area` below lies within it.
#[derive(Clone, Copy)]
pub struct Placed<'a> {
    bitmap: Bitmap<'a>,
    top_left: Point,
}

impl<'a> Placed<'a> {
    #[inline]
    pub fn rectangle(&self) -> Rectangle {
        Rectangle::new(self.top_left, self.bitmap.size)
    }

    #[inline]
    pub fn has_key_color(&self) -> bool {
        self.bitmap.key_color.is_some()
    }

    /// All its bytes, if they are what format `F` sends for it.
    #[inline]
    pub fn wire_order<F: Format>(&self) -> Option<&'a [u8]> {
        (F::ID == PixelFormat::Rgb565 && !self.has_key_color()).then_some(self.bitmap.pixels.as_flattened())
    }

    /// Its pixels from (`x`, `y`) of the screen on.
    #[inline]
    fn pixels_from(&self, x: u32, y: u32) -> &'a [[u8; 2]] {
        let (column, row) = (x.wrapping_sub(self.top_left.x as u32), y.wrapping_sub(self.top_left.y as u32));
        self.bitmap.pixels.get((row * self.bitmap.size.width + column) as usize..).in_range()
    }

    /// Row `y` of `area`.
    #[inline]
    fn row(&self, area: &Area, y: u32) -> &'a [[u8; 2]] {
        self.pixels_from(area.left, y).get(..area.width() as usize).in_range()
    }

    pub fn colors(self, area: Area) -> impl Iterator<Item = Rgb565> + use<'a> {
        (area.top..area.bottom).flat_map(move |y| self.row(&area, y)).map(color_of)
    }

    /// Row `y` of `area`, with `None` for the key colour.
    #[inline]
    pub fn opaque_colors(self, area: &Area, y: u32) -> impl Iterator<Item = Option<Rgb565>> + use<'a> {
        self.row(area, y)
            .iter()
            .map(move |pixel| Some(color_of(pixel)).filter(|&color| Some(color) != self.bitmap.key_color))
    }

    pub fn opaque_pixels(self, area: Area) -> impl Iterator<Item = Pixel<Rgb565>> + use<'a> {
        let row = move |y| self.row(&area, y).iter().zip(area.left..).map(move |(pixel, x)| (x, y, color_of(pixel)));
        let pixels = (area.top..area.bottom).flat_map(row);
        let opaque = pixels.filter(move |&(.., color)| Some(color) != self.bitmap.key_color);
        opaque.map(|(x, y, color)| Pixel(Point::new(x as i32, y as i32), color))
    }
}

impl<F: Format> Overlay<F> for Placed<'_> {
    fn bounds(&self) -> Rectangle {
        self.rectangle()
    }

    fn mark(&self, area: &Area) -> Option<Mark> {
        let key_color = self.bitmap.key_color.map_or(1 << 16, |color| color.into_storage().into());
        let start = hash::fold(hash::fold_area(hash::BLANK, area), key_color);
        let hash =
            (area.top..area.bottom).fold(start, |hash, y| hash::fold_bytes(hash, self.row(area, y).as_flattened()));
        Some(Mark { extent: *area, hash, is_opaque: !self.has_key_color() })
    }

    fn paint(&self, area: &Area, rows: &mut Rows<'_, F>) {
        if self.wire_order::<F>().is_some() {
            let source = self.pixels_from(area.left, area.top).as_flattened();
            return rows.copy(area, source, 2 * self.bitmap.size.width as usize);
        }
        for y in area.top..area.bottom {
            for (color, index) in self.row(area, y).iter().map(color_of).zip(rows.index(area.left, y)..) {
                if Some(color) != self.bitmap.key_color {
                    packing::put::<F>(rows.bytes, index, F::encode(F::color_of_rgb565(color)));
                }
            }
        }
    }

    fn opaque_row(&self, row: &Area) -> Option<&[u8]> {
        self.wire_order::<F>().map(|_| self.row(row, row.top).as_flattened())
    }
}
