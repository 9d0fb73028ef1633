//! Async frames beside other tasks, and painting while the bus is busy.

use crate::{SCREEN, SMALL, support::*};
use embassy_futures::block_on;
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::task::{Context, Wake, Waker};
use std::{convert::Infallible, pin::pin, sync::Arc};
use tft_panel::interface::{AsyncInterface, Bus, PixelWrite};
use tft_panel::{Builder, Canvas, FrameBuffer, Surface, panels};

struct Wakes(AtomicU32);

impl Wake for Wakes {
    fn wake(self: Arc<Self>) {
        self.0.fetch_add(1, Relaxed);
    }
}

/// Whether a call hands control to the executor, and asks to be polled again.
fn yields(call: impl Future) -> bool {
    let (mut call, wakes) = (pin!(call), Arc::new(Wakes(0.into())));
    let is_pending = call.as_mut().poll(&mut Context::from_waker(&Waker::from(wakes.clone()))).is_pending();
    if is_pending {
        block_on(call);
    }
    is_pending && wakes.0.load(Relaxed) > 0
}

#[test]
fn every_frame_lets_other_tasks_run_whether_or_not_it_sends_anything() {
    let (mut display, mut whole) = (SMALL.async_display(false).1, renderer(4096));
    let mut off_screen = renderer(4096).within(rectangle(500, 0, 9, 9));
    let mut frame = FrameBuffer::new(vec![0; 128 * 160 * 2], display.size());
    for renderer in [&mut whole, &mut off_screen, &mut renderer(0)] {
        assert!((0..2).all(|_| yields(display.render(renderer, |canvas| canvas.clear(Rgb565::BLUE)))));
    }
    assert!((0..2).all(|_| yields(display.flush(&mut frame))));
    assert!((0..2).all(|_| yields(display.flush_at(&mut frame, Point::new(0, 500)))));
}

/// The passes over each of three frames in which everything changes.
fn passes(yields: Option<bool>, extra: fn(&mut Canvas) -> Result<(), Infallible>) -> [u32; 3] {
    let (mut blocking, mut in_a_task) = (SMALL.display().1, SMALL.async_display(yields == Some(true)).1);
    let mut renderer = renderer(10 * 1024);
    [Rgb565::RED, Rgb565::GREEN, Rgb565::BLUE].map(|color| {
        let mut count = 0;
        let scene = |canvas: &mut Canvas| {
            count += 1;
            canvas.clear(color).and_then(|()| extra(canvas))
        };
        match yields {
            None => blocking.render(&mut renderer, scene).unwrap(),
            Some(_) => block_on(in_a_task.render(&mut renderer, scene)).unwrap(),
        }
        count
    })
}

#[test]
fn overlap_adds_passes_only_on_a_bus_that_yields() {
    // 40 kB of pixels take five passes in 10 kB, after the one that hashes.
    assert_eq!([passes(None, |_| Ok(())), passes(Some(false), |_| Ok(()))], [[6; 3]; 2]);
    assert!(passes(Some(true), |_| Ok(())).iter().all(|&count| count > 6));
}

#[test]
fn a_scene_that_takes_longer_than_sending_it_is_not_overlapped_even_within_a_part() {
    fn slow(canvas: &mut Canvas) -> Result<(), Infallible> {
        (0..800).try_for_each(|line| canvas.fill_solid(&rectangle(0, line % 160, 5, 1), Rgb565::WHITE))
    }
    assert_eq!(passes(Some(true), slow), [6; 3]);
    assert_eq!(passes(Some(true), |canvas| canvas.part(&SCREEN, (), slow)), [6; 3]);
}

/// Counts its pixel bytes, and can go to another thread.
struct Counter(usize);

impl AsyncInterface for Counter {
    type Error = Infallible;

    fn bus(&self) -> Bus {
        Bus::Spi4Wire
    }

    async fn command(&mut self, _: u8, _: &[u8]) -> Result<(), Infallible> {
        Ok(())
    }

    async fn pixels(&mut self, _: PixelWrite, bytes: &[u8]) -> Result<(), Infallible> {
        self.0 += bytes.len();
        Ok(())
    }
}

#[test]
fn a_frame_s_future_can_go_to_another_thread() {
    let mut display = Builder::new(Counter(0), panels::ST7735_GREEN_TAB).attach_async().unwrap();
    let mut renderer = renderer(4096);
    let frame = display.render(&mut renderer, |canvas| canvas.clear(Rgb565::BLUE));
    std::thread::scope(|scope| scope.spawn(|| block_on(frame)).join()).unwrap().unwrap();
    assert_eq!(display.release().0.0, 128 * 160 * 2);
}
