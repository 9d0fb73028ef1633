//! The second half of a frame: paints what has changed, one pass after another.

use super::canvas::{Canvas, Pace, Pass, Scene};
use super::strips::{Index, Strips};
use super::survey::{Record, Survey};
use super::{changes::Changes, dirty::Dirty, grid::Grid, painter::Painter, passes::Passes};
use crate::display::{Fingerprint, WriteCost};
use crate::format::Format;
use crate::frames::fingerprint;
use crate::geometry::{Area, Disc};
use crate::in_range::InRange;
use crate::pixel::{fill_words, packing};
use core::marker::PhantomData;
use embedded_graphics_core::geometry::{Point, Size};

/// What a frame has to know of the display.
pub struct Target {
    pub screen: Size,
    /// What is rendered of the screen.
    pub area: Area,
    /// Where the screen's corner is on the canvas.
    pub offset: Point,
    pub disc: Option<Disc>,
    pub write_cost: WriteCost,
}

pub struct Frame<'a, F> {
    pub area: Area,
    pub offset: Point,
    pub picture: Fingerprint,
    pub record: &'a mut Record,
    /// The most that a pass over the scene has cost, as [`Pace`] counts it.
    pub work: u32,
    /// Roughly how many pixels are still to be painted.
    #[cfg(feature = "async")]
    pub pixels_left: u32,
    grid: Grid,
    screen: Size,
    covers_area: bool,
    memory: &'a mut [u32],
    passes: Passes<'a>,
    format: PhantomData<F>,
}

impl<'a, F: Format> Frame<'a, F> {
    #[inline]
    pub fn new(survey: Survey<'a>, record: &'a mut Record, target: Target) -> Self {
        record.has_bases = survey.is_worth_keeping_bases(F::ID);
        #[cfg(feature = "async")]
        let pixels_left = survey.changed_pixels();
        let Survey { memory, covers_area, work, difference } = survey;
        let (grid, Target { screen, area, offset, disc, write_cost }) = (memory.grid, target);
        let (dirty, memory) = memory.into_painting(record.has_bases);
        let dirty = if difference.size == 0 { Dirty::Patches(&[]) } else { dirty };
        let changes = Changes::new(grid, dirty, area.moved(offset), disc, write_cost.of_window_in(F::ID));
        Self {
            area,
            offset,
            picture: fingerprint(difference.history),
            record,
            work,
            #[cfg(feature = "async")]
            pixels_left,
            grid,
            screen,
            covers_area,
            passes: Passes::new(changes, memory.len() / 2, F::ID),
            memory,
            format: PhantomData,
        }
    }

    /// The memory to paint in. A pass may be given all of it, or half.
    pub fn take_memory(&mut self) -> &'a mut [u32] {
        core::mem::take(&mut self.memory)
    }

    /// Paints the next pass in `memory`, and calls `poll` now and then meanwhile. Returns the number of its strips, which is
    /// zero if nothing was left.
    pub fn paint<S>(
        &mut self,
        memory: &mut [u32],
        poll: Option<&mut dyn FnMut()>,
        scene: &mut Scene<'_, F, S>,
    ) -> Result<usize, S> {
        let count = self.passes.plan(memory, F::ID);
        let (strips, pixels) = Strips::split(memory, count);
        let Some((bounds, length)) = strips.bounds_and_length() else { return Ok(0) };
        let words = (packing::byte_length(F::ID, length) as usize).div_ceil(size_of::<u32>());
        let pixels = pixels.get_mut(..words).in_range();
        if !self.covers_area {
            fill_words(pixels, 0);
        }
        let painter = Painter { strips: &Index::new(strips, self.grid), bytes: bytemuck::must_cast_slice_mut(pixels) };
        let pace = Pace::new(poll.map(|poll| poll as &mut dyn FnMut()));
        let mut canvas = Canvas::new(self.screen, bounds, Pass::Paint(painter), pace);
        scene(&mut canvas)?;
        self.work = self.work.max(canvas.pace.work);
        #[cfg(feature = "async")]
        {
            self.pixels_left = self.pixels_left.saturating_sub(length);
        }
        Ok(count)
    }
}
