//! Orientation, offsets, clipping and the corners of a round screen.

use crate::support::{specimens::*, *};
use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use tft_panel::sim::{Chip, Module, Traffic};
use tft_panel::{ColorOrder, Error, Mirroring, Panel, Rotation, Switch, models::St7735r};

type Offsets = [(u16, u16); 4];

const NO_OFFSETS: Offsets = [(0, 0); 4];
const BGR_TABS: [u8; 4] = [0xC8, 0xA8, 0x08, 0x68];
const RGB_TABS: [u8; 4] = [0xC0, 0xA0, 0x00, 0x60];

/// MADCTL and window offsets at 0, 90, 180 and 270 degrees, from Adafruit, TFT_eSPI, Arduino_GFX, MCUFRIEND_kbv,
/// Rockbox, xboot and fpdoom. Two GC9308 products are known upright only.
fn field_table(preset: &str) -> Option<(&'static [u8], Offsets)> {
    Some(match preset {
        "GC9A01_ROUND" => (&[0x08, 0x68, 0xC8, 0xA8], NO_OFFSETS),
        "GC9A01_ROUND_ALT" => (&[0x48, 0x28, 0x88, 0xE8], NO_OFFSETS),
        "GC9C01_ROUND" | "GC9C01_ROUND_ALT" => (&[0x00, 0x60, 0xC0, 0xA0], NO_OFFSETS),
        "GC9302_240X320" => (&[0x48, 0x28, 0x98, 0xF8], NO_OFFSETS),
        "GC9308_320X240" => (&[0x90], NO_OFFSETS),
        "GC9308_320X240_TRIMUI" => (&[0x40], NO_OFFSETS),
        // fpdoom does not say which of 30h and F0h is clockwise, so the picture decides.
        "GC9308_320X240_ALCATEL" => (&[0x90, 0xF0, 0x50, 0x30], NO_OFFSETS),
        "ST7735_RED_TAB" => (&BGR_TABS, NO_OFFSETS),
        "ST7735_BLACK_TAB" => (&RGB_TABS, NO_OFFSETS),
        "ST7735_GREEN_TAB" => (&BGR_TABS, [(2, 1), (1, 2), (2, 1), (1, 2)]),
        "ST7735_GREEN_TAB_2" => (&RGB_TABS, [(2, 1), (1, 2), (2, 1), (1, 2)]),
        "ST7735_128X128" | "ST7735_128X128_IPS" => (&BGR_TABS, [(2, 3), (3, 2), (2, 1), (1, 2)]),
        "ST7735_128X128_32_ROW" => (&BGR_TABS, [(0, 32), (32, 0), (0, 0), (0, 0)]),
        "ST7735_80X160_RGB" => (&RGB_TABS, [(24, 0), (0, 24), (24, 0), (0, 24)]),
        "ST7735_80X160_BGR" => (&BGR_TABS, [(24, 0), (0, 24), (24, 0), (0, 24)]),
        "ST7735_80X160_IPS" => (&BGR_TABS, [(26, 1), (1, 26), (26, 1), (1, 26)]),
        _ => return None,
    })
}

/// Draws at the origin and across the middle, and compares the registers with the field table and the picture with the
/// reference.
fn check_orientation(rig: &mut Rig, seed: u64) {
    rig.run(Op::Draw(Drawing::dots([Point::zero()], seed)));
    let (rotation, mirroring) = rig.reference.orientation;
    if let (Mirroring::None, Some((madctl, offsets))) = (mirroring, field_table(rig.setup.specimen.name)) {
        let turn = ROTATIONS.iter().position(|&each| each == rotation).unwrap();
        let start = |opcode| rig.sim.register(opcode).map(|bytes| u16::from_be_bytes([bytes[0], bytes[1]])).unwrap();
        assert_eq!((start(0x2A), start(0x2B)), offsets[turn], "{rotation:?} with {:?}", rig.setup);
        if let Some(&madctl) = madctl.get(turn) {
            assert_eq!(rig.sim.register(0x36), Some(vec![madctl]), "{rotation:?} with {:?}", rig.setup);
        }
    }
    let Size { width, height } = rig.screen().size;
    rig.run(Op::image(rectangle(0, height as i32 / 2, width, 2), seed));
    rig.show(Op::image(rectangle(width as i32 / 2, 0, 2, height), seed));
}

