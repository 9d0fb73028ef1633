//! What the modes and counters do to the picture.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use tft_panel::sim::{Chip, Module, Simulator};

use crate::host::*;

fn rows_of(sim: &Simulator, colour: Rgb888) -> Vec<i32> {
    let picture = sim.picture();
    (0..480).filter(|&y| picture.pixel(Point::new(0, y)) == Some(colour)).collect()
}

#[test]
fn modes_change_the_output_and_keep_ram() {
    let sim = running(plain(Chip::Gc9308));
    sim.fill(0, 0, 1, 1, [0b1000_0011, 0b1110_0000]);
    let normal = Rgb888::new(0x86, 0x7D, 0x00);
    for (enter, expected, leave) in [
        ("28", Rgb888::BLACK, "29"),
        ("10; wait 120", Rgb888::BLACK, "11; wait 120"),
        ("21", Rgb888::new(0x79, 0x82, 0xFF), "20"),
        ("39", Rgb888::RED, "38"),
        ("36 08", Rgb888::new(0x00, 0x7D, 0x86), "36 00"),
    ] {
        sim.run(enter);
        assert_eq!(at(&sim, 0, 0), expected, "{enter}");
        sim.run(leave);
        assert_eq!(at(&sim, 0, 0), normal, "{leave}");
    }
    assert_eq!(sim.violations(), []);
}

#[test]
fn b6h_flips_the_scan_and_trims_the_lines() {
    let sim = running(plain(Chip::Gc9a01));
    sim.fill(1, 20, 1, 1, RED);
    sim.run("FE; EF; B6 00 60");
    assert_eq!(at(&sim, 238, 219), Rgb888::RED);
    sim.run("B6 00 00 01");
    assert_eq!(at(&sim, 1, 20), Rgb888::BLACK);
}

#[test]
fn scrolling_moves_only_the_middle_area_until_13h() {
    for (chip, area) in [
        (Chip::Gc9a01, "33 00 0A 00 64"),
        (Chip::St7735r, "33 00 0A 00 64 00 34"),
        (Chip::St7789, "33 00 0A 00 64 00 D2"),
        (Chip::Ili9341, "33 00 0A 00 64 00 D2"),
        (Chip::Ili9342c, "33 00 0A 00 64 00 82"),
        (Chip::St7796, "33 00 0A 00 64 01 72"),
        (Chip::Ili9486, "33 00 0A 00 64 01 72"),
        (Chip::Ili9488, "33 00 0A 00 64 01 72"),
        (Chip::Gc9107, "33 00 0A 00 64 00 32"),
        (Chip::Gc9d01, "33 00 0A 00 64"),
        (Chip::Generic, "33 00 0A 00 64 00 D2"),
    ] {
        let sim = running(plain(chip));
        for row in [9, 10, 50, 110] {
            sim.fill(0, row, 1, 1, RED);
        }
        sim.run(area);
        sim.run("37 00 0F");
        assert_eq!(rows_of(&sim, Rgb888::RED), [9, 45, 105, 110]);
        sim.run("13");
        assert_eq!(rows_of(&sim, Rgb888::RED), [9, 10, 50, 110]);
        assert_eq!(sim.violations(), []);
    }
}

#[test]
fn ml_counts_the_areas_from_the_bottom() {
    let sim = running(plain(Chip::Gc9308));
    sim.fill(0, 229, 1, 2, RED);
    sim.run("36 10; 33 00 0A 00 64; 37 00 0F");
    assert_eq!(rows_of(&sim, Rgb888::RED), [239 - 105, 230]);
    sim.run("30 00 00 00 09; 12");
    assert_eq!(rows_of(&sim, Rgb888::RED), [230]);
}

#[test]
fn ml_turns_the_picture_over_only_on_the_gc9a01_and_gc9d01() {
    for (chip, row) in
        [(Chip::Gc9a01, 236), (Chip::Gc9d01, 156), (Chip::Gc9302, 3), (Chip::Gc9308, 3), (Chip::St7789, 3)]
    {
        let sim = running(plain(chip));
        sim.fill(5, 3, 1, 1, RED);
        sim.run("36 10");
        assert_eq!(red_dot(&sim), (5, row), "{chip:?}");
    }
}

#[test]
fn a_gc9d01_swaps_odd_and_even_lines_under_mv_without_ml() {
    let dot = |madctl| {
        let sim = running(plain(Chip::Gc9d01));
        sim.send(0x36, &[madctl]);
        sim.fill(4, 9, 1, 1, RED);
        red_dot(&sim)
    };
    assert_eq!([0xF0, 0x60, 0x30, 0xA0].map(dot), [(150, 4), (150, 5), (9, 155), (9, 154)]);
}

