//! The packets of MIPI DSI, and its limits.

use crate::support::{specimens::*, *};
use embassy_futures::block_on;
use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use tft_panel::format::PixelFormat::{Rgb444, Rgb565, Rgb666};
use tft_panel::interface::{DcsWrite, DsiHost};
use tft_panel::sim::{self, Chip, Simulator};
use tft_panel::{Error, Switch};

fn setups() -> [Setup; 2] {
    FLAVOURS.map(|flavour| Setup { wiring: Wiring::Dsi, ..Setup::new(miniature(Chip::Gc9c01, 24, 20), flavour) })
}

fn packet(data_type: u8, data: &[u8]) -> Event {
    Event::Packet(data_type, data.to_vec())
}

/// The command and the bytes of pixels in each packet after the window's.
fn pixel_packets(events: &[Event]) -> Vec<(u8, usize)> {
    let summary = |event: &Event| match event {
        Event::Packet(0x39, data) => (data[0], data.len() - 1),
        _ => panic!("{event:?}"),
    };
    events[2..].iter().map(summary).collect()
}

#[test]
fn the_number_of_parameters_chooses_the_packet() {
    for setup in setups() {
        let mut rig = setup.start();
        for (data_type, data) in [(0x05, &[0x13][..]), (0x15, &[0x3A, 0x55]), (0x39, &[0x44, 0x00, 0x12])] {
            assert_eq!(rig.events(Op::Command(data[0], data[1..].to_vec())), [packet(data_type, data)]);
        }
    }
}

#[test]
fn pixels_go_under_2c_and_then_3c_split_on_whole_pixels() {
    for (setup, resumed_writes) in setups().into_iter().zip([Switch::Off, Switch::On]) {
        // 35 pixels, with room for 41 bytes of them in a packet. RGB444 is split between pairs.
        for (format, expected) in [
            (Rgb444, &[(0x2C, 39), (0x3C, 14)][..]),
            (Rgb565, &[(0x2C, 40), (0x3C, 30)]),
            (Rgb666, &[(0x2C, 39), (0x3C, 39), (0x3C, 27)]),
        ] {
            let mut rig = Setup { format, resumed_writes, limit: Some(42), ..setup }.start();
            let area = rectangle(0, 0, 7, 5);
            for op in [Op::Blit(Blit::exact(area, Slice::Bytes, 1)), Op::solid(area, Rgb888::RED)] {
                assert_eq!(pixel_packets(&rig.events(op)), expected, "{format:?}");
            }
        }
    }
}

#[test]
fn no_packet_outgrows_its_sixteen_bit_word_count() {
    let setup = Setup { specimen: GC9C01_ROUND, limit: Some(usize::MAX), corner_skipping: Switch::Off, ..setups()[0] };
    let mut rig = setup.start();
    let events = rig.events(Op::Blit(Blit::exact(rig.screen(), Slice::Bytes, 1)));
    assert_eq!(pixel_packets(&events), [(0x2C, 65_534), (0x3C, 65_534), (0x3C, 65_534), (0x3C, 62_598)]);
}

#[test]
fn init_is_refused_with_nothing_sent_unless_its_longest_command_fits_a_packet() {
    for setup in setups() {
        // 6Eh has 32 parameters.
        let bench = Bench::new(Simulator::with_bus(setup.specimen.module, sim::Bus::Dsi), 32);
        bench.record();
        let error = block_on(setup.init(&bench, setup.connect(&bench))).err().map(|(error, _)| error);
        assert_eq!((error, bench.events()), (Some(Error::TransferLimitTooSmall), vec![]));

        let rig = Setup { limit: Some(33), ..setup }.start();
        assert_eq!(rig.sim.register(0x6E).map(|parameters| parameters.len()), Some(32));
    }
}

#[test]
fn a_raw_command_that_outgrows_a_packet_is_refused() {
    for setup in setups() {
        let mut rig = Setup { limit: Some(40), ..setup }.start();
        assert_eq!(rig.refusal(Op::Command(0x6E, vec![0; 40])), Error::Interface(Failure("Bus(PacketTooLong)".into())));
        rig.show(Op::Command(0x6E, vec![0; 39]));
    }
}

#[test]
fn each_read_sets_the_return_size_and_is_one_that_dsi_has() {
    for setup in setups() {
        let mut rig = setup.start();
        for (op, opcodes) in [(Op::ReadId, &[0xDA, 0xDB, 0xDC][..]), (Op::ReadStatus, &[0x0A, 0x0B, 0x0C, 0x0E])] {
            let reads = opcodes.iter().flat_map(|&opcode| [packet(0x37, &[1, 0]), packet(0x06, &[opcode])]);
            assert_eq!(rig.events(op), reads.collect::<Vec<_>>());
        }
    }
}

#[test]
fn the_status_is_the_word_that_spi_gives() {
    let [over_dsi, over_spi] = [Wiring::Dsi, Wiring::Spi4Wire].map(|wiring| {
        let mut rig = Setup { wiring, ..setups()[0] }.start();
        let tearing = Op::Tearing(tft_panel::Tearing::EachFrameAndLine);
        [Op::Rotate(ROTATIONS[3]), tearing, Op::Idle(Switch::On), Op::PartialArea(1..5), Op::Sleep].map(|op| {
            rig.run(op);
            rig.run(Op::ReadStatus)
        })
    });
    assert_eq!(over_dsi, over_spi);
}

#[test]
fn a_silent_chip_is_no_answer_and_is_not_asked_for_a_second_id() {
    for setup in setups() {
        let mut rig = setup.start();
        embedded_hal::digital::OutputPin::set_low(&mut rig.sim.reset()).unwrap();
        rig.bench.record();
        assert_eq!([Op::ReadId, Op::ReadStatus].map(|op| rig.attempt(&op)), [const { Err(Error::NoAnswer) }; 2]);
        assert!(!rig.bench.events().contains(&packet(0x06, &[0xD3])));
    }
}

#[test]
fn an_open_window_takes_pixels_under_3c_from_whoever_has_the_host() {
    let (setup, area) = (setups()[0], rectangle(3, 4, 2, 1));
    let mut rig = setup.start();
    assert_eq!(rig.events(Op::OpenWindow(area)).last(), Some(&packet(0x05, &[0x2C])));
    let mut host = rig.sim.clone();
    let mut rig = rig.lend(|_| host.write_packet(DcsWrite::Long, 0x3C, &[0xF8, 0x00, 0xF8, 0x00]).unwrap());
    rig.reference.apply(&Op::solid(area, Rgb888::RED));
    rig.finish();
}