#[test]
fn every_preset_starts_with_the_field_values_and_an_unmirrored_picture_in_all_orientations() {
    for (index, preset) in presets().enumerate() {
        for orientation in orientations() {
            check_orientation(&mut Setup { orientation, ..Setup::new(preset, FLAVOURS[index % 2]) }.start(), 1);
        }
    }
}

#[test]
fn every_preset_turns_at_run_time_and_keeps_what_is_on_the_glass() {
    for (index, preset) in presets().enumerate() {
        let mut rig = Setup::new(preset, FLAVOURS[1 - index % 2]).start();
        for (seed, (rotation, mirroring)) in (0..).zip(orientations()) {
            if mirroring != rig.reference.orientation.1 {
                rig.run(Op::Mirror(mirroring));
                check_orientation(&mut rig, 9);
            }
            rig.run(Op::Rotate(rotation));
            check_orientation(&mut rig, seed);
        }
        rig.finish();
    }
}

#[test]
fn a_quarter_turn_puts_the_origin_at_the_top_right_and_mirroring_moves_it_along_the_top_of_the_picture() {
    let corners = [(0, 0), (79, 0), (79, 159), (0, 159), (79, 0), (79, 159), (0, 159), (0, 0)];
    for (orientation, corner) in orientations().zip(corners) {
        let mut rig = Setup { orientation, ..Setup::new(ST7735_80X160_IPS, Flavour::Blocking) }.start();
        rig.run(Op::solid(rectangle(0, 0, 1, 1), Rgb888::RED));
        assert_eq!(rig.sim.picture().pixel(corner.into()), Some(Rgb888::RED), "{orientation:?}");
    }
}

#[test]
fn a_border_and_four_corners_stay_on_glass_that_is_smaller_than_the_memory() {
    let square = Specimen {
        name: "128x128 in 132x162",
        chip: Chip::St7735r,
        panel: Panel::new::<St7735r>(128, 128).offset(2, 1),
        module: Module::new(Chip::St7735r, 128, 128).ram_origin(2, 1),
    };
    for specimen in [square, ST7735_80X160_IPS] {
        for orientation in orientations() {
            let mut rig = Setup { orientation, ..Setup::new(specimen, Flavour::Blocking) }.start();
            let Point { x, y } = rig.screen().bottom_right().unwrap();
            rig.run(Op::Draw(Drawing::Clear(Rgb888::WHITE)));
            rig.run(Op::solid(rig.screen().offset(-1), Rgb888::BLUE));
            rig.show(Op::Draw(Drawing::dots([(0, 0), (x, 0), (0, y), (x, y)].map(Point::from), 1)));
        }
    }
}

#[test]
fn glass_that_is_upright_with_swapped_axes_turns_too() {
    let landscape = Specimen {
        name: "landscape",
        chip: Chip::St7735r,
        panel: Panel::new::<St7735r>(160, 80).offset(1, 26).upright_madctl(0x68),
        module: Module::new(Chip::St7735r, 160, 80).ram_origin(26, 1).swap_axes().mirror_x().bgr(),
    };
    for orientation in orientations() {
        let mut rig = Setup { orientation, ..Setup::new(landscape, Flavour::Blocking) }.start();
        rig.show(Op::image(rig.screen(), 1));
    }
}

#[test]
fn size_follows_the_rotation_and_clear_sends_only_the_visible_pixels() {
    for flavour in FLAVOURS {
        let mut rig = Setup::new(ST7735_GREEN_TAB, flavour).start();
        rig.run(Op::Rotate(Rotation::Deg90));
        assert_eq!(rig.screen().size, Size::new(160, 128));
        assert_eq!(rig.cost(Op::Draw(Drawing::Clear(Rgb888::CYAN))).pixels, 160 * 128);
    }
}

