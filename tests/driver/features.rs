//! Sleep, display modes, raw commands and lending the bus.

use crate::support::{specimens::*, *};
use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use embedded_hal::spi::SpiBus;
use std::time::Duration;
use tft_panel::Switch::{Off, On};
use tft_panel::sim::{Chip, Lanes};
use tft_panel::{Backlight, Error, Rotation, format::PixelFormat, model::Feature};

/// Each chip in each flavour, showing noise.
fn rigs() -> impl Iterator<Item = Rig> {
    CHIPS.into_iter().flat_map(|chip| FLAVOURS.map(|flavour| Setup::new(miniature(chip, 20, 16), flavour))).map(
        |setup| {
            let mut rig = setup.start();
            rig.show(Op::image(rig.screen(), 1));
            rig
        },
    )
}

#[test]
fn sleep_darkens_the_glass_keeps_the_memory_and_waits_as_the_datasheets_ask() {
    for mut rig in rigs() {
        let patch = Op::image(rectangle(2, 2, 5, 5), 2);
        for op in [Op::Sleep, Op::Wake, Op::Sleep, Op::Sleep, patch, Op::Wake, Op::Wake] {
            let (before, waits) = (rig.sim.now(), !matches!(op, Op::Draw(_)));
            rig.show(op);
            assert_eq!(rig.sim.now() - before, Duration::from_millis(if waits { 120 } else { 0 }));
        }
    }
}

#[test]
fn output_off_blanks_the_picture_and_drawing_still_works() {
    for mut rig in rigs() {
        for op in [Op::Output(Off), Op::image(rectangle(2, 2, 5, 5), 2), Op::Output(On)] {
            rig.show(op);
        }
    }
}

#[test]
fn inversion_gives_a_negative_whichever_inversion_the_glass_needs() {
    for preset in [ST7735_80X160_IPS, ST7735_80X160_RGB] {
        for flavour in FLAVOURS {
            let mut rig = Setup::new(preset, flavour).start();
            rig.run(Op::solid(rectangle(0, 0, 1, 1), Rgb888::RED));
            for (inversion, seen) in [(On, Rgb888::CYAN), (Off, Rgb888::RED)] {
                rig.show(Op::Invert(inversion));
                assert_eq!(rig.sim.picture().pixel(Point::zero()), Some(seen));
            }
        }
    }
}

#[test]
fn idle_mode_shows_eight_colours() {
    for mut rig in rigs() {
        rig.show(Op::Idle(On));
        rig.show(Op::Idle(Off));
    }
}

#[test]
fn a_partial_area_shows_only_its_lines_in_every_orientation() {
    for mut rig in rigs() {
        for (rotation, mirroring) in orientations() {
            rig.show(Op::Rotate(rotation));
            rig.show(Op::Mirror(mirroring));
            for op in [Op::PartialArea(0..1), Op::PartialArea(15..16), Op::NormalMode, Op::PartialArea(3..9)] {
                rig.show(op);
            }
            for lines in [4..4, 0..17, 16..17, 0..u32::MAX] {
                assert_eq!(rig.refusal(Op::PartialArea(lines)), Error::OutOfBounds);
            }
        }
    }
}

#[test]
fn the_backlight_output_follows_where_the_chip_has_one() {
    for mut rig in rigs() {
        if !has(rig.setup.specimen.chip, Feature::Backlight) {
            assert_eq!(rig.refusal(Op::Backlight(Backlight::Level(9))), Error::Unsupported(Feature::Backlight));
            continue;
        }
        for (backlight, control) in [(Backlight::Level(200), 0x24), (Backlight::FadeTo(30), 0x2C), (Backlight::Off, 0)]
        {
            rig.show(Op::Backlight(backlight));
            assert_eq!(rig.sim.register(0x53), Some(vec![control]));
        }
    }
}

