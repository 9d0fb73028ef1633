//! Rectangles that are known to be on the screen.

use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::primitives::Rectangle;

/// A rectangle whose right and bottom edges are exclusive.
///
/// No edge is beyond 4,096, so sums and products of them cannot overflow. They are `u32` because a 16-bit `usize`
/// cannot count a screen's pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Area {
    pub left: u32,
    pub top: u32,
    pub right: u32,
    pub bottom: u32,
}

impl Area {
    #[inline]
    pub const fn of(size: Size) -> Self {
        Self { left: 0, top: 0, right: size.width, bottom: size.height }
    }

    /// The part of any rectangle that is on a screen of this size, if there is one.
    #[inline]
    pub fn clip(rectangle: &Rectangle, screen: Size) -> Option<Self> {
        let (left, right) = clip_span(rectangle.top_left.x, rectangle.size.width, 0, screen.width)?;
        let (top, bottom) = clip_span(rectangle.top_left.y, rectangle.size.height, 0, screen.height)?;
        Some(Self { left, top, right, bottom })
    }

    /// The part of any rectangle that is within this area, if there is one.
    #[inline]
    pub fn part_of(&self, rectangle: &Rectangle) -> Option<Self> {
        let (top, bottom) = clip_span(rectangle.top_left.y, rectangle.size.height, self.top, self.bottom)?;
        let (left, right) = clip_span(rectangle.top_left.x, rectangle.size.width, self.left, self.right)?;
        Some(Self { left, top, right, bottom })
    }

    /// The coordinates of a point that is within this area.
    #[inline]
    pub fn locate(&self, point: Point) -> Option<(u32, u32)> {
        let (x, y) = (point.x as u32, point.y as u32);
        (y >= self.top && y < self.bottom && x >= self.left && x < self.right).then_some((x, y))
    }

    /// One of its rows.
    #[inline]
    pub const fn row(&self, y: u32) -> Self {
        Self { top: y, bottom: y + 1, ..*self }
    }

    /// A rectangle that is not empty and lies wholly on the screen.
    #[inline]
    pub fn within(rectangle: &Rectangle, screen: Size) -> Option<Self> {
        let (left, top) = Self::clip_point(rectangle.top_left, screen)?;
        let Size { width, height } = rectangle.size;
        // A length of zero wraps round to a huge one.
        let fits = width.wrapping_sub(1) < screen.width - left && height.wrapping_sub(1) < screen.height - top;
        fits.then(|| Self { left, top, right: left + width, bottom: top + height })
    }

    /// The coordinates of a point that is on the screen.
    #[inline]
    pub fn clip_point(point: Point, screen: Size) -> Option<(u32, u32)> {
        // A negative coordinate becomes a huge one.
        let (x, y) = (point.x as u32, point.y as u32);
        (x < screen.width && y < screen.height).then_some((x, y))
    }

    #[inline]
    pub fn intersection(&self, other: &Self) -> Option<Self> {
        let (top, bottom) = (self.top.max(other.top), self.bottom.min(other.bottom));
        let (left, right) = (self.left.max(other.left), self.right.min(other.right));
        (top < bottom && left < right).then_some(Self { left, top, right, bottom })
    }

    /// The smallest area that holds both.
    #[inline]
    pub fn union(&self, other: &Self) -> Self {
        let (top, bottom) = (self.top.min(other.top), self.bottom.max(other.bottom));
        Self { left: self.left.min(other.left), top, right: self.right.max(other.right), bottom }
    }

    /// This area somewhere else on the screen.
    pub fn moved(&self, by: Point) -> Self {
        let (left, top) = (self.left.wrapping_add_signed(by.x), self.top.wrapping_add_signed(by.y));
        Self { left, top, right: left + self.width(), bottom: top + self.height() }
    }

    #[inline]
    pub const fn width(&self) -> u32 {
        self.right - self.left
    }

    #[inline]
    pub const fn height(&self) -> u32 {
        self.bottom - self.top
    }

    #[inline]
    pub const fn pixels(&self) -> u32 {
        self.width() * self.height()
    }

    pub const fn rectangle(&self) -> Rectangle {
        Rectangle::new(Point::new(self.left as i32, self.top as i32), Size::new(self.width(), self.height()))
    }
}

#[inline]
fn clip_span(start: i32, length: u32, low: u32, high: u32) -> Option<(u32, u32)> {
    let (start, length) = if start < low as i32 {
        (low, length.checked_sub(low.wrapping_sub(start as u32))?)
    } else {
        (start as u32, length)
    };
    (start < high && length > 0).then(|| (start, start + length.min(high - start)))
}
