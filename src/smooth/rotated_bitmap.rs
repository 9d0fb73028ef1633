//! A bitmap that is turned about a pivot.

use super::fixed::{FARTHEST, ONE, PIXEL, Vector, centers_within, product};
use super::{Angle, Spot};
use crate::format::Format;
use crate::frames::Surface;
use crate::geometry::Area;
use crate::pixel::{Bitmap, Mark, Overlay, Rows, Sample, Sampler, hash};
use core::{cell::Cell, convert::Infallible};
use embedded_graphics_core::pixelcolor::Rgb565;
use embedded_graphics_core::prelude::{Dimensions, OriginDimensions, Pixel, Point, Size};
use embedded_graphics_core::primitives::Rectangle;

/// A [`Bitmap`] that is turned about a pivot, such as the picture of a needle or of a watch's hand.
///
/// Its pixels are interpolated and its edges are anti-aliased, so it moves smoothly by any small angle. The bitmap may be
/// transparent, cropped, flipped or scaled. A canvas sends only the pixels around what is visible of it.
///
/// ```
/// use embedded_graphics::{image::GetPixel, pixelcolor::Rgb565, prelude::*};
/// use tft_panel::smooth::{Angle, RotatedBitmap, Spot};
/// use tft_panel::{Bitmap, FrameBuffer};
///
/// // A white bar of 4 by 20 pixels, which points up.
/// const NEEDLE: Bitmap = Bitmap::new(&[0xFF; 4 * 20 * 2], 4);
/// const PIVOT: Spot = Spot::at(2, 18);
///
/// let mut frame = FrameBuffer::new([0; 40 * 40 * 2], Size::new(40, 40));
/// RotatedBitmap::new(&NEEDLE, PIVOT, Spot::at(20, 20), Angle::degrees(90)).draw(&mut frame)?;
/// assert_eq!(frame.pixel(Point::new(37, 20)), Some(Rgb565::WHITE));
/// # Ok::<(), core::convert::Infallible>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct RotatedBitmap<'a> {
    bitmap: Bitmap<'a>,
    pivot: Vector,
    position: Vector,
    /// The direction on the screen in which the bitmap's rows run.
    right: Vector,
}

impl<'a> RotatedBitmap<'a> {
    /// Turns `bitmap` clockwise by `angle` about `pivot`, and puts the pivot at `position` on the screen.
    ///
    /// The pivot is measured from the bitmap's top left corner, and may lie outside it. Whole numbers are the corners of
    /// pixels, so the middle of a bitmap of 24 by 24 is (12, 12). Only the first 16,384 rows and columns are shown.
    pub fn new(bitmap: &Bitmap<'a>, pivot: impl Into<Spot>, position: impl Into<Spot>, angle: Angle) -> Self {
        const LARGEST: Rectangle = Rectangle::new(Point::zero(), Size::new_equal((FARTHEST / PIXEL) as u32));
        let (pivot, position) = (pivot.into().vector(), position.into().vector());
        Self { bitmap: bitmap.crop(LARGEST), pivot, position, right: angle.direction().turned() }
    }

    /// Blends it over what `surface` holds.
    pub fn draw<S: Surface>(&self, surface: &mut S) -> Result<(), Infallible> {
        let placed = Self { position: self.position.moved_by(surface.origin()), ..*self };
        if surface.needed_area(&placed.bounding_box()).is_some() {
            surface.draw_overlay(&Turned::new(&placed));
        }
        Ok(())
    }

