//! The first half of a frame: hashes the scene, and finds what has changed since the last frame.

use super::canvas::{Canvas, Pace, Pass, Scene};
use super::memory::Memory;
use super::tiles::{Difference, Known};
use super::{grid::Grid, hasher::Hasher};
use crate::costs;
use crate::display::Fingerprint;
use crate::format::{Format, PixelFormat};
use crate::geometry::Area;
use crate::pixel::{hash, packing};
use embedded_graphics_core::geometry::Size;

/// What a renderer remembers of the last frame, beside the tiles in its memory.
pub struct Record {
    /// The picture that the tiles stand for, once all of it has been sent.
    pub picture: Option<Fingerprint>,
    /// How far the page was scrolled, if the display's own scrolling was used.
    pub scroll_position: Option<i32>,
    /// Whether the tiles' bases were kept, rather than painted over.
    pub has_bases: bool,
    /// Whether the bus was seen to send in the background.
    #[cfg(feature = "async")]
    pub has_background_bus: bool,
    /// The most that a pass cost, as [`Pace`] counts it.
    #[cfg(feature = "async")]
    pub work: u32,
}

impl Record {
    pub const NEW: Self = Self {
        picture: None,
        scroll_position: None,
        has_bases: false,
        #[cfg(feature = "async")]
        has_background_bus: false,
        #[cfg(feature = "async")]
        work: 0,
    };
}

pub struct Survey<'a> {
    pub memory: Memory<'a>,
    /// Whether the scene fills all of its area, so that painting need not start from black.
    pub covers_area: bool,
    /// What the pass cost, as [`Pace`] counts it.
    pub work: u32,
    pub difference: Difference,
}

impl<'a> Survey<'a> {
    /// Runs the first pass over `area`.
    pub fn new<F: Format, S>(
        mut memory: Memory<'a>,
        area: Area,
        screen: Size,
        scene: &mut Scene<'_, F, S>,
    ) -> Result<Self, S> {
        let (grid, (old, new, _)) = (memory.grid, memory.tiles());
        let hasher = Hasher::new(grid, new, old, area);
        let mut canvas = Canvas::new(screen, area, Pass::Hash(hasher), Pace::new(None));
        scene(&mut canvas)?;
        let covers_area = match &mut canvas.pass {
            Pass::Hash(hasher) => hasher.finish(),
            Pass::Paint(_) => false,
        };
        let work = canvas.pace.work;
        // Two renderers may have equal hashes for different pictures, since a part's key counts only within one of them.
        let history = hash::fold_area(hash::fold_word(hash::BLANK, memory.address as u32), &area);
        Ok(Self { memory, covers_area, work, difference: Difference { history, size: 0, tiles: 0 } })
    }

    /// Finds the dirty patches. Everything is dirty, unless the screen still shows the last frame's `picture`.
    pub fn compare(&mut self, picture: Option<Fingerprint>, record: &Record) {
        let known = match picture {
            None => Known::Nothing,
            Some(_) if record.has_bases => Known::Everything,
            Some(_) => Known::Hashes,
        };
        let (mut old, new, dirty) = self.memory.tiles();
        self.difference = old.update(new, known, dirty, picture.map_or(self.difference.history, Fingerprint::get));
    }

    /// About how many pixels have to be sent.
    pub fn changed_pixels(&self) -> u32 {
        self.difference.size << (2 * (self.memory.grid.shift - Grid::FINEST_SHIFT))
    }

    /// A slow scene that needs many passes for tiles that have mostly changed gains little from their bases. It gains more from
    /// painting in their memory too.
    pub fn is_worth_keeping_bases(&self, format: PixelFormat) -> bool {
        let needs_many_passes = packing::byte_length(format, self.changed_pixels()) / 2 > self.memory.bytes() as u32;
        let has_full_tiles = 3 * self.difference.size >= 2 * 256 * self.difference.tiles;
        !(self.work >= costs::WORK_OF_A_SLOW_SCENE && needs_many_passes && has_full_tiles)
    }
}