#[test]
fn whatever_is_off_the_screen_costs_no_traffic() {
    for flavour in FLAVOURS {
        let mut rig = Setup::new(ST7735_80X160_IPS, flavour).start();
        let (min, max) = (i32::MIN, i32::MAX);
        let points = [(-1, 0), (0, -1), (80, 0), (0, 160), (65536, 0), (0, 65536), (min, min), (max, max), (min, 0)];
        let mut ops = vec![Op::Draw(Drawing::dots(points.map(Point::from), 1))];
        let empty = [rectangle(5, 5, 0, 9), rectangle(5, 5, 9, 0)];
        for area in points.map(|(x, y)| rectangle(x, y, 1, 1)).into_iter().chain(empty) {
            ops.extend([
                Op::solid(area, Rgb888::RED),
                Op::image(area, 1),
                Op::Blit(Blit::exact(area, Slice::Bytes, 1)),
            ]);
        }
        for op in ops {
            assert_eq!(rig.cost(op.clone()), Traffic::default(), "{op:?}");
        }
    }
}

#[test]
fn the_largest_rectangles_are_clipped() {
    for flavour in FLAVOURS {
        let mut rig = Setup::new(ST7735_80X160_IPS, flavour).start();
        for (seed, corner) in (0..).zip([i32::MIN, -1, 0, 7, i32::MAX]) {
            let area = rectangle(corner, corner, u32::MAX, u32::MAX);
            rig.show(Op::solid(area, noise(seed, 0)));
            rig.show(Op::image(area, seed));
        }
    }
}

#[test]
fn an_image_centred_on_each_corner_is_not_garbled() {
    for flavour in FLAVOURS {
        let mut rig = Setup::new(ST7735_128X128, flavour).start();
        for (x, y) in [(0, 0), (128, 0), (0, 128), (128, 128)] {
            let area = rectangle(x - 15, y - 10, 31, 21);
            rig.show(Op::image(area, 1));
            for (seed, slice) in (2..).zip([Slice::Bytes, Slice::Colors, Slice::Words]) {
                rig.show(Op::Blit(Blit::exact(area, slice, seed)));
            }
        }
    }
}

#[test]
fn a_panel_that_leaves_the_memory_is_refused() {
    let panel = Panel::new::<St7735r>;
    let panels = [panel(0, 9), panel(9, 0), panel(133, 9), panel(9, 163), panel(128, 160).offset(5, 0)];
    let more = [panel(128, 160).offset(0, 3), panel(9, 9).offset(u16::MAX, 0), panel(9, 9).ram_size(133, 162)];
    for panel in panels.into_iter().chain(more).chain([panel(9, 9).ram_size(132, 163), panel(9, 9).ram_size(8, 9)]) {
        for flavour in FLAVOURS {
            assert_eq!(Setup::new(Specimen { panel, ..ST7735_RED_TAB }, flavour).refusal(), Error::PanelOutsideRam);
        }
    }
}

#[test]
fn an_offset_that_leaves_a_presets_memory_uses_all_of_the_chips() {
    let moved = [(ST7735_BLACK_TAB, 2, 1), (ST7735_BLACK_TAB, 2, 0), (ST7735_RED_TAB, 0, 2), (ST7735_128X128, 2, 33)];
    let more = [(ST7735_128X128_32_ROW, 2, 1), (ST7735_80X160_RGB, 26, 1), (ST7735_80X160_BGR, 52, 0)];
    for (preset, x, y) in moved.into_iter().chain(more) {
        // These modules are mounted upside down, so the offset counts from the far corner of the memory.
        let Size { width, height } = preset.panel.size();
        let module = preset.module.ram_size(132, 162).ram_origin(132 - width as u16 - x, 162 - height as u16 - y);
        let specimen = Specimen { panel: preset.panel.offset(x, y), module, ..preset };
        for orientation in orientations() {
            let mut rig = Setup { orientation, ..Setup::new(specimen, Flavour::Blocking) }.start();
            rig.show(Op::image(rig.screen(), 1));
        }
    }
}

#[test]
fn a_preset_keeps_its_memory_while_the_glass_fits_in_it() {
    assert_eq!(ST7735_BLACK_TAB.panel.offset(2, 1).offset(0, 0), ST7735_BLACK_TAB.panel);
    let module = ST7735_128X128.module.ram_origin(2, 3);
    let specimen = Specimen { panel: ST7735_128X128.panel.offset(2, 1), module, ..ST7735_128X128 };
    for orientation in orientations() {
        let mut rig = Setup { orientation, ..Setup::new(specimen, Flavour::Blocking) }.start();
        rig.show(Op::image(rig.screen(), 1));
    }
}