    /// Its pixels, for the `draw_iter` of a display or of any other target that cannot blend. They are those that it covers
    /// by half or more, so its edges are not anti-aliased.
    pub fn pixels(&self) -> impl Iterator<Item = Pixel<Rgb565>> + use<'a> {
        let turned = Turned::new(self);
        let Rectangle { top_left, size } = turned.bounds;
        let row = move |y| (top_left.x..top_left.x + size.width as i32).map(move |x| Point::new(x, y));
        (top_left.y..top_left.y + size.height as i32).flat_map(row).filter_map(move |point| {
            let sample = turned.sample(turned.place_of(point.x as u32, point.y as u32)).filter(Sample::is_solid)?;
            Some(Pixel(point, sample.color()))
        })
    }

    /// The pixels of the screen that `part` of the bitmap can touch.
    fn bounds_of(&self, part: &Rectangle) -> Rectangle {
        if part.is_zero_sized() {
            return Rectangle::zero();
        }
        // Interpolation spreads each pixel by just under half a pixel beyond its edges.
        let half = |length: u32| product(length as i32 + 1, PIXEL / 2) - 1;
        let (right, down) = (self.right, self.right.turned());
        let middle = corner_of(part) - self.pivot
            + Vector { x: product(part.size.width as i32, PIXEL / 2), y: product(part.size.height as i32, PIXEL / 2) };
        let middle = self.position + right.times(middle.x) + down.times(middle.y);
        let (across, along) = (right.times(half(part.size.width)), down.times(half(part.size.height)));
        let reach = Vector { x: across.x.abs() + along.x.abs(), y: across.y.abs() + along.y.abs() };
        let (x, y) = (
            centers_within(middle.x - reach.x, middle.x + reach.x),
            centers_within(middle.y - reach.y, middle.y + reach.y),
        );
        Rectangle::new(Point::new(x.start, y.start), Size::new((x.end - x.start) as u32, (y.end - y.start) as u32))
    }
}

/// The box holds all of the bitmap, with its transparent parts.
impl Dimensions for RotatedBitmap<'_> {
    fn bounding_box(&self) -> Rectangle {
        self.bounds_of(&self.bitmap.bounding_box())
    }
}

fn corner_of(part: &Rectangle) -> Vector {
    Vector { x: product(part.top_left.x, PIXEL), y: product(part.top_left.y, PIXEL) }
}

/// A place in the bitmap, measured as [`Sampler::sample`] does, but with [`ONE`] to a pixel.
type Place = Vector;

/// Maps the screen's pixels back into the bitmap. The map is exact in integers, so a pixel is the same in whatever area it
/// is painted.
#[repr(C)] // Small cores reach the first fields in one instruction.
struct Turned<'a> {
    /// Only the places from zero to before this one can be visible.
    limit: Place,
    /// How far the place moves from one pixel of the screen to the one on its right.
    across: Place,
    /// How far it moves to the one below.
    down: Place,
    /// The place of the screen's first pixel.
    origin: Place,
    sampler: Sampler<'a>,
    bounds: Rectangle,
    /// Worked out when it is first needed, since only one pass needs it.
    hash: Cell<Option<u32>>,
    /// Without its transparent margins, since a hand is often saved on a canvas as large as the dial.
    bitmap: Bitmap<'a>,
}

impl<'a> Turned<'a> {
    const PER_STEP: u32 = ONE as u32 / Sampler::STEPS;

    fn new(rotated: &RotatedBitmap<'a>) -> Self {
        let part = rotated.bitmap.without_margins();
        let (bitmap, pivot) = (rotated.bitmap.crop(part), rotated.pivot - corner_of(&part));
        let (sampler, from_pivot) = (Sampler::new(&bitmap), Vector::center_of_pixel(0, 0) - rotated.position);
        // For one axis of the bitmap: the first pixel's place, the direction of the axis on the screen, and the limit.
        let axis = |pivot: i32, direction: Vector, length: u32, is_flipped: bool| {
            // The sampler starts half a pixel before the corner.
            let first = product(pivot, ONE / PIXEL) + ONE / 2 + from_pivot.along(direction);
            let limit = product(length as i32 + 1, ONE);
            let (first, direction) =
                if is_flipped { (limit.wrapping_sub(first), -direction) } else { (first, direction) };
            // Half of the sampler's step makes it round to the nearest.
            (first.wrapping_add(Self::PER_STEP as i32 / 2), direction, limit)
        };
        let (x, right, x_limit) = axis(pivot.x, rotated.right, part.size.width, sampler.flips().0);
        let (y, down, y_limit) = axis(pivot.y, rotated.right.turned(), part.size.height, sampler.flips().1);
        Self {
            limit: Place { x: x_limit, y: y_limit },
            across: Place { x: right.x, y: down.x },
            down: Place { x: right.y, y: down.y },
            origin: Place { x, y },
            sampler,
            bounds: rotated.bounds_of(&part),
            hash: Cell::new(None),
            bitmap,
        }
    }

