//! A whole frame in memory, which notes what really changes.

mod changes;
mod flush;

use super::surface::{Sealed, Surface};
use crate::display::Fingerprint;
use crate::format::{Format, Rgb565};
use crate::geometry::Area;
use crate::model::LONGEST_SIDE;
use crate::pixel::{ColorReader, ColorSource, Colors, Overlay, Rows, Scratch, hash, overwrite, packing};
use changes::Changes;
use core::{convert::Infallible, fmt, marker::PhantomData};
use embedded_graphics_core::image::GetPixel;
use embedded_graphics_core::prelude::{DrawTarget, OriginDimensions, Pixel, Point, Size};
use embedded_graphics_core::primitives::Rectangle;

/// A [`Surface`] over memory that holds a whole frame. [`flush`](crate::Display::flush) sends the parts in which a
/// pixel has changed; drawing what is there already changes nothing.
///
/// The memory is any byte slice or array, borrowed or owned. A frame that is smaller than the screen goes to
/// [`flush_at`](crate::Display::flush_at). It can be read with embedded-graphics' `GetPixel`, or as [`bytes`](Self::bytes).
///
/// ```
/// use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
/// use tft_panel::FrameBuffer;
/// # use tft_panel::{Builder, interface::Spi4Wire, panels, sim::{Module, Simulator}};
/// # let sim = Simulator::new(Module::ST7735_128X128);
/// # let interface = Spi4Wire::new(sim.spi_device(), sim.dc());
/// # let mut display = Builder::new(interface, panels::ST7735_128X128).init(&mut sim.delay())?;
///
/// let mut memory = [0; 128 * 128 * 2];
/// let mut frame = FrameBuffer::new(&mut memory, display.size());
/// Pixel(Point::new(5, 5), Rgb565::RED).draw(&mut frame)?;
/// display.flush(&mut frame)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[repr(C)] // Small cores reach the first fields in one instruction, so the memory goes last.
pub struct FrameBuffer<M, F = Rgb565> {
    /// Where drawing lands: the frame, or the part being drawn. It is empty if the memory is too small.
    clip: Area,
    size: Size,
    /// A hash of every change so far. Equal histories mean equal pictures.
    history: u32,
    /// The picture that was last flushed, and where to.
    flushed: Option<(Fingerprint, Point)>,
    changes: Changes,
    memory: M,
    format: PhantomData<F>,
}

impl<M: AsMut<[u8]>> FrameBuffer<M> {
    /// A black RGB565 frame of this `size`, which needs two bytes a pixel. If the size is wrong or the memory too
    /// small, `flush` says so.
    pub fn new(memory: M, size: Size) -> Self {
        Self::with_format(memory, size, Rgb565)
    }
}

impl<M: AsMut<[u8]>, F: Format> FrameBuffer<M, F> {
    /// As [`new`](FrameBuffer::new), for a display with another [format](crate::format).
    pub fn with_format(mut memory: M, size: Size, _format: F) -> Self {
        // No chip is larger, and the arithmetic relies on that.
        let size = if size.width.max(size.height) <= LONGEST_SIDE { size } else { Size::zero() };
        memory.as_mut().iter_mut().take(Self::bytes_for(size)).for_each(|byte| *byte = 0);
        let has_memory = memory.as_mut().len() >= Self::bytes_for(size);
        let clip = Area::of(if has_memory { size } else { Size::zero() });
        let history = hash::fold_area(hash::BLANK, &Area::of(size));
        Self { clip, size, history, flushed: None, changes: Changes::new(size), memory, format: PhantomData }
    }

    /// Gives back the memory, which holds the frame in [wire order](crate::format).
    pub fn release(self) -> M {
        self.memory
    }

    #[inline(never)]
    fn set(&mut self, x: u32, y: u32, pixel: u32) {
        let index = self.index(x, y);
        if overwrite::put::<F>(self.memory.as_mut(), index, pixel) {
            self.changes.note(y, self.changes.cell_at(x));
            self.history = hash::fold_pixel(self.history, x, y, pixel);
        }
    }

    fn fill(&mut self, area: &Area, pixel: u32) {
        let (mut start, mut all) = (self.index(area.left, area.top), 0);
        let (bytes, changes) = (self.memory.as_mut(), &mut self.changes);
        for y in area.top..area.bottom {
            let mut cells = 0;
            overwrite::fill::<F>(bytes, start..start + area.width() as usize, pixel, |first, last| {
                cells |= changes.cell_at(area.left + first as u32) | changes.cell_at(area.left + last as u32);
            });
            changes.note(y, cells);
            (start, all) = (start.wrapping_add(self.size.width as usize), all | cells);
        }
        if all != 0 {
            self.history = hash::fold(hash::fold_area(self.history, area), pixel);
        }
    }

