//! Several pictures side by side on one display.

use crate::{SMALL, support::*};
use embedded_graphics::{pixelcolor::*, prelude::*, primitives::Rectangle};
use tft_panel::{Canvas, FrameBuffer, Rotation};

const VIDEO: Rectangle = rectangle(0, 10, 100, 150);
/// Each touches the video, and shares tiles with it.
const BESIDE: [Rectangle; 3] = [rectangle(0, 0, 128, 10), rectangle(100, 10, 28, 12), rectangle(100, 22, 28, 30)];

fn blue(canvas: &mut Canvas) -> Result<(), std::convert::Infallible> {
    canvas.clear(Rgb565::BLUE)
}

#[test]
fn regions_and_a_small_frame_buffer_leave_video_alone_and_it_leaves_them_alone() {
    let (sim, mut display) = SMALL.display();
    let mut renderers = BESIDE.map(|region| renderer(2048).within(region));
    let mut meter = FrameBuffer::new([0; 28 * 8 * 2], Size::new(28, 8));
    for frame in 0..3 {
        display.blit(&VIDEO, &[0xFF; 100 * 150 * 2]).unwrap();
        for (renderer, region) in renderers.iter_mut().zip(BESIDE) {
            let whole = u64::from(region.size.width * region.size.height);
            assert_eq!(pixels_sent(&sim, || display.render(renderer, blue)), if frame == 0 { whole } else { 0 });
        }
        let sent = pixels_sent(&sim, || display.flush_at(&mut meter, Point::new(100, 52)));
        assert_eq!(sent, if frame == 0 { 28 * 8 } else { 0 });
        let picture = sim.picture();
        assert!(VIDEO.points().all(|point| picture.pixel(point) == Some(Rgb888::WHITE)));
        assert!(BESIDE.iter().flat_map(PointsIter::points).all(|point| picture.pixel(point) == Some(Rgb888::BLUE)));
    }
}

#[test]
fn a_write_to_any_corner_of_a_region_makes_it_send_again() {
    let ((sim, mut display), region) = (SMALL.display(), rectangle(20, 30, 10, 10));
    let mut renderer = renderer(2048).within(region);
    display.render(&mut renderer, blue).unwrap();
    let corners = [(20, 30), (29, 30), (20, 39), (29, 39)].map(|point| (point, 100));
    for (point, pixels) in [(19, 30), (30, 39), (20, 29), (29, 40)].map(|point| (point, 0)).into_iter().chain(corners) {
        Pixel(point.into(), Rgb565::RED).draw(&mut display).unwrap();
        assert_eq!(pixels_sent(&sim, || display.render(&mut renderer, blue)), pixels, "{point:?}");
    }
}

#[test]
fn regions_that_are_no_longer_drawn_make_way_for_new_ones() {
    let (sim, mut display) = SMALL.display();
    for top in [0, 80] {
        let mut renderers = [0, 20, 40, 60].map(|y| renderer(2048).within(rectangle(0, top + y, 10, 10)));
        let mut frame = || pixels_sent(&sim, || renderers.iter_mut().try_for_each(|each| display.render(each, blue)));
        assert_eq!([frame(), frame()], [400, 0]);
    }
}

#[test]
fn a_region_or_a_frame_buffer_that_moves_is_sent_whole() {
    let ((sim, mut display), mut renderer) = (SMALL.display(), renderer(2048));
    let mut frame = FrameBuffer::new([0; 8 * 4 * 2], Size::new(8, 4));
    for (x, is_new) in [(0, true), (0, false), (40, true), (0, true)] {
        renderer = renderer.within(rectangle(x, 0, 8, 4));
        assert_eq!(pixels_sent(&sim, || display.render(&mut renderer, blue)), u64::from(is_new) * 32);
        assert_eq!(pixels_sent(&sim, || display.flush_at(&mut frame, Point::new(x, 50))), u64::from(is_new) * 32);
    }
}

#[test]
fn a_scrolled_region_notices_a_write_that_shows_in_it() {
    let sim = SMALL.display().0;
    let mut display = SMALL.builder(&sim).undocumented_scrolling().attach().unwrap();
    display.set_scroll_area(0..160).unwrap();
    display.scroll_to(50).unwrap();
    let mut renderer = renderer(2048).within(rectangle(0, 0, 10, 10));
    display.render(&mut renderer, blue).unwrap();
    for (y, pixels) in [(5, 0), (55, 100)] {
        Pixel(Point::new(5, y), Rgb565::RED).draw(&mut display).unwrap();
        assert_eq!(pixels_sent(&sim, || display.render(&mut renderer, blue)), pixels);
    }
}

#[test]
fn scrolling_makes_only_the_regions_that_it_moves_send_again() {
    for rotation in [Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270] {
        let sim = SMALL.display().0;
        let mut display = SMALL.builder(&sim).rotation(rotation).undocumented_scrolling().attach().unwrap();
        display.set_scroll_area(20..100).unwrap();
        // On the diagonal, so that they lie alike on either axis: just outside each end, and one line into it.
        for (corner, pixels) in [(10, 0), (11, 100), (99, 100), (100, 0)] {
            let mut renderer = renderer(2048).within(rectangle(corner, corner, 10, 10));
            display.render(&mut renderer, blue).unwrap();
            display.scroll_to(corner).unwrap();
            assert_eq!(pixels_sent(&sim, || display.render(&mut renderer, blue)), pixels, "{rotation:?} {corner}");
        }
    }
}
