//! Pictures that are rows of RGB565 pixels.
//!
//! A bitmap never changes or copies its pixels. It notes which of them to show and how, and then:
//!
//! | Module | Job |
//! |---|---|
//! | `axis` | Maps a shown column or row to a stored one |
//! | `source` | Reads the stored pixels behind an area |
//! | `placed` | Draws a bitmap at a point, and copies a plain one itself |
//! | `effects` | Draws the others: flipped, scaled, little-endian or transparent |
//! | `copy`, `transparency` | The loops of those effects |
//! | `sampler` | Reads between pixels, for rotation |

mod axis;
mod copy;
mod drawable;
mod effects;
mod masked;
mod placed;
mod sampler;
mod source;
mod transparency;

pub use copy::copy_swapped;
pub use masked::MaskedBitmap;
pub use placed::Placed;
pub use sampler::{Sample, Sampler};

use axis::Axis;
use effects::Effects;
use embedded_graphics_core::pixelcolor::Rgb565;
use embedded_graphics_core::prelude::{OriginDimensions, Size};
use embedded_graphics_core::primitives::Rectangle;

/// A picture in RGB565, which may have transparency. `include_image!`, from the `tft-panel-macros` crate, makes one from a
/// file.
///
/// | To draw it | Call |
/// |---|---|
/// | On a canvas or a frame buffer | [`Surface::bitmap`](crate::Surface::bitmap) |
/// | On a display | [`Display::bitmap`](crate::Display::bitmap) |
/// | On any other `DrawTarget` | embedded-graphics' `Image::new(&bitmap, top_left).draw(target)` |
/// | At an angle | [`RotatedBitmap`](crate::smooth::RotatedBitmap) |
///
/// It can be cropped, flipped and scaled without a copy. Each of those methods acts on the picture as the earlier ones left
/// it, and works in a `const`.
///
/// ```
/// use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
/// use tft_panel::{Bitmap, FrameBuffer, Surface};
///
/// // Red, magenta, magenta, blue. On a board, use `include_image!` or `include_bytes!`.
/// const SHEET: Bitmap = Bitmap::new(&[0xF8, 0x00, 0xF8, 0x1F, 0xF8, 0x1F, 0x00, 0x1F], 2).key_color(Rgb565::MAGENTA);
/// const SPRITE: Bitmap = SHEET.crop(Rectangle::new(Point::zero(), Size::new(2, 1))).flip_horizontal().scale(2);
///
/// let mut frame = FrameBuffer::new([0; 8 * 8 * 2], Size::new(8, 8));
/// frame.bitmap(&SPRITE, Point::new(3, 3))?;
/// # use embedded_graphics::image::GetPixel;
/// assert_eq!(frame.pixel(Point::new(6, 4)), Some(Rgb565::RED));
/// # Ok::<(), core::convert::Infallible>(())
/// ```
#[derive(Clone, Copy)]
pub struct Bitmap<'a> {
    /// All that are stored. They, and the alphas, are enough for what the two axes show.
    pixels: &'a [[u8; 2]],
    /// From one stored row to the next, in pixels.
    stride: u32,
    columns: Axis,
    /// Its length may be [`UNCOUNTED`].
    rows: Axis,
    scale: u32,
    is_little_endian: bool,
    key_color: Option<Rgb565>,
    alphas: Option<&'a [u8]>,
    /// `None` while its rows can be copied as they are.
    effects: Option<&'static Effects>,
}

/// The height of a new bitmap. Counting its rows takes a division, which is slow on a small core, and a scene may make
/// hundreds of bitmaps in every pass that it does not have to draw.
const UNCOUNTED: u32 = u32::MAX;

impl<'a> Bitmap<'a> {
    /// Takes rows of `width` big-endian pixels, as `ImageRawBE` does: two bytes each, with the high one first. This is the
    /// fastest layout, because a display takes it as it is.
    ///
    /// Bytes after the last whole row are left out. With a width of zero there is nothing to show.
    #[inline]
    pub const fn new(bytes: &'a [u8], width: u32) -> Self {
        Self {
            pixels: bytes.as_chunks().0,
            stride: width,
            columns: Axis::new(width),
            rows: Axis::new(UNCOUNTED),
            scale: 1,
            is_little_endian: false,
            key_color: None,
            alphas: None,
            effects: None,
        }
    }

    /// As [`new`](Self::new), for little-endian pixels, as `ImageRawLE` takes them and ffmpeg's `rgb565le` writes them.
    #[inline]
    pub const fn from_le_bytes(bytes: &'a [u8], width: u32) -> Self {
        Self { is_little_endian: true, ..Self::new(bytes, width) }.with_effects()
    }

    /// As [`new`](Self::new), for RGB565 values as numbers: `0xF800` is red.
    #[inline]
    pub const fn from_words(words: &'a [u16], width: u32) -> Self {
        let bytes = bytemuck::must_cast_slice(words);
        if cfg!(target_endian = "little") { Self::from_le_bytes(bytes, width) } else { Self::new(bytes, width) }
    }

