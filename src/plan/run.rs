//! Gathers single pixels into runs and blocks, each of which needs only one window.

use super::{Area, Window};

/// A pixel's place as `y << 16 | x`, so that one subtraction gives the step between two.
#[derive(Clone, Copy)]
pub struct Place(u32);

const ROW: u32 = 1 << 16;

impl Place {
    /// Far from any pixel on a screen, so that it ends whatever has been gathered.
    pub const NOWHERE: Self = Self(1 << 31);

    #[inline]
    pub fn new(x: u32, y: u32) -> Self {
        Self(y * ROW + x)
    }

    #[inline]
    pub fn window(self) -> Window {
        Window::at(self.0 % ROW, self.0 / ROW)
    }
}

/// Neighbouring pixels in one row or column, in any of the four directions. Their colours are kept elsewhere.
#[derive(Default)]
pub struct Run {
    first: u32,
    last: u32,
    step: u32,
    length: usize,
    /// Whether all its pixels are known to have the latest colour.
    pub is_plain: bool,
}

impl Run {
    #[inline]
    pub fn restart(&mut self, Place(place): Place) {
        (self.first, self.last, self.length, self.is_plain) = (place, place, 1, true);
    }

    /// Adds a pixel if it carries the run on and the run is shorter than `capacity`.
    #[inline]
    pub fn extend(&mut self, Place(place): Place, capacity: usize) -> bool {
        let step = place.wrapping_sub(self.last);
        let carries_on = match self.length {
            1 => matches!((step as i32).unsigned_abs(), 1 | ROW),
            length => step == self.step && length > 0 && length < capacity,
        };
        if carries_on {
            (self.last, self.step, self.length) = (place, step, self.length + 1);
        }
        carries_on
    }

    #[inline]
    pub fn length(&self) -> usize {
        self.length
    }

    /// Whether the pixels came against the order in which a window fills.
    #[inline]
    pub fn is_backwards(&self) -> bool {
        self.last < self.first
    }

    /// Whether `next` is a little further along the same row, as when a glyph is drawn row by row.
    #[inline]
    pub fn is_just_before(&self, Place(next): Place) -> bool {
        next.wrapping_sub(self.last) < 64
    }

    #[inline]
    pub fn area(&self) -> Area {
        let (start, end) = if self.is_backwards() { (self.last, self.first) } else { (self.first, self.last) };
        Area { left: start % ROW, top: start / ROW, right: end % ROW + 1, bottom: end / ROW + 1 }
    }
}

/// Rectangles of one colour that a later row may still lengthen, such as the stems of a glyph.
///
/// Being of one colour, they can be sent in any order.
#[derive(Default)]
pub struct Blocks(heapless::Vec<Area, 4>);

impl Blocks {
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Takes `area` in. Where there is no room, returns the block that is least likely to grow.
    #[inline]
    pub fn add(&mut self, area: Area) -> Option<Area> {
        let lies_above =
            |block: &&mut Area| (block.bottom, block.left, block.right) == (area.top, area.left, area.right);
        if let Some(block) = self.0.iter_mut().find(lies_above) {
            block.bottom = area.bottom;
            return None;
        }
        let area = self.0.push(area).err()?;
        self.0.iter_mut().min_by_key(|block| block.bottom).map(|highest| core::mem::replace(highest, area))
    }

    /// Takes a block out.
    #[inline]
    pub fn pop(&mut self) -> Option<Area> {
        self.0.pop()
    }
}

/// What one `draw_iter` call has not sent yet. While there are blocks, the run has their colour.
#[derive(Default)]
#[repr(C)] // The blocks go last, out of the way of small cores' short offsets.
pub struct Gathered {
    pub run: Run,
    /// The latest colour, encoded.
    pub pixel: u32,
    pub blocks: Blocks,
}

impl Gathered {
    /// If all there is is one pixel, and the new one is far from it, starts over with that and returns the old one.
    #[inline]
    pub fn swap_lone_pixel(&mut self, Place(place): Place, pixel: u32) -> Option<(Place, u32)> {
        let lone = self.run.last;
        if self.run.length != 1 || !self.blocks.is_empty() || place.wrapping_sub(lone).wrapping_add(ROW) <= 2 * ROW {
            return None;
        }
        (self.run.first, self.run.last) = (place, place);
        Some((Place(lone), core::mem::replace(&mut self.pixel, pixel)))
    }

    /// Whether the run, which ends before `next`, should wait among the blocks.
    #[inline]
    pub fn run_waits(&self, next: Place) -> bool {
        !self.blocks.is_empty() || self.run.is_just_before(next) && self.run.is_plain
    }

    /// Whether the drawing has gone on too far, or back, for the blocks to grow.
    #[inline]
    pub fn blocks_end(&self, Place(next): Place) -> bool {
        (next / ROW).wrapping_sub(self.run.last / ROW) > 1
    }
}
