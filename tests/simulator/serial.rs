//! 3-wire SPI, two-data-lane SPI and QSPI.

use embedded_hal::{
    digital::OutputPin,
    spi::{SpiBus, SpiDevice},
};
use tft_panel::sim::{
    Bus, Chip,
    Lanes::{Four, One, Two},
    Simulator, Violation,
};

use crate::host::*;

const RED_THEN_BLUE: [[u8; 3]; 2] = [[63, 0, 0], [0, 0, 63]];

/// Packs a string of 0s and 1s, padding with zeros.
fn pack(bits: &str) -> Vec<u8> {
    let bits: Vec<u8> = bits.bytes().filter(u8::is_ascii_digit).map(|bit| bit - b'0').collect();
    bits.chunks(8).map(|byte| byte.iter().enumerate().map(|(index, bit)| bit << (7 - index)).sum()).collect()
}

/// What a two-lane peripheral must be given to put these bits on SDA and on the second lane.
fn interleave(sda: &str, second: &str) -> Vec<u8> {
    pack(&sda.chars().zip(second.chars()).flat_map(|(low, high)| [high, low]).collect::<String>())
}

struct ThreeWire(Simulator);

impl ThreeWire {
    fn new(chip: Chip) -> Self {
        let host = Self(Simulator::with_bus(plain(chip), Bus::Spi3Wire));
        host.switch_on();
        host.run("3A 55");
        host.window(0, 0, 2, 1);
        host
    }
}

impl Host for ThreeWire {
    fn sim(&self) -> &Simulator {
        &self.0
    }

    fn send(&self, opcode: u8, data: &[u8]) {
        let words: Vec<u16> = [opcode.into()].into_iter().chain(data.iter().map(|&b| 0x100 | u16::from(b))).collect();
        self.0.spi_device().write(&words).unwrap();
    }
}

struct Qspi(Simulator);

impl Qspi {
    fn new() -> Self {
        let host = Self(Simulator::with_bus(plain(Chip::Gc9c01), Bus::Qspi));
        host.switch_on();
        host.run("3A 55");
        host.window(0, 0, 2, 1);
        host
    }
}

impl Host for Qspi {
    fn sim(&self) -> &Simulator {
        &self.0
    }

    fn send(&self, opcode: u8, data: &[u8]) {
        self.0.spi_device().write(&[&[0x02, 0x00, opcode, 0x00], data].concat()).unwrap();
    }
}

#[test]
fn four_wire_works_with_cs_tied_low() {
    let sim = Simulator::new(plain(Chip::St7735r));
    sim.spi_bus().write(&[0x36u8]).unwrap();
    sim.dc().set_high().unwrap();
    sim.spi_bus().write(&[0xC8u8]).unwrap();
    assert_eq!(sim.register(0x36), Some(vec![0xC8]));
}

#[test]
fn three_wire_words_can_be_packed_into_bytes() {
    let ThreeWire(sim) = ThreeWire::new(Chip::Gc9a01);
    sim.spi_device().write(&pack("0 00101100  1 11111000  1 00000000  1 00000000")).unwrap();
    sim.spi_device().write(&pack("1 00011111  0 00100001  0 00100000")).unwrap();
    assert_eq!(
        (top_row(&sim, 2), sim.register(0x21), sim.violations()),
        (RED_THEN_BLUE.to_vec(), Some(vec![]), vec![])
    );
}

#[test]
fn a_whole_word_of_padding_is_a_command() {
    let ThreeWire(sim) = ThreeWire::new(Chip::Gc9a01);
    sim.spi_device().write(&[0x09u8, 0x80, 0x00]).unwrap();
    assert_eq!(sim.violations(), [Violation::ZeroCommand]);
}

#[test]
fn a_three_wire_reply_follows_the_ninth_clock() {
    let ThreeWire(sim) = ThreeWire::new(Chip::Gc9a01);
    let mut reply = [0; 5];
    sim.spi_device().transfer(&mut reply, &pack("0 00000100")).unwrap();
    assert_eq!(reply[..], pack("111111111 1 00000000 10011010 00000001 111111"));
}

#[test]
fn two_lanes_share_each_pixel() {
    let host = ThreeWire::new(Chip::Gc9a01);
    host.run("FE; EF; 89 23; E9 08; 2C");
    host.0.lane_frame(&[(Two, &interleave("111111000100000000", "100000000100011111"))]);
    assert_eq!(top_row(&host.0, 2), RED_THEN_BLUE);
    host.run("E9 09; 2C");
    host.0.lane_frame(&[(Two, &interleave("11010101101000000000", "10110001111000000001"))]);
    host.run("13");
    assert_eq!((top_row(&host.0, 2), host.0.violations()), (vec![[0x2A, 0x33, 0x07], [0, 0, 1]], vec![]));
    host.run("2C FF");
    assert_eq!(host.0.violations(), []);
    host.run("E9 08; 2C FF");
    assert_eq!(host.0.violations(), [Violation::TooFewLanes]);
}

