//! Where a scrolled page lies on the canvas.
//!
//! The page stands still on the canvas and the screen moves over it, so a tile keeps its hash as it scrolls. But a page may
//! be far longer than a canvas. So the page is moved after every [`PERIOD`] lines, and then hashed once more.

use crate::frames::{Offset, Surface};
use crate::geometry::{Area, Axis};
use core::ops::Range;
use embedded_graphics_core::geometry::Point;

/// A multiple of the side of any tile that a page can have.
const PERIOD: i32 = 1024;
/// The most lines that can scroll, and the longest step for which the page stays in its place. With these, everything that
/// is hashed stays within the 4,096 lines of a canvas.
const MOST_LINES: u32 = 1024;
const LONGEST_STEP: u32 = 512;

#[derive(Clone, Copy)]
pub struct Page {
    axis: Axis,
    /// What scrolls of the screen.
    area: Area,
    /// The point of the page that is at the screen's corner.
    position: Point,
    /// The line of the canvas on which the area starts.
    start: u32,
}

impl Page {
    /// `None` unless the area is whole lines of the `screen`, since a chip scrolls nothing less.
    pub fn new(axis: Axis, area: Area, screen: Area, position: Point) -> Option<Self> {
        let page = Self { axis, area, position, start: 0 };
        let is_whole_lines = page.with_lines(screen, page.lines()) == area;
        let is_in_range = page.length() <= MOST_LINES && page.scroll_position() > i32::MIN / 2;
        (is_whole_lines && is_in_range).then(|| page.placed_anew())
    }

    /// The lines of the screen that scroll.
    pub fn lines(&self) -> Range<u32> {
        match self.axis {
            Axis::Horizontal => self.area.left..self.area.right,
            Axis::Vertical => self.area.top..self.area.bottom,
        }
    }

    fn length(&self) -> u32 {
        self.lines().end - self.lines().start
    }

    fn with_lines(&self, area: Area, Range { start, end }: Range<u32>) -> Area {
        match self.axis {
            Axis::Horizontal => Area { left: start, right: end, ..area },
            Axis::Vertical => Area { top: start, bottom: end, ..area },
        }
    }

    /// How many lines it is scrolled.
    pub fn scroll_position(&self) -> i32 {
        match self.axis {
            Axis::Horizontal => self.position.x,
            Axis::Vertical => self.position.y,
        }
    }

    /// In the place that it has on the canvas at the end of a frame.
    pub fn placed_anew(self) -> Self {
        Self { start: self.start_at(self.scroll_position()), ..self }
    }

    /// A line of the page and its line on the canvas are whole periods apart.
    fn start_at(&self, scroll_position: i32) -> u32 {
        (PERIOD + (scroll_position.wrapping_add_unsigned(self.lines().start) & (PERIOD - 1))) as u32
    }

    pub fn is_placed_as(&self, other: &Self) -> bool {
        self.start == other.start
    }

    /// In the place that it had when it was scrolled to `earlier`, if some of what showed then still does.
    pub fn placed_as_at(self, earlier: i32) -> Option<Step> {
        let step = self.scroll_position().checked_sub(earlier)?;
        (step.unsigned_abs() < self.length().min(LONGEST_STEP)).then(|| {
            let from = self.start_at(earlier);
            Step { page: Self { start: from.wrapping_add_signed(step), ..self }, from }
        })
    }

    /// Where the screen's corner is on the canvas.
    pub fn corner(&self) -> Point {
        let distance = self.start as i32 - self.lines().start as i32;
        match self.axis {
            Axis::Horizontal => Point::new(distance, 0),
            Axis::Vertical => Point::new(0, distance),
        }
    }

    /// What is hashed of the canvas: whole tiles with this `side`, and as many wherever the page is scrolled to.
    pub fn tiles(&self, side: u32) -> Area {
        let (first, spare) = (self.start & !(side - 1), 2 * (side - 1));
        self.with_lines(self.area, first..first + ((self.length() + spare) & !(side - 1)))
    }

    /// The canvas, in the coordinates of the page.
    pub fn on<'a, S: Surface>(&self, canvas: &'a mut S) -> Offset<'a, S> {
        at_position(canvas, self.corner(), self.position)
    }
}

/// A surface on which `position` is at `corner`.
pub fn at_position<S: Surface>(surface: &mut S, corner: Point, position: Point) -> Offset<'_, S> {
    let offset = Point::new(corner.x.saturating_sub(position.x), corner.y.saturating_sub(position.y));
    Offset::new(surface, offset).with_corner(corner)
}

/// A page that has scrolled a short way.
pub struct Step {
    pub page: Page,
    /// The line of the canvas on which the area started before.
    from: u32,
}

impl Step {
    /// By how many places the tiles of a grid with this `shift` and so many `columns` have moved.
    pub fn tiles_passed(&self, shift: u32, columns: u32) -> isize {
        let lines = (self.page.start >> shift).wrapping_sub(self.from >> shift);
        lines.wrapping_mul(if self.page.axis == Axis::Vertical { columns } else { 1 }) as i32 as isize
    }

    /// The part of the canvas that has come into view, which may be empty.
    pub fn exposed(&self) -> Area {
        let (from, to, length) = (self.from, self.page.start, self.page.length());
        self.page.with_lines(self.page.area, if to < from { to..from } else { from + length..to + length })
    }
}
