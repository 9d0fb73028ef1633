//! Reads, on every interface that can.

use crate::support::{specimens::*, *};
use embassy_futures::block_on;
use embedded_graphics::pixelcolor::{Rgb666, Rgb888};
use embedded_graphics::prelude::*;
use embedded_hal_mock::eh1::spi::{Mock, Transaction};
use std::time::Duration;
use tft_panel::sim::{Chip, Simulator};
use tft_panel::{ChipId, Error, KnownChip, Switch, Tearing, format::PixelFormat, interface::Spi4Wire, model::Feature};

fn readable() -> impl Iterator<Item = Setup> {
    let readable = combinations().into_iter().filter(|(_, wiring, _)| wiring.can_read_status());
    readable.flat_map(|(chip, wiring, format)| {
        FLAVOURS.map(|flavour| Setup { wiring, format, ..Setup::new(miniature(chip, 21, 17), flavour) })
    })
}

/// One format for each chip and wiring.
fn readable_in_rgb666() -> impl Iterator<Item = Setup> {
    readable().filter(|setup| setup.format == PixelFormat::Rgb666)
}

#[test]
fn the_id_names_the_chip_before_and_after_init() {
    for setup in readable_in_rgb666() {
        let (id, names): (_, &[_]) = match setup.specimen.chip {
            Chip::Gc9a01 => ([0x00, 0x9A, 0x01], &[KnownChip::Gc9a01]),
            Chip::Gc9302 => ([0x00, 0x93, 0x02], &[KnownChip::Gc9302]),
            Chip::Gc9308 => ([0x00, 0x93, 0x08], &[KnownChip::Gc9308]),
            Chip::Gc9c01 | Chip::Gc9d01 => ([0x00, 0x9C, 0x01], &[KnownChip::Gc9c01, KnownChip::Gc9d01]),
            Chip::St7735r => ([0x7C, 0x89, 0xF0], &[KnownChip::St7735]),
            Chip::St7789 => ([0x85, 0x85, 0x52], &[KnownChip::St7789]),
            Chip::Ili9341 => ([0x00, 0x93, 0x41], &[KnownChip::Ili9341]),
            Chip::Ili9342c => ([0xE3, 0x00, 0x00], &[KnownChip::Ili9342c]),
            Chip::St7796 => ([0x00, 0x77, 0x96], &[KnownChip::St7796]),
            Chip::Ili9486 => ([0x00, 0x94, 0x86], &[KnownChip::Ili9486]),
            Chip::Ili9488 => ([0x00, 0x94, 0x88], &[KnownChip::Ili9488]),
            Chip::Gc9107 => ([0x00, 0x91, 0x07], &[KnownChip::Gc9107]),
            chip => panic!("{chip:?} has no ID here"),
        };
        assert_eq!(ChipId(id).candidates(), names);
        // On SPI, these chips give D3h only by an index register, which is not safe to write before the chip is known.
        let before_init = match (setup.specimen.chip, setup.wiring.bus().width()) {
            (Chip::Ili9341 | Chip::St7796, None) => Err(Error::NoAnswer),
            (Chip::Ili9486 | Chip::Ili9488, None) => Ok((ChipId([0x54, 0x80, 0x66]), None)),
            _ => Ok((ChipId(id), Some(names[0]))),
        };
        let bench = setup.bench();
        bench.sim.advance(Duration::from_millis(5));
        let read = match setup.flavour {
            Flavour::Blocking => ChipId::read(&mut setup.connect(&bench)),
            Flavour::Async => block_on(ChipId::read_async(&mut setup.connect(&bench))),
        };
        assert_eq!(read.map(|id| (id, id.chip())), before_init, "{setup:?}");
        let mut rig = setup.start_on(&bench);
        assert_eq!(rig.run(Op::ReadId), Reply::Id(ChipId(id)), "{setup:?}");
        rig.show(Op::image(rig.screen(), 1));
    }
}

