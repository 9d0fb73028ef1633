//! Async `render`, which paints in one half of the memory while the other is being sent, where that is faster.

use super::frame::Frame;
use super::{Canvas, RenderError, Renderer, Route};
use crate::costs;
use crate::display::AsyncDisplay;
use crate::error::Error;
use crate::flavour::Async;
use crate::format::Format;
use crate::interface::AsyncInterface;
use crate::pixel::packing;
use core::{convert::Infallible, future::poll_fn, mem::swap, pin::pin, task::Poll};
use embedded_graphics_core::geometry::OriginDimensions;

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
    pub(super) async fn render_scene<S>(
        &mut self,
        renderer: &mut Renderer<'_>,
        scene: &mut impl FnMut(&mut Canvas<'_, F>) -> Result<(), S>,
    ) -> Result<(), RenderError<S, IF::Error>> {
        let Some(area) = renderer.area(self.size()) else { return Ok(()) };
        let mut frame = self.begin_frame(renderer, area, scene)?;
        self.send_frame(&mut frame, scene).await
    }

    /// Paints and sends in turn, as the blocking display does, until it is clear that overlapping the two would pay.
    pub(super) async fn send_frame<S>(
        &mut self,
        frame: &mut Frame<'_, F>,
        scene: &mut impl FnMut(&mut Canvas<'_, F>) -> Result<(), S>,
    ) -> Result<(), RenderError<S, IF::Error>> {
        let (memory, route) = (frame.take_memory(), self.route(frame));
        loop {
            if frame.gains_from_overlap(size_of_val(memory)) {
                self.send_overlapped(frame, memory, scene).await?;
                break;
            }
            let strips @ 1.. = frame.paint(memory, None, scene).map_err(RenderError::Scene)? else { break };
            let (sent, (), had_to_wait) = beside(self.send_pass(memory, strips, route), |_| ()).await;
            sent?;
            frame.record.has_background_bus = had_to_wait;
        }
        frame.record.work = frame.work;
        self.end_frame(frame);
        Ok(())
    }

    /// Sends the rest of a frame, and paints each pass while the one before it is being sent.
    async fn send_overlapped<S>(
        &mut self,
        frame: &mut Frame<'_, F>,
        memory: &mut [u32],
        scene: &mut impl FnMut(&mut Canvas<'_, F>) -> Result<(), S>,
    ) -> Result<(), RenderError<S, IF::Error>> {
        // Cutting off the corners of a round screen makes many short writes, and the bus stands idle after each.
        let route = Route { disc: None, ..self.route(frame) };
        let (mut front, mut back) = memory.split_at_mut(memory.len() / 2);
        let mut strips = frame.paint(front, None, scene).map_err(RenderError::Scene)?;
        while strips > 0 {
            let (sent, painted, _) =
                beside(self.send_pass(front, strips, route), |poll| frame.paint(back, Some(poll), scene)).await;
            sent?;
            strips = painted.map_err(RenderError::Scene)?;
            swap(&mut front, &mut back);
        }
        Ok(())
    }
}

impl<F: Format> Frame<'_, F> {
    /// Half the memory means twice the passes. So overlapping pays only if the bus sends in the background, one pass is not
    /// enough anyway, and a pass takes less time than sending all `bytes` of the memory.
    fn gains_from_overlap(&self, bytes: usize) -> bool {
        self.record.has_background_bus
            && self.pixels_left as usize > packing::capacity(F::ID, bytes)
            && u64::from(self.work.max(self.record.work)) * u64::from(costs::BYTES_IN_A_WORK_UNIT) < bytes as u64
    }
}

/// Runs `work` while a `transfer` goes on, and then waits for the transfer. Drawing cannot await, so `work` is given a
/// function to call now and then, which keeps the transfer going.
///
/// Returns both results, and whether the transfer was still going on when the work began.
async fn beside<T, W>(transfer: impl Future<Output = T>, work: impl FnOnce(&mut dyn FnMut()) -> W) -> (T, W, bool) {
    /// A window is five short writes, and each may take a poll. The long write of the pixels starts only after them.
    const POLLS_TO_START: usize = 8;

    let (mut transfer, mut progress) = (pin!(transfer), Poll::Pending);
    let waker = poll_fn(|context| Poll::Ready(context.waker().clone())).await;
    let mut poll = || {
        if progress.is_pending() {
            progress = transfer.as_mut().poll(&mut core::task::Context::from_waker(&waker));
        }
        progress.is_pending()
    };
    let is_in_background = poll();
    (1..POLLS_TO_START).for_each(|_| _ = poll());
    let result = work(&mut || _ = poll());
    let sent = match progress {
        Poll::Ready(sent) => sent,
        Poll::Pending => transfer.await,
    };
    (sent, result, is_in_background)
}
