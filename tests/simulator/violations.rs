//! Each violation that 4-wire SPI can cause, beside the nearest thing that is allowed.

use core::time::Duration;

use embedded_hal::spi::{Operation, SpiDevice};
use tft_panel::sim::{
    Bus,
    Chip::{self, *},
    Module, Simulator,
    Violation::{self, *},
    Width,
};

use crate::host::*;

fn after(chip: Chip, script: &str) -> Vec<Violation> {
    let sim = Simulator::new(plain(chip));
    sim.run(script);
    sim.violations()
}

fn ms(milliseconds: u64) -> Duration {
    Duration::from_millis(milliseconds)
}

#[test]
fn commands_too_soon_after_reset() {
    let sim = Simulator::new(plain(St7735r));
    sim.pulse_reset(10);
    sim.run("wait 4; 13; 13; wait 115; 11");
    let too_soon = |opcode, waited, required| TooSoonAfterReset { opcode, waited: ms(waited), required: ms(required) };
    assert_eq!(sim.violations(), [too_soon(0x13, 4, 5), too_soon(0x11, 119, 120)]);
    assert_eq!(after(St7735r, "01; wait 119; 13"), [too_soon(0x13, 119, 120)]);
    assert_eq!(after(Gc9302, "01; wait 5; 11; wait 5; 01; wait 5; 11"), [too_soon(0x11, 5, 120)]);
}

#[test]
fn commands_too_soon_after_a_sleep_change() {
    let after_out =
        |opcode, waited, required| TooSoonAfterSleepOut { opcode, waited: ms(waited), required: ms(required) };
    let after_in =
        |opcode, waited, required| TooSoonAfterSleepIn { opcode, waited: ms(waited), required: ms(required) };
    assert_eq!(after(Gc9a01, "11; wait 4; 29"), [after_out(0x29, 4, 5)]);
    assert_eq!(after(Gc9a01, "11; wait 5; 29; 10"), [after_out(0x10, 5, 120)]);
    assert_eq!(after(St7735r, "11; wait 119; 29"), [after_out(0x29, 119, 120)]);
    assert_eq!(after(Gc9c01, "11; wait 120; 10; 28"), [after_in(0x28, 0, 5)]);
    assert_eq!(after(Gc9c01, "11; wait 120; 10; wait 119; 28; 11"), [after_in(0x11, 119, 120)]);
    assert_eq!(after(Gc9308, "11; wait 120; 10; wait 120; 11; wait 5; 29"), []);
}

#[test]
fn a_short_reset_pulse_does_not_reset() {
    let sim = running(plain(St7735r));
    sim.pulse_reset(9);
    let (held, required) = (Duration::from_micros(9), Duration::from_micros(10));
    assert_eq!((sim.violations(), sim.register(0x3A)), (vec![ResetPulseTooShort { held, required }], Some(vec![0x55])));
}

#[test]
fn wrong_parameter_counts() {
    let wrong = |opcode, received, count| [WrongParameterCount { opcode, received, expected: count..=count }];
    assert_eq!(after(Gc9a01, "33 00 00 00 F0 00 00"), wrong(0x33, 6, 4));
    assert_eq!(after(St7735r, "33 00 00 00 A2; 13"), wrong(0x33, 4, 6));
    assert_eq!(after(St7735r, "29 00; 13"), wrong(0x29, 1, 0));
    assert_eq!(after(St7735r, "35; 34; 35 00; 13"), []);
}

#[test]
fn missing_commands_but_not_vendor_ones() {
    assert_eq!(after(St7735r, "3C; 44 00 00"), [UnknownCommand { opcode: 0x3C }, UnknownCommand { opcode: 0x44 }]);
    assert_eq!(after(Gc9a01, "2E"), [UnknownCommand { opcode: 0x2E }]);
    assert_eq!(after(Gc9a01, "EB 14; DF 21 0C 02"), []);
    let sim = Simulator::new(Module::ST7735_RED_TAB.without_scrolling());
    sim.run("37 00 00; F0 01");
    assert_eq!(sim.violations(), [UnknownCommand { opcode: 0x37 }]);
}

#[test]
fn windows_are_judged_under_the_madctl_of_the_write() {
    let window = "2A 00 00 01 3F; 2B 00 00 00 EF";
    assert_eq!(after(Gc9302, &format!("{window}; 2C")), [WindowOutsideRam { columns: 0..=319, rows: 0..=239 }]);
    assert_eq!(after(Gc9302, &format!("{window}; 36 20; 2C")), []);
    assert!(matches!(after(St7735r, "2A 00 05 00 04; 2C")[..], [WindowOutsideRam { .. }]));
}

#[test]
fn formats_and_buses_that_the_chip_lacks() {
    assert_eq!(after(Gc9302, "3A 03; 2C 00 00 00"), [UnsupportedPixelFormat { code: 3 }]);
    assert_eq!(after(Gc9c01, "3A 02; 2C 00"), [UnsupportedPixelFormat { code: 2 }]);
    for (chip, bus) in
        [(Gc9a01, Bus::Qspi), (Gc9308, Bus::Parallel6800(Width::Bits8)), (St7735r, Bus::Parallel8080II(Width::Bits8))]
    {
        assert_eq!(Simulator::with_bus(plain(chip), bus).violations(), [UnsupportedBus { bus }]);
    }
    let sim = Simulator::with_bus(plain(Gc9a01), Bus::Parallel8080I(Width::Bits8));
    sim.run("3A 55");
    assert_eq!(sim.violations(), [WrongBus]);
}

