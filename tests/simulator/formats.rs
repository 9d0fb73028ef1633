//! Pixel formats on 4-wire SPI.

use tft_panel::sim::Chip;

use crate::host::*;

#[test]
fn each_depth_keeps_its_top_bits() {
    let sim = running(plain(Chip::Gc9a01));
    sim.window(0, 0, 1, 1);
    sim.run("3A 05; 2C 8A A3");
    assert_eq!(top_row(&sim, 1), [[0b10_0011, 0b01_0101, 0b00_0110]]);
    sim.run("3A 06; 2C 87 56 FC");
    assert_eq!(top_row(&sim, 1), [[0b10_0001, 0b01_0101, 0b11_1111]]);
}

#[test]
fn twelve_bit_pixels_can_be_odd_in_number() {
    let sim = running(plain(Chip::Gc9308));
    sim.window(0, 0, 3, 1);
    sim.run("3A 03; 2C F0 81 23 0F 0F; 13");
    assert_eq!(top_row(&sim, 4), [[63, 0, 34], [4, 8, 12], [0, 63, 0], [0, 0, 0]]);
    assert_eq!(sim.violations(), []);
}

#[test]
fn a_loaded_colour_table_widens_twelve_and_sixteen_bits_until_a_hardware_reset() {
    let sim = running(plain(Chip::St7735r));
    let table: Vec<u8> = (0..128).map(|index| index / 2).collect();
    sim.send(0x2D, &table);
    sim.run("3A 03; 2C 24 60");
    assert_eq!(top_row(&sim, 1), [[1, 18, 51]]);
    sim.run("3A 05; 2C FF FF");
    assert_eq!(top_row(&sim, 1), [[15, 47, 63]]);
    sim.run("3A 06; 2C FC FC FC");
    assert_eq!(top_row(&sim, 1), [[63, 63, 63]]);
    sim.pulse_reset(10);
    sim.run("wait 120; 11; wait 120; 29; 3A 05; 2C F8 00");
    assert_eq!(top_row(&sim, 1), [[63, 0, 0]]);
}

#[test]
fn a_pixel_survives_a_pause_but_not_a_command() {
    let sim = running(plain(Chip::Gc9a01));
    sim.window(0, 0, 2, 1);
    sim.send(0x2C, &[0xF8]);
    more(&sim, &[0x00, 0xFF]);
    sim.send(0x3C, &BLUE);
    assert_eq!(top_row(&sim, 2), [[63, 0, 0], [0, 0, 63]]);
}

#[test]
fn an_st7735r_ignores_a_new_format_while_it_shows_a_partial_area() {
    for (chip, script, format) in [
        (Chip::St7735r, "12; 3A 66", 0x55),
        (Chip::St7735r, "12; 13; 3A 66", 0x66),
        (Chip::St7735r, "12; 10; wait 120; 3A 66", 0x66),
        (Chip::Gc9302, "12; 3A 66", 0x66),
    ] {
        let sim = running(plain(chip));
        sim.run(script);
        assert_eq!(sim.register(0x3A), Some(vec![format]), "{chip:?} after {script}");
    }
}
