//! Plans `fill_contiguous` on a display: where in the buffer the next colours go, and when to send them.
//!
//! The colours may end at any point, and a GalaxyCore window must be filled exactly. So a piece is no more than the buffer
//! holds, and gets its window only once its colours are in hand. Where that care is needless, all share one window.

use super::{Area, ColorCursor, Pieces};
use crate::interface::PixelWrite;
use core::ops::Range;
use embedded_graphics_core::{geometry::Size, primitives::Rectangle};

/// The caller packs colours over [`slots`](Self::slots) and reports how far it got, until there is a piece to send.
/// Colours that are clipped go to free slots too, and are then overwritten, so that it needs only one loop.
pub struct Feed<'a> {
    pub slots: Range<usize>,
    /// What the buffer is being filled for.
    pub piece: Area,
    /// `None` for an area that is wholly on the screen and fits the buffer, as a glyph does.
    plan: Option<Plan<'a>>,
    pub windows: Windows,
}

pub enum Windows {
    OneAPiece,
    /// All the pieces go in this one, which is still to be opened.
    Shared(Area),
    Open(PixelWrite),
}

struct Plan<'a> {
    pieces: Pieces,
    cursor: ColorCursor<'a>,
    capacity: usize,
    /// The first row of the piece that has no slots yet.
    next_row: u32,
    /// The slots of the rows before it, which follow after `to_drop` more colours.
    wanted: Range<usize>,
    to_drop: u64,
}

impl<'a> Feed<'a> {
    /// A feed with no slots, which is started in place so that it is never copied.
    #[inline]
    pub fn empty() -> Self {
        Self { slots: 0..0, piece: Area::of(Size::zero()), plan: None, windows: Windows::OneAPiece }
    }

    /// Starts on an area that needs no plan. Returns false for any other.
    #[inline]
    pub fn start_whole(&mut self, rectangle: &Rectangle, screen: Size, capacity: usize) -> bool {
        let Some(piece) = Area::within(rectangle, screen).filter(|area| area.pixels() <= capacity as u32) else {
            return false;
        };
        (self.slots, self.piece) = (0..piece.pixels() as usize, piece);
        true
    }

    /// Starts on the visible `pieces` of `rectangle`, which share a window if it takes at most `safe_length` colours.
    /// Returns false if there is nothing to send.
    #[inline]
    pub fn start_in_pieces(
        &mut self,
        rectangle: &'a Rectangle,
        pieces: Pieces,
        capacity: usize,
        safe_length: u64,
    ) -> bool {
        let cursor = ColorCursor::new(rectangle);
        if let Some(area) = pieces.uncut().filter(|_| cursor.length() <= safe_length) {
            self.windows = Windows::Shared(area);
        }
        self.plan = Some(Plan { pieces, cursor, capacity, next_row: 0, wanted: 0..0, to_drop: 0 });
        self.next_piece()
    }

    /// How many clipped colours come next.
    #[inline]
    pub fn to_drop(&self) -> u64 {
        self.plan.as_ref().map_or(0, |plan| plan.to_drop)
    }

    /// Notes that `count` of the clipped colours have gone by.
    #[inline(never)]
    pub fn dropped(&mut self, count: usize) {
        let Some(plan) = &mut self.plan else { return };
        plan.to_drop -= count as u64;
        let start = plan.wanted.start;
        let free = plan.capacity - start;
        self.slots = match plan.to_drop {
            0 => plan.wanted.clone(),
            to_drop => start..start + usize::try_from(to_drop).map_or(free, |to_drop| to_drop.min(free)),
        };
    }

    /// Notes that the slots up to `end` were packed. Once the piece is complete or the colours have ended, returns how
    /// many of its pixels are in the buffer.
    #[inline]
    pub fn packed(&mut self, end: usize) -> Option<usize> {
        let Some(plan) = &self.plan else { return Some(end) };
        let ended = end < self.slots.end;
        if plan.to_drop > 0 {
            if ended {
                return Some(self.slots.start);
            }
            self.dropped(end - self.slots.start);
        } else if ended || plan.next_row == self.piece.bottom {
            return Some(end);
        } else {
            self.next_rows(end);
        }
        None
    }

    /// Returns false if there is none.
    #[inline]
    pub fn next_piece(&mut self) -> bool {
        let Some(plan) = &mut self.plan else { return false };
        let Some(piece) = plan.pieces.next() else { return false };
        (self.piece, plan.next_row) = (piece, piece.top);
        self.next_rows(0);
        true
    }

    #[inline(never)]
    fn next_rows(&mut self, start: usize) {
        let Some(plan) = &mut self.plan else { return };
        let bottom = if plan.cursor.is_unbroken(&self.piece) { self.piece.bottom } else { plan.next_row + 1 };
        let rows = Area { top: plan.next_row, bottom, ..self.piece };
        (plan.next_row, plan.wanted) = (bottom, start..start + rows.pixels() as usize);
        plan.to_drop = plan.cursor.pass(&rows);
        self.dropped(0);
    }
}