#[test]
fn the_field_rules_bind_only_galaxy_core_chips() {
    let two_pixels = "3A 05; 2A 00 00 00 01; 2B 00 00 00 00";
    for (script, violation) in [
        ("00".to_owned(), ZeroCommand),
        ("2B 00 00 00 01; 2C".to_owned(), UnpairedWindow { opcode: 0x2B }),
        (format!("{two_pixels}; 2C 00 00; 13"), WindowPartFilled { pixels: 1, capacity: 2 }),
        (format!("{two_pixels}; 2C 00 00 00 00 00 00; 13"), WindowOverfilled { pixels: 3, capacity: 2 }),
    ] {
        assert_eq!(after(Gc9a01, &script), [violation]);
        assert_eq!(after(St7735r, &script), []);
    }
    assert_eq!(after(Gc9a01, &format!("{two_pixels}; 2C 00 00; 3C 00 00; 2C 00 00 00 00; 13")), []);
}

#[test]
fn continuing_after_a_new_window() {
    assert_eq!(after(Gc9a01, "2C; 2A 00 00 00 00; 2B 00 00 00 00; 3C 00 00 00"), [ContinueWithoutStart]);
}

#[test]
fn scroll_areas_that_do_not_add_up() {
    assert_eq!(after(Gc9a01, "33 00 01 00 F0"), [BadScrollArea]);
    assert_eq!(after(St7735r, "33 00 00 00 A0 00 00"), [BadScrollArea]);
}

#[test]
fn programming_the_nvm() {
    assert_eq!(after(St7735r, "DF 3A A5"), [NvmProgramming { opcode: 0xDF }]);
    let programming = |opcodes: &[u8]| opcodes.iter().map(|&opcode| NvmProgramming { opcode }).collect::<Vec<_>>();
    assert_eq!(after(St7789, "FA 5A 69 EE 04; EC 01; FC 00 12; FE 29 A5"), programming(&[0xFA, 0xEC, 0xFC, 0xFE]));
    assert_eq!(after(St7796, "F0 C3; F0 96; D0 00 12; D1 C3 AA 3C"), programming(&[0xD0, 0xD1]));
    for chip in [Ili9341, Ili9342c, Ili9486, Ili9488] {
        assert_eq!(after(chip, "D0 00 12; D1 55 AA 66"), programming(&[0xD0, 0xD1]));
    }
    // D0h is a power register on the ST7789, so its init sequences must not reach the others.
    assert_eq!(after(St7789, "D0 A4 A1"), []);
}

#[test]
fn sleep_out_waits_120_ms_for_the_reset_pin_but_only_on_sitronix_chips_for_01h() {
    let too_soon = [TooSoonAfterReset { opcode: 0x11, waited: ms(5), required: ms(120) }];
    for chip in [St7789, Ili9341, Ili9342c, St7796, Ili9486, Ili9488] {
        let sim = Simulator::new(plain(chip));
        sim.pulse_reset(10);
        sim.run("wait 5; 28; 11; wait 5; 29");
        assert_eq!(sim.violations(), too_soon, "{chip:?}");
        let expected: &[Violation] = if matches!(chip, St7789 | St7796) { &too_soon } else { &[] };
        assert_eq!(after(chip, "01; wait 5; 11"), expected, "{chip:?}");
    }
}

#[test]
fn the_ili948x_takes_no_rgb565_on_its_own_spi() {
    for chip in [Ili9486, Ili9488] {
        assert_eq!(after(chip, "3A 55; 2C F8 00"), [UnsupportedPixelFormat { code: 5 }]);
        assert_eq!(after(chip, "3A 66; 2C FC 00 00"), []);
    }
}

#[test]
fn the_gc9107_and_gc9d01_differ_from_their_siblings() {
    assert_eq!(after(Gc9107, "3C; 51 FF"), [UnknownCommand { opcode: 0x3C }, UnknownCommand { opcode: 0x51 }]);
    assert_eq!(after(Gc9107, "44 00 08"), [WrongParameterCount { opcode: 0x44, received: 2, expected: 1..=1 }]);
    assert_eq!(after(Gc9d01, "00; 2E"), [ZeroCommand, UnknownCommand { opcode: 0x2E }]);
}

#[test]
fn locked_registers_ignore_writes() {
    for (chip, script, opcode) in [
        (Gc9a01, "C3 13", 0xC3),
        (Gc9a01, "FE; 13; EF; C3 13", 0xC3),
        (Gc9308, "FE; EF; FE; EE; C3 13", 0xC3),
        (Gc9302, "FE; EF; 01; wait 5; A3 07", 0xA3),
        (Gc9a01, "FE; EF; 84 40; B5 08 08 14", 0xB5),
        (Gc9c01, "FE; EF; 84 20; B6 00 20", 0xB6),
        (St7735r, "C7 10", 0xC7),
    ] {
        let sim = Simulator::new(plain(chip));
        sim.run(script);
        assert_eq!((sim.violations(), sim.register(opcode)), (vec![LockedRegister { opcode }], None), "{script}");
    }
    assert_eq!(after(Gc9c01, "FE; EF; 84 60; B6 00 20"), []);
    assert_eq!(after(St7735r, "D9 40; C7 10"), []);
}

#[test]
fn writing_on_after_a_read() {
    let sim = Simulator::new(plain(St7735r));
    let mut operations = [Operation::Write(&[0xDAu8]), Operation::Read(&mut [0]), Operation::Write(&[0x29])];
    sim.spi_device().transaction(&mut operations).unwrap();
    assert_eq!((sim.violations(), sim.register(0x29)), (vec![ReadNotEnded], None));
    assert_eq!(ReadNotEnded.to_string(), "CS must rise between a serial read and the next write");
    sim.clear_violations();
    assert_eq!(sim.violations(), []);
}
