//! When a part is drawn, and what a scene's own error does.

use crate::{SCREEN, SMALL, support::*};
use embassy_futures::block_on;
use embedded_graphics::{pixelcolor::*, prelude::*};
use std::convert::Infallible;
use tft_panel::{Canvas, FrameBuffer, RenderError, Surface, WriteCost};

#[test]
fn a_part_is_drawn_only_where_something_has_changed() {
    let ((sim, mut display), mut renderer) = (SMALL.display(), renderer(10 * 1024));
    // The pixels sent, and how often the background and the label are drawn.
    let mut frame = |label: &str, dot: Point| {
        let mut runs = [0, 0];
        let scene = |canvas: &mut Canvas| {
            canvas.part(&SCREEN, (), |canvas| {
                runs[0] += 1;
                canvas.clear(Rgb565::BLUE)
            })?;
            canvas.part(&rectangle(32, 16, 20, 10), label, |canvas| {
                runs[1] += 1;
                canvas.clear(Rgb565::new(label.len() as u8, 0, 0))
            })?;
            Pixel(dot, Rgb565::WHITE).draw(canvas)
        };
        (pixels_sent(&sim, || display.render(&mut renderer, scene)), runs)
    };
    assert_eq!(frame("one", Point::new(100, 100)).0, 128 * 160);
    assert_eq!(frame("one", Point::new(100, 100)), (0, [0, 0]));
    assert_eq!(frame("one", Point::new(101, 100)), (2, [1, 0]));
    assert_eq!(frame("three", Point::new(101, 100)), (20 * 10, [1, 1]));
    // In the label's rows and between the changed tiles, but not in them.
    frame("three", Point::new(0, 20));
    assert_eq!(frame("three", Point::new(127, 20)), (2, [1, 0]));
}

#[test]
fn a_part_that_moves_is_drawn_again_though_it_covers_the_screen_either_way() {
    let ((sim, mut display), mut renderer) = (SMALL.display(), renderer(4096));
    for top in [-50, -60] {
        let map = rectangle(0, top, 128, 400);
        let line = |canvas: &mut Canvas| canvas.fill_solid(&rectangle(0, top + 100, 128, 1), Rgb565::RED);
        display.render(&mut renderer, |canvas| canvas.part(&map, (), line)).unwrap();
        assert_eq!(
            [40, 50].map(|y| sim.picture().pixel(Point::new(9, y)) == Some(Rgb888::RED)),
            [top == -60, top == -50]
        );
    }
}

#[test]
fn changed_tiles_are_joined_across_a_gap_only_where_a_window_costs_more() {
    // The gap of 63 pixels is 126 bytes, and a window is five writes.
    for (cost, pixels) in [(6, 2), (125, 65)] {
        let (sim, mut renderer) = (SMALL.display().0, renderer(4096));
        let mut display = SMALL.builder(&sim).write_cost(WriteCost::bytes(cost)).attach().unwrap();
        display.render(&mut renderer, |_| Ok(())).unwrap();
        let dots = [0, 64].map(|x| Pixel(Point::new(x, 0), Rgb565::RED));
        assert_eq!(pixels_sent(&sim, || display.render(&mut renderer, |canvas| canvas.draw_iter(dots))), pixels);
    }
}

type Page = fn(&mut Canvas) -> Result<(), Infallible>;

fn red(canvas: &mut Canvas) -> Result<(), Infallible> {
    canvas.clear(Rgb565::RED)
}

fn blue(canvas: &mut Canvas) -> Result<(), Infallible> {
    canvas.clear(Rgb565::BLUE)
}

#[test]
fn parts_that_are_drawn_by_different_code_are_told_apart_whatever_their_keys() {
    fn backdrop(
        canvas: &mut Canvas,
        draw: impl FnOnce(&mut Canvas) -> Result<(), Infallible>,
    ) -> Result<(), Infallible> {
        canvas.part(&SCREEN, (), |canvas| draw(canvas))
    }
    let pairs: [[Page; 2]; 4] = [
        [|c| c.part(&SCREEN, (), |c| c.clear(Rgb565::RED)), |c| c.part(&SCREEN, (), |c| c.clear(Rgb565::BLUE))],
        [|canvas| canvas.try_part(&SCREEN, 7, red), |canvas| canvas.try_part(&SCREEN, 7, blue)],
        [|canvas| canvas.part(&SCREEN, (), red as Page), |canvas| canvas.part(&SCREEN, (), blue as Page)],
        [|canvas| backdrop(canvas, red), |canvas| backdrop(canvas, blue)],
    ];
    let ((sim, mut display), mut renderer) = (SMALL.display(), renderer(4096));
    for pages in pairs {
        for (page, color) in pages.into_iter().zip([Rgb888::RED, Rgb888::BLUE]).cycle().take(3) {
            display.render(&mut renderer, page).unwrap();
            assert_eq!(sim.picture().pixel(Point::new(5, 5)), Some(color));
            assert_eq!(pixels_sent(&sim, || display.render(&mut renderer, page)), 0);
        }
    }
}

