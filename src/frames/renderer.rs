//! Redraws a whole scene without a frame buffer, and sends only what changed.
//!
//! A first pass draws nothing, and folds each drawing call into a hash for every tile that it touches. Further passes
//! paint as many of the changed tiles as the memory holds, joined into strips, and send them.

mod canvas;
mod frame;
mod grid;
mod hasher;
mod painter;
mod strip;

pub use canvas::Canvas;

use crate::display::{Display, Fingerprint, Image};
use crate::error::Error;
use crate::flavour::flavoured;
use crate::format::Format;
use crate::geometry::{Area, Disc};
use crate::interface;
use core::{convert::Infallible, fmt};
use embedded_graphics_core::geometry::OriginDimensions;
use frame::{Frame, FrameAndRoom};
use strip::{Strip, Strips};

/// The memory that [`render`](Display::render) works in, and its record of what the glass shows.
///
/// ```
/// use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::*};
/// use tft_panel::Renderer;
/// # use tft_panel::{Builder, interface::Spi4Wire, panels, sim::{Module, Simulator}};
/// # let sim = Simulator::new(Module::GC9A01_ROUND);
/// # let interface = Spi4Wire::new(sim.spi_device(), sim.dc());
/// # let mut display = Builder::new(interface, panels::GC9A01_ROUND).init(&mut sim.delay())?;
///
/// let mut memory = [0; 10 * 1024];
/// let mut renderer = Renderer::new(&mut memory);
/// for x in 100..104 {
///     display.render(&mut renderer, |canvas| {
///         canvas.clear(Rgb565::BLUE)?;
///         Circle::new(Point::new(x, 100), 30).into_styled(PrimitiveStyle::with_fill(Rgb565::WHITE)).draw(canvas)
///     })?;
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Renderer<'a> {
    memory: &'a mut [u8],
    /// The picture that the hashes in `memory` stand for.
    picture: Option<Fingerprint>,
}

impl<'a> Renderer<'a> {
    /// Works in `memory`, whatever it holds. 2 kB is enough for any preset; more means fewer passes over the scene, and
    /// 10 kB suits a round 240 by 240 panel.
    pub const fn new(memory: &'a mut [u8]) -> Self {
        Self { memory, picture: None }
    }
}

impl fmt::Debug for Renderer<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Renderer").field("bytes", &self.memory.len()).finish_non_exhaustive()
    }
}

flavoured!(
    impl<IF: Interface, RST, F: Format, const BUFFER: usize> Display<IF, RST, F, BUFFER> {
        /// Hashes the scene, and finds the tiles in which it differs from the glass.
        fn begin_frame<'a>(
            &mut self,
            memory: &'a mut [u8],
            remembered: Option<Fingerprint>,
            draw: &mut dyn FnMut(&mut Canvas<'_, F>),
        ) -> Result<FrameAndRoom<'a, F>, Error<IF::Error>> {
            let (mut frame, room) = Frame::new(memory, self.size())?;
            let held = self.take_picture(remembered);
            frame.find_changes(room, held, self.disc(), draw);
            Ok((frame, room))
        }

        async fn send_strips(&mut self, strips: &[Strip], bytes: &[u8], disc: Option<Disc>) -> Result<(), IF::Error> {
            let scroll = self.scroll();
            for strip in strips {
                io!(self.present(&strip.area, &Image::of_bytes(bytes, strip.first, &strip.area), scroll, disc))?;
            }
            Ok(())
        }

        async fn paint_and_send_in_turn(
            &mut self,
            frame: &mut Frame<'_, F>,
            room: &mut [u8],
            draw: &mut impl FnMut(&mut Canvas<'_, F>),
        ) -> Result<(), IF::Error> {
            let mut strips = Strips::new();
            while frame.paint_next(&mut strips, room, None, draw) {
                io!(self.send_strips(&strips, room, self.disc()))?;
            }
            Ok(())
        }
    }
);

