//! A window that is filled slice by slice.

use crate::support::{specimens::*, *};
use embassy_futures::block_on;
use embedded_graphics::pixelcolor::{Rgb565, Rgb888};
use embedded_graphics::{prelude::*, primitives::Rectangle};
use fastrand::Rng;
use tft_panel::format::{self, Format, PixelFormat};
use tft_panel::sim::Chip;
use tft_panel::{Builder, Error};

const AREA: Rectangle = Rectangle::new(Point::new(2, 3), Size::new(21, 15));

/// A builder for a second display on the rig's chip.
fn builder(rig: &Rig) -> Builder<AnyInterface> {
    Builder::new(rig.setup.connect(&rig.bench), rig.setup.specimen.panel).resumed_writes(rig.setup.resumed_writes)
}

/// Noise for `area`, which the rig then expects to see there.
pub fn expect_noise(rig: &mut Rig, area: Rectangle, seed: u64) -> Vec<u8> {
    rig.reference.apply(&Op::Blit(Blit::exact(area, Slice::Bytes, seed)));
    let colors: Vec<_> = (0..area.points().count() as u64).map(|index| noise(seed, index)).collect();
    wire_order(rig.setup.format, &colors)
}

/// Slices of up to `longest` bytes, some of them empty.
fn cut<'a>(mut bytes: &'a [u8], longest: usize, rng: &mut Rng) -> Vec<&'a [u8]> {
    let mut slices = Vec::new();
    while !bytes.is_empty() {
        slices.extend(bytes.split_off(..rng.usize(..=longest.min(bytes.len()))));
    }
    slices
}

fn small_rig(wiring: Wiring) -> Rig {
    Setup { wiring, ..Setup::new(miniature(Chip::Gc9a01, 27, 19), Flavour::Blocking) }.start()
}

#[test]
fn slices_of_any_length_fill_one_window_exactly_on_every_bus_and_format() {
    fn check<F: Format>(setup: Setup, format: F) {
        let (mut rig, mut rng) = (setup.start(), Rng::with_seed(1));
        let mut display = builder(&rig).format(format).attach().unwrap();
        let cases = [(AREA, 1), (AREA, 8), (AREA, 200), (rectangle(5, 5, 1, 1), 3), (rectangle(0, 0, 4, 2), 30)];
        for (seed, (area, longest)) in (0..).zip(cases) {
            let bytes = expect_noise(&mut rig, area, seed);
            rig.sim.clear_trace();
            let mut stream = display.pixel_stream(&area).unwrap();
            cut(&bytes, longest, &mut rng).into_iter().for_each(|slice| stream.write(slice).unwrap());
            rig.check();
            stream.write(&[]).unwrap();
            stream.finish().unwrap();
            assert_eq!(rig.sim.trace().iter().filter(|entry| entry.opcode() == 0x2C).count(), 1, "{setup:?}");
        }
        // Only another command shows whether the last window was filled exactly.
        display.command(0x29, &[]).unwrap();
        rig.check();
    }
    for (chip, wiring, format) in combinations() {
        let setup = Setup { wiring, format, limit: Some(64), ..Setup::new(miniature(chip, 27, 19), Flavour::Blocking) };
        match format {
            _ if setup.is_widened() => check(setup, format::Rgb565As666),
            PixelFormat::Rgb565 => check(setup, format::Rgb565),
            PixelFormat::Rgb444 => check(setup, format::Rgb444),
            PixelFormat::Rgb666 => check(setup, format::Rgb666),
            PixelFormat::Rgb888 => check(setup, format::Rgb888),
            PixelFormat::Rgb332 => check(setup, format::Rgb332),
            PixelFormat::Rgb111 => check(setup, format::Rgb111),
            _ => check(setup, format::Gray8),
        }
    }
}

