//! A whole frame in memory, which notes what really changes.

mod changes;
mod flush;
mod overwrite;

use super::cells::Cells;
use super::dots::{self, Dot};
use super::surface::{Sealed, Surface};
use crate::display::Fingerprint;
use crate::format::{Format, Rgb565};
use crate::geometry::Area;
use crate::model::LONGEST_SIDE;
use crate::pixel::{ColorReader, ColorStream, Overlay, Rows, hash, packing};
use changes::Changes;
use core::{convert::Infallible, fmt, marker::PhantomData};
use embedded_graphics_core::image::GetPixel;
use embedded_graphics_core::prelude::{DrawTarget, OriginDimensions, Pixel, Point, Size};
use embedded_graphics_core::primitives::Rectangle;
use overwrite::Span;

/// A [`Surface`] over memory that holds a whole frame. [`flush`](crate::Display::flush) sends the parts in which a
/// pixel has changed; drawing what is there already changes nothing.
///
/// The memory is any byte slice or array, borrowed or owned. A frame that is smaller than the screen goes to
/// [`flush_at`](crate::Display::flush_at). It can be read with embedded-graphics' `GetPixel`, or as [`bytes`](Self::bytes).
///
/// ```
/// use embedded_graphics::{image::GetPixel, pixelcolor::Rgb565, prelude::*};
/// use tft_panel::FrameBuffer;
/// # use tft_panel::{Builder, interface::Spi4Wire, panels, sim::{Module, Simulator}};
/// # let sim = Simulator::new(Module::ST7735_128X128);
/// # let interface = Spi4Wire::new(sim.spi_device(), sim.dc());
/// # let mut display = Builder::new(interface, panels::ST7735_128X128).init(&mut sim.delay())?;
///
/// let mut memory = [0; 128 * 128 * 2];
/// let mut frame = FrameBuffer::new(&mut memory, display.size());
/// Pixel(Point::new(5, 5), Rgb565::RED).draw(&mut frame)?;
/// assert_eq!(frame.pixel(Point::new(5, 5)), Some(Rgb565::RED));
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
    /// A black RGB565 frame of this `size`, which needs two bytes a pixel. `flush` takes the screen's size, and
    /// `flush_at` any other. Both return an error if the memory is too small.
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

    /// The top row of `area`.
    #[inline]
    fn span(&self, area: &Area) -> Span {
        let (start, cell_shift) = (self.index(area.left, area.top), self.changes.cell_shift());
        Span { start, left: area.left, length: area.width(), cell_shift }
    }

    #[inline(never)]
    fn dots(&mut self, dots: &[Dot]) {
        let (bytes, width, mut history) = (self.memory.as_mut(), self.size.width, self.history);
        let cell_shift = self.changes.cell_shift();
        for &Dot { x, y, pixel } in dots {
            let (x, y) = (u32::from(x), u32::from(y));
            if overwrite::put::<F>(bytes, (y * width + x) as usize, pixel) {
                self.changes.note(y, Cells(1u32.wrapping_shl(x >> cell_shift)));
                history = hash::fold_pixel(history, x, y, pixel);
            }
        }
        self.history = history;
    }

    fn fill(&mut self, area: &Area, pixel: u32) {
        let mut has_changed = false;
        if area.width() < area.height().min(overwrite::GROUP) {
            (area.left..area.right)
                .for_each(|x| has_changed |= self.fill_column(&Area { left: x, right: x + 1, ..*area }, pixel));
        } else {
            (area.top..area.bottom).for_each(|y| has_changed |= self.fill_row(&area.row(y), pixel));
        }
        if has_changed {
            self.history = hash::fold(hash::fold_area(self.history, area), pixel);
        }
    }

    /// Returns whether any pixel changed.
    #[inline(never)]
    fn fill_column(&mut self, column: &Area, pixel: u32) -> bool {
        let (top, stride) = (self.span(column), self.size.width as usize);
        let changed = overwrite::line::<F>(self.memory.as_mut(), top.start, stride, column.height(), pixel);
        changed
            .map(|(first, last)| self.changes.note_between(column.top + first, column.top + last, top.cells()))
            .is_some()
    }

    /// Returns whether any pixel changed.
    fn fill_row(&mut self, row: &Area, pixel: u32) -> bool {
        let cells = self.span(row).fill::<F>(self.memory.as_mut(), pixel);
        self.changes.note(row.top, cells);
        cells != Cells::NONE
    }

    fn copy(&mut self, row: &Area, source: &[u8]) {
        let cells = self.span(row).copy::<F>(self.memory.as_mut(), source);
        if cells != Cells::NONE {
            self.changes.note(row.top, cells);
            self.history =
                hash::fold_bytes(hash::fold_area(self.history, row), packing::slice::<F>(source, 0, row.width()));
        }
    }

    fn stream(&mut self, rectangle: &Rectangle, mut colors: ColorReader<'_>) {
        let Some(area) = self.clip.part_of(rectangle) else { return };
        let Scratch(scratch) = &mut Scratch::new();
        for part in (area.top..area.bottom).flat_map(|y| Scratch::parts(area.row(y))) {
            match colors.pack(&part, scratch, 0) {
                0 => return,
                length => self.copy(&Area { right: part.left + length, ..part }, scratch),
            }
        }
    }

    /// Lets `overlay` paint a copy of `row`, so that what it changes can be told.
    fn paint_row(&mut self, row: &Area, overlay: &dyn Overlay<F>, Scratch(scratch): &mut Scratch) {
        let (start, bytes) = (self.index(row.left, row.top), &*self.memory.as_mut());
        if F::ID.bits_per_pixel() % 8 == 0 {
            if !overlay.hides_bounds() {
                packing::copy(scratch, 0, packing::slice::<F>(bytes, start as u32, row.width()));
            }
        } else {
            let mut old = (start..).map(|index| packing::get::<F>(bytes, index));
            packing::pack::<F>(scratch, 0..row.width() as usize, || old.next());
        }
        overlay.paint(row, &mut Rows::new(scratch, 0, row));
        self.copy(row, scratch);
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
        dots::in_batches::<F>(pixels, self.clip, |dots| self.dots(dots));
        Ok(())
    }

    #[inline]
    fn fill_contiguous<I: IntoIterator<Item = F::Color>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        self.stream(area, ColorReader::new(area, &mut ColorStream::<_, F>::new(colors)));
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

    #[inline]
    fn clip(&self) -> &Area {
        &self.clip
    }

    fn needed_area(&self, bounds: &Rectangle) -> Option<Area> {
        self.clip.part_of(bounds)
    }

    fn draw_overlay(&mut self, overlay: &dyn Overlay<F>) {
        let Some(area) = self.clip.part_of(&overlay.bounds()) else { return };
        let mut scratch = Scratch::new();
        for row in (area.top..area.bottom).map(|y| area.row(y)) {
            if let Some(bytes) = overlay.opaque_row(&row) {
                self.copy(&row, bytes);
                continue;
            }
            for part in Scratch::parts(row).filter(|part| overlay.touches(part)) {
                self.paint_row(&part, overlay, &mut scratch);
            }
        }
    }
}

impl<M, F> fmt::Debug for FrameBuffer<M, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FrameBuffer").field("size", &self.size).finish_non_exhaustive()
    }
}

/// Pixels on the stack, on their way to the frame. Aligned, so that they can be compared as words.
#[repr(align(4))]
struct Scratch([u8; 3 * Self::PIXELS as usize]);

impl Scratch {
    /// What it holds in any format.
    const PIXELS: u32 = 64;

    #[inline]
    const fn new() -> Self {
        Self([0; 3 * Self::PIXELS as usize])
    }

    /// Cuts a row into parts that fit.
    #[inline]
    fn parts(mut row: Area) -> impl Iterator<Item = Area> {
        core::iter::from_fn(move || {
            let part = Area { right: row.right.min(row.left + Self::PIXELS), ..row };
            row.left = part.right;
            (part.left < part.right).then_some(part)
        })
    }
}
