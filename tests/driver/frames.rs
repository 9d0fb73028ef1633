//! What the renderer and the frame buffer both promise: the whole frame shows, and only changes are sent.

use crate::support::{specimens::*, *};
use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use fastrand::Rng;
use tft_panel::{Mirroring, Rotation, format::PixelFormat, sim::Chip};

type Present = fn(Vec<Drawing>) -> Op;

const BOTH: [Present; 2] = [Op::Render, Op::Flush];

/// Animates a random scene, with the renderer and then with the frame buffer.
fn animate(rig: &mut Rig, rng: &mut Rng, frames: usize) {
    let screen = rig.screen().size;
    // The last pixel of an odd RGB111 window shares its byte with the first, sent again.
    let most_writes = if rig.setup.format == PixelFormat::Rgb111 { 2 } else { 1 };
    let mut scene = random::drawings(rng, screen, 8);
    for frame in 0..frames + frames / 2 {
        random::change(rng, screen, &mut scene);
        let op = if frame < frames { Op::Render(scene.clone()) } else { Op::Flush(random::drawings(rng, screen, 3)) };
        rig.cost(op);
        assert!(rig.sim.most_writes_to_one_pixel() <= most_writes, "{:?}", rig.setup);
    }
}

#[test]
fn frames_match_the_reference_on_every_preset_and_rotation_from_2_kb_up() {
    for (seed, preset) in (0..).zip(presets()) {
        let (mut rng, mut rig) = (Rng::with_seed(seed), Setup::new(preset, FLAVOURS[seed as usize % 2]).start());
        let mut sizes = [2000, rng.usize(2001..5000), 10 * 1024, rng.usize(20_000..300_000)];
        rng.shuffle(&mut sizes);
        for (rotation, bytes) in ROTATIONS.into_iter().zip(sizes) {
            rig.run(Op::Rotate(rotation));
            rig.renderer = renderer(bytes);
            animate(&mut rig, &mut rng, 3);
        }
        rig.finish();
    }
}

#[test]
fn frames_match_the_reference_on_every_bus_and_format_scrolled_or_not() {
    for (seed, (chip, wiring, format)) in (0..).zip(combinations()) {
        let mut rng = Rng::with_seed(seed);
        let (width, height) = random::pick(&mut rng, &[(49, 35), (35, 51), (50, 50)]);
        let (orientation, scrolling) = (rng.choice(orientations().collect::<Vec<_>>()).unwrap(), rng.bool());
        let setup = Setup::new(miniature(chip, width, height), random::pick(&mut rng, &FLAVOURS));
        let mut rig = Setup { wiring, format, orientation, scrolling, ..setup }.start();
        rig.bench.slow.set(setup.flavour == Flavour::Async);
        rig.renderer = renderer(rng.usize(2000..4000));
        if scrolling {
            rig.run(Op::ScrollArea(rng.u32(..9)..rng.u32(20..=35)));
            rig.run(Op::ScrollTo(rng.i32(..)));
        }
        animate(&mut rig, &mut rng, 8);
        rig.finish();
    }
}

#[test]
fn long_animations_miss_no_change() {
    for (seed, flavour) in (0..).zip(FLAVOURS.repeat(4)) {
        let mut rig = Setup::new(miniature(Chip::Gc9302, 70, 45), flavour).start();
        rig.renderer = renderer(2000 + 700 * seed as usize);
        animate(&mut rig, &mut Rng::with_seed(seed), 150);
    }
}

/// A background, and a digit that differs with the seed.
fn clock(seed: u64) -> Vec<Drawing> {
    vec![Drawing::Clear(Rgb888::BLUE), Drawing::image(rectangle(50, 66, 10, 12), seed)]
}

