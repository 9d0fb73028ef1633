//! The first half of a frame: hashes the scene, and finds what has changed since the last frame.

use super::canvas::{Canvas, Pace, Pass, Scene};
use super::hasher::Hasher;
use super::memory::Memory;
use super::tiles::{Difference, Known};
use crate::costs;
use crate::display::Fingerprint;
use crate::format::Format;
use crate::geometry::Area;
use crate::pixel::hash;
use embedded_graphics_core::geometry::Size;

/// What a renderer remembers of the last frame, beside the tiles in its memory.
pub struct Record {
    /// The picture that the tiles stand for, once all of it has been sent.
    pub picture: Option<Fingerprint>,
    /// How far the page was scrolled, if the display's own scrolling was used.
    pub scroll_position: Option<i32>,
    /// Whether the tiles' bases were kept, rather than painted over.
    pub has_bases: bool,
    /// About how many bytes changed.
    changed: u32,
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
        changed: 0,
        #[cfg(feature = "async")]
        has_background_bus: false,
        #[cfg(feature = "async")]
        work: 0,
    };

    /// A scene that is slow to run and keeps needing many passes gains more from painting in the bases' memory too than from
    /// the bases. A sudden change is more likely a new page, whose bases the next frame will need.
    pub fn choose_whether_to_keep_bases(&mut self, changed: u32, memory: usize, work: u32) {
        let needs_many_passes = changed / 2 > memory as u32;
        let is_sudden = changed > self.changed + self.changed / 2;
        (self.has_bases, self.changed) =
            (work < costs::WORK_OF_A_SLOW_SCENE || !needs_many_passes || is_sudden, changed);
    }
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
        Ok(Self { memory, covers_area, work, difference: Difference { history, size: 0 } })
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
}
