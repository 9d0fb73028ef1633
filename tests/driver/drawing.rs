//! Random drawing against the reference, and the checks on slices.

use crate::support::{specimens::*, *};
use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use fastrand::Rng;
use tft_panel::{Error, format::PixelFormat, sim::Chip};

#[test]
fn random_drawing_matches_the_reference_on_every_preset_in_every_orientation() {
    for (seed, preset) in (0..).zip(presets()) {
        let (mut rng, mut rig) = (Rng::with_seed(seed), Setup::new(preset, FLAVOURS[seed as usize % 2]).start());
        for (rotation, mirroring) in orientations() {
            rig.run(Op::Rotate(rotation));
            rig.run(Op::Mirror(mirroring));
            for _ in 0..20 {
                rig.run(random::direct(&mut rng, rig.screen().size));
            }
            rig.check();
        }
        rig.finish();
    }
}

#[test]
fn each_random_call_matches_the_reference_with_tiny_buffers_and_transfer_limits() {
    let (mut rng, combinations) = (Rng::with_seed(1), combinations());
    for _ in 0..800 {
        let (chip, wiring, format) = random::pick(&mut rng, &combinations);
        let (width, height) = random::pick(&mut rng, &[(1, 9), (13, 1), (23, 17), (40, 40), (33, 33)]);
        // A QSPI command cannot be split, and the longest in an init table takes 36 bytes.
        let least = if wiring.bus() == tft_panel::interface::Bus::Qspi { 36 } else { 14 };
        let widens = rng.u8(..4) == 0 && formats(chip, wiring.bus()).contains(&PixelFormat::Rgb666);
        let setup = Setup {
            wiring,
            format,
            widening: if widens { Widening::Always } else { Widening::IfNeeded },
            orientation: rng.choice(orientations().collect::<Vec<_>>()).unwrap(),
            buffer: random::pick(&mut rng, &[Buffer::Tiny, Buffer::Default]),
            limit: rng.bool().then(|| rng.usize(least..least + 30)),
            ..Setup::new(miniature(chip, width, height), random::pick(&mut rng, &FLAVOURS))
        };
        let mut rig = setup.start();
        for _ in 0..25 {
            rig.show(random::direct(&mut rng, rig.screen().size));
        }
        rig.finish();
    }
}

#[test]
fn a_colour_iterator_may_end_after_any_pixel() {
    for flavour in FLAVOURS {
        for format in [PixelFormat::Rgb444, PixelFormat::Rgb565, PixelFormat::Rgb666] {
            for buffer in [Buffer::Tiny, Buffer::Default] {
                let mut rig = Setup { format, buffer, ..Setup::new(miniature(Chip::Gc9a01, 9, 8), flavour) }.start();
                for area in [rectangle(1, 1, 5, 4), rectangle(-2, -1, 13, 4), rectangle(3, 2, 1, 5)] {
                    for length in 0..=u64::from(area.size.width * area.size.height) + 1 {
                        rig.show(Op::Draw(Drawing::Contiguous(area, Stream { seed: length, length })));
                    }
                }
                rig.finish();
            }
        }
    }
}

#[test]
fn runs_longer_than_the_buffer_arrive_whole_in_four_directions() {
    for (format, flavour) in
        [PixelFormat::Rgb444, PixelFormat::Rgb565, PixelFormat::Rgb666].into_iter().zip(FLAVOURS.repeat(2))
    {
        let mut rig = Setup { format, ..Setup::new(GC9C01_ROUND, flavour) }.start();
        let lines: [(i32, i32, i32, i32); 4] = [(0, 180, 1, 0), (359, 181, -1, 0), (170, 0, 0, 1), (171, 359, 0, -1)];
        for (x, y, dx, dy) in lines {
            rig.run(Op::Draw(Drawing::dots((0..360).map(|step: i32| Point::new(x + step * dx, y + step * dy)), 1)));
        }
        rig.finish();
    }
}

#[test]
fn a_slice_of_the_wrong_length_is_a_named_error() {
    for flavour in FLAVOURS {
        let mut rig = Setup::new(miniature(Chip::St7735r, 20, 10), flavour).start();
        // Also where the area is clipped, or wholly off the screen.
        for area in [rectangle(2, 2, 4, 3), rectangle(-2, -2, 4, 3), rectangle(90, 90, 4, 3)] {
            for (slice, each) in [(Slice::Bytes, 2), (Slice::Colors, 1), (Slice::Words, 1)] {
                let blit = |length, stride| Op::Blit(Blit { area, slice, stride, pixels: Stream { seed: 1, length } });
                let wrong = |expected: usize, actual: usize| Error::WrongLength {
                    expected: expected * each,
                    actual: actual * each,
                };
                assert_eq!(rig.refusal(blit(11, None)), wrong(12, 11));
                assert_eq!(rig.refusal(blit(13, None)), wrong(12, 13));
                assert_eq!(rig.refusal(blit(23, Some(10))), wrong(24, 23));
                assert_eq!(rig.refusal(blit(99, Some(3))), Error::StrideTooSmall);
                rig.show(blit(24, Some(10)));
            }
        }
        let (area, pixels) = (rectangle(0, 0, u32::MAX, u32::MAX), Stream { seed: 1, length: 1 });
        let huge = Op::Blit(Blit { area, slice: Slice::Bytes, stride: None, pixels });
        assert!(matches!(rig.refusal(huge), Error::WrongLength { actual: 2, .. }));
    }
}

#[test]
fn a_scene_sent_in_bands_equals_the_whole_frame() {
    let setup = Setup::new(GC9A01_ROUND, Flavour::Blocking);
    let (mut whole, bench) = (setup.start(), setup.bench());
    let frame = Blit::exact(whole.screen(), Slice::Bytes, 1);
    whole.show(Op::Blit(frame));

    let mut display = setup.plain_display(&bench);
    let bytes = wire_order(PixelFormat::Rgb565, &frame.pixels.colors().collect::<Vec<_>>());
    for (top, band) in (0..).step_by(16).zip(bytes.chunks(7680)) {
        display.blit(&rectangle(0, top, 240, 16), band).unwrap();
    }
    assert_eq!(bench.sim.picture(), whole.sim.picture());
}

#[test]
fn a_fill_that_hangs_over_the_edge_is_clipped() {
    for flavour in FLAVOURS {
        let mut rig = Setup { wiring: Wiring::Spi3Wire, ..Setup::new(ST7735_128X128, flavour) }.start();
        let traffic = rig.cost(Op::solid(rectangle(-2, 0, 5, 4), Rgb888::RED));
        assert_eq!(traffic.pixels, 3 * 4);
    }
}