    /// Says that the stored rows start this many `pixels` apart, because they are padded or are a part of a wider picture.
    /// The last row needs no padding. With a stride that is less than the width, there is nothing to show.
    ///
    /// Call this straight after the constructor.
    #[inline]
    #[must_use]
    pub const fn stride(mut self, pixels: u32) -> Self {
        self.stride = pixels;
        self.cut_to_data()
    }

    /// Makes the pixels of this colour transparent.
    #[inline]
    #[must_use]
    pub const fn key_color(mut self, color: Rgb565) -> Self {
        self.key_color = Some(color);
        self.effects = Some(&Effects::TRANSPARENT);
        self
    }

    /// Gives each stored pixel an alpha, from 0 for transparent to 255 for opaque. The alphas are laid out as the stored
    /// pixels are, with the same stride. If there are too few, the bitmap ends at the last whole row that they cover.
    ///
    /// A canvas or a frame buffer blends such a bitmap over what is behind it. A display or any other `DrawTarget` cannot
    /// blend, so it draws the pixels whose alpha is 128 or more, and leaves out the rest.
    #[inline]
    #[must_use]
    pub const fn alphas(mut self, alphas: &'a [u8]) -> Self {
        self.alphas = Some(alphas);
        self.effects = Some(&Effects::TRANSPARENT);
        self.cut_to_data()
    }

    /// Keeps only the part that lies within `area`, such as one cell of a sprite sheet.
    #[inline]
    #[must_use]
    pub const fn crop(mut self, area: Rectangle) -> Self {
        self.rows.length = self.height();
        self.columns = self.columns.cropped(area.top_left.x, area.size.width);
        self.rows = self.rows.cropped(area.top_left.y, area.size.height);
        self
    }

    /// Mirrors it, so that left and right change places.
    #[inline]
    #[must_use]
    pub const fn flip_horizontal(mut self) -> Self {
        self.columns.is_flipped = !self.columns.is_flipped;
        self.with_effects()
    }

    /// Mirrors it, so that top and bottom change places.
    #[inline]
    #[must_use]
    pub const fn flip_vertical(mut self) -> Self {
        self.rows.is_flipped = !self.rows.is_flipped;
        self.with_effects()
    }

    /// Shows each pixel as a square of `factor` by `factor` pixels. With a factor of zero there is nothing to show.
    #[inline]
    #[must_use]
    pub const fn scale(mut self, factor: u32) -> Self {
        if factor <= 1 {
            return if factor == 1 { self } else { self.crop(Rectangle::zero()) };
        }
        self.rows.length = self.height();
        // Its edges have to fit an `i32`, so an absurd factor is reduced.
        let largest = larger(larger(self.columns.end(), self.rows.end()), self.scale);
        let most = if (largest | factor) >> 15 == 0 { factor } else { larger(i32::MAX as u32 / larger(largest, 1), 1) };
        let factor = smaller(factor, most);
        (self.columns, self.rows) = (self.columns.scaled(factor), self.rows.scaled(factor));
        self.scale *= factor;
        self.with_effects()
    }

    #[inline]
    const fn with_effects(mut self) -> Self {
        self.rows.length = self.height();
        if self.effects.is_none() {
            self.effects = Some(&Effects::OPAQUE);
        }
        self
    }

    /// Drops the rows for which pixels or alphas are missing.
    #[inline]
    const fn cut_to_data(mut self) -> Self {
        let stored = match self.alphas {
            Some(alphas) => smaller(count_of(alphas), count_of(self.pixels)),
            None => count_of(self.pixels),
        };
        let row_end = self.columns.end().div_ceil(larger(self.scale, 1));
        let rows = match stored.checked_sub(row_end) {
            Some(rest) if self.stride >= row_end && row_end > 0 && self.stride > 0 => rest / self.stride + 1,
            _ => 0,
        };
        self.rows.length = smaller(self.rows.length, rows.saturating_mul(self.scale).saturating_sub(self.rows.start));
        self
    }

    #[inline]
    const fn height(&self) -> u32 {
        let (count, stride) = (count_of(self.pixels), self.stride);
        if self.rows.length != UNCOUNTED {
            self.rows.length
        } else if stride == 0 || stride >> 16 == 0 && stride * stride == count {
            // Most tiles and icons are square, which saves the division.
            stride
        } else {
            count / stride
        }
    }

    #[inline]
    const fn is_transparent(&self) -> bool {
        self.key_color.is_some() || self.alphas.is_some()
    }
}

impl core::fmt::Debug for Bitmap<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Bitmap").field("size", &self.size()).field("key_color", &self.key_color).finish_non_exhaustive()
    }
}

/// The size in which it is shown, after cropping and scaling.
impl OriginDimensions for Bitmap<'_> {
    #[inline]
    fn size(&self) -> Size {
        Size::new(self.columns.length, self.height())
    }
}

#[inline]
const fn count_of<T>(items: &[T]) -> u32 {
    if items.len() as u64 > i32::MAX as u64 { i32::MAX as u32 } else { items.len() as u32 }
}

// `Ord::min` and `Ord::max` cannot be called in a `const fn`.
#[inline]
const fn smaller(one: u32, other: u32) -> u32 {
    if one < other { one } else { other }
}

#[inline]
const fn larger(one: u32, other: u32) -> u32 {
    if one > other { one } else { other }
}
