//! One picture however it is cut up, and only the tiles that change.

use super::figure::{Figure, Scale};
use crate::support::renderer;
use core::{convert::Infallible, fmt::Debug};
use embassy_futures::block_on;
use embedded_graphics::pixelcolor::{Gray4, Gray8, Rgb565, Rgb888};
use embedded_graphics::{image::GetPixel, prelude::*, primitives::Rectangle};
use fastrand::Rng;
use tft_panel::format::{self, Format};
use tft_panel::interface::{AsyncInterface, Interface, QspiSingleLane, Spi4Wire};
use tft_panel::models::{gc9c01::Gc9c01, st7735r::St7735r};
use tft_panel::sim::{self, Bus, Chip, Module, Simulator};
use tft_panel::smooth::{Coverage, Ends, Paint};
use tft_panel::{Bitmap, Builder, FrameBuffer, NoPin, Panel, Renderer, Surface, WriteCost};

type Board<IF, F> = (Simulator, Builder<IF, NoPin, F>);

const SIZE: Size = Size::new(120, 96);

/// The one chip and bus that take every format but RGB444.
fn board<F: Format>(format: F) -> Board<QspiSingleLane<sim::SpiDevice>, F> {
    let sim = Simulator::with_bus(Module::new(Chip::Gc9c01, 120, 96), Bus::Qspi);
    let builder = Builder::new(QspiSingleLane::new(sim.spi_device()), Panel::new::<Gc9c01>(120, 96));
    (sim, builder.format(format).write_cost(WriteCost::bytes(0)))
}

/// Draws one random thing for each seed, every other one in a part.
fn scene<S: Surface<Color: From<Rgb888>>>(surface: &mut S, seeds: &[u64]) -> Result<(), Infallible> {
    seeds.iter().try_for_each(|&seed| match seed % 2 {
        0 => surface.part(&Rectangle::new(Point::new(7, 5), Size::new(100, 83)), seed, |surface| thing(surface, seed)),
        _ => thing(surface, seed),
    })
}

fn thing<S: Surface<Color: From<Rgb888>>>(surface: &mut S, seed: u64) -> Result<(), Infallible> {
    let rng = &mut Rng::with_seed(seed);
    let [color, other] = [(); 2].map(|()| S::Color::from(Rgb888::new(rng.u8(..), rng.u8(..), rng.u8(..))));
    let area = Rectangle::new(Point::new(rng.i32(-20..100), rng.i32(-20..80)), Size::new(rng.u32(..40), rng.u32(..40)));
    let noise: Vec<u8> = (0..2 * area.size.width * area.size.height).map(|_| rng.u8(..)).collect();
    let grays = noise.iter().map(|byte| Gray4::new(byte >> 4));
    match rng.u8(..12) {
        0 => surface.fill_translucent(&area, color, rng.u8(..)),
        1 => surface.masked_bitmap(&Bitmap::new(&noise, area.size.width), &noise, area.top_left),
        2 => Coverage::new(surface, color).fill_contiguous(&area, grays),
        3 => Coverage::new(surface, color).draw_iter(area.points().zip(grays).map(|(at, gray)| Pixel(at, gray))),
        _ => {
            let paint = Paint::gradient(color, if rng.bool() { color } else { other });
            let paint = if rng.bool() { paint } else { paint.alpha(rng.u8(..)) };
            Scale([6.0, 40.0, 90.0][rng.usize(..3)]).any(rng, (60.0, 48.0)).fill(surface, paint)
        }
    }
}

fn rgb444_board(format: format::Rgb444) -> Board<Spi4Wire<sim::SpiDevice, sim::Pin>, format::Rgb444> {
    let sim = Simulator::new(Module::new(Chip::St7735r, 120, 96));
    let builder = Builder::new(Spi4Wire::new(sim.spi_device(), sim.dc()), Panel::new::<St7735r>(120, 96));
    (sim, builder.format(format))
}

fn check_format<IF, F>(board: fn(F) -> Board<IF, F>, format: F, frames: u32)
where
    IF: Interface<Error: Debug> + AsyncInterface<Error: Debug>,
    F: Format<Color: From<Rgb888>>,
{
    let start = || {
        let (sim, builder) = board(format);
        (builder.init(&mut sim.delay()).unwrap(), sim)
    };
    let (mut buffered, expected) = start();
    let mut canvases = [1300, 4001, 50_000].map(|bytes| (start(), renderer(bytes)));
    let (async_sim, builder) = board(format);
    let (mut async_display, mut async_renderer) =
        (block_on(builder.init_async(&mut async_sim.delay())).unwrap(), renderer(3000));

    let mut rng = Rng::with_seed(F::ID.bits_per_pixel().into());
    let mut seeds = [(); 8].map(|()| rng.u64(..));
    for _ in 0..frames {
        seeds[rng.usize(..8)] = rng.u64(..);
        let mut frame = FrameBuffer::with_format(vec![0; 120 * 96 * 3], SIZE, format);
        let Ok(()) = scene(&mut frame, &seeds);
        buffered.flush(&mut frame).unwrap();
        for ((display, sim), renderer) in &mut canvases {
            display.render(renderer, |canvas| scene(canvas, &seeds)).unwrap();
            assert_eq!(sim.picture(), expected.picture(), "{:?} {seeds:?}", F::ID);
        }
        block_on(async_display.render(&mut async_renderer, |canvas| scene(canvas, &seeds))).unwrap();
        assert_eq!(async_sim.picture(), expected.picture(), "async {:?} {seeds:?}", F::ID);
    }
}

