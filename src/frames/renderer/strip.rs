//! Where a pass keeps its pixels.

use crate::geometry::Area;

/// Neighbouring changed tiles, as a rectangle of pixels in the renderer's memory.
pub struct Strip {
    pub area: Area,
    /// The index of its first pixel. It is even, so that the strip starts on a byte in every format.
    pub first: usize,
}

pub type Strips = heapless::Vec<Strip, 16>;

impl Strip {
    #[inline]
    pub fn index(&self, x: u32, y: u32) -> usize {
        self.first + ((y - self.area.top) * self.area.width() + x - self.area.left) as usize
    }

    pub fn end(&self) -> usize {
        self.first + self.area.pixels() as usize
    }
}