#[test]
fn ids_seen_in_the_field_are_known_and_others_are_not() {
    for id in [[0x5C, 0xC0, 0xF1], [0x5C, 0xA1, 0xF1], [0x5C, 0xB1, 0xF0], [0x1C, 0x80, 0xF3], [0x5D, 0xB0, 0xF1]] {
        assert_eq!(ChipId(id).chip(), Some(KnownChip::St7735));
    }
    // M5Stack's AtomS3.
    assert_eq!([0x0F, 0x00].map(|last| ChipId([0x83, 0x76, last]).chip()), [Some(KnownChip::St7735); 2]);
    // An RM67162 and an ILI9163.
    assert_eq!([[0x00, 0x80, 0x00], [0x00, 0x91, 0x63]].map(|id| ChipId(id).chip()), [None, None]);
}

/// Reads an ID over 4-wire SPI from a chip whose data line gives these bytes after each of these opcodes.
fn id_from(replies: &[(u8, [u8; 4])]) -> Result<ChipId, String> {
    let transactions = replies.iter().flat_map(|(opcode, reply)| {
        let (start, end) = (Transaction::transaction_start(), Transaction::transaction_end());
        let [lead, rest] = [&reply[..1], &reply[1..]].map(|bytes| Transaction::read_vec(bytes.to_vec()));
        [start, Transaction::write_vec(vec![*opcode]), lead, rest, end]
    });
    let mut spi = Mock::new(&transactions.collect::<Vec<_>>());
    let id = ChipId::read(&mut Spi4Wire::new(spi.clone(), Simulator::new(GC9A01_ROUND.module).dc()));
    spi.done();
    id.map_err(|error| format!("{error:?}"))
}

#[test]
fn the_id_is_read_in_one_transaction_and_shifted_by_the_dummy_clock() {
    assert_eq!(id_from(&[(0x04, [0x80, 0x4D, 0x00, 0xFF])]), Ok(ChipId([0x00, 0x9A, 0x01])));
}

#[test]
fn a_gc9302_is_found_by_its_second_id() {
    assert_eq!(id_from(&[(0x04, [0; 4]), (0xD3, [0x00, 0x49, 0x81, 0x00])]), Ok(ChipId([0x00, 0x93, 0x02])));
}

#[test]
fn a_line_that_stays_low_or_high_is_no_answer() {
    for level in [0x00, 0xFF] {
        assert_eq!(id_from(&[(0x04, [level; 4]), (0xD3, [level; 4])]), Err("NoAnswer".into()));
    }
    let mut rig = Setup::new(miniature(Chip::Gc9a01, 4, 5), Flavour::Async).start();
    embedded_hal::digital::OutputPin::set_low(&mut rig.sim.reset()).unwrap();
    assert_eq!([Op::ReadId, Op::ReadStatus].map(|op| rig.attempt(&op)), [Err(Error::NoAnswer), Err(Error::NoAnswer)]);
}

#[test]
fn the_status_follows_each_mode() {
    for setup in readable_in_rgb666() {
        let mut rig = setup.start();
        let changes = [Op::Idle(Switch::On), Op::PartialArea(1..5), Op::Rotate(ROTATIONS[1]), Op::Output(Switch::Off)];
        let tearing = [Op::Tearing(Tearing::EachFrame), Op::Sleep];
        for op in [Op::Tearing(Tearing::Off)].into_iter().chain(changes).chain(tearing) {
            rig.run(op.clone());
            let Reply::Status(status) = rig.run(Op::ReadStatus) else { unreachable!() };
            let (expected, on) = (&rig.reference, |switch| switch == Switch::On);
            assert_eq!((status.sleep, status.idle, status.output), (expected.sleep, expected.idle, expected.output));
            assert_eq!((on(status.partial), on(status.booster)), (expected.partial.is_some(), !on(expected.sleep)));
            assert_eq!(on(status.tearing), matches!(op, Op::Tearing(Tearing::EachFrame) | Op::Sleep), "{setup:?}");
            assert_eq!((Some(vec![status.madctl]), status.format), (rig.sim.register(0x36), Some(setup.format)));
        }
        rig.finish();
    }
}

