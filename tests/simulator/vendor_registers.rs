//! The vendor registers that change the picture, and the locks in front of them.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use tft_panel::sim::{
    Chip::{self, *},
    Simulator,
    Violation::LockedRegister,
};

use crate::host::*;

/// Runs the script, and then draws a red pixel at column 1 and row 20.
fn with_dot(chip: Chip, script: &str) -> Simulator {
    let sim = running(plain(chip));
    sim.run(script);
    sim.fill(1, 20, 1, 1, RED);
    assert_eq!(sim.violations(), [], "{chip:?}: {script}");
    sim
}

#[test]
fn registers_that_move_the_picture() {
    for (chip, script, place) in [
        (St7789, "C0 2C", (1, 20)),
        (St7789, "C0 6C", (1, 299)),
        (St7789, "C0 24", (238, 20)),
        (St7789, "C0 24; 36 40", (1, 20)),
        (St7789, "C0 2E", (20, 1)),
        (St7789, "C0 2D", (1, 299)),
        (St7789, "E4 27 00 11", (1, 299)),
        (St7789, "E4 27 00 11; C0 2D", (1, 20)),
        // TFT_eSPI sends B6h, which this chip does not have.
        (St7789, "B6 0A E2", (1, 20)),
        (Ili9341, "B6 08 82 27", (1, 20)),
        (Ili9341, "B6 08 C2 27", (1, 299)),
        (Ili9341, "B6 08 A2 27", (238, 20)),
        (Ili9341, "F6 C1 00 00", (238, 299)),
        (Ili9341, "F6 21 00 00", (20, 1)),
        (Ili9342c, "C8 FF 93 42; B6 08 E2 1D 04", (318, 219)),
        (St7796, "F0 C3; F0 96; B6 80 62 3B", (318, 459)),
        (Ili9486, "B6 02 42 3B", (1, 459)),
        (Ili9488, "B6 02 22", (318, 20)),
        (Gc9d01, "FE; EF; B6 00 60", (158, 139)),
        (Gc9107, "FE; EF; B6 60", (1, 20)),
    ] {
        assert_eq!(red_dot(&with_dot(chip, script)), place, "{chip:?}: {script}");
    }
}

#[test]
fn registers_that_change_the_colours() {
    for (chip, script, colour) in [
        (St7789, "C0 0C", Rgb888::BLUE),
        (St7789, "C0 0C; 36 08", Rgb888::RED),
        (St7789, "C0 3C", Rgb888::CYAN),
        (St7789, "C0 3C; 21", Rgb888::RED),
        (St7789, "C0 0C; 01; wait 120; 11; wait 5; 29", Rgb888::RED),
        (Ili9341, "B6 08 02 27", Rgb888::CYAN),
        (Ili9341, "F6 09 00 00", Rgb888::BLUE),
        // These two drive only 16 lines.
        (St7789, "E4 01 00 10", Rgb888::BLACK),
        (Ili9341, "B6 08 82 01", Rgb888::BLACK),
    ] {
        assert_eq!(at(&with_dot(chip, script), 1, 20), colour, "{chip:?}: {script}");
    }
}

#[test]
fn little_endian_pixels_work_on_the_spi_of_an_st7789_but_not_of_an_ili9341() {
    for (chip, script, colour) in [(St7789, "B0 00 F8", [0x00, 0xF8]), (Ili9341, "F6 01 00 20", RED)] {
        let sim = running(plain(chip));
        sim.run(script);
        sim.fill(0, 0, 2, 1, colour);
        assert_eq!(top_row(&sim, 3), [[63, 0, 0], [63, 0, 0], [0, 0, 0]], "{chip:?}");
    }
}

#[test]
fn a_register_is_written_only_while_its_lock_is_open() {
    for (chip, script, opcode, open) in [
        (St7796, "13", 0xC5, false),
        (St7796, "F0 C3", 0xC5, false),
        (St7796, "F0 C3; F0 96", 0xC5, true),
        (St7796, "F0 C3; F0 96; F0 3C; F0 69", 0xC5, false),
        (St7796, "F0 C3; F0 96; 01; wait 5", 0xC5, false),
        (Ili9342c, "13", 0xC5, false),
        (Ili9342c, "C8 FF 93 42", 0xC5, true),
        (Ili9342c, "C8 FF 93 42; C8 FF 93 41", 0xC5, false),
        (Gc9107, "B2 01", 0xE8, false),
        (Gc9107, "FE; EF; B2 06", 0xE8, false),
        (Gc9107, "FE; EF; B2 01", 0xE8, true),
        (Gc9d01, "13", 0xC3, false),
        (Gc9d01, "FE; EF", 0xC3, true),
    ] {
        let sim = Simulator::new(plain(chip));
        sim.run(script);
        sim.send(opcode, &[0x18]);
        let expected = if open { (vec![], Some(vec![0x18])) } else { (vec![LockedRegister { opcode }], None) };
        assert_eq!((sim.violations(), sim.register(opcode)), expected, "{chip:?}: {script}");
    }
}