impl<IF: interface::Interface, RST, F: Format, const BUFFER: usize> Display<IF, RST, F, BUFFER> {
    /// Shows the scene that `draw` draws, with no flicker: only what changed since the last frame is sent, and each
    /// pixel at most once. See [`Renderer`] for an example.
    ///
    /// `draw` gets a black [`Canvas`] as large as the screen. It is called several times a frame, and **must draw the
    /// same each time**: read clocks and sensors before the call. The scene shows where it is drawn, however the screen
    /// is scrolled. After any other write to the display, or an error, the next frame is sent whole.
    ///
    /// Changes are found by a 32-bit hash for each tile, so about one changed tile in four billion is missed until it
    /// next changes. Where that will not do, use a [`FrameBuffer`](crate::FrameBuffer).
    pub fn render<T>(
        &mut self,
        renderer: &mut Renderer<'_>,
        mut draw: impl FnMut(&mut Canvas<'_, F>) -> Result<T, Infallible>,
    ) -> Result<(), Error<IF::Error>> {
        // As `dyn`, so that the renderer is compiled once for every scene.
        let mut draw: &mut dyn FnMut(&mut Canvas<'_, F>) = &mut |canvas| drop(draw(canvas));
        let (mut frame, room) = self.begin_frame(renderer.memory, renderer.picture.take(), draw)?;
        self.paint_and_send_in_turn(&mut frame, room, &mut draw)?;
        renderer.picture = Some(frame.picture());
        self.keep_picture(&Area::of(self.size()), frame.picture());
        Ok(())
    }
}

#[cfg(feature = "async")]
impl<IF: interface::AsyncInterface, RST, F: Format, const BUFFER: usize> crate::AsyncDisplay<IF, RST, F, BUFFER> {
    /// As [`Display::render`]. Where that is faster, it paints in one half of the memory while the other is being sent.
    pub async fn render<T>(
        &mut self,
        renderer: &mut Renderer<'_>,
        mut draw: impl FnMut(&mut Canvas<'_, F>) -> Result<T, Infallible>,
    ) -> Result<(), Error<IF::Error>> {
        let mut draw = |canvas: &mut Canvas<'_, F>| drop(draw(canvas));
        let (mut frame, room) = self.begin_frame(renderer.memory, renderer.picture.take(), &mut draw)?;
        if frame.gains_by_overlap(room.len()) {
            self.paint_while_sending(&mut frame, room, &mut draw).await?;
        } else {
            self.paint_and_send_in_turn(&mut frame, room, &mut draw).await?;
        }
        renderer.picture = Some(frame.picture());
        self.keep_picture(&Area::of(self.size()), frame.picture());
        Ok(())
    }

    async fn paint_while_sending(
        &mut self,
        frame: &mut Frame<'_, F>,
        room: &mut [u8],
        draw: &mut impl FnMut(&mut Canvas<'_, F>),
    ) -> Result<(), IF::Error> {
        use core::{future::poll_fn, mem::swap, pin::pin, task::Poll};

        let (mut front, mut back) = room.split_at_mut(room.len() / 2);
        let (mut front_strips, mut back_strips) = (&mut Strips::new(), &mut Strips::new());
        frame.paint_next(front_strips, front, None, draw);
        while !front_strips.is_empty() {
            {
                // Strips go uncut, as long writes: the bus stands idle from the end of each write until the next poll.
                let mut sending = pin!(self.send_strips(front_strips, front, None));
                // Drawing never yields, so the canvas polls the transfer as it goes, with this task's own waker.
                let progress = poll_fn(|context| {
                    let mut progress = Poll::Pending;
                    let mut keep_sending = || {
                        if progress.is_pending() {
                            progress = sending.as_mut().poll(context);
                        }
                    };
                    frame.paint_next(back_strips, back, Some(&mut keep_sending), draw);
                    Poll::Ready(progress)
                });
                match progress.await {
                    Poll::Ready(result) => result?,
                    Poll::Pending => sending.await?,
                }
            }
            swap(&mut front, &mut back);
            swap(&mut front_strips, &mut back_strips);
        }
        Ok(())
    }
}
