//! No input makes the simulator panic or leaves it beyond a reset.

use core::time::Duration;

use embedded_hal::{
    digital::{InputPin, OutputPin},
    spi::SpiBus,
};
use fastrand::Rng;
use tft_panel::sim::{Bus, Chip, Lanes, Module, Simulator, Width};

use crate::host::*;

fn chips() -> impl Iterator<Item = Chip> {
    [Chip::Gc9a01, Chip::Gc9302, Chip::Gc9308, Chip::Gc9c01, Chip::St7735r, Chip::Gc9107, Chip::Gc9d01]
        .into_iter()
        .chain(DCS_CHIPS)
}

/// Random bits alone would seldom get past a bus interface.
fn send_framed(sim: &Simulator, bus: Bus, opcode: u8, data: &[u8]) {
    let words = || [opcode.into()].into_iter().chain(data.iter().map(|&byte| 0x100 | u16::from(byte)));
    sim.cs().set_low().unwrap();
    match bus {
        Bus::Spi4Wire => sim.send(opcode, data),
        Bus::Spi3Wire => sim.spi_bus().write(&words().collect::<Vec<_>>()).unwrap(),
        Bus::SpiShiftRegisters => words().for_each(|word| {
            sim.dc().set_state((word > 0xFF).into()).unwrap();
            sim.spi_bus().write(&word.to_be_bytes()).unwrap();
        }),
        Bus::Qspi => sim.lane_frame(&[(Lanes::One, &[2, 0, opcode, 0]), (Lanes::One, data)]),
        Bus::Dsi => drop(sim.dsi_packet(0x39, &[&[opcode], data].concat())),
        _ => words().for_each(|word| {
            sim.dc().set_state((word > 0xFF).into()).unwrap();
            sim.set_data(u32::from(word & 0xFF) * 0x401);
            sim.wr().set_low().unwrap();
            sim.enable().set_high().unwrap();
            sim.enable().set_low().unwrap();
            sim.wr().set_high().unwrap();
        }),
    }
}

fn abuse(sim: &Simulator, bus: Bus, rng: &mut Rng) {
    let mut bytes: Vec<u8> = (0..rng.usize(..8)).map(|_| [0, 1, 0xFF, rng.u8(..)][rng.usize(..4)]).collect();
    let lanes = [Lanes::One, Lanes::Two, Lanes::Four][rng.usize(..3)];
    match rng.u8(..16) {
        0 => sim.spi_bus().transfer_in_place(&mut bytes).unwrap(),
        1 => sim.spi_bus().write(&[rng.u16(..)]).unwrap(),
        2 => sim.lane_read(&[(lanes, &bytes)], rng.u8(..12), &mut [0; 3]),
        3 => sim.data_pin(rng.u8(..)).set_high().unwrap(),
        4 => [sim.cs(), sim.dc(), sim.wr(), sim.rd()][rng.usize(..4)].set_state(rng.bool().into()).unwrap(),
        5 => sim.advance(Duration::from_micros(rng.u64(..50_000))),
        6 => assert_ne!(sim.te().is_high(), sim.te().is_low()),
        7 => [0xFE, 0xEF].into_iter().for_each(|opcode| send_framed(sim, bus, opcode, &[])),
        8 if bus == Bus::Dsi => drop(sim.dsi_packet([0x05, 0x06, 0x15, 0x37, rng.u8(..)][rng.usize(..5)], &bytes)),
        8..=10 => send_framed(sim, bus, rng.u8(..), &bytes),
        _ => send_framed(sim, bus, rng.u8(0x29..0x46), &bytes),
    }
}

#[test]
fn random_traffic_on_an_odd_screen_gives_a_picture_of_the_same_size() {
    let mut rng = Rng::with_seed(1);
    let widths = [Width::Bits8, Width::Bits9, Width::Bits16, Width::Bits18];
    let parallel = widths.map(|w| [Bus::Parallel8080I(w), Bus::Parallel8080II(w), Bus::Parallel6800(w)]).concat();
    for chip in chips() {
        for &bus in [Bus::Spi4Wire, Bus::Spi3Wire, Bus::Qspi, Bus::Dsi, Bus::SpiShiftRegisters].iter().chain(&parallel)
        {
            // The generic chip would really allocate a huge RAM.
            let huge = if chip == Chip::Generic { 500 } else { u16::MAX };
            let mut side = || [0, huge, rng.u16(..50), rng.u16(..400)][rng.usize(..4)];
            let module = Module::new(chip, side(), side()).ram_origin(side(), side()).ram_size(side(), side()).round();
            let sim = Simulator::with_bus(if rng.bool() { module.swap_axes().mirror_y() } else { module }, bus);
            let size = sim.picture().size();
            for _ in 0..5 {
                (0..1_000).for_each(|_| abuse(&sim, bus, &mut rng));
                assert_eq!(sim.picture().size(), size);
            }
            sim.advance(Duration::MAX);
            abuse(&sim, bus, &mut rng);
        }
    }
}

#[test]
fn a_reset_recovers_from_random_traffic() {
    let mut rng = Rng::with_seed(2);
    for chip in chips() {
        let sim = Simulator::new(plain(chip));
        (0..5_000).for_each(|_| abuse(&sim, Bus::Spi4Wire, &mut rng));
        sim.pulse_reset(10);
        sim.clear_violations();
        sim.run("wait 120; 3A 66; 11; wait 120; 29");
        sim.fill(0, 0, 1, 1, GREEN);
        assert_eq!((top_row(&sim, 1), sim.violations()), (vec![[0, 63, 0]], vec![]));
    }
}