#[test]
fn the_scanline_can_be_polled_where_te_is_not_wired() {
    for setup in readable_in_rgb666() {
        let mut rig = setup.start();
        match setup.specimen.chip {
            chip if !has(chip, Feature::ReadScanline) || setup.wiring == Wiring::Dsi => {
                assert_eq!(rig.refusal(Op::ReadScanline), Error::Unsupported(Feature::ReadScanline))
            }
            chip if !matches!(chip, Chip::Gc9a01 | Chip::Gc9308 | Chip::Gc9c01 | Chip::Gc9d01) => {
                let lines: std::collections::BTreeSet<_> = (0..60)
                    .map(|_| {
                        rig.sim.advance(Duration::from_micros(300));
                        let Reply::Scanline(line) = rig.run(Op::ReadScanline) else { unreachable!() };
                        line
                    })
                    .collect();
                // The memory's 21 rows are numbered after the back porch, which is 8 lines on a GC9302.
                let first = if chip == Chip::Gc9302 { 8 } else { lines.last().unwrap() - 20 };
                assert!(lines.range(first..).copied().eq(first..first + 21), "{lines:?} with {setup:?}");
            }
            _ => {
                rig.run(Op::Command(0x44, vec![0x01, 0x23]));
                assert_eq!(rig.run(Op::ReadScanline), Reply::Scanline(0x123), "{setup:?}");
            }
        }
        rig.finish();
    }
}

#[test]
fn pixels_read_back_as_they_show_and_drawing_carries_on() {
    for (index, setup) in readable().enumerate() {
        let orientation = orientations().nth(index / 2 % 8).unwrap();
        let limit = (index % 3 == 0 && setup.specimen.chip != Chip::Gc9c01).then_some(24);
        let mut rig = Setup { orientation, limit, ..setup }.start();
        if !has(setup.specimen.chip, Feature::ReadRam) {
            assert_eq!(rig.refusal(Op::ReadPixels(rectangle(0, 0, 1, 1), 1)), Error::Unsupported(Feature::ReadRam));
            continue;
        }
        for (seed, area) in (0..).zip([rig.screen(), rectangle(2, 3, 1, 1), rectangle(4, 1, 3, 3)]) {
            rig.show(Op::image(area, seed));
            let (picture, six_bits) = (rig.sim.picture(), |c: Rgb888| Rgb666::new(c.r() >> 2, c.g() >> 2, c.b() >> 2));
            let shown: Vec<_> =
                area.points().map(|at| six_bits(picture.pixel(rig.reference.on_glass(at)).unwrap())).collect();
            assert_eq!(rig.run(Op::ReadPixels(area, shown.len())), Reply::Pixels(shown), "{:?}", rig.setup);
            rig.show(Op::image(area, seed + 9));
        }
        rig.finish();
    }
}

#[test]
fn a_read_of_pixels_needs_an_area_on_the_screen_and_a_slice_to_match() {
    for flavour in FLAVOURS {
        let mut rig = Setup::new(miniature(Chip::St7735r, 10, 8), flavour).start();
        for area in [rectangle(-1, 0, 2, 2), rectangle(9, 0, 2, 2), rectangle(0, 7, 2, 2), rectangle(0, 0, 0, 2)] {
            assert_eq!(rig.refusal(Op::ReadPixels(area, 4)), Error::OutOfBounds);
        }
        for actual in [3, 5] {
            assert_eq!(
                rig.refusal(Op::ReadPixels(rectangle(0, 0, 2, 2), actual)),
                Error::WrongLength { expected: 4, actual }
            );
        }
    }
}