#[test]
fn native_words_and_bytes_can_follow_each_other_async() {
    let mut rig = small_rig(Wiring::BareBus);
    rig.bench.slow.set(true);
    let mut display = builder(&rig).attach_async().unwrap();
    let bytes = expect_noise(&mut rig, AREA, 1);
    let words: Vec<_> = bytes[4..].as_chunks().0.iter().map(|&pixel| u16::from_be_bytes(pixel)).collect();
    block_on(async {
        let mut stream = display.pixel_stream(&AREA).await?;
        stream.write(&bytes[..3]).await?;
        stream.write(&bytes[3..4]).await?;
        // These are more than the buffer holds.
        stream.write_words(&words[..300]).await?;
        stream.write_words(&words[300..]).await?;
        stream.finish().await
    })
    .unwrap();
    rig.finish();
}

#[test]
fn too_many_pixels_are_refused_with_nothing_sent_and_the_stream_carries_on() {
    let mut rig = small_rig(Wiring::Spi4Wire);
    let (mut display, bytes) = (builder(&rig).attach().unwrap(), expect_noise(&mut rig, AREA, 1));
    let mut stream = display.pixel_stream(&AREA).unwrap();
    stream.write(&bytes[..625]).unwrap();
    rig.bench.record();
    assert_eq!(stream.write(&[0; 6]), Err(Error::TooManyPixels));
    assert_eq!(stream.write_words(&[0; 3]), Err(Error::TooManyPixels));
    assert_eq!(rig.bench.events(), []);
    stream.write(&bytes[625..]).unwrap();
    assert_eq!(stream.write(&[0]), Err(Error::TooManyPixels));
    rig.finish();
}

#[test]
fn an_area_that_is_empty_or_not_wholly_on_the_screen_is_refused() {
    let rig = small_rig(Wiring::Spi4Wire);
    let mut display = builder(&rig).attach().unwrap();
    rig.bench.record();
    for area in [rectangle(0, 0, 0, 5), rectangle(-1, 0, 5, 5), rectangle(0, 15, 5, 5)] {
        assert_eq!(display.pixel_stream(&area).err(), Some(Error::OutOfBounds));
    }
    assert_eq!(rig.bench.events(), []);
}

#[test]
fn a_stream_that_is_left_early_leaves_the_next_call_right() {
    let wirings = Wiring::all().into_iter();
    for wiring in wirings.filter(|wiring| formats(Chip::Gc9a01, wiring.bus()).contains(&PixelFormat::Rgb565)) {
        let mut rig = small_rig(wiring);
        let mut display = builder(&rig).attach().unwrap();
        for (seed, finishes) in [(1, false), (2, true)] {
            let two_rows = expect_noise(&mut rig, rectangle(2, 3, 21, 2), seed);
            let mut stream = display.pixel_stream(&AREA).unwrap();
            stream.write(&two_rows).unwrap();
            stream.write(&[0xFF]).unwrap();
            if finishes {
                assert_eq!(stream.finish(), Err(Error::TooFewPixels));
                rig.check_picture();
            }
            let next = rectangle(seed as i32, 10, 9, 5);
            display.fill_solid(&next, Rgb565::RED).unwrap();
            rig.reference.apply(&Op::solid(next, Rgb888::RED));
            rig.excuse_cut_transfers();
            rig.check();
        }
    }
}

#[test]
fn after_a_failed_or_dropped_write_the_stream_refuses_more() {
    for fails in [false, true] {
        let mut rig = small_rig(Wiring::BareBus);
        let (mut display, bytes) = (builder(&rig).attach_async().unwrap(), expect_noise(&mut rig, AREA, 1));
        let mut stream = block_on(display.pixel_stream(&AREA)).unwrap();
        block_on(stream.write(&bytes[..100])).unwrap();
        if fails {
            rig.bench.fail_after(0, Failing::HalfWay);
            assert!(matches!(block_on(stream.write(&bytes[100..200])), Err(Error::Interface(_))));
        } else {
            rig.bench.slow.set(true);
            assert_eq!(poll_at_most(2, stream.write(&bytes[100..200])), None);
        }
        assert_eq!(block_on(stream.write(&bytes[100..200])), Err(Error::StreamInterrupted));
        assert_eq!(block_on(stream.finish()), Err(Error::StreamInterrupted));

        block_on(block_on(display.pixel_stream(&AREA)).unwrap().write(&bytes)).unwrap();
        rig.excuse_cut_transfers();
        rig.finish();
    }
}
