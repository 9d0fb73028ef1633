//! Decides what each pass paints: as many of the changed rectangles as the memory holds, in reading order.

use super::changes::Changes;
use super::strips::{Strip, Strips};
use crate::format::PixelFormat;
use crate::geometry::Area;
use crate::pixel::packing;

pub struct Passes<'a> {
    changes: Changes<'a>,
    /// Any pass can hold a row of so many pixels.
    widest: u32,
    /// What is left of a rectangle that was cut: below the rows that were painted, and beside its columns.
    below: Option<Area>,
    beside: Option<Area>,
}

impl<'a> Passes<'a> {
    /// No pass may be given fewer words of memory than `least`.
    #[inline]
    pub fn new(changes: Changes<'a>, least: usize, format: PixelFormat) -> Self {
        Self { changes, widest: capacity(format, least.saturating_sub(Strip::WORDS)), below: None, beside: None }
    }

    /// Lists the strips of the next pass at the start of `memory`, and leaves room for their pixels after the list.
    /// Returns how many there are, which is zero if nothing is left.
    pub fn plan(&mut self, memory: &mut [u32], format: PixelFormat) -> usize {
        let (mut count, mut pixels) = (0, 0);
        while count < Strips::MOST
            && let Some((list, rest)) = memory.split_at_mut_checked((count + 1) * Strip::WORDS)
            && let Some(area) =
                self.below.take().and_then(|rest| self.changes.trim(rest)).or_else(|| self.next_rectangle())
        {
            let room = capacity(format, rest.len()).saturating_sub(pixels);
            if let Some(area) = self.take_what_fits(area, room) {
                Strip { area, first: pixels as usize }.store_last_in(list);
                (count, pixels) = (count + 1, (pixels + area.pixels()).next_multiple_of(2));
            }
            if self.below.is_some() && count > 0 {
                break;
            }
        }
        count
    }

    /// The rows of `area` that fit in `room` pixels. The others are left for the next pass.
    fn take_what_fits(&mut self, area: Area, room: u32) -> Option<Area> {
        if area.pixels() <= room {
            return Some(area);
        }
        let cut = area.top + room.checked_div(area.width()).unwrap_or(0);
        self.below = Some(Area { top: cut, ..area });
        self.changes.trim(Area { bottom: cut, ..area })
    }

    fn next_rectangle(&mut self) -> Option<Area> {
        let area = self.beside.take().or_else(|| self.changes.next())?;
        let right = area.right.min(area.left + self.widest);
        self.beside = (right < area.right).then_some(Area { left: right, ..area });
        Some(Area { right, ..area })
    }
}

/// The pixels that fit in so many words.
fn capacity(format: PixelFormat, words: usize) -> u32 {
    packing::capacity(format, words * size_of::<u32>()) as u32
}
