//! That a declared cost trades bytes for writes, and never changes the picture.

use crate::support::{specimens::*, *};
use embedded_graphics::pixelcolor::{Rgb565, Rgb888};
use embedded_graphics::{prelude::*, primitives::Rectangle};
use fastrand::Rng;
use tft_panel::format::{self, Format, PixelFormat};
use tft_panel::sim::{Chip, Traffic, Violation};
use tft_panel::{Builder, Pixels, WriteCost};

/// Makes a drawing call on a display of its own that knows the cost, and checks the picture.
fn draw<F: Format<Color = Rgb565>>(rig: &mut Rig, format: F, cost: WriteCost, op: Op) -> Traffic {
    let builder = Builder::new(rig.setup.connect(&rig.bench), rig.setup.specimen.panel);
    let mut display = builder.format(format).write_cost(cost).attach().unwrap();
    // The first call sends the modes, which is not to be counted.
    let corner = Op::solid(rectangle(0, 0, 1, 1), Rgb888::BLACK);
    display.fill_solid(&rectangle(0, 0, 1, 1), Rgb565::BLACK).unwrap();
    rig.reference.apply(&corner);
    rig.sim.clear_traffic();
    rig.sim.clear_trace();
    match &op {
        Op::Draw(drawing) => drawing.draw(&mut display).unwrap(),
        Op::Blit(Blit { area, stride, pixels, .. }) => {
            let colors: Vec<_> = (0..pixels.length).map(|index| noise(pixels.seed, index)).collect();
            let bytes = wire_order(F::ID, &colors);
            let pixels = stride.map_or(Pixels::bytes(&bytes), |stride| Pixels::bytes(&bytes).stride(stride));
            display.blit_pixels(area, pixels).unwrap();
        }
        _ => unreachable!("{op:?} does not draw"),
    }
    rig.reference.apply(&op);
    rig.check_picture();
    rig.sim.traffic()
}

fn windows(rig: &Rig) -> usize {
    rig.sim.trace().iter().filter(|entry| entry.opcode() == 0x2C).count()
}

/// Colours that promise nothing of their length.
fn unsized_stream(area: Rectangle, seed: u64, length: u64) -> Op {
    Op::Draw(Drawing::Understated(area, Stream { seed, length }, Promise::Nothing))
}

fn strided(area: Rectangle, stride: u32, seed: u64) -> Op {
    let pixels = Stream { seed, length: (stride * area.size.height).into() };
    Op::Blit(Blit { area, slice: Slice::Bytes, stride: Some(stride), pixels })
}

#[test]
fn from_32_bytes_up_a_stream_of_unknown_length_takes_one_window() {
    let mut rig = Setup::new(miniature(Chip::Gc9308, 60, 50), Flavour::Blocking).start();
    let mut windows_at = |bytes| {
        let image = unsized_stream(rectangle(0, 0, 51, 40), bytes, 51 * 40);
        draw(&mut rig, format::Rgb565, WriteCost::bytes(bytes as u16), image);
        windows(&rig)
    };
    // The default buffer holds four of these rows.
    assert_eq!([6, 31, 32, 125].map(&mut windows_at), [10, 10, 1, 1]);
    rig.finish();
}

#[test]
fn a_stream_that_ends_early_in_a_shared_window_leaves_the_right_picture() {
    fn check<F: Format<Color = Rgb565>>(setup: Setup, format: F) {
        let mut rig = setup.start();
        for (seed, length) in (0..).zip([0, 1, 40, 203, 204, 205, 273, 409, 820, 1001, 1082]) {
            for area in [rectangle(1, 1, 37, 29), rectangle(-3, -1, 47, 25)] {
                draw(&mut rig, format, WriteCost::OS, unsized_stream(area, seed, length));
            }
        }
        let violations = rig.sim.violations();
        assert!(violations.iter().all(|it| matches!(it, Violation::WindowPartFilled { .. })), "{violations:?}");
    }
    for (chip, wiring, format) in combinations() {
        let setup = Setup { wiring, format, ..Setup::new(miniature(chip, 40, 30), Flavour::Blocking) };
        match (chip, format) {
            (Chip::Gc9a01 | Chip::Gc9c01, PixelFormat::Rgb565) if !setup.is_widened() => check(setup, format::Rgb565),
            (Chip::Gc9a01, PixelFormat::Rgb444) => check(setup, format::Rgb444),
            (_, PixelFormat::Rgb111) => check(setup, format::Rgb111),
            _ => {}
        }
    }
}

#[test]
fn a_stream_that_ends_within_its_first_bufferful_still_gets_exact_windows() {
    let mut rig = Setup::new(miniature(Chip::Gc9a01, 60, 50), Flavour::Blocking).start();
    draw(&mut rig, format::Rgb565, WriteCost::OS, unsized_stream(rectangle(0, 0, 50, 40), 1, 120));
    rig.finish();
}

#[test]
fn on_round_glass_a_high_cost_sends_more_bytes_and_takes_less_time() {
    let mut rig = Setup::new(GC9A01_ROUND, Flavour::Blocking).start();
    let screen = rig.screen();
    let blit = Op::Blit(Blit::exact(screen, Slice::Bytes, 2));
    for op in [Op::solid(screen, Rgb888::RED), unsized_stream(screen, 1, 240 * 240), blit] {
        let [low, high] =
            [WriteCost::POLLED, WriteCost::OS].map(|cost| draw(&mut rig, format::Rgb565, cost, op.clone()));
        let time = |traffic: &Traffic| traffic.bytes + 125 * traffic.transactions;
        assert!(time(&high) < time(&low), "{op:?}: {high:?} against {low:?}");
        assert!(low.bytes < high.bytes, "{op:?}: {low:?} against {high:?}");
    }
    rig.finish();
}

#[test]
fn narrow_rows_are_copied_together_where_a_write_costs_more_than_the_copy() {
    let mut rig = Setup::new(GC9308_320X240, Flavour::Blocking).start();
    let mut writes = |cost, width| {
        // The window and 2Ch take five.
        draw(&mut rig, format::Rgb565, cost, strided(rectangle(5, 5, width, 51), 300, width.into())).transactions - 5
    };
    // 51 rows of 16 bytes fill the buffer twice.
    assert_eq!(writes(WriteCost::OS, 8), 2);
    assert_eq!(writes(WriteCost::OS, 200), 51);
    assert_eq!(writes(WriteCost::POLLED, 8), 51);
    rig.finish();
}

#[test]
fn any_cost_gives_the_same_picture_on_round_glass() {
    fn check<F: Format<Color = Rgb565>>(format: F) {
        let (mut rng, mut specimen) = (Rng::with_seed(1), miniature(Chip::Gc9a01, 90, 90));
        (specimen.panel, specimen.module) = (specimen.panel.round(), specimen.module.round());
        let mut rig = Setup { format: F::ID, ..Setup::new(specimen, Flavour::Blocking) }.start();
        for seed in 0..150 {
            let cost = WriteCost::bytes(rng.choice([0, 6, 20, 48, 125, u16::MAX]).unwrap());
            let area = rectangle(rng.i32(-5..30), rng.i32(-5..50), rng.u32(1..95), rng.u32(1..95));
            let op = match seed % 4 {
                0 => Op::solid(area, noise(seed, 0)),
                1 => unsized_stream(area, seed, u64::MAX),
                2 => strided(area, area.size.width + rng.u32(..4), seed),
                _ => Op::Blit(Blit::exact(area, Slice::Bytes, seed)),
            };
            draw(&mut rig, format, cost, op);
        }
        rig.finish();
    }
    check(format::Rgb565);
    check(format::Rgb444);
}
