//! Decides which single pixels can share a window, and when they have to be sent.

use crate::costs::{MOST_STROKES, WIDEST_GLYPH};
use crate::geometry::Window;
use core::mem;

/// A pixel's place as `y << 16 | x`, so that one subtraction gives the step between two.
#[derive(Clone, Copy)]
pub struct Place(u32);

const ROW: u32 = 1 << 16;

impl Place {
    #[inline]
    pub fn new(x: u32, y: u32) -> Self {
        Self(y * ROW + x)
    }

    /// The window from here to `end`, on a screen whose first pixel has the address `origin`.
    #[inline]
    pub fn window_to(self, end: Self, [x, y]: [u32; 2]) -> Window {
        let origin = y << 16 | x;
        let (start, end) = (self.0 + origin, end.0 + origin);
        Window { columns: start << 16 | (end % ROW), rows: (start / ROW) << 16 | end >> 16 }
    }
}

/// Neighbouring pixels in one row or column, in any of the four directions. Their colours are kept elsewhere.
#[derive(Default)]
struct Run {
    first: u32,
    last: u32,
    step: u32,
    length: usize,
    /// Whether all its pixels are known to have the latest colour.
    is_one_color: bool,
}

impl Run {
    #[inline]
    fn restart(&mut self, Place(place): Place) {
        (self.first, self.last, self.length, self.is_one_color) = (place, place, 1, true);
    }

    /// Adds a pixel if it carries the run on and the run is shorter than `capacity`.
    #[inline]
    fn extend(&mut self, Place(place): Place, capacity: usize) -> bool {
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

    /// Whether the pixels came against the order in which a window fills.
    #[inline]
    fn is_backwards(&self) -> bool {
        self.last < self.first
    }

    /// Whether `next` is a little further along the same row, as when a glyph is drawn row by row.
    #[inline]
    fn is_just_before(&self, Place(next): Place) -> bool {
        next.wrapping_sub(self.last) < WIDEST_GLYPH
    }

    #[inline]
    fn window(&self, origin: [u32; 2]) -> Window {
        let (start, end) = if self.is_backwards() { (self.last, self.first) } else { (self.first, self.last) };
        Place(start).window_to(Place(end), origin)
    }
}

/// Rectangles of one colour that a later row may still lengthen, such as the strokes of a glyph.
///
/// Being of one colour, they can be sent in any order. They are kept as windows in the screen's coordinates, which
/// compare in one step.
#[derive(Default)]
struct Strokes(heapless::Vec<Window, MOST_STROKES>);

impl Strokes {
    #[inline]
    fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Takes `run` in. Where all places are taken, returns the stroke that is least likely to grow.
    #[inline]
    fn add(&mut self, run: Window) -> Option<Window> {
        if self.0.iter_mut().any(|stroke| stroke.join(run)) {
            return None;
        }
        let run = self.0.push(run).err()?;
        let strokes = self.0.first_chunk_mut::<MOST_STROKES>()?;
        strokes.iter_mut().min_by_key(|stroke| stroke.last_row()).map(|highest| mem::replace(highest, run))
    }

    /// Takes a stroke out.
    #[inline]
    fn pop(&mut self) -> Option<Window> {
        self.0.pop()
    }
}

/// A run to send, whose pixels are in the buffer. If they came `backwards`, they have to be turned round.
pub struct Ready {
    pub window: Window,
    pub length: usize,
    pub backwards: bool,
}

/// What one `draw_iter` call has not sent yet. While there are strokes, the run has their colour.
#[derive(Default)]
#[repr(C)] // Small cores reach the first fields in one instruction.
pub struct Gathered {
    run: Run,
    color: u32,
    strokes: Strokes,
}

impl Gathered {
    /// The colour of the latest pixel, encoded.
    #[inline]
    pub fn color(&self) -> u32 {
        self.color
    }

    /// If all there is is one pixel, and the new one is far from it, starts over with that and returns the old one.
    #[inline]
    pub fn swap_lone_pixel(&mut self, Place(place): Place, color: u32) -> Option<Place> {
        let lone = self.run.last;
        let is_near = || place.wrapping_sub(lone).wrapping_add(ROW) <= 2 * ROW;
        if self.run.length != 1 || is_near() || !self.strokes.is_empty() {
            return None;
        }
        (self.run.first, self.run.last, self.color) = (place, place, color);
        Some(Place(lone))
    }

    /// Adds a pixel to the run, and returns its index there. Returns `None` if the run has to end first.
    #[inline]
    pub fn extend_run(&mut self, place: Place, color: u32, capacity: usize) -> Option<usize> {
        let is_new_color = color != self.color;
        if is_new_color && !self.strokes.is_empty() || !self.run.extend(place, capacity) {
            return None;
        }
        if is_new_color {
            (self.color, self.run.is_one_color) = (color, false);
        }
        Some(self.run.length - 1)
    }

    #[inline]
    pub fn start_run(&mut self, place: Place, color: u32) {
        self.run.restart(place);
        self.color = color;
    }

    /// Whether the run is to wait among the strokes: there are some, or the `next` pixel of its colour suggests that a
    /// glyph is being drawn.
    #[inline]
    pub fn involves_strokes(&self, next: Option<Place>) -> bool {
        !self.strokes.is_empty() || next.is_some_and(|next| self.run.is_just_before(next)) && self.run.is_one_color
    }

    /// Returns the stroke that has to make way, if there is one.
    #[inline]
    pub fn add_run_to_strokes(&mut self) -> Option<Window> {
        self.strokes.add(self.run.window([0, 0]))
    }

    #[inline]
    pub fn ready_run(&self, origin: [u32; 2]) -> Option<Ready> {
        let run = &self.run;
        let backwards = !run.is_one_color && run.is_backwards();
        (run.length > 0).then(|| Ready { window: run.window(origin), length: run.length, backwards })
    }

    /// Takes out a stroke that cannot grow, since the `next` pixel of its colour is further down, or back, or there is none.
    #[inline]
    pub fn finished_stroke(&mut self, next: Option<Place>) -> Option<Window> {
        let can_grow = |Place(next)| (next / ROW).wrapping_sub(self.run.last / ROW) <= 1;
        if self.strokes.is_empty() || next.is_some_and(can_grow) { None } else { self.strokes.pop() }
    }
}
