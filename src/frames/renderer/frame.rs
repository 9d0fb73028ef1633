//! One frame's work: runs the scene to find the tiles that changed, and again to paint them.

use super::canvas::{Canvas, Pace, Pass};
use super::grid::{FEW_TILES, Grid};
use super::{hasher::Hasher, painter::Painter, passes::Passes, strips::Strips};
use crate::display::{Fingerprint, WriteCost};
use crate::error::Error;
use crate::format::Format;
use crate::frames::fingerprint;
use crate::geometry::{Area, Disc};
use crate::in_range::InRange;
use crate::pixel::{hash, packing};
use core::marker::PhantomData;
use embedded_graphics_core::geometry::Size;

/// As `dyn`, so that the renderer is compiled once for every scene.
pub type Scene<'s, F, S> = dyn FnMut(&mut Canvas<'_, F>) -> Result<(), S> + 's;

/// The fewest bytes to paint in. The first pass keeps its hashes there too.
const LEAST_TO_PAINT_IN: usize = 1024;
const _: () = assert!(LEAST_TO_PAINT_IN > size_of::<u32>() * (FEW_TILES as usize + 1));

/// A renderer's memory, shared out.
pub struct Memory<'a> {
    grid: Grid,
    /// The tiles of the last frame.
    hashes: &'a mut [u32],
    pub pixels: &'a mut [u32],
}

impl<'a> Memory<'a> {
    pub fn new<E>(bytes: &'a mut [u8], screen: Size) -> Result<Self, Error<E>> {
        let grid = Grid::new(screen, bytes.len());
        let needed = grid.count() * size_of::<u32>() + LEAST_TO_PAINT_IN;
        let words = (bytes.len() >= needed).then(|| bytemuck::pod_align_to_mut(bytes).1);
        let parts = words.and_then(|words| words.split_at_mut_checked(grid.count()));
        parts.map(|(hashes, pixels)| Self { grid, hashes, pixels }).ok_or(Error::TooLittleMemory { needed })
    }
}

/// What a frame has to know of the display.
pub struct Glass {
    pub screen: Size,
    pub region: Area,
    pub disc: Option<Disc>,
    pub write_cost: WriteCost,
}

pub struct Frame<F> {
    grid: Grid,
    screen: Size,
    pub region: Area,
    passes: Passes,
    covers_region: bool,
    /// The most that a pass over the scene has cost, as [`Pace`] counts it.
    work: u32,
    /// A hash of every change since the glass was unknown. Equal histories mean equal pictures.
    history: u32,
    format: PhantomData<F>,
}

impl<F: Format> Frame<F> {
    /// Runs the first pass, which leaves its hashes in the memory for pixels.
    pub fn hash<S>(memory: &mut Memory<'_>, glass: Glass, scene: &mut Scene<'_, F, S>) -> Result<Self, S> {
        let (grid, Glass { screen, region, disc, write_cost }) = (memory.grid, glass);
        let hasher = Hasher::new(grid, memory.pixels.get_mut(..grid.count()).in_range(), region);
        let mut canvas = Canvas::new(screen, region, Pass::Hash(hasher), Pace::new(None));
        scene(&mut canvas)?;
        let (covers_region, work) =
            (matches!(&canvas.pass, Pass::Hash(hasher) if hasher.covers_region), canvas.pace.work);

        let gap = (write_cost.of_window() / packing::byte_length(F::ID, 2)) >> (2 * grid.shift - 1);
        let (half, _) = memory.pixels.split_at(memory.pixels.len() / 2);
        let passes = Passes::new(grid, region, disc, gap, Self::capacity(half));
        let history = hash::fold_area(hash::of(&grid), &region);
        Ok(Self { grid, screen, region, passes, covers_region, work, history, format: PhantomData })
    }

    fn capacity(pixels: &[u32]) -> u32 {
        packing::capacity(F::ID, size_of_val(pixels)) as u32
    }

    /// Finds the tiles whose hash is new: all of them, unless the glass shows the picture of the last frame.
    pub fn compare(&mut self, memory: &mut Memory<'_>, shown: Option<Fingerprint>) {
        self.history = shown.map_or(self.history, Fingerprint::get);
        for (changed, row) in self.passes.changed.iter_mut().zip(0..self.grid.rows) {
            let tiles = self.grid.index(0, row)..self.grid.index(0, row + 1);
            let (old, new) = (memory.hashes.get_mut(tiles.clone()).in_range(), memory.pixels.get(tiles).in_range());
            for (column, (old, &new)) in old.iter_mut().zip(new).enumerate() {
                if *old != new || shown.is_none() {
                    *old = new;
                    changed.0 |= 1u32.wrapping_shl(column as u32);
                    self.history = hash::fold_word(hash::fold(self.history, row << 16 | column as u32), new);
                }
            }
        }
    }

    pub fn picture(&self) -> Fingerprint {
        fingerprint(self.history)
    }

    /// Whether what is left to paint is more than `pixels` holds.
    #[cfg(feature = "async")]
    pub fn needs_more_than(&self, pixels: &[u32]) -> bool {
        self.passes.pixels_left() > Self::capacity(pixels)
    }

    /// Whether a pass takes less time than sending so many bytes. On a Cortex-M0+ with SPI at half its clock, a unit of
    /// work takes about as long as sending six.
    #[cfg(feature = "async")]
    pub fn is_quicker_than_sending(&self, bytes: usize) -> bool {
        u64::from(self.work) * 6 < bytes as u64
    }

    /// Paints the next changed tiles in `pixels`, as `strips`, which are empty if there were none left.
    pub fn paint<S>(
        &mut self,
        strips: &mut Strips,
        pixels: &mut [u32],
        transfer: Option<&mut dyn FnMut()>,
        scene: &mut Scene<'_, F, S>,
    ) -> Result<(), S> {
        self.passes.next(strips, Self::capacity(pixels));
        if strips.is_empty() {
            return Ok(());
        }
        let used = packing::byte_length(F::ID, strips.pixels() as u32) as usize;
        let pixels = pixels.get_mut(..used.div_ceil(size_of::<u32>())).in_range();
        if !self.covers_region {
            pixels.fill(0);
        }
        let painter = Painter { shift: self.grid.shift, strips, bytes: bytemuck::must_cast_slice_mut(pixels) };
        let pace = Pace::new(transfer.map(|transfer| transfer as &mut dyn FnMut()));
        let mut canvas = Canvas::new(self.screen, strips.bounds, Pass::Paint(painter), pace);
        scene(&mut canvas)?;
        self.work = self.work.max(canvas.pace.work);
        Ok(())
    }
}