#[test]
fn an_ili9486_ignores_extra_pixels_and_loses_its_picture_in_a_reset() {
    for (chip, first, survives) in [(Chip::Ili9486, Rgb888::RED, false), (Chip::St7796, Rgb888::BLUE, true)] {
        let sim = running(plain(chip));
        sim.window(0, 0, 1, 1);
        sim.send_pixels(&[RED, BLUE], 1);
        assert_eq!(at(&sim, 0, 0), first);
        sim.run("01; wait 120; 11; wait 120; 29");
        assert_eq!(sim.showed_noise(), !survives);
    }
}

#[test]
fn a_partial_area_can_wrap_and_shuts_out_scrolling() {
    let sim = running(plain(Chip::Gc9308));
    sim.fill(0, 0, 1, 240, WHITE);
    sim.run("30 00 05 00 07; 12; 37 00 20");
    assert_eq!(rows_of(&sim, Rgb888::WHITE), [5, 6, 7]);
    sim.run("30 00 EE 00 01");
    assert_eq!(rows_of(&sim, Rgb888::WHITE), [0, 1, 238, 239]);
}

#[test]
fn noise_counts_only_once_it_is_visible() {
    let sim = Simulator::new(Module::ST7735_128X128_32_ROW);
    sim.run("3A 05");
    sim.fill(0, 0, 128, 128, RED);
    sim.switch_on();
    assert!(!sim.showed_noise());
    sim.run("33 00 00 00 A0 00 00; 37 00 01");
    assert!(sim.showed_noise());
}

#[test]
fn a_power_cycle_loses_ram_and_a_reset_does_not() {
    let sim = running(plain(Chip::Gc9a01));
    let black = sim.picture();
    sim.pulse_reset(10);
    sim.wait(120);
    sim.switch_on();
    assert_eq!((sim.register(0x3A), sim.picture()), (None, black.clone()));
    sim.power_cycle();
    sim.switch_on();
    assert!(sim.showed_noise());
    assert!(sim.picture().difference(&black).unwrap().count() > 57_000);
}

#[test]
fn a_software_reset_keeps_madctl_and_colmod_unless_it_is_ignored() {
    let sim = running(plain(Chip::Gc9a01));
    sim.run("36 60; 21; 01");
    assert_eq!([0x36, 0x3A, 0x21].map(|opcode| sim.register(opcode)), [Some(vec![0x60]), Some(vec![0x55]), None]);
    assert_eq!(at(&sim, 0, 0), Rgb888::BLACK);

    let sim = running(plain(Chip::Gc9a01).ignoring_software_reset());
    sim.run("21; 01; 13");
    assert_eq!((at(&sim, 0, 0), sim.violations()), (Rgb888::WHITE, vec![]));
}

#[test]
fn a_full_window_wraps_unless_wemode_is_cleared() {
    for (setting, first) in [("F6 01 00 00", Rgb888::BLUE), ("F6 00 00 00", Rgb888::RED)] {
        let sim = running(plain(Chip::Gc9302));
        sim.run(setting);
        sim.window(0, 0, 1, 2);
        sim.send(0x2C, &[RED, GREEN, BLUE].concat());
        assert_eq!([at(&sim, 0, 0), at(&sim, 0, 1)], [first, Rgb888::GREEN]);
    }
}

#[test]
fn a_chip_that_restarts_its_window_needs_3ch() {
    let sim = running(plain(Chip::Gc9a01).restarting_window_on_deselect());
    sim.window(0, 0, 2, 1);
    sim.send(0x2C, &RED);
    more(&sim, &GREEN);
    assert_eq!([at(&sim, 0, 0), at(&sim, 1, 0)], [Rgb888::GREEN, Rgb888::BLACK]);
    sim.send(0x2C, &RED);
    sim.send(0x3C, &BLUE);
    assert_eq!([at(&sim, 0, 0), at(&sim, 1, 0)], [Rgb888::RED, Rgb888::BLUE]);
}

#[test]
fn the_backlight_needs_both_control_bits() {
    let sim = Simulator::new(Module::GC9A01_ROUND);
    sim.run("51 80; 53 20");
    assert_eq!(sim.backlight(), 0);
    sim.run("53 24");
    assert_eq!(sim.backlight(), 0x80);
}
