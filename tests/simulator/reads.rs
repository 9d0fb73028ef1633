//! Reads on 4-wire SPI.

use tft_panel::sim::{Chip, Simulator, Violation};

use crate::host::*;

fn status(sim: &Simulator) -> u32 {
    let [a, b, c, d, e] = read(sim, 0x09);
    (u64::from_be_bytes([0, 0, 0, a, b, c, d, e]) >> 7) as u32
}

#[test]
fn the_id_is_one_bit_late_and_its_single_bytes_are_not() {
    for (chip, id) in [
        (Chip::Gc9a01, 0x00_9A01),
        (Chip::Gc9302, 0x00_9302),
        (Chip::Gc9308, 0x00_9308),
        (Chip::Gc9c01, 0x00_9C01),
        (Chip::St7735r, 0x7C_89F0),
        (Chip::St7789, 0x85_8552),
        (Chip::Ili9342c, 0xE3_0000),
        (Chip::Ili9486, 0x54_8066),
        (Chip::Ili9488, 0x54_8066),
        (Chip::Gc9107, 0x00_9107),
        (Chip::Gc9d01, 0x00_9C01),
    ] {
        let sim = Simulator::new(plain(chip));
        assert_eq!(u32::from_be_bytes(read(&sim, 0x04)) >> 7 & 0xFF_FFFF, id);
        assert_eq!([0xDA, 0xDB, 0xDC].map(|opcode| read::<1>(&sim, opcode)[0]), id.to_be_bytes()[1..]);
        assert_eq!(status(&sim), 0x0061_0000);
        assert_eq!(sim.violations(), []);
    }
}

#[test]
fn the_status_shows_inversion_and_scrolling_only_where_documented() {
    for (chip, expected) in [(Chip::Gc9a01, 0xE45B_0620), (Chip::St7735r, 0xE45B_2620), (Chip::Gc9302, 0xE45B_A620)] {
        let sim = running(plain(chip));
        sim.run("36 C8; 21; 39; 35 01; 37 00 01");
        assert_eq!(status(&sim), expected, "{chip:?}");
    }
}

#[test]
fn the_st7735r_reads_back_its_modes() {
    let sim = running(plain(Chip::St7735r));
    sim.run("36 A8; 21; 26 04; 35 01");
    assert_eq!([0x0A, 0x0B, 0x0C, 0x0D, 0x0E].map(|opcode| read::<1>(&sim, opcode)[0]), [0x9C, 0xA8, 0x05, 0x22, 0xC0]);
}

#[test]
fn st7735r_ram_comes_as_rgb666_after_nine_clocks() {
    let sim = running(plain(Chip::St7735r));
    sim.fill(3, 4, 1, 1, [0xF8, 0x01]);
    assert_eq!(u64::from_be_bytes(read(&sim, 0x2E)) << 9 >> 40, 0xFC_0008);
}

#[test]
fn the_scanline_is_live_or_repeats_44h() {
    let lines = |chip| {
        let sim = running(plain(chip));
        sim.run("44 00 20");
        [(); 2].map(|()| {
            sim.wait(1);
            (u32::from_be_bytes(read(&sim, 0x45)) >> 15) as u16
        })
    };
    assert_eq!(lines(Chip::Gc9a01), [0x20, 0x20]);
    for chip in [Chip::Gc9302, Chip::St7789, Chip::Ili9341] {
        let [before, after] = lines(chip);
        assert!((19..=22).contains(&(after - before)), "{chip:?}: {before} then {after}");
    }
}

#[test]
fn d3h_gives_the_byte_that_the_host_has_chosen() {
    for (chip, opcode, enable, code) in [
        (Chip::Ili9341, 0xD9, 0x10, [0x00, 0x93, 0x41]),
        (Chip::St7796, 0xFB, 0x10, [0x00, 0x77, 0x96]),
        (Chip::Ili9486, 0xFB, 0x10, [0x00, 0x94, 0x86]),
        (Chip::Ili9488, 0xFB, 0x80, [0x00, 0x94, 0x88]),
    ] {
        let sim = Simulator::new(plain(chip));
        assert_eq!(u32::from_be_bytes(read(&sim, 0xD3)) >> 7 & 0xFF_FFFF, 0, "{chip:?}");
        let byte = |index: u8| {
            sim.send(opcode, &[enable | index]);
            read::<1>(&sim, 0xD3)[0]
        };
        assert_eq!(([1, 2, 3].map(byte), sim.violations()), (code, vec![]), "{chip:?}");
    }
}

#[test]
fn ram_comes_after_a_dummy_byte_and_3eh_continues_it() {
    for chip in DCS_CHIPS {
        let sim = running(plain(chip));
        sim.run("3A 66; 2C 8C 94 2C 18 68 F0");
        assert_eq!([0x2E, 0x3E].map(|opcode| read(&sim, opcode)), [[0xFF, 0x8C, 0x94, 0x2C], [0xFF, 0x18, 0x68, 0xF0]]);
        assert_eq!(sim.violations(), [], "{chip:?}");
    }
}

#[test]
fn chips_differ_in_how_they_read_ram_under_rgb565() {
    let read_red = |chip| {
        let sim = running(plain(chip));
        sim.fill(0, 0, 2, 1, RED);
        (read(&sim, 0x2E), sim.violations())
    };
    assert_eq!(read_red(Chip::Ili9341), ([0xFF, 0xFC, 0x00, 0x00], vec![]));
    assert_eq!(read_red(Chip::St7796), ([0xFF, 0xF8, 0x00, 0xF8], vec![]));
    assert_eq!(read_red(Chip::St7789).1, [Violation::UnsupportedPixelFormat { code: 5 }]);
}
