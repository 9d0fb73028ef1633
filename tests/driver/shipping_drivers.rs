//! In every rotation, a preset sends the address mode, offsets and inversion that shipping drivers send.
//!
//! The values were read from each driver's source. No simulated chip is involved.

use crate::vendor_commands::Recorder;
use embedded_graphics::{prelude::*, primitives::Rectangle};
use embedded_hal_mock::eh1::delay::NoopDelay;
use tft_panel::{Builder, Panel, Rotation, Switch, format, panels::*};

const ROTATIONS: [Rotation; 4] = [Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270];

/// The column and row of the first pixel, in each of the four rotations.
type Offsets = [(u16, u16); 4];
const NO_OFFSETS: Offsets = [(0, 0); 4];

/// Checks a display that starts in each rotation, and one that is turned to it later.
fn check(panel: Panel, address_modes: [u8; 4], offsets: Offsets, inversion: Switch) {
    for ((rotation, mode), (column, row)) in ROTATIONS.into_iter().zip(address_modes).zip(offsets) {
        for first_rotation in [rotation, Rotation::Deg90] {
            let builder = Builder::new(Recorder::default(), panel).format(format::Rgb666).rotation(first_rotation);
            let mut display = builder.init(&mut NoopDelay).unwrap();
            if first_rotation != rotation {
                display.set_rotation(rotation).unwrap();
            }
            display.fill_solid(&Rectangle::new(Point::zero(), Size::new(1, 1)), RgbColor::WHITE).unwrap();

            let commands = display.release().0.commands;
            let last = |opcodes: &[u8]| commands.iter().rfind(|command| opcodes.contains(&command[0])).unwrap().clone();
            let one_line = |opcode, line: u16| [&[opcode][..], &line.to_be_bytes(), &line.to_be_bytes()].concat();
            let inversion_opcode = if inversion == Switch::On { 0x21 } else { 0x20 };
            assert_eq!(
                [last(&[0x36]), last(&[0x2A]), last(&[0x2B]), last(&[0x20, 0x21])],
                [vec![0x36, mode], one_line(0x2A, column), one_line(0x2B, row), vec![inversion_opcode]],
                "{} of {} at {rotation:?}",
                panel.chip_name(),
                panel.size(),
            );
        }
    }
}

/// `ST7789_Rotation.h`, whose colour bit is left out here: TFT_eSPI sets it only because its `C0 0C` reverses it.
#[test]
fn the_st7789_presets_agree_with_tft_espi() {
    for (panel, offsets) in [
        (ST7789_240X240, [(0, 0), (0, 0), (0, 80), (80, 0)]),
        (ST7789_240X320, NO_OFFSETS),
        (ST7789_135X240, [(52, 40), (40, 53), (53, 40), (40, 52)]),
        (ST7789_170X320, [(35, 0), (0, 35), (35, 0), (0, 35)]),
        (ST7789_172X320, [(34, 0), (0, 34), (34, 0), (0, 34)]),
        (ST7789_240X280, [(0, 20), (20, 0), (0, 20), (20, 0)]),
    ] {
        check(panel, [0x00, 0x60, 0xC0, 0xA0], offsets, Switch::On);
    }
}

/// `Adafruit_ST7789.cpp`. The rows are in the order of its own rotations, whose first is our 180 degrees.
#[test]
fn the_st7789_presets_agree_with_adafruit() {
    for (panel, mut offsets) in [
        (ST7789_240X240, [(0, 80), (80, 0), (0, 0), (0, 0)]),
        (ST7789_240X320, NO_OFFSETS),
        (ST7789_135X240, [(53, 40), (40, 52), (52, 40), (40, 53)]),
        (ST7789_170X320, [(35, 0), (0, 35), (35, 0), (0, 35)]),
        (ST7789_172X320, [(34, 0), (0, 34), (34, 0), (0, 34)]),
        (ST7789_240X280, [(0, 20), (20, 0), (0, 20), (20, 0)]),
    ] {
        let mut address_modes = [0xC0, 0xA0, 0x00, 0x60];
        address_modes.rotate_left(2);
        offsets.rotate_left(2);
        check(panel, address_modes, offsets, Switch::On);
    }
}

/// Each chip's `_Rotation.h` in TFT_eSPI. `Adafruit_ILI9341.cpp` and `Adafruit_ST7796S.cpp` have the same address modes,
/// but the second inverts, for Adafruit's own IPS screen. TFT_eSPI inverts an ILI9486 only on the chip's own SPI.
#[test]
fn the_ilitek_and_st7796_presets_agree_with_tft_espi_and_adafruit() {
    let address_modes = [0x48, 0x28, 0x88, 0xE8];
    for panel in [ILI9341_240X320, ST7796_320X480, ILI9486_320X480, ILI9488_320X480] {
        check(panel, address_modes, NO_OFFSETS, Switch::Off);
    }
    check(ST7796_222X480, address_modes, [(49, 0), (0, 49), (49, 0), (0, 49)], Switch::On);
}

/// The `M5STACK` branch of `ILI9341_Rotation.h`, starting from its first landscape rotation. The inversion is M5GFX's.
#[test]
fn the_ili9342c_preset_agrees_with_tft_espi() {
    check(ILI9342C_320X240, [0x08, 0x68, 0xC8, 0xA8], NO_OFFSETS, Switch::On);
}

/// Neither TFT_eSPI nor Adafruit has these chips.
#[test]
fn the_gc9107_agrees_with_m5gfx_and_the_gc9d01_with_arduino_gfx() {
    // M5GFX gives the first rotation: 32 rows into a memory of 128 by 160. The other offsets follow from that.
    check(GC9107_128X128, [0x08, 0x68, 0xC8, 0xA8], [(0, 32), (32, 0), (0, 0), (0, 0)], Switch::Off);
    // MY and ML are both reversed when MV is set. The inversion and the colour order are LovyanGFX's and LilyGO's.
    check(GC9D01_ROUND, [0x00, 0xF0, 0xC0, 0x30], NO_OFFSETS, Switch::Off);
}

/// Each row of the board adjustments in `docs/chips.md` that changes what is sent, against the board's own firmware.
#[test]
fn the_documented_board_adjustments_send_what_the_boards_ship_with() {
    check(
        ST7789_240X240.offset(0, 40).round(),
        [0x00, 0x60, 0xC0, 0xA0],
        [(0, 40), (40, 0), (0, 40), (40, 0)],
        Switch::On,
    );
    let esp32_s3_box = ILI9342C_320X240.upright_madctl(0xC0).inversion(Switch::Off);
    check(esp32_s3_box, [0xC8, 0xA8, 0x08, 0x68], NO_OFFSETS, Switch::Off);
}
