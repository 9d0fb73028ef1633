//! `render_scrolled`, against a frame buffer that draws the same page at an offset.

use crate::actors::Cast;
use crate::support::{specimens::*, *};
use embassy_futures::block_on;
use embedded_graphics::{pixelcolor::*, prelude::*, primitives::Rectangle};
use fastrand::Rng;
use std::convert::Infallible;
use tft_panel::sim::{Chip, Simulator};
use tft_panel::{Axis, Builder, Canvas, Display, FrameBuffer, Mirroring, Offset, Surface};

fn start(specimen: Specimen, (rotation, mirroring): Orientation) -> (Simulator, Display<Wires>) {
    let sim = Simulator::new(specimen.module);
    let builder = specimen.builder(&sim).rotation(rotation).mirroring(mirroring).undocumented_scrolling();
    let display = builder.init(&mut sim.delay()).unwrap();
    (sim, display)
}

fn along(axis: Axis, distance: i32) -> Point {
    if axis == Axis::Vertical { Point::new(0, distance) } else { Point::new(distance, 0) }
}

/// Scrolls a random page back and forth, in all of the screen or in a region, and checks every frame.
fn wander(specimen: Specimen, orientation: Orientation, seed: u64, frames: usize) {
    let rng = &mut Rng::with_seed(seed);
    let ((sim, mut display), (expected, mut witness)) = (start(specimen, orientation), start(specimen, orientation));
    let paced = Paced { interface: Wires::new(sim.spi_device(), sim.dc()), yields: true };
    let builder = Builder::new(paced, specimen.panel).rotation(orientation.0).mirroring(orientation.1);
    let mut in_a_task = seed.is_multiple_of(3).then(|| builder.undocumented_scrolling().attach_async().unwrap());

    let (screen, axis) = (display.bounding_box(), display.scroll().axis());
    let inset = |by: Point| Rectangle::with_corners(by, screen.bottom_right().unwrap() - by / 2);
    let region = [screen, screen, inset(along(axis, rng.i32(1..20))), inset(Point::new(7, 5))][rng.usize(..4)];
    let mut renderer = renderer([2048, 4000, 10 * 1024][rng.usize(..3)]).within(region);
    // Near where the page is moved on the canvas, and far along it.
    let mut position = along(axis, [0, 1000, -2060, 1 << 24][rng.usize(..4)]);
    let stage = Rectangle::new(position, screen.size).offset(30);
    // A dither repeats every four pixels, so only then is it the same whether or not it has scrolled.
    let step = [1, 4][rng.usize(..2)];
    let mut cast = Cast::new(rng, &stage, 12, step == 4);
    let mut frame = FrameBuffer::new(vec![0; 2 * (screen.size.width * screen.size.height) as usize], screen.size);
    for number in 0..frames {
        cast.step(rng, &stage);
        position = match rng.u8(..16) {
            0 => position + Point::new(rng.i32(-3..=3), rng.i32(-3..=3)),
            1 => position + along(axis, rng.i32(-150..150)),
            2 => Point::new(stage.top_left.x + 30, stage.top_left.y + 30),
            3 => position,
            _ => position + along(axis, rng.i32(-20..=24)),
        };
        position = position / step * step;
        if number % 16 > 12 {
            cast.repaint(rng);
        }
        match &mut in_a_task {
            Some(display) => block_on(display.render_scrolled(&mut renderer, position, |page| cast.draw(page))),
            None => display.render_scrolled(&mut renderer, position, |page| cast.draw(page)),
        }
        .unwrap();
        let Ok(()) = frame.clear(Rgb565::BLACK);
        let Ok(()) = frame.part(&region, (), |frame| cast.draw(&mut frame.offset(-position)));
        witness.flush(&mut frame).unwrap();
        assert_eq!(sim.picture(), expected.picture(), "{specimen:?} {orientation:?}, seed {seed}, frame {number}");
    }
}

#[test]
fn a_page_is_right_in_every_orientation_on_a_chip_with_hidden_rows() {
    for (seed, orientation) in (0..40).zip(orientations().collect::<Vec<_>>().into_iter().cycle()) {
        wander(miniature(Chip::Gc9302, 52, 75), orientation, seed, 50);
    }
}

#[test]
fn a_page_is_right_on_every_preset_that_takes_rgb565_on_spi() {
    let presets = presets().filter(|preset| !needs_widening(preset.chip, Wiring::Spi4Wire.bus()));
    for (seed, (specimen, rotation)) in (100..).zip(presets.zip(ROTATIONS.into_iter().cycle())) {
        wander(specimen, (rotation, Mirroring::None), seed, 4);
    }
}

