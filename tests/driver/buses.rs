//! What is particular to each bus.

mod dsi;

use crate::support::{specimens::*, *};
use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use tft_panel::format::PixelFormat;
use tft_panel::interface::{Interface, Lanes, Protocol, Width};
use tft_panel::{Error, Switch, model::Feature, sim::Chip};

fn setup(chip: Chip, wiring: Wiring) -> Setup {
    Setup { wiring, ..Setup::new(miniature(chip, 24, 20), Flavour::Blocking) }
}

fn writes(events: &[Event]) -> Vec<&[u16]> {
    events.iter().filter_map(|event| if let Event::Write(words) = event { Some(&words[..]) } else { None }).collect()
}

fn count(events: &[Event], wanted: Event) -> usize {
    events.iter().filter(|&event| *event == wanted).count()
}

#[test]
fn no_bus_ever_sends_command_00_to_a_gc9a01() {
    for (_, wiring, format) in combinations().into_iter().filter(|(chip, ..)| *chip == Chip::Gc9a01) {
        let mut rig = Setup { format, ..setup(Chip::Gc9a01, wiring) }.start();
        // Black pixels of every count, since zeros next to padding are what could pass for 00h.
        (1..=17).for_each(|width| rig.show(Op::solid(rectangle(0, 0, width, 1), Rgb888::BLACK)));
        assert!(rig.sim.trace().iter().all(|entry| entry.opcode() != 0x00), "{:?}", rig.setup);
    }
}

#[test]
fn nine_bit_words_are_packed_with_less_padding_than_a_word() {
    for length in 0..=17 {
        let parameters: Vec<u8> = (0..length).map(|index| noise(1, index).r()).collect();
        let mut words = vec![0x0E0];
        words.extend(parameters.iter().map(|&byte| 0x100 | u16::from(byte)));
        let [packed, native] = [Wiring::Spi3Wire, Wiring::Spi3WireNative].map(|wiring| {
            let setup = setup(Chip::Gc9a01, wiring);
            let bench = setup.bench();
            bench.record();
            setup.connect(&bench).command(0xE0, &parameters).unwrap();
            let events = bench.events();
            assert_eq!(count(&events, Event::EndOfTransaction), 1);
            writes(&events).concat()
        });
        let bits: Vec<_> = packed.iter().flat_map(|byte| (0..8).rev().map(move |bit| byte >> bit & 1)).collect();
        let decoded: Vec<_> = bits.chunks_exact(9).map(|word| word.iter().fold(0, |all, bit| all << 1 | bit)).collect();
        assert_eq!((&decoded, &native), (&words, &words));
        assert_eq!(packed.len(), (words.len() * 9).div_ceil(8));
    }
}

#[test]
fn a_bare_bus_is_flushed_before_dc_or_cs_moves_and_holds_cs_for_a_whole_write() {
    for flavour in FLAVOURS {
        // The bench's bus holds bytes back until it is flushed, and its pins refuse to move meanwhile.
        let mut rig = Setup { flavour, limit: Some(64), ..setup(Chip::Gc9a01, Wiring::BareBus) }.start();
        let blit = Op::Blit(Blit::exact(rig.screen(), Slice::Bytes, 1));
        assert_eq!(rig.cost(blit.clone()).transactions, 3, "2Ah, 2Bh and 2Ch");
        assert!(rig.events(blit).ends_with(&[Event::Flush, Event::Pin("CS", true)]));
    }
}

#[test]
fn a_bare_bus_needs_no_cs_pin() {
    let mut rig = Setup { wiring: Wiring::BareBusWithoutCs, ..Setup::new(ST7735_128X128, Flavour::Blocking) }.start();
    assert_eq!(rig.cost(Op::image(rig.screen(), 1)).transactions, 0);
}

#[test]
fn a_slice_frame_takes_as_few_writes_as_the_limit_allows() {
    for flavour in FLAVOURS {
        // The bench refuses longer transactions, as Linux does beyond 4,096 bytes.
        for (limit, each) in [(None, 4096), (Some(1001), 1000), (Some(65535), 65534)] {
            let mut rig = Setup { limit, ..Setup::new(GC9308_320X240, flavour) }.start();
            let events = rig.events(Op::Blit(Blit::exact(rig.screen(), Slice::Bytes, 1)));
            let lengths: Vec<_> =
                writes(&events).iter().map(|words| words.len()).filter(|&length| length > 4).collect();
            assert_eq!((lengths.len(), lengths[0]), (153_600usize.div_ceil(each), each));
        }
    }
}

