//! `pixel_stream`: one window, filled by slices as the user gets them.

mod plan;

use crate::display::{Buffer, Wire};
use crate::error::Error;
use crate::flavour::flavoured;
use crate::format::{Format, Rgb565Format};
use crate::geometry::Area;
use crate::in_range::InRange;
use crate::interface::PixelWrite;
use crate::pixel::copy_swapped;
use core::fmt;
use embedded_graphics_core::{geometry::OriginDimensions, primitives::Rectangle};
use plan::Plan;

/// An open window on the display `D`, which takes its pixels in slices of any length. It suits pixels that arrive piece by
/// piece, as from a camera or a decoder. It is made by [`pixel_stream`](crate::Display::pixel_stream).
///
/// ```
/// # use embedded_graphics::{prelude::*, primitives::Rectangle};
/// # use tft_panel::{Builder, interface::Spi4Wire, panels, sim::{Module, Simulator}};
/// # let sim = Simulator::new(Module::GC9A01_ROUND);
/// # let interface = Spi4Wire::new(sim.spi_device(), sim.dc());
/// # let mut display = Builder::new(interface, panels::GC9A01_ROUND).init(&mut sim.delay())?;
/// # let packets = [0xFF; 160 * 120 * 2].chunks(1023);
/// let mut stream = display.pixel_stream(&Rectangle::new(Point::new(40, 60), Size::new(160, 120)))?;
/// for packet in packets {
///     stream.write(packet)?;
/// }
/// stream.finish()?;
/// # assert_eq!(sim.picture().pixel(Point::new(199, 179)).unwrap().r(), 255);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// The write ends by itself with the window's last pixel. You may drop a stream before that, and the display's next call
/// still works. Until that call, a CS pin that the interface drives stays low, unless you call [`finish`](Self::finish).
/// One user has reported that a GC9A01 draws a partly filled window wrongly.
///
/// After a write fails or its future is dropped, the driver cannot know how many pixels arrived. Every later call then
/// gives [`Error::StreamInterrupted`], so open a new stream.
#[must_use = "the window waits for its pixels"]
pub struct PixelStream<'a, D> {
    display: &'a mut D,
    write: PixelWrite,
    plan: Plan,
}

impl<D> fmt::Debug for PixelStream<'_, D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PixelStream").field("bytes_left", &self.plan.bytes_left()).finish_non_exhaustive()
    }
}

flavoured!(
    impl<IF: Interface, RST, F: Format, const BUFFER: usize> Display<IF, RST, F, BUFFER> {
        /// Opens a window on `area`, which must be wholly on the screen, to be filled slice by slice. All of it is sent,
        /// even the hidden corners of a round screen.
        pub async fn pixel_stream(&mut self, area: &Rectangle) -> Result<PixelStream<'_, Self>, Error<IF::Error>> {
            let area = Area::within(area, self.size()).ok_or(Error::OutOfBounds)?;
            let write = io!(self.wire.open(self.wire.window_for(&area)))?;
            Ok(PixelStream { display: self, write, plan: Plan::new(F::ID, area.pixels()) })
        }
    }

    impl<IF: Interface, RST, F: Format, const BUFFER: usize> PixelStream<'_, Display<IF, RST, F, BUFFER>> {
        /// Sends the next bytes in [wire order](crate::format): for RGB565, two a pixel with the high one first. A slice may
        /// end anywhere, because the stream keeps an incomplete pixel until the next call.
        ///
        /// A slice that does not fit the rest of the window gives [`Error::TooManyPixels`]. None of it is sent, and the
        /// stream stays usable.
        pub async fn write(&mut self, bytes: &[u8]) -> Result<(), Error<IF::Error>> {
            self.plan.admit(bytes.len())?;
            Ok(io!(self.display.wire.carry_on(&mut self.write, &mut self.plan, bytes))?)
        }

        /// Ends the write. If the window is not full, this gives [`Error::TooFewPixels`].
        pub async fn finish(self) -> Result<(), Error<IF::Error>> {
            let outcome = self.plan.outcome();
            if outcome.is_err() {
                io!(self.display.wire.close())?;
            }
            outcome
        }
    }

    impl<IF: Interface, RST, F: Rgb565Format, const BUFFER: usize> PixelStream<'_, Display<IF, RST, F, BUFFER>> {
        /// As [`write`](Self::write), for RGB565 values as numbers: `0xF800` is red. They pass through the display's buffer.
        pub async fn write_words(&mut self, words: &[u16]) -> Result<(), Error<IF::Error>> {
            self.plan.admit(size_of_val(words))?;
            if cfg!(target_endian = "big") {
                return io!(self.write(bytemuck::must_cast_slice(words)));
            }
            Ok(io!(self.write_swapped(bytemuck::must_cast_slice(words)))?)
        }

        /// As [`write`](Self::write), for little-endian RGB565, such as ffmpeg's `rgb565le`. The bytes pass through the
        /// display's buffer. A slice may end in the middle of a pixel, which the next call of this method completes.
        pub async fn write_le_bytes(&mut self, mut bytes: &[u8]) -> Result<(), Error<IF::Error>> {
            self.plan.admit(bytes.len())?;
            if let [high, rest @ ..] = bytes
                && let Some(low) = self.plan.exchange_half_pixel(*high)
            {
                bytes = rest;
                io!(self.write(&[low]))?;
            }
            let (pixels, half_pixel) = bytes.as_chunks();
            io!(self.write_swapped(pixels))?;
            io!(self.write(half_pixel))
        }

        async fn write_swapped(&mut self, pixels: &[[u8; 2]]) -> Result<(), IF::Error> {
            for pixels in pixels.chunks(Buffer::<F, BUFFER>::PIXELS) {
                copy_swapped(self.display.buffer.bytes.as_chunks_mut().0.get_mut(..pixels.len()).in_range(), pixels);
                let bytes = self.display.buffer.whole(pixels.len());
                io!(self.display.wire.carry_on(&mut self.write, &mut self.plan, bytes))?;
            }
            Ok(())
        }
    }

    impl<IF: Interface, F: Format> Wire<IF, F, Flavour> {
        async fn carry_on(&mut self, write: &mut PixelWrite, plan: &mut Plan, bytes: &[u8]) -> Result<(), IF::Error> {
            let ready = plan.begin_write::<F>(bytes, self.interface.bus());
            for part in ready.parts() {
                io!(self.write(write, part))?;
            }
            if ready.fills_window {
                io!(self.close())?;
            }
            plan.end_write();
            Ok(())
        }
    }
);