    /// Copies `row` from pixel `first` of `source` on.
    fn copy(&mut self, row: &Area, source: &[u8], first: usize) {
        let (start, length, mut cells) = (self.index(row.left, row.top), row.width() as usize, 0);
        overwrite::copy::<F>(self.memory.as_mut(), start..start + length, source, first, |first, last| {
            cells |= self.changes.cell_at(row.left + first as u32) | self.changes.cell_at(row.left + last as u32);
        });
        if cells != 0 {
            self.changes.note(row.top, cells);
            self.history = hash::fold_row::<F>(self.history, row, source, first..first + length);
        }
    }

    fn stream(&mut self, rectangle: &Rectangle, colors: &mut dyn ColorSource) {
        if let Some(area) = self.clip.part_of(rectangle) {
            ColorReader::new(rectangle, colors).for_each_part(&area, |row, bytes, first| self.copy(row, bytes, first));
        }
    }

    /// Lets `overlay` paint a copy of `row`, so that what it changes can be told.
    fn paint_row(&mut self, row: &Area, overlay: &dyn Overlay<F>, Scratch(scratch): &mut Scratch) {
        let (start, bytes) = (self.index(row.left, row.top), &*self.memory.as_mut());
        let mut old = (start..).map(|index| packing::get::<F>(bytes, index));
        packing::pack::<F>(scratch, 0..row.width() as usize, || old.next());
        overlay.paint(row, &mut Rows::new(scratch, 0, row));
        self.copy(row, scratch, 0);
    }
}

impl<M, F: Format> FrameBuffer<M, F> {
    fn bytes_for(size: Size) -> usize {
        usize::try_from(packing::byte_length(F::ID, size.width * size.height)).unwrap_or(usize::MAX)
    }

    #[inline]
    fn index(&self, x: u32, y: u32) -> usize {
        (y * self.size.width + x) as usize
    }
}

impl<M: AsRef<[u8]>, F: Format> FrameBuffer<M, F> {
    /// The frame in [wire order](crate::format). In RGB565 that makes a [`Bitmap`](crate::Bitmap). There are no bytes if
    /// the memory is too small.
    pub fn bytes(&self) -> &[u8] {
        self.memory.as_ref().get(..Self::bytes_for(self.size)).unwrap_or(&[])
    }
}

/// A format that drops a colour's low bits gives back the nearest that it has.
impl<M: AsRef<[u8]>, F: Format> GetPixel for FrameBuffer<M, F> {
    type Color = F::Color;

    fn pixel(&self, point: Point) -> Option<F::Color> {
        let (x, y) = Area::clip_point(point, self.size).filter(|_| !self.bytes().is_empty())?;
        Some(F::color_of_bits(packing::get::<F>(self.bytes(), self.index(x, y))))
    }
}

impl<M, F> OriginDimensions for FrameBuffer<M, F> {
    fn size(&self) -> Size {
        self.size
    }
}

impl<M: AsMut<[u8]>, F: Format> DrawTarget for FrameBuffer<M, F> {
    type Color = F::Color;
    type Error = Infallible;

    #[inline]
    fn draw_iter<I: IntoIterator<Item = Pixel<F::Color>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            if let Some((x, y)) = self.clip.locate(point) {
                self.set(x, y, F::encode(color));
            }
        }
        Ok(())
    }

    #[inline]
    fn fill_contiguous<I: IntoIterator<Item = F::Color>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        self.stream(area, &mut Colors::<_, F>::new(colors));
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: F::Color) -> Result<(), Infallible> {
        if let Some(area) = self.clip.part_of(area) {
            self.fill(&area, F::encode(color));
        }
        Ok(())
    }
}

impl<M: AsMut<[u8]>, F: Format> Surface for FrameBuffer<M, F> {}

impl<M: AsMut<[u8]>, F: Format> Sealed<F::Color> for FrameBuffer<M, F> {
    type WireFormat = F;

    fn enter_part(&mut self, bounds: &Rectangle, _key: &dyn Fn() -> u32) -> Option<Area> {
        let inner = self.clip.part_of(bounds)?;
        Some(core::mem::replace(&mut self.clip, inner))
    }

    fn leave_part(&mut self, outer: Area) {
        self.clip = outer;
    }

    fn draw_overlay(&mut self, overlay: &dyn Overlay<F>) {
        let Some(area) = self.clip.part_of(&overlay.bounds()) else { return };
        let mut scratch = Scratch::new();
        for row in (area.top..area.bottom).map(|y| area.row(y)) {
            if let Some(bytes) = overlay.opaque_row(&row) {
                self.copy(&row, bytes, 0);
                continue;
            }
            for left in (row.left..row.right).step_by(Scratch::PIXELS as usize) {
                let part = Area { left, right: row.right.min(left + Scratch::PIXELS), ..row };
                if overlay.touches(&part) {
                    self.paint_row(&part, overlay, &mut scratch);
                }
            }
        }
    }
}

impl<M, F> fmt::Debug for FrameBuffer<M, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FrameBuffer").field("size", &self.size).finish_non_exhaustive()
    }
}
