//! Long animations of every kind of drawing, in which `render` must always show what a frame buffer does.

use crate::actors::{Cast, waste_time};
use crate::support::{specimens::miniature, *};
use embassy_futures::block_on;
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use fastrand::Rng;
use tft_panel::{Canvas, FrameBuffer, sim::Chip};

#[test]
fn no_pixel_goes_stale_with_any_memory() {
    for seed in 0..24 {
        let rng = &mut Rng::with_seed(seed);
        let specimen = miniature(Chip::Gc9302, 100, [100, 71][rng.usize(..2)]);
        let ((expected, mut witness), (async_sim, mut in_a_task)) = (specimen.display(), specimen.async_display(true));
        let mut canvases = [1024, 2048, 10 * 1024].map(|bytes| (specimen.display(), renderer(bytes)));
        let (screen, mut async_renderer) = (witness.bounding_box(), renderer(3000));
        let (mut cast, mut frame) =
            (Cast::new(rng, &screen, 7, true), FrameBuffer::new(vec![0; 100 * 100 * 2], screen.size));
        for number in 0..60 {
            // In a run of frames that change everything, a slow scene is painted over part of what the renderer remembers.
            if number % 20 < 3 {
                cast.repaint(rng);
            }
            cast.step(rng, &screen);
            let Ok(()) = frame.clear(Rgb565::BLACK).and_then(|()| cast.draw(&mut frame));
            witness.flush(&mut frame).unwrap();
            let expected = expected.picture();
            for ((sim, display), renderer) in &mut canvases {
                sim.clear_traffic();
                display.render(renderer, |canvas| cast.draw(canvas)).unwrap();
                assert_eq!(sim.picture(), expected, "seed {seed}, frame {number}, {renderer:?}");
                assert!(sim.most_writes_to_one_pixel() <= 1);
            }
            block_on(in_a_task.render(&mut async_renderer, |canvas| cast.draw(canvas))).unwrap();
            assert_eq!(async_sim.picture(), expected, "seed {seed}, frame {number}, async");
        }
    }
}

#[test]
fn only_the_changed_part_of_a_tile_is_sent_in_2_kb_too() {
    // Tiles are 16 pixels a side in 10 kB and 32 in 2 kB, and a part of one is measured in sixteenths of that.
    for (bytes, step) in [(10 * 1024, 1), (2048, 2)] {
        let ((sim, mut display), mut renderer) = (specimens::GC9A01_ROUND.display(), renderer(bytes));
        let mut frame = |background: Rgb565, x: i32, is_slow: bool| {
            let scene = |canvas: &mut Canvas| {
                if is_slow {
                    waste_time(canvas);
                }
                canvas.clear(background).and(Pixel(Point::new(x, 100), Rgb565::WHITE).draw(canvas))
            };
            pixels_sent(&sim, || display.render(&mut renderer, scene))
        };
        frame(Rgb565::BLUE, 96, false);
        assert_eq!([103, 96].map(|x| frame(Rgb565::BLUE, x, true)), [8 * step; 2]);
        // After a slow frame that changes everything, one frame sends whole tiles.
        frame(Rgb565::RED, 96, true);
        assert_eq!([103, 96].map(|x| frame(Rgb565::RED, x, true)), [256 * step * step, 8 * step]);
    }
}

#[test]
fn what_stands_still_is_not_sent_with_what_passes_it() {
    let ((sim, mut display), mut renderer) = (crate::SMALL.display(), renderer(10 * 1024));
    let mut frame = |dot: Point| {
        pixels_sent(&sim, || {
            display.render(&mut renderer, |canvas| {
                canvas.fill_solid(&rectangle(16, 16, 4, 14), Rgb565::BLUE)?;
                Pixel(dot, Rgb565::WHITE).draw(canvas)
            })
        })
    };
    frame(Point::new(-1, -1));
    assert_eq!([(30, 20), (28, 20), (-1, -1)].map(|dot| frame(dot.into())), [1, 3, 1]);
}