#[test]
fn every_serial_bus_keeps_a_whole_frame_within_4096_bytes_a_transaction() {
    for wiring in Wiring::all().into_iter().filter(|wiring| wiring.bus().width().is_none()) {
        let mut rig = Setup { wiring, ..Setup::new(miniature(Chip::Gc9c01, 90, 60), Flavour::Async) }.start();
        assert_eq!(rig.cost(Op::Blit(Blit::exact(rig.screen(), Slice::Bytes, 1))).pixels, 90 * 60);
    }
}

#[test]
fn a_transfer_limit_must_hold_two_pixels() {
    for (wiring, least) in [
        (Wiring::Spi4Wire, 4),
        (Wiring::BareBus, 4),
        (Wiring::ShiftRegisters, 4),
        (Wiring::Spi3Wire, 6),
        (Wiring::Spi3WireNative, 10),
        (Wiring::Spi2Lane, 5),
    ] {
        for limit in [0, least - 1] {
            assert_eq!(
                Setup { limit: Some(limit), ..setup(Chip::Gc9a01, wiring) }.refusal(),
                Error::TransferLimitTooSmall
            );
        }
        let mut rig = Setup { limit: Some(least), ..setup(Chip::Gc9a01, wiring) }.start();
        rig.show(Op::image(rig.screen(), 1));
    }
    for wiring in [Wiring::Qspi, Wiring::QspiSingleLane] {
        assert_eq!(Setup { limit: Some(7), ..setup(Chip::Gc9c01, wiring) }.refusal(), Error::TransferLimitTooSmall);
    }
}

#[test]
fn big_endian_bytes_reach_the_device_at_the_callers_own_address() {
    for wiring in [Wiring::Spi4Wire, Wiring::BareBus, Wiring::QspiSingleLane, Wiring::ShiftRegisters] {
        let (setup, bytes) = (setup(Chip::Gc9c01, wiring), vec![0x5A; 24 * 20 * 2]);
        let bench = setup.bench();
        let mut display = setup.plain_display(&bench);
        bench.record();
        display.blit(&rectangle(0, 0, 24, 20), &bytes).unwrap();
        let start = bytes.as_ptr().addr();
        assert_eq!(bench.sources.borrow().last(), Some(&(start..start + bytes.len())), "{wiring:?}");
    }
}

#[test]
fn dma_that_cannot_read_flash_gets_no_empty_write_and_none_longer_than_it_can_copy() {
    static IMAGE: [u8; 24 * 20 * 2] = [0xFF; 24 * 20 * 2];
    for chip in CHIPS.into_iter().filter(|&chip| !needs_widening(chip, Wiring::Spi4Wire.bus())) {
        // The bench refuses both. embassy-nrf copies a write from flash through a buffer as small as 255 bytes.
        let setup = Setup { limit: Some(255), ..setup(chip, Wiring::Spi4Wire) };
        let bench = setup.bench();
        setup.plain_display(&bench).blit(&rectangle(0, 0, 24, 20), &IMAGE).unwrap();
        let picture = bench.sim.picture();
        assert!(rectangle(0, 0, 24, 20).points().all(|point| picture.pixel(point) == Some(Rgb888::WHITE)));
    }
}

#[test]
fn resumed_writes_suit_a_chip_that_restarts_its_window_when_cs_rises() {
    for flavour in FLAVOURS {
        for wiring in [Wiring::Spi4Wire, Wiring::Spi3Wire, Wiring::Spi3WireNative] {
            let mut setup =
                Setup { flavour, limit: Some(100), resumed_writes: Switch::On, ..setup(Chip::Gc9a01, wiring) };
            setup.specimen.module = setup.specimen.module.restarting_window_on_deselect();
            let (mut rig, mut rng) = (setup.start(), fastrand::Rng::with_seed(1));
            (0..40).for_each(|_| rig.show(random::direct(&mut rng, rig.screen().size)));
        }
    }
    let lacking = Setup { resumed_writes: Switch::On, ..setup(Chip::St7735r, Wiring::Spi4Wire) };
    assert_eq!(lacking.refusal(), Error::Unsupported(Feature::WriteContinue));
}

