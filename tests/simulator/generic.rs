//! The generic chip, and screens that do not fit their RAM.

use embedded_graphics::prelude::*;
use tft_panel::sim::{Chip, Module, Simulator, Violation::*};

use crate::host::*;

#[test]
fn the_generic_chip_has_as_much_ram_as_its_screen() {
    for (width, height) in [(1024, 600), (240, 536), (3, 2)] {
        let sim = running(Module::new(Chip::Generic, width, height));
        sim.run("36 C0");
        sim.fill(0, 0, 1, 1, RED);
        assert_eq!((red_dot(&sim), sim.violations()), ((i32::from(width) - 1, i32::from(height) - 1), vec![]));
        sim.fill(width, 0, 1, 1, RED);
        assert!(matches!(sim.violations()[..], [WindowOutsideRam { .. }]));
    }
}

#[test]
fn the_generic_chip_can_have_hidden_ram() {
    let sim = Simulator::new(Module::new(Chip::Generic, 40, 30).ram_size(500, 700).ram_origin(6, 8));
    sim.run("3A 55; 36 C0; 11; wait 120; 29; 33 00 00 02 BC 00 00");
    sim.fill(500 - 46, 700 - 38, 40, 30, BLUE);
    sim.fill(500 - 7, 700 - 9, 1, 1, RED);
    assert_eq!((red_dot(&sim), sim.violations()), ((0, 0), vec![]));
}

#[test]
fn the_generic_chip_keeps_any_vendor_command_and_does_not_act_on_it() {
    let sim = running(plain(Chip::Generic));
    sim.run("4F 01; B6 00 60; D0 A4 A1; FE 00; 51 03 FF");
    sim.fill(1, 2, 1, 1, RED);
    assert_eq!((red_dot(&sim), sim.register(0xD0), sim.violations()), ((1, 2), Some(vec![0xA4, 0xA1]), vec![]));
}

#[test]
fn a_screen_that_does_not_fit_is_reported() {
    for (module, needed, ram) in [
        (Module::new(Chip::St7789, 320, 480), (320, 480), (240, 320)),
        (Module::new(Chip::St7789, 320, 240), (320, 320), (240, 320)),
        (Module::ST7789_240X280.ram_origin(0, 41), (240, 321), (240, 320)),
        (Module::GC9107_128X128.ram_size(132, 162), (132, 162), (128, 160)),
        (Module::new(Chip::Generic, 5000, 2), (5000, 2), (4096, 2)),
    ] {
        assert_eq!(Simulator::new(module).violations(), [ScreenOutsideRam { needed, ram }]);
    }
    assert_eq!(Simulator::new(Module::new(Chip::St7789, 320, 240).swap_axes()).violations(), []);
}

#[test]
fn the_first_five_chips_still_cut_a_large_screen_with_no_violation() {
    let sim = Simulator::new(Module::new(Chip::Gc9a01, 320, 480));
    assert_eq!((sim.picture().size(), sim.violations()), (Size::new(240, 240), vec![]));
}