#[test]
fn canvases_of_any_memory_show_what_a_frame_buffer_does() {
    check_format(board, format::Rgb565, 40);
    check_format(board, format::Gray8, 40);
    check_format(board, format::Rgb888, 8);
    check_format(board, format::Rgb666, 8);
    check_format(rgb444_board, format::Rgb444, 8);
    check_format(board, format::Rgb332, 8);
    check_format(board, format::Rgb111, 8);
}

#[test]
fn a_figure_drawn_a_pixel_at_a_time_has_no_seams() {
    let mut rng = Rng::with_seed(1);
    let frame = || FrameBuffer::with_format([0; 40 * 40], Size::new_equal(40), format::Gray8);
    for _ in 0..600 {
        let (figure, mut whole, mut pieces) =
            (Scale([3.0, 20.0, 60.0][rng.usize(..3)]).any(&mut rng, (20.0, 20.0)), frame(), frame());
        let fill = |frame: &mut _| figure.fill(frame, Gray8::WHITE);
        let Ok(()) = fill(&mut whole);
        let Ok(()) = whole
            .bounding_box()
            .points()
            .try_for_each(|at| pieces.part(&Rectangle::new(at, Size::new(1, 1)), (), fill));
        let seam = whole.bounding_box().points().find(|&at| whole.pixel(at) != pieces.pixel(at));
        assert_eq!(seam, None, "{figure:?}");
    }
}

/// The tiles that are sent when one frame follows another. The screen must then be as if the second were the first.
fn tiles_sent(before: Option<Figure>, after: Figure) -> u64 {
    let show = |figures: &[Option<Figure>]| {
        let (sim, builder) = board(format::Rgb565);
        let (mut display, mut memory) = (builder.init(&mut sim.delay()).unwrap(), [0; 10 * 1024]);
        let mut renderer = Renderer::new(&mut memory);
        for figure in figures {
            sim.clear_traffic();
            display
                .render(&mut renderer, |canvas| figure.iter().try_for_each(|it| it.fill(canvas, Rgb565::WHITE)))
                .unwrap();
        }
        sim
    };
    let sim = show(&[before, Some(after)]);
    assert_eq!(sim.picture(), show(&[Some(after)]).picture(), "{before:?} then {after:?}");
    sim.traffic().pixels.div_ceil(256)
}

fn arc(sweep: i32, ends: Ends) -> Figure {
    Figure::Arc { center: (56.0, 48.0), radius: 42.0, width: 6.0, start: 100, sweep, ends }
}

#[test]
fn a_figure_marks_only_the_tiles_that_it_touches() {
    for figure in [
        Figure::Line { from: (3.0, 9.0), to: (108.0, 90.0), widths: (5.0, 1.0) },
        Figure::Disc { center: (56.0, 48.0), radius: 38.0 },
        Figure::Rounded { from: (10.0, 10.0), to: (102.0, 86.0), radius: 30.0 },
        arc(3600, Ends::Round),
        arc(2000, Ends::Round),
        arc(30, Ends::Square),
    ] {
        let is_within_a_pixel = |tile: &Point| {
            let around = Rectangle::new(*tile * 16, Size::new_equal(16)).offset(1);
            around.points().any(|pixel| figure.coverage(pixel) > 0.0)
        };
        let near = Rectangle::new(Point::zero(), Size::new(7, 6)).points().filter(is_within_a_pixel).count() as u64;
        let sent = tiles_sent(None, figure);
        // A tile may hold the ring on one side of an end, and the angle on the other.
        let spare = if matches!(figure, Figure::Arc { sweep: ..3600, .. }) { 2 } else { 0 };
        assert!((1..=near + spare).contains(&sent), "{figure:?} is near {near} tiles, and sent {sent}");
        assert_eq!(tiles_sent(Some(figure), figure), 0);
    }
}

#[test]
fn an_arc_that_grows_sends_only_the_tiles_at_its_ends() {
    for ends in [Ends::Round, Ends::Square] {
        for sweep in (0..3600).step_by(170) {
            let tiles = tiles_sent(Some(arc(sweep, ends)), arc(sweep + 40, ends));
            assert!((1..=7).contains(&tiles), "{tiles} tiles at {sweep}");
        }
    }
}

#[test]
fn a_bar_that_grows_keeps_its_inside() {
    let bar = |right| Figure::Rounded { from: (0.0, 0.0), to: (right, 96.0), radius: 8.0 };
    // The right corners start in the last two columns of 6 tiles, and then in the last one.
    assert!((6..=12).contains(&tiles_sent(Some(bar(100.0)), bar(112.0))));
}