#[test]
fn qspi_takes_pixels_with_each_instruction() {
    let Qspi(sim) = Qspi::new();
    sim.lane_frame(&[(One, &[0x32, 0x00, 0x2C, 0x00]), (Four, &RED)]);
    sim.lane_frame(&[(One, &[0x12]), (Four, &[0x00, 0x3C, 0x00]), (Four, &BLUE)]);
    assert_eq!(top_row(&sim, 2), RED_THEN_BLUE);
    sim.lane_frame(&[(One, &[0x02, 0x00, 0x2C, 0x00])]);
    sim.lane_frame(&[(One, &[0x02, 0x00, 0x3C, 0x00]), (One, &[WHITE, GREEN].concat())]);
    sim.lane_frame(&[(One, &[0x02, 0x00, 0x13, 0x00, 0x00])]);
    assert_eq!((top_row(&sim, 2), sim.violations()), (vec![[63; 3], [0, 63, 0]], vec![]));
}

#[test]
fn qspi_has_formats_of_its_own() {
    let host = Qspi::new();
    for (script, expected) in [
        ("3A 00; 2C 80 FF", [[32; 3], [63; 3]]),
        ("3A 01; 2C 41", RED_THEN_BLUE),
        ("3A 02; 2C E1 13", [[63, 0, 21], [0, 36, 63]]),
        ("FE 00; EF 00; B1 10; 3A 07; 2C FF 80 04 00 00 FF", [[63, 32, 1], [0, 0, 63]]),
    ] {
        host.run(script);
        assert_eq!(top_row(&host.0, 2), expected, "{script}");
    }
    host.window(0, 0, 1, 1);
    host.run("3A 01; 2C 44; 13");
    assert_eq!(host.0.violations(), []);
    host.run("B1 00; 3A 07; 2C FF FF FF");
    assert_eq!(host.0.violations(), [Violation::UnsupportedPixelFormat { code: 7 }]);
}

#[test]
fn qspi_answers_straight_after_the_address() {
    let Qspi(sim) = Qspi::new();
    let mut id = [0; 3];
    sim.lane_read(&[(One, &[0x03, 0x00, 0x04, 0x00])], 0, &mut id);
    assert_eq!(id, [0x00, 0x9C, 0x01]);
    sim.lane_read(&[(One, &[0x03, 0x00, 0x04, 0x00])], 8, &mut id);
    assert_eq!(id, [0x9C, 0x01, 0xFF]);
}

#[test]
fn bad_qspi_frames_are_named() {
    let after = |phases: &[_]| {
        let Qspi(sim) = Qspi::new();
        sim.lane_frame(phases);
        sim.violations()
    };
    assert_eq!(after(&[(One, &[0x32, 0x00, 0x2C, 0x00]), (Four, &[0xF8])]), [Violation::SplitPixel]);
    assert_eq!(after(&[(One, &[0x32, 0x00, 0x2C, 0x00, 0xF8])]), [Violation::TooFewLanes]);
    assert_eq!(after(&[(One, &[0x2C, 0xF8, 0x00])]), [Violation::BadQspiHeader { instruction: 0x2C }]);
    assert_eq!(after(&[(One, &[0x02, 0x2C, 0x00, 0x00])]), [Violation::BadQspiHeader { instruction: 0x02 }]);
}

#[test]
fn an_st7789_takes_two_lanes_after_e7h() {
    let host = ThreeWire::new(Chip::St7789);
    host.run("E7 10; 2C");
    host.0.lane_frame(&[(Two, &interleave("111111000100000000", "100000000100011111"))]);
    assert_eq!((top_row(&host.0, 2), host.0.violations()), (RED_THEN_BLUE.to_vec(), vec![]));
}

#[test]
fn an_ili9486_has_two_rgb111_pixels_in_the_low_six_bits() {
    let host = ThreeWire::new(Chip::Ili9486);
    host.run("3A 01");
    host.send(0x2C, &pack("00 100 001"));
    assert_eq!((top_row(&host.0, 2), host.0.violations()), (RED_THEN_BLUE.to_vec(), vec![]));
}

#[test]
fn ram_comes_after_nine_dummy_clocks_on_three_wires() {
    for chip in [Chip::Gc9302, Chip::Ili9341, Chip::Ili9486] {
        let host = ThreeWire::new(chip);
        host.run("3A 66; 2C 8C 94 2C 18 68 F0");
        let mut pixel = [0u8; 3];
        host.0.cs().set_low().unwrap();
        // The second word is the nine clocks.
        host.0.spi_bus().write(&[0x02Eu16, 0]).unwrap();
        host.0.spi_bus().read(&mut pixel).unwrap();
        assert_eq!(pixel, [0x8C, 0x94, 0x2C], "{chip:?}");
    }
}