#[test]
fn renderers_that_take_turns_are_told_apart_though_their_parts_look_alike() {
    let (sim, mut display) = SMALL.display();
    let mut pages = [Rgb565::RED, Rgb565::BLUE].map(|color| (color, renderer(4096)));
    for turn in [0, 1, 0, 0, 1, 0] {
        let (color, renderer) = &mut pages[turn];
        display.render(renderer, |canvas| canvas.part(&SCREEN, (), |canvas| canvas.clear(*color))).unwrap();
        assert_eq!(sim.picture().pixel(Point::new(5, 5)), Some(Rgb888::from(*color)));
    }
}

#[derive(Debug, PartialEq)]
struct NoGlyph;

/// Fails in the first pass, or in a part near the bottom, or not at all.
fn failing(canvas: &mut Canvas, color: Rgb565, [at_once, in_a_part]: [bool; 2]) -> Result<(), NoGlyph> {
    let Ok(()) = canvas.clear(color);
    (!at_once).then_some(()).ok_or(NoGlyph)?;
    canvas.try_part(&rectangle(0, 120, 9, 9), (), |_| (!in_a_part).then_some(()).ok_or(NoGlyph))
}

#[test]
fn a_scene_s_own_error_is_returned_and_the_next_frame_is_right() {
    for is_async in [false, true] {
        let ((sim, mut blocking), (task_sim, mut in_a_task)) = (SMALL.display(), SMALL.async_display(true));
        let (sim, mut renderer) = (if is_async { task_sim } else { sim }, renderer(4096));
        let mut frame = |color, fails| {
            sim.clear_traffic();
            let scene = |canvas: &mut Canvas| failing(canvas, color, fails);
            let result = match is_async {
                false => blocking.try_render(&mut renderer, scene),
                true => block_on(in_a_task.try_render(&mut renderer, scene)),
            };
            (result, sim.traffic().pixels)
        };
        let failure = || Err(RenderError::Scene(NoGlyph));
        assert_eq!(frame(Rgb565::RED, [false; 2]), (Ok(()), 128 * 160));
        assert_eq!(frame(Rgb565::BLUE, [true, false]), (failure(), 0));
        assert_eq!(frame(Rgb565::RED, [false; 2]), (Ok(()), 0));
        assert_eq!(frame(Rgb565::BLUE, [false, true]).0, failure());
        assert_eq!(frame(Rgb565::BLUE, [false; 2]), (Ok(()), 128 * 160));
        assert_eq!(sim.violations(), []);
    }
}

/// The test that docs/animation.md shows.
#[test]
fn a_frame_buffer_shows_up_a_part_with_a_wrong_key() {
    fn lamp(surface: &mut impl Surface<Color = Rgb565>, color: Rgb565, key: Option<Rgb565>) {
        surface.part(&rectangle(5, 5, 9, 9), key, |surface| surface.clear(color)).unwrap();
    }
    for is_key_right in [true, false] {
        let ([(rendered, mut display), (flushed, mut witness)], mut renderer) =
            ([SMALL.display(), SMALL.display()], renderer(4096));
        let agree = [Rgb565::RED, Rgb565::GREEN].map(|color| {
            let (key, mut frame) =
                (is_key_right.then_some(color), FrameBuffer::new(vec![0; 128 * 160 * 2], SCREEN.size));
            let scene = |canvas: &mut Canvas| {
                lamp(canvas, color, key);
                Ok(())
            };
            display.render(&mut renderer, scene).unwrap();
            lamp(&mut frame, color, key);
            witness.flush(&mut frame).unwrap();
            rendered.picture() == flushed.picture()
        });
        assert_eq!(agree, [true, is_key_right]);
    }
}