#[test]
fn raw_commands_arrive_as_they_are_and_do_not_upset_later_drawing() {
    let area = rectangle(3, 4, 6, 5);
    for mut rig in rigs() {
        let window = [(0x2A, vec![0, 0, 0, 1]), (0x2B, vec![0, 0, 0, 1])];
        for (seed, (opcode, parameters)) in
            (0..).zip(window.into_iter().chain([(0x36, vec![0xE0]), (0x3A, vec![0x66])]))
        {
            rig.run(Op::image(area, seed));
            rig.run(Op::Command(opcode, parameters.clone()));
            assert_eq!(rig.sim.register(opcode), Some(parameters));
            rig.show(Op::image(area, seed + 9));
        }
    }
}

#[test]
fn a_raw_sleep_command_makes_the_next_sleep_change_wait() {
    for mut rig in rigs() {
        rig.run(Op::Command(0x10, vec![]));
        rig.show(Op::Wake);
    }
}

#[test]
fn a_raw_00_is_refused_on_the_chips_that_it_harms() {
    for mut rig in rigs() {
        match has(rig.setup.specimen.chip, Feature::Nop) {
            true => assert_eq!(rig.cost(Op::Command(0x00, vec![])).commands, 1),
            false => assert_eq!(rig.refusal(Op::Command(0x00, vec![])), Error::Unsupported(Feature::Nop)),
        }
    }
}

#[test]
fn a_setting_too_long_to_keep_is_refused() {
    for mut rig in rigs() {
        assert_eq!(rig.refusal(Op::Command(0x51, vec![0; 300])), Error::TooManySettings);
    }
}

#[test]
fn a_lent_bus_fills_the_open_window_and_the_display_carries_on() {
    let (area, before) = (rectangle(3, 2, 7, 5), rectangle(0, 0, 2, 2));
    let pixels = Blit::exact(area, Slice::Bytes, 1);
    let bytes = wire_order(PixelFormat::Rgb565, &pixels.pixels.colors().collect::<Vec<_>>());
    for flavour in FLAVOURS {
        for wiring in [Wiring::Spi4Wire, Wiring::BareBusWithoutCs, Wiring::Qspi, Wiring::QspiSingleLane] {
            let mut rig = Setup { wiring, ..Setup::new(miniature(Chip::Gc9c01, 20, 16), flavour) }.start();
            rig.run(Op::Rotate(Rotation::Deg270));
            rig.run(Op::image(before, 2));
            rig.run(Op::OpenWindow(area));
            let sim = rig.sim.clone();
            let mut rig = rig.lend(|_| match wiring {
                Wiring::Spi4Wire => sim.lane_frame(&[(Lanes::One, &bytes)]),
                Wiring::BareBusWithoutCs => sim.spi_bus().write(&bytes).unwrap(),
                _ => sim.lane_frame(&[(Lanes::One, &[0x32, 0x00, 0x3C, 0x00]), (Lanes::Four, &bytes)]),
            });
            rig.reference.apply(&Op::Blit(pixels));
            rig.check();
            rig.show(Op::image(before, 3));
            rig.finish();
        }
    }
}

#[test]
fn the_display_trusts_nothing_that_a_borrower_of_the_bus_may_have_changed() {
    use tft_panel::interface::Interface;

    for rig in rigs() {
        let mut rig = rig.lend(|interface| {
            for (opcode, parameters) in [(0x2A, &[0, 0, 0, 0][..]), (0x2B, &[0, 0, 0, 0]), (0x36, &[0xE0])] {
                interface.command(opcode, parameters).unwrap();
            }
        });
        rig.show(Op::image(rig.screen(), 2));
    }
}

#[test]
fn a_window_to_lend_must_be_wholly_on_the_screen() {
    for mut rig in rigs() {
        for area in [rectangle(-1, 0, 2, 2), rectangle(0, 0, 21, 1), rectangle(0, 15, 1, 2), rectangle(1, 1, 0, 0)] {
            assert_eq!(rig.refusal(Op::OpenWindow(area)), Error::OutOfBounds);
        }
    }
}
