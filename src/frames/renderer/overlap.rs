//! Async `render`, which paints in one half of the memory while the other is being sent, where that is faster.
//!
//! That doubles the passes. So it pays only if the bus leaves time to paint, one pass is not enough anyway, and a pass
//! takes less time than sending all of the memory.

use super::frame::{Frame, Scene};
use super::{Canvas, RenderError, Renderer, strips::Strips};
use crate::display::AsyncDisplay;
use crate::error::Error;
use crate::flavour::Async;
use crate::format::Format;
use crate::interface::AsyncInterface;
use core::sync::atomic::{AtomicBool, Ordering::Relaxed};
use core::{convert::Infallible, future::poll_fn, mem::swap, pin::pin, task::Poll};

/// A window is five short writes. Once one is begun, it is polled so often in a row, for the long write to get under way.
const POLLS_PER_WINDOW: u8 = 8;

impl<IF: AsyncInterface, RST, F: Format, const BUFFER: usize> AsyncDisplay<IF, RST, F, BUFFER> {
    /// As [`Display::render`](crate::Display::render). Where that is faster, it paints in one half of the memory while the
    /// other is being sent. It lets other tasks run in every frame, even one in which nothing has changed.
    pub async fn render<T>(
        &mut self,
        renderer: &mut Renderer<'_>,
        draw: impl FnMut(&mut Canvas<'_, F>) -> Result<T, Infallible>,
    ) -> Result<(), Error<IF::Error>> {
        self.try_render(renderer, draw).await.map_err(RenderError::into_display)
    }

    /// As [`Display::try_render`](crate::Display::try_render).
    pub async fn try_render<T, S>(
        &mut self,
        renderer: &mut Renderer<'_>,
        mut draw: impl FnMut(&mut Canvas<'_, F>) -> Result<T, S>,
    ) -> Result<(), RenderError<S, IF::Error>> {
        let result = self.render_scene(renderer, &mut |canvas| draw(canvas).map(drop)).await;
        Async::let_others_run().await;
        result
    }

    // The scene is not `dyn` across an await, so that the future is `Send` if the scene is.
    async fn render_scene<S>(
        &mut self,
        renderer: &mut Renderer<'_>,
        scene: &mut impl FnMut(&mut Canvas<'_, F>) -> Result<(), S>,
    ) -> Result<(), RenderError<S, IF::Error>> {
        let mut may_overlap = renderer.may_overlap;
        let Some((mut frame, pixels)) = self.begin_frame(renderer, scene)? else { return Ok(()) };
        let (mut strips, mut spare, bytes) = (&mut Strips::new(), &mut Strips::new(), size_of_val(pixels));
        loop {
            let overlaps = may_overlap && frame.is_quicker_than_sending(bytes) && frame.needs_more_than(pixels);
            let (mut front, mut back) = pixels.split_at_mut(if overlaps { pixels.len() / 2 } else { pixels.len() });
            frame.paint(strips, front, None, scene).map_err(RenderError::Scene)?;
            while overlaps && may_overlap && !strips.is_empty() {
                let next = Next { frame: &mut frame, strips: spare, pixels: back, scene };
                may_overlap =
                    self.send_while_painting(strips, front, next).await? && frame.is_quicker_than_sending(bytes);
                swap(&mut front, &mut back);
                swap(&mut strips, &mut spare);
            }
            if strips.is_empty() {
                break;
            }
            may_overlap = self.send_strips(strips, front).await? && frame.is_quicker_than_sending(bytes);
        }
        renderer.may_overlap = may_overlap;
        self.end_frame(renderer, &frame);
        Ok(())
    }

    /// Returns whether the bus left any time to paint.
    async fn send_strips(&mut self, strips: &Strips, pixels: &[u32]) -> Result<bool, Error<IF::Error>> {
        let mut bus_pends = false;
        for strip in strips.joined() {
            let mut sending = pin!(self.send_strip(&strip, pixels, self.disc()));
            let watched = poll_fn(|context| {
                let progress = sending.as_mut().poll(context);
                bus_pends |= progress.is_pending();
                progress
            });
            watched.await?;
        }
        Ok(bus_pends)
    }

    /// Returns whether the bus left any time to paint.
    async fn send_while_painting<S>(
        &mut self,
        strips: &Strips,
        pixels: &[u32],
        next: Next<'_, F, impl FnMut(&mut Canvas<'_, F>) -> Result<(), S>>,
    ) -> Result<bool, RenderError<S, IF::Error>> {
        // Atomic only to keep the future `Send`.
        let has_begun_window = AtomicBool::new(false);
        let mut sending = pin!(async {
            for strip in strips.joined() {
                has_begun_window.store(true, Relaxed);
                // Not cut closer to round glass, since the bus stands idle from the end of each write until the next poll.
                self.send_strip(&strip, pixels, None).await?;
            }
            Ok::<(), Error<IF::Error>>(())
        });
        let painted = poll_fn(|context| {
            let (mut progress, mut bus_pends) = (Poll::Pending, false);
            // With this task's own waker, so that the transfer can also be awaited afterwards.
            let mut transfer = || {
                let mut polls = 1;
                while polls > 0 && progress.is_pending() {
                    has_begun_window.store(false, Relaxed);
                    progress = sending.as_mut().poll(context);
                    bus_pends |= progress.is_pending();
                    polls = if has_begun_window.load(Relaxed) { POLLS_PER_WINDOW } else { polls - 1 };
                }
            };
            transfer();
            let painted =
                next.frame.paint(next.strips, next.pixels, Some(&mut transfer), next.scene as &mut Scene<F, S>);
            Poll::Ready((painted, progress, bus_pends))
        });
        let (painted, progress, bus_pends) = painted.await;
        // Even if the scene failed, so that no transfer is cut short.
        match progress {
            Poll::Ready(result) => result?,
            Poll::Pending => sending.await?,
        }
        painted.map(|()| bus_pends).map_err(RenderError::Scene)
    }
}

/// The pass to paint while another is being sent.
struct Next<'a, F, S> {
    frame: &'a mut Frame<F>,
    strips: &'a mut Strips,
    pixels: &'a mut [u32],
    scene: &'a mut S,
}
