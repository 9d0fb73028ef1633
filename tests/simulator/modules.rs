//! Each module, started and rotated as shipping drivers do it.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use tft_panel::sim::{Chip, Module, Simulator};

use crate::{field_tables::*, host::*};

type Offsets = [(u16, u16); 4];
const NO_OFFSET: Offsets = [(0, 0); 4];
const TWO_ONE: Offsets = [(2, 1), (1, 2), (2, 1), (1, 2)];
const NARROW: Offsets = [(24, 0), (0, 24), (24, 0), (0, 24)];
const ST_BGR: [u8; 4] = [0xC8, 0xA8, 0x08, 0x68];
const MIRRORED_BGR: [u8; 4] = [0x48, 0x28, 0x88, 0xE8];
const PLAIN_RGB: [u8; 4] = [0x00, 0x60, 0xC0, 0xA0];
const PLAIN_BGR: [u8; 4] = [0x08, 0x68, 0xC8, 0xA8];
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
        let on_screen = |x, y| match turns {
            0 => Point::new(x, y),
            1 => Point::new(right - y, x),
            2 => Point::new(right - x, bottom - y),
            _ => Point::new(y, bottom - x),
        };
        sim.send(0x36, &[madctl]);
        sim.fill(left, top, width as u16, height as u16, WHITE);
        sim.window(left + 70, top + 60, 3, 1);
        sim.send_pixels(&[RED, GREEN, BLUE], 1);

        let picture = sim.picture();
        let marks = [70, 71, 72].map(|x| picture.pixel(on_screen(x, 60)));
        assert_eq!(marks, [Rgb888::RED, Rgb888::GREEN, Rgb888::BLUE].map(Some), "{module:?}, {turns} turns");
        let everywhere = (0..=bottom).flat_map(|y| (0..=right).map(move |x| Point::new(x, y)));
        let not_white = everywhere.filter_map(|point| picture.pixel(point)).filter(|&colour| colour != Rgb888::WHITE);
        assert_eq!(not_white.count(), 3, "{module:?}, {turns} turns");
    }
    sim.send(0x13, &[]);
    assert_eq!(sim.violations(), [], "{module:?}");
}

#[test]
fn both_gc9a01_families_are_upright_on_the_same_screen() {
    check(Module::GC9A01_ROUND, GC9A01, &PLAIN_BGR, NO_OFFSET);
    check(Module::GC9A01_ROUND, GC9A01_B, &MIRRORED_BGR, NO_OFFSET);
}

#[test]
fn the_other_galaxy_core_modules_follow_their_init_sequences() {
    check(Module::GC9C01_ROUND, GC9C01, &PLAIN_RGB, NO_OFFSET);
    check(Module::GC9C01_ROUND, GC9C01_SHORT, &PLAIN_RGB, NO_OFFSET);
    check(Module::GC9302_240X320, GC9302, &[0x48, 0x28, 0x98, 0xF8], NO_OFFSET);
    check(Module::GC9308_320X240, GC9308, &[0x90], NO_OFFSET);
    check(Module::GC9308_320X240_TRIMUI, GC9308, &[0x40], NO_OFFSET);
    check(Module::GC9308_320X240_ALCATEL, GC9308_ALCATEL, &[0x90, 0xF0, 0x50, 0x30], NO_OFFSET);
}

#[test]
fn the_st7735_modules_follow_their_init_sequences() {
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

/// The window offset of a screen that is centred in its RAM, in each rotation.
fn centred(x: u16, y: u16) -> Offsets {
    [(x, y), (y, x), (x, y), (y, x)]
}

#[test]
fn gc9a01_rs_is_not_mirrored() {
    // It leaves the scans alone and sets ML. Its author's own demo uses D8h, which is then the same as 48h.
    check(Module::GC9A01_ROUND, &format!("{GC9A01_B}; FE; EF; B6 00 00"), &[0xD8], NO_OFFSET);
}

#[test]
fn the_st7789_modules_follow_the_rotations_of_tft_espi() {
    for (module, offsets) in [
        (Module::ST7789_240X240, [(0, 0), (0, 0), (0, 80), (80, 0)]),
        (Module::ST7789_240X320, NO_OFFSET),
        (Module::ST7789_135X240, [(52, 40), (40, 53), (53, 40), (40, 52)]),
        (Module::ST7789_170X320, centred(35, 0)),
        (Module::ST7789_172X320, centred(34, 0)),
        (Module::ST7789_240X280, centred(0, 20)),
    ] {
        check(module, ST7789_TFT_ESPI, &PLAIN_BGR, offsets);
        check(module, ST7789, &PLAIN_RGB[..1], offsets);
    }
    check(Module::ST7789_240X320, ST7789_WAVESHARE, &PLAIN_RGB, NO_OFFSET);
}

#[test]
fn the_ili934x_modules_follow_their_init_sequences() {
    check(Module::ILI9341_240X320, ILI9341, &MIRRORED_BGR, NO_OFFSET);
    check(Module::ILI9341_240X320, ILI9341_B, &MIRRORED_BGR[..1], NO_OFFSET);
    check(Module::ILI9342C_320X240, ILI9342C, &PLAIN_BGR, NO_OFFSET);
    check(Module::new(Chip::Ili9342c, 320, 240).mirror_x().mirror_y().bgr(), ILI9342C_BOX_3, &[0xC8], NO_OFFSET);
}

#[test]
fn the_320x480_modules_follow_their_init_sequences() {
    check(Module::ST7796_320X480, ST7796, &MIRRORED_BGR, NO_OFFSET);
    check(Module::ST7796_222X480, &format!("{ST7796}; 21"), &MIRRORED_BGR, centred(49, 0));
    check(Module::ILI9486_320X480, &format!("{ILI9486}; 3A 66"), &MIRRORED_BGR, NO_OFFSET);
    check(Module::ILI9488_320X480, ILI9488, &MIRRORED_BGR, NO_OFFSET);
}

#[test]
fn lovyangfx_reverses_the_sources_in_place_of_mx() {
    check(Module::ST7796_320X480, &ST7796.replace("B6 80 02", "B6 80 22"), &PLAIN_BGR[..2], NO_OFFSET);
    check(Module::ILI9488_320X480, &ILI9488.replace("B6 02 02", "B6 02 22"), &PLAIN_BGR[..2], NO_OFFSET);
}

#[test]
fn the_gc9107_and_gc9d01_modules_follow_their_init_sequences() {
    check(Module::GC9107_128X128, GC9107, &PLAIN_BGR, [(0, 32), (32, 0), (0, 0), (0, 0)]);
    check(Module::new(Chip::Gc9107, 128, 128).ram_size(128, 128), GC9107_T_QT, &PLAIN_RGB, NO_OFFSET);
    check(Module::GC9D01_ROUND, GC9D01, &[0x00, 0xF0, 0xC0, 0x30], NO_OFFSET);
}

#[test]
fn a_screen_can_be_mounted_sideways() {
    let module = Module::new(Chip::St7735r, 160, 128).ram_origin(2, 1).swap_axes().mirror_x();
    check(module, ST7735R, &[0x60], [(1, 2); 4]);
}

#[test]
fn a_round_screen_has_the_pixels_whose_centre_is_in_the_circle() {
    let picture = Simulator::new(Module::GC9A01_ROUND).picture();
    let top_row: Vec<i32> = (-1..=240).filter(|&x| picture.pixel(Point::new(x, 0)).is_some()).collect();
    // The root of 120^2 - 119.5^2 is 10.94.
    assert_eq!(top_row, (109..=130).collect::<Vec<_>>());
}