/// Stripes that are unlike each other, on as much of the page as may be needed.
fn stripes(page: &mut impl Surface<Color = Rgb565>, axis: Axis) -> Result<(), Infallible> {
    let size = if axis == Axis::Vertical { Size::new(500, 7) } else { Size::new(7, 500) };
    (-60..900).try_for_each(|stripe: i32| {
        page.fill_solid(&Rectangle::new(along(axis, 7 * stripe), size), Rgb565::new(stripe as u8, 63, 0))
    })
}

#[test]
fn only_the_lines_that_appear_are_sent_however_far_a_page_scrolls() {
    for rotation in ROTATIONS {
        let (sim, mut display) = start(ST7735_80X160_IPS, (rotation, Mirroring::None));
        let (axis, mut renderer) = (display.scroll().axis(), renderer(10 * 1024));
        let mut frame = |position| {
            let scene = |page: &mut Offset<Canvas>| stripes(page, axis);
            pixels_sent(&sim, || display.render_scrolled(&mut renderer, along(axis, position), scene))
        };
        assert_eq!([frame(0), frame(0), frame(6), frame(-10), frame(0)], [160, 0, 6, 16, 10].map(|lines| 80 * lines));
        assert!((1..=100).all(|step| frame(50 * step) == 80 * 50));
        assert_eq!(frame(0), 80 * 160);
    }
}

#[test]
fn a_header_is_left_alone_and_the_page_knows_what_shows() {
    let (sim, mut display) = start(ST7735_80X160_IPS, (ROTATIONS[0], Mirroring::None));
    let (mut header, mut list) =
        (renderer(2048).within(rectangle(0, 0, 80, 20)), renderer(4096).within(rectangle(0, 20, 80, 140)));
    for (top, pixels) in [(0, 80 * 160), (4, 80 * 4), (8, 80 * 4)] {
        sim.clear_traffic();
        let scene = |page: &mut Offset<Canvas>| {
            assert_eq!(page.bounding_box(), rectangle(0, top, 80, 160));
            stripes(page, Axis::Vertical)
        };
        display.render_scrolled(&mut list, Point::new(0, top), scene).unwrap();
        display.render(&mut header, |canvas| canvas.clear(Rgb565::BLUE)).unwrap();
        assert_eq!(sim.traffic().pixels, pixels);
        assert_eq!(sim.picture().pixel(Point::new(79, 19)), Some(Rgb888::BLUE));
    }
}

#[test]
fn a_page_that_the_display_cannot_scroll_is_rendered_as_any_scene() {
    let ((sim, mut display), (expected, mut witness)) = (GC9A01_ROUND.display(), GC9A01_ROUND.display());
    let (mut scrolled, mut plain) = (renderer(4096), renderer(4096));
    for position in [0, 9, -300].map(|top| Point::new(0, top)) {
        display.render_scrolled(&mut scrolled, position, |page| stripes(page, Axis::Vertical)).unwrap();
        witness.render(&mut plain, |canvas| stripes(&mut canvas.offset(-position), Axis::Vertical)).unwrap();
        assert_eq!((sim.picture(), display.scroll().lines()), (expected.picture(), 0..0));
    }
}

#[test]
fn two_pages_and_plain_frames_can_take_turns() {
    let upright = (ROTATIONS[0], Mirroring::None);
    let ((sim, mut display), (expected, mut witness)) =
        (start(ST7735_80X160_IPS, upright), start(ST7735_80X160_IPS, upright));
    let halves = [rectangle(0, 0, 80, 70), rectangle(0, 70, 80, 90)];
    let [mut renderers, mut witnesses] = [(); 2].map(|()| halves.map(|half| renderer(3000).within(half)));
    let rng = &mut Rng::with_seed(1);
    for number in 0..60 {
        let (half, position) = (if number < 2 { number } else { rng.usize(..2) }, Point::new(0, rng.i32(-30..30)));
        let plainly = |canvas: &mut Canvas| stripes(&mut canvas.offset(-position), Axis::Vertical);
        match rng.u8(..3) {
            0 => display.render(&mut renderers[half], plainly),
            _ => display.render_scrolled(&mut renderers[half], position, |page| stripes(page, Axis::Vertical)),
        }
        .unwrap();
        witness.render(&mut witnesses[half], plainly).unwrap();
        assert_eq!(sim.picture(), expected.picture(), "frame {number}");
    }
}