#[test]
fn qspi_sends_commands_on_one_lane_and_resumes_split_pixels_with_3c() {
    for (wiring, instruction, address_lanes) in
        [(Wiring::Qspi, 0x32, Lanes::One), (Wiring::QspiQuadAddress, 0x12, Lanes::Four)]
    {
        let mut rig = Setup { format: PixelFormat::Rgb666, limit: Some(42), ..setup(Chip::Gc9c01, wiring) }.start();
        rig.bench.record();
        rig.show(Op::Blit(Blit::exact(rectangle(0, 0, 5, 5), Slice::Bytes, 1)));
        rig.run(Op::ReadId);
        let frame = |event| {
            let Event::Frame(Some(header), lanes, data) = event else { panic!("{event:?}") };
            (header.instruction, header.address, header.address_lanes, lanes, data.len())
        };
        let expected = [
            (0x02, 0x2A00, Lanes::One, Lanes::One, 4),
            (0x02, 0x2B00, Lanes::One, Lanes::One, 4),
            (instruction, 0x2C00, address_lanes, Lanes::Four, 36),
            (instruction, 0x3C00, address_lanes, Lanes::Four, 36),
            (instruction, 0x3C00, address_lanes, Lanes::Four, 3),
            (0x03, 0x0400, Lanes::One, Lanes::One, 0),
        ];
        assert_eq!(rig.bench.events().into_iter().map(frame).collect::<Vec<_>>(), expected);
    }
}

#[test]
fn a_quad_bus_and_one_plain_lane_give_the_same_image() {
    let [quad, single] = [Wiring::Qspi, Wiring::QspiSingleLane].map(|wiring| {
        let mut rig = Setup { wiring, ..Setup::new(GC9C01_ROUND, Flavour::Blocking) }.start();
        (rig.cost(Op::Blit(Blit::exact(rig.screen(), Slice::Bytes, 1))).clocks, rig.sim.picture())
    });
    assert_eq!(quad.1, single.1);
    assert!(quad.0 * 3 < single.0, "{} clocks against {}", quad.0, single.0);
}

#[test]
fn twelve_bit_pixels_take_a_quarter_fewer_bytes() {
    let bytes = [PixelFormat::Rgb444, PixelFormat::Rgb565].map(|format| {
        let mut rig = Setup { format, ..setup(Chip::St7735r, Wiring::Spi4Wire) }.start();
        rig.run(Op::Draw(Drawing::Clear(Rgb888::RED)));
        assert_eq!(rig.sim.register(0x2D).map(|table| table.len()), (format == PixelFormat::Rgb444).then_some(128));
        rig.cost(Op::Draw(Drawing::Clear(Rgb888::WHITE))).bytes
    });
    assert_eq!(bytes, [11 + 720, 11 + 960]);
}

#[test]
fn a_parallel_fill_of_like_words_only_strobes() {
    let wide = Wiring::Parallel(Protocol::Intel8080I, Width::Bits16);
    let narrow = Wiring::Parallel(Protocol::Intel8080I, Width::Bits8);
    for (wiring, color, words) in [(wide, Rgb888::RED, 480), (narrow, Rgb888::WHITE, 960)] {
        let mut rig = setup(Chip::Gc9302, wiring).start();
        rig.run(Op::Draw(Drawing::Clear(Rgb888::BLUE)));
        let traffic = rig.cost(Op::Draw(Drawing::Clear(color)));
        assert_eq!((traffic.data_pin_writes, traffic.strobes), (11 + 1, 11 + words), "the window and one word");
    }
}

#[test]
fn a_gpio_port_touches_only_the_pins_that_change() {
    let mut rig = setup(Chip::Gc9302, Wiring::Gpio).start();
    rig.run(Op::solid(rectangle(0, 0, 4, 1), Rgb888::BLACK));
    // The last black byte, the window at the screen's offset of 2 and 1, and the pixels.
    let bytes = [&[0x00, 0x2A, 0, 2, 0, 5, 0x2B, 0, 1, 0, 1, 0x2C][..], &[0xF8u8, 0x00].repeat(4)].concat();
    let changes: u32 = bytes.windows(2).map(|pair| (pair[0] ^ pair[1]).count_ones()).sum();
    assert_eq!(rig.cost(Op::solid(rectangle(0, 0, 4, 1), Rgb888::RED)).data_pin_writes, changes.into());
}
