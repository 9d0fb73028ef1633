//! Each module, started and rotated as shipping drivers do it.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use tft_panel::sim::{Chip, Module, Simulator};

use crate::{field_tables::*, host::*};

type Offsets = [(u16, u16); 4];
const NO_OFFSET: Offsets = [(0, 0); 4];
const TWO_ONE: Offsets = [(2, 1), (1, 2), (2, 1), (1, 2)];
const NARROW: Offsets = [(24, 0), (0, 24), (24, 0), (0, 24)];
const ST_BGR: [u8; 4] = [0xC8, 0xA8, 0x08, 0x68];
const ST_RGB: [u8; 4] = [0xC0, 0xA0, 0x00, 0x60];

/// Draws a white screen with three marks, in each clockwise rotation that `madctl` lists.
fn check(module: Module, init: &str, madctl: &[u8], offsets: Offsets) {
    let sim = Simulator::new(module);
    sim.pulse_reset(20_000);
    sim.wait(120);
    sim.run(init);
    let size = sim.picture().size();
    let (right, bottom) = (size.width as i32 - 1, size.height as i32 - 1);
    for (turns, (&madctl, (left, top))) in madctl.iter().zip(offsets).enumerate() {
        let (width, height) = if turns % 2 == 0 { (size.width, size.height) } else { (size.height, size.width) };
        let on_glass = |x, y| match turns {
            0 => Point::new(x, y),
            1 => Point::new(right - y, x),
            2 => Point::new(right - x, bottom - y),
            _ => Point::new(y, bottom - x),
        };
        sim.send(0x36, &[madctl]);
        sim.fill(left, top, width as u16, height as u16, WHITE);
        sim.window(left + 70, top + 60, 3, 1);
        sim.send(0x2C, &[RED, GREEN, BLUE].concat());

        let picture = sim.picture();
        let marks = [70, 71, 72].map(|x| picture.pixel(on_glass(x, 60)));
        assert_eq!(marks, [Rgb888::RED, Rgb888::GREEN, Rgb888::BLUE].map(Some), "{module:?}, {turns} turns");
        let everywhere = (0..=bottom).flat_map(|y| (0..=right).map(move |x| Point::new(x, y)));
        let not_white = everywhere.filter_map(|point| picture.pixel(point)).filter(|&colour| colour != Rgb888::WHITE);
        assert_eq!(not_white.count(), 3, "{module:?}, {turns} turns");
    }
    sim.send(0x13, &[]);
    assert_eq!(sim.violations(), [], "{module:?}");
}

#[test]
fn both_gc9a01_families_are_upright_on_the_same_glass() {
    check(Module::GC9A01_ROUND, GC9A01, &[0x08, 0x68, 0xC8, 0xA8], NO_OFFSET);
    check(Module::GC9A01_ROUND, GC9A01_B, &[0x48, 0x28, 0x88, 0xE8], NO_OFFSET);
}

#[test]
fn the_other_galaxy_core_modules_follow_their_tables() {
    check(Module::GC9C01_ROUND, GC9C01, &[0x00, 0x60, 0xC0, 0xA0], NO_OFFSET);
    check(Module::GC9C01_ROUND, GC9C01_SHORT, &[0x00, 0x60, 0xC0, 0xA0], NO_OFFSET);
    check(Module::GC9302_240X320, GC9302, &[0x48, 0x28, 0x98, 0xF8], NO_OFFSET);
    check(Module::GC9308_320X240, GC9308, &[0x90], NO_OFFSET);
    check(Module::GC9308_320X240_TRIMUI, GC9308, &[0x40], NO_OFFSET);
    check(Module::GC9308_320X240_ALCATEL, GC9308_ALCATEL, &[0x90, 0xF0, 0x50, 0x30], NO_OFFSET);
}

#[test]
fn the_st7735_modules_follow_their_tables() {
    check(Module::ST7735_RED_TAB, ST7735R, &ST_BGR, NO_OFFSET);
    check(Module::ST7735_BLACK_TAB, ST7735R, &ST_RGB, NO_OFFSET);
    check(Module::ST7735_GREEN_TAB, ST7735R, &ST_BGR, TWO_ONE);
    check(Module::ST7735_GREEN_TAB_2, ST7735R, &ST_RGB, TWO_ONE);
    check(Module::ST7735_128X128, ST7735R, &ST_BGR, [(2, 3), (3, 2), (2, 1), (1, 2)]);
    check(Module::ST7735_128X128_IPS, &format!("{ST7735R}; 21"), &ST_BGR, [(2, 3), (3, 2), (2, 1), (1, 2)]);
    check(Module::ST7735_128X128_32_ROW, ST7735R, &ST_BGR, [(0, 32), (32, 0), (0, 0), (0, 0)]);
    check(Module::ST7735_80X160_RGB, ST7735R, &ST_RGB, NARROW);
    check(Module::ST7735_80X160_BGR, ST7735R, &ST_BGR, NARROW);
    check(Module::ST7735_80X160_IPS, &format!("{ST7735R}; 21"), &ST_BGR, [(26, 1), (1, 26), (26, 1), (1, 26)]);
}

#[test]
fn glass_can_be_mounted_sideways() {
    let module = Module::new(Chip::St7735r, 160, 128).ram_origin(2, 1).swap_axes().mirror_x();
    check(module, ST7735R, &[0x60], [(1, 2); 4]);
}

#[test]
fn round_glass_has_the_pixels_whose_centre_is_in_the_circle() {
    let picture = Simulator::new(Module::GC9A01_ROUND).picture();
    let top_row: Vec<i32> = (-1..=240).filter(|&x| picture.pixel(Point::new(x, 0)).is_some()).collect();
    // The root of 120^2 - 119.5^2 is 10.94.
    assert_eq!(top_row, (109..=130).collect::<Vec<_>>());
}