#[test]
fn changing_one_digit_sends_only_its_area_and_changing_nothing_sends_nothing() {
    for flavour in FLAVOURS {
        let mut rig = Setup::new(ST7735_GREEN_TAB, flavour).start();
        for present in BOTH {
            assert_eq!(rig.cost(present(clock(1))).pixels, 128 * 160);
            assert!(rig.cost(present(clock(2))).pixels <= 16 * 16);
            assert_eq!(rig.sim.most_writes_to_one_pixel(), 1);
        }
        assert_eq!(rig.cost(Op::Flush(clock(2)[1..].to_vec())).bytes, 0);
        rig.run(Op::Render(clock(2)));
        assert_eq!(rig.cost(Op::Render(clock(2))).bytes, 0);
    }
}

fn small_rig(flavour: Flavour) -> Rig {
    Setup { scrolling: true, ..Setup::new(miniature(Chip::Gc9a01, 48, 48), flavour) }.start()
}

fn picture(seed: u64) -> Vec<Drawing> {
    vec![Drawing::image(rectangle(0, 0, 48, 48), seed)]
}

#[test]
fn an_unchanged_frame_is_right_again_after_anything_else_has_touched_the_display() {
    let patch = rectangle(20, 20, 5, 5);
    for flavour in FLAVOURS {
        for (present, other) in BOTH.into_iter().zip(BOTH.into_iter().rev()) {
            let mut rig = small_rig(flavour);
            let disturbances = [
                Op::solid(patch, Rgb888::RED),
                Op::image(patch, 2),
                Op::Draw(Drawing::dots([Point::new(24, 24)], 3)),
                Op::Blit(Blit::exact(patch, Slice::Bytes, 4)),
                other(picture(5)),
                Op::Rotate(Rotation::Deg90),
                Op::Mirror(Mirroring::LeftRight),
                Op::ScrollArea(3..40),
                Op::ScrollTo(9),
                Op::Reinit,
                Op::NormalMode,
            ];
            rig.show(present(picture(1)));
            for disturbance in disturbances {
                rig.show(disturbance);
                rig.show(present(picture(1)));
                assert_eq!(rig.cost(present(picture(1))).bytes, 0);
            }
        }
    }
}

#[test]
fn a_frame_is_right_after_an_error_or_a_dropped_future_half_way_through_another() {
    // A scene of fills is cheap enough for the async display to paint while it sends.
    let fills: fn(u64) -> Vec<Drawing> = |seed| vec![Drawing::Clear(noise(seed, 0))];
    for (present, picture) in BOTH.into_iter().flat_map(|present| [(present, fills), (present, picture)]) {
        for (flavour, dropping) in [(Flavour::Blocking, false), (Flavour::Async, false), (Flavour::Async, true)] {
            let mut rig = small_rig(flavour);
            rig.renderer = renderer(2000);
            rig.bench.slow.set(dropping);
            for point in 0.. {
                rig.show(present(picture(1)));
                if !dropping {
                    rig.bench.fail_after(point, Failing::HalfWay);
                }
                if let Some(Ok(_)) = rig.poll(&present(picture(2)), point + 1) {
                    assert!(point > 3);
                    break;
                }
                rig.run(present(picture(1 + point as u64 % 2)));
                rig.excuse_cut_transfers();
                rig.check();
            }
        }
    }
}

#[test]
fn two_renderers_can_share_a_display() {
    for flavour in FLAVOURS {
        let (mut rig, mut spare) = (small_rig(flavour), renderer(10 * 1024));
        for seed in [1, 2, 1, 2, 2, 2, 1, 2] {
            rig.show(Op::Render(picture(seed)));
            std::mem::swap(&mut rig.renderer, &mut spare);
        }
    }
}

#[test]
fn two_displays_can_share_a_renderer() {
    let (mut one, mut other) = (small_rig(Flavour::Blocking), small_rig(Flavour::Async));
    for seed in [1, 1, 2, 2, 1, 2, 1, 1] {
        one.show(Op::Render(picture(seed)));
        std::mem::swap(&mut one.renderer, &mut other.renderer);
        std::mem::swap(&mut one, &mut other);
    }
}