#[test]
fn a_preset_that_cannot_fit_is_refused_with_what_to_change() {
    let tab = ST7735_BLACK_TAB.panel;
    for panel in [tab.ram_size(128, 160).offset(2, 1), tab.offset(2, 1).ram_size(128, 160), tab.offset(5, 0)] {
        let error = Setup::new(Specimen { panel, ..ST7735_BLACK_TAB }, Flavour::Blocking).refusal();
        assert_eq!(error, Error::PanelOutsideRam);
        assert!(["Panel::new", "Panel::offset", "Panel::ram_size"].iter().all(|cure| error.to_string().contains(cure)));
    }
}

#[test]
fn a_colour_order_outranks_the_address_modes_own_whichever_comes_first() {
    let plain = Panel::new::<St7735r>(128, 160);
    for (panel, madctl) in [
        (plain.upright_madctl(0xC8), 0xC8),
        (plain.upright_madctl(0xC8).upright_madctl(0x40), 0x40),
        (plain.upright_madctl(0xC8).color_order(ColorOrder::Rgb), 0xC0),
        (plain.color_order(ColorOrder::Rgb).upright_madctl(0xC8), 0xC0),
        (plain.color_order(ColorOrder::Bgr).upright_madctl(0xC0), 0xC8),
    ] {
        let rig = Setup::new(Specimen { panel, ..ST7735_GREEN_TAB }, Flavour::Blocking).start();
        assert_eq!(rig.sim.register(0x36), Some(vec![madctl]));
    }
}

/// Ways to cover the whole screen in white or noise.
fn covering_ops(rig: &Rig) -> [Op; 6] {
    let screen = rig.screen();
    let [bytes, words] = [Slice::Bytes, Slice::Words].map(|slice| Op::Blit(Blit::exact(screen, slice, 2)));
    let scene = vec![Drawing::image(screen, 3)];
    let clear = Op::Draw(Drawing::Clear(Rgb888::WHITE));
    [clear, Op::image(screen, 1), bytes, words, Op::Render(scene.clone()), Op::Flush(scene)]
}

#[test]
fn corner_skipping_saves_pixels_and_keeps_one_of_margin_around_the_disc() {
    for (preset, diameter) in [(GC9A01_ROUND, 240), (GC9C01_ROUND, 360)] {
        // Square glass, on which the skipped pixels can be seen.
        let module = Module::new(preset.chip, diameter, diameter);
        let module = if preset.chip == Chip::Gc9a01 { module.mirror_x().bgr().inverted() } else { module };
        let setup = Setup::new(Specimen { module, ..preset }, Flavour::Blocking);
        let (mut rig, mut unskipped) = (setup.start(), Setup { corner_skipping: Switch::Off, ..setup }.start());
        let (radius, all) = (f64::from(diameter) / 2.0, u64::from(diameter).pow(2));
        for op in covering_ops(&rig) {
            assert_eq!(unskipped.cost(op.clone()).pixels, all, "{op:?}");
            rig.sim.clear_traffic();
            rig.run(op.clone());
            assert!(rig.sim.traffic().pixels < all * 92 / 100, "{op:?}: {:?}", rig.sim.traffic());
            let (seen, whole) = (rig.sim.picture(), unskipped.sim.picture());
            for point in rig.screen().points() {
                let from_centre = |coordinate: i32| f64::from(coordinate) + 0.5 - radius;
                let matters = from_centre(point.x).powi(2) + from_centre(point.y).powi(2) <= (radius + 1.0).powi(2);
                assert!(!matters || seen.pixel(point) == whole.pixel(point), "({point}) in {op:?}");
            }
        }
    }
}

#[test]
fn a_fill_within_a_hidden_corner_sends_nothing() {
    let mut rig = Setup::new(GC9A01_ROUND, Flavour::Blocking).start();
    for (x, y) in [(0, 0), (215, 0), (0, 215), (215, 215)] {
        assert_eq!(rig.cost(Op::solid(rectangle(x, y, 25, 25), Rgb888::RED)), Traffic::default());
    }
}

#[test]
fn counts_beyond_sixteen_bits_fill_the_whole_screen() {
    let mut rig = Setup { scrolling: true, ..Setup::new(GC9C01_ROUND, Flavour::Async) }.start();
    assert_eq!(rig.cost(Op::Draw(Drawing::Clear(Rgb888::GREEN))).pixels, 129_600);
    rig.finish();
}
