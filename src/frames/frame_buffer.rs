//! A whole frame in memory, which notes what really changes.

use super::hash;
use crate::display::{Fingerprint, Image};
use crate::error::Error;
use crate::flavour::flavoured;
use crate::format::{Format, Rgb565};
use crate::geometry::Area;
use crate::model::LONGEST_SIDE;
use crate::pixel::{ColorCursor, Colors, packing};
use core::{convert::Infallible, fmt, marker::PhantomData};
use embedded_graphics_core::prelude::{DrawTarget, OriginDimensions, Pixel, Size};
use embedded_graphics_core::primitives::Rectangle;

/// A `DrawTarget` over memory that holds the whole screen. [`flush`](crate::Display::flush) sends the parts in which a
/// pixel has changed; drawing what is there already changes nothing.
///
/// The memory is any byte slice or array, borrowed or owned.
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
pub struct FrameBuffer<M, F = Rgb565> {
    memory: M,
    size: Size,
    changes: Changes,
    /// A hash of every change so far. Equal histories mean equal pictures.
    history: u32,
    flushed: Option<Fingerprint>,
    format: PhantomData<F>,
}

impl<M: AsMut<[u8]>> FrameBuffer<M> {
    /// A black RGB565 frame of the display's `size`, which needs two bytes a pixel. If the size is wrong or the memory too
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
        let history = hash::fold_area(hash::BLANK, &Area::of(size));
        Self { memory, size, changes: Changes::new(size), history, flushed: None, format: PhantomData }
    }

    fn bytes_for(size: Size) -> usize {
        usize::try_from(packing::byte_length(F::ID, size.width * size.height)).unwrap_or(usize::MAX)
    }

    fn check<E>(&mut self, screen: Size) -> Result<(), Error<E>> {
        let needed = Self::bytes_for(screen);
        match self.memory.as_mut().len() {
            _ if self.size != screen => Err(Error::WrongSize),
            length if length < needed => Err(Error::TooLittleMemory { needed }),
            _ => Ok(()),
        }
    }

    /// Gives back the memory, which holds the frame in [wire order](crate::format).
    pub fn release(self) -> M {
        self.memory
    }

    #[inline]
    fn set(&mut self, x: u32, y: u32, pixel: u32) {
        let (bytes, index) = (self.memory.as_mut(), (y * self.size.width + x) as usize);
        if packing::get::<F>(bytes, index) != pixel {
            packing::put::<F>(bytes, index, pixel);
            self.changes.note(x, y);
            self.history = hash::fold_pixel(self.history, x, y, pixel);
        }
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

    fn draw_iter<I: IntoIterator<Item = Pixel<F::Color>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            if let Some((x, y)) = Area::clip_point(point, self.size) {
                self.set(x, y, F::encode(color));
            }
        }
        Ok(())
    }

    fn fill_contiguous<I: IntoIterator<Item = F::Color>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        if let Some(visible) = Area::clip(area, self.size) {
            let mut colors = Colors::<_, F>::new(colors);
            ColorCursor::new(area).for_each::<F>(&mut colors, &visible, |x, y, pixel| self.set(x, y, pixel));
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: F::Color) -> Result<(), Infallible> {
        if let Some(area) = Area::clip(area, self.size) {
            let pixel = F::encode(color);
            (area.top..area.bottom).for_each(|y| (area.left..area.right).for_each(|x| self.set(x, y, pixel)));
        }
        Ok(())
    }
}

impl<M, F> fmt::Debug for FrameBuffer<M, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FrameBuffer").field("size", &self.size).finish_non_exhaustive()
    }
}

/// The frame as cells, a bit for each that has changed. On 240 by 240, a cell is 8 by 4 pixels.
struct Changes {
    rows: [u32; 64],
    x_shift: u32,
    y_shift: u32,
}

impl Changes {
    fn new(size: Size) -> Self {
        let shift = |length: u32, cells: u32| length.div_ceil(cells).next_power_of_two().trailing_zeros();
        Self { rows: [0; 64], x_shift: shift(size.width, u32::BITS), y_shift: shift(size.height, 64) }
    }

    #[inline]
    fn note(&mut self, x: u32, y: u32) {
        if let Some(row) = self.rows.get_mut((y >> self.y_shift) as usize) {
            *row |= 1u32.wrapping_shl(x >> self.x_shift);
        }
    }

    /// Takes out the first run of changed cells, and the same run in as many rows below as have all of it. The area
    /// may reach beyond the frame's edges.
    fn take_next(&mut self) -> Option<Area> {
        let (top, &cells) = self.rows.iter().enumerate().find(|(_, cells)| **cells != 0)?;
        let left = cells.trailing_zeros();
        let length = (cells >> left).trailing_ones();
        let run = u32::MAX >> (u32::BITS - length) << left;
        let rows = self.rows.iter_mut().skip(top).take_while(|cells| **cells & run == run);
        let bottom = top + rows.map(|cells| *cells &= !run).count();
        Some(Area {
            left: left << self.x_shift,
            top: (top as u32) << self.y_shift,
            right: (left + length) << self.x_shift,
            bottom: (bottom as u32) << self.y_shift,
        })
    }
}

flavoured!(
    impl<IF: Interface, RST, F: Format, const BUFFER: usize> Display<IF, RST, F, BUFFER> {
        /// Sends what has changed in `frame` since it was last flushed. It shows where it is drawn, however the screen
        /// is scrolled. After any other write to the display, or an error, the frame is sent whole.
        pub async fn flush(&mut self, frame: &mut FrameBuffer<impl AsMut<[u8]>, F>) -> Result<(), Error<IF::Error>> {
            frame.check(self.size())?;
            if self.take_picture(frame.flushed.take()).is_none() {
                frame.changes.rows.fill(u32::MAX);
            }
            let (screen, scroll) = (Area::of(frame.size), self.scroll());
            let image = Image::of_bytes(frame.memory.as_mut(), 0, &screen);
            while let Some(cells) = frame.changes.take_next() {
                if let Some(area) = cells.intersection(&screen) {
                    io!(self.present(&area, &image, scroll, self.disc()))?;
                }
            }
            self.keep_picture(&screen, *frame.flushed.insert(hash::fingerprint(frame.history)));
            Ok(())
        }
    }
);