    /// The terms may wrap round, but the sum is true for a pixel within the bounds.
    #[inline]
    fn place_of(&self, x: u32, y: u32) -> Place {
        let sum = |origin: i32, across: i32, down: i32| {
            origin.wrapping_add(across.wrapping_mul(x as i32)).wrapping_add(down.wrapping_mul(y as i32))
        };
        Place { x: sum(self.origin.x, self.across.x, self.down.x), y: sum(self.origin.y, self.across.y, self.down.y) }
    }

    #[inline(always)]
    fn sample(&self, place: Place) -> Option<Sample> {
        // A negative place becomes a huge one.
        let (x, y) = (place.x as u32, place.y as u32);
        let is_inside = x < self.limit.x as u32 && y < self.limit.y as u32;
        is_inside.then(|| self.sampler.sample(x / Self::PER_STEP, y / Self::PER_STEP)).filter(Sample::is_visible)
    }

    /// How many of the `count` pixels from `place` on come before the first visible one.
    #[inline(never)]
    fn clear_run(&self, mut place: Place, step: Place, count: u32) -> u32 {
        let mut clear = 0;
        while clear < count && self.sample(place).is_none() {
            (place, clear) = (place + step, clear + 1);
        }
        clear
    }

    /// The smallest box around the visible pixels of `area`. Each side moves in until it meets one.
    fn extent(&self, area: &Area) -> Option<Area> {
        let Area { mut left, mut top, mut right, mut bottom } = *area;
        let is_clear = |x, y, step, count| self.clear_run(self.place_of(x, y), step, count) == count;
        let (across, down) = (self.across, self.down);
        while is_clear(left, top, across, right - left) {
            top += 1;
            if top == bottom {
                return None;
            }
        }
        while is_clear(left, bottom - 1, across, right - left) {
            bottom -= 1;
        }
        while is_clear(left, top, down, bottom - top) {
            left += 1;
        }
        while is_clear(right - 1, top, down, bottom - top) {
            right -= 1;
        }
        Some(Area { left, top, right, bottom })
    }

    /// Whether the places of `area` overlap the bitmap along both of its axes.
    fn may_touch(&self, area: &Area) -> bool {
        let (first, down) = (self.place_of(area.left, area.top), self.down);
        let overlaps = |first: i32, across: i32, down: i32, limit: i32| {
            let (across, down) = (product(across, area.width() as i32 - 1), product(down, area.height() as i32 - 1));
            first + across.max(0) + down.max(0) >= 0 && first + across.min(0) + down.min(0) < limit
        };
        overlaps(first.x, self.across.x, down.x, self.limit.x) && overlaps(first.y, self.across.y, down.y, self.limit.y)
    }

    fn hash(&self) -> u32 {
        let hash = self.hash.get().unwrap_or_else(|| {
            let pixels = self.bitmap.at(Point::zero()).hash(&Area::of(self.bitmap.size()));
            let map = [self.origin.x, self.origin.y, self.across.x, self.across.y];
            map.into_iter().fold(pixels, |hash, term| hash::fold_word(hash, term as u32))
        });
        self.hash.set(Some(hash));
        hash
    }
}

impl<F: Format> Overlay<F> for Turned<'_> {
    fn bounds(&self) -> Rectangle {
        self.bounds
    }

    fn mark(&self, area: &Area) -> Option<Mark> {
        let extent = self.may_touch(area).then(|| self.extent(area))??;
        Some(Mark::new(extent, hash::fold_area(self.hash(), &extent)))
    }

    fn touches(&self, area: &Area) -> bool {
        self.may_touch(area)
    }

    fn paint(&self, area: &Area, rows: &mut Rows<'_, F>) {
        for y in area.top..area.bottom {
            let (mut place, start) = (self.place_of(area.left, y), rows.index(area.left, y));
            for index in start..start + area.width() as usize {
                if let Some(sample) = self.sample(place) {
                    sample.put::<F>(rows.bytes, index);
                }
                place = place + self.across;
            }
        }
    }
}
