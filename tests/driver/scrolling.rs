//! Hardware scrolling, in the user's coordinates.

use crate::support::{specimens::*, *};
use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use fastrand::Rng;
use tft_panel::{Axis, Builder, Error, Rotation, model::Feature, sim::Chip};

fn scrolling(specimen: Specimen, flavour: Flavour) -> Setup {
    Setup { scrolling: true, ..Setup::new(specimen, flavour) }
}

#[test]
fn a_fixed_header_stays_while_the_rest_scrolls_in_all_orientations_on_offset_and_round_glass() {
    for (index, specimen) in presets().chain(CHIPS.map(|chip| miniature(chip, 40, 40))).enumerate() {
        let mut rig = scrolling(specimen, FLAVOURS[index % 2]).start();
        rig.run(Op::image(rig.screen(), 1));
        for (rotation, mirroring) in orientations() {
            rig.run(Op::Rotate(rotation));
            rig.run(Op::Mirror(mirroring));
            let lines = 12..rig.reference.lines() - 5;
            rig.run(Op::ScrollArea(lines.clone()));
            rig.show(Op::ScrollTo(10));
            let axis =
                if matches!(rotation, Rotation::Deg0 | Rotation::Deg180) { Axis::Vertical } else { Axis::Horizontal };
            assert_eq!((rig.scroll().axis(), rig.scroll().lines(), rig.scroll().offset()), (axis, lines, 10));
        }
        rig.show(Op::NormalMode);
        assert!(rig.scroll().lines().is_empty());
    }
}

#[test]
fn scrolling_by_ten_shows_line_ten_at_the_top() {
    let mut rig = scrolling(ST7735_128X128, Flavour::Blocking).start();
    for op in [Op::solid(rectangle(0, 10, 1, 1), Rgb888::RED), Op::ScrollArea(0..128), Op::ScrollTo(10)] {
        rig.run(op);
    }
    assert_eq!(rig.sim.picture().pixel(Point::zero()), Some(Rgb888::RED));
}

#[test]
fn any_offset_wraps_and_never_exposes_unwritten_memory() {
    for chip in CHIPS {
        for (index, orientation) in orientations().enumerate() {
            let mut rig = Setup { orientation, ..scrolling(miniature(chip, 21, 21), FLAVOURS[index % 2]) }.start();
            rig.run(Op::Draw(Drawing::Clear(Rgb888::BLUE)));
            rig.run(Op::image(rig.screen(), 1));
            for lines in [0..21, 0..1, 20..21, 3..11] {
                rig.show(Op::ScrollArea(lines));
                for offset in [1, 0, 7, 8, 20, 21, -1, i32::MAX, i32::MIN] {
                    rig.show(Op::ScrollTo(offset));
                    assert_eq!(Some((rig.scroll().lines(), rig.scroll().offset())), rig.reference.scroll);
                }
            }
        }
    }
}

#[test]
fn split_says_where_to_draw_while_scrolled() {
    let mut rng = Rng::with_seed(1);
    for specimen in [miniature(Chip::St7735r, 30, 24), miniature(Chip::Gc9a01, 24, 24)] {
        for (index, orientation) in orientations().enumerate() {
            let mut rig = Setup { orientation, ..scrolling(specimen, FLAVOURS[index % 2]) }.start();
            for _ in 0..12 {
                rig.run(Op::ScrollArea(rng.u32(..8)..rng.u32(8..=24)));
                rig.run(Op::ScrollTo(rng.i32(..)));
                // What the renderer shows is what a person should see.
                let (area, color, mut wanted) =
                    (random::area(&mut rng, rig.screen().size), Rgb888::RED, rig.reference.clone());
                wanted.apply(&Op::Render(vec![Drawing::Solid(area, color)]));
                rig.run(Op::Draw(Drawing::Clear(Rgb888::BLACK)));
                rig.sim.clear_traffic();
                for (part, shift) in rig.scroll().split(&area) {
                    assert!(!part.is_zero_sized() && rig.screen().intersection(&part) == part);
                    rig.run(Op::solid(part.translate(shift), color));
                }
                assert_eq!(wanted.difference(&rig.sim.picture()), None, "{area:?} with {:?}", rig.scroll());
                assert!(rig.sim.most_writes_to_one_pixel() <= 1);
            }
        }
    }
}

#[test]
fn scrolling_and_the_partial_area_end_each_other_and_a_rotation_ends_both() {
    for chip in CHIPS {
        let mut rig = scrolling(miniature(chip, 20, 16), Flavour::Async).start();
        rig.run(Op::image(rig.screen(), 1));
        for ending in [Op::PartialArea(2..9), Op::NormalMode, Op::Rotate(Rotation::Deg90)] {
            [Op::ScrollArea(1..14), Op::ScrollTo(4), ending].into_iter().for_each(|op| rig.show(op));
            assert_eq!(rig.refusal(Op::ScrollTo(1)), Error::NoScrollArea);
        }
    }
}

#[test]
fn scrolling_must_be_declared_and_within_the_screen() {
    for flavour in FLAVOURS {
        let specimen = miniature(Chip::Gc9a01, 20, 16);
        assert_eq!(Setup::new(specimen, flavour).start().refusal(Op::ScrollArea(0..9)), Error::ScrollingNotDeclared);
        let mut rig = scrolling(specimen, flavour).start();
        assert_eq!(rig.refusal(Op::ScrollTo(1)), Error::NoScrollArea);
        for lines in [3..3, 0..17, u32::MAX - 1..u32::MAX] {
            assert_eq!(rig.refusal(Op::ScrollArea(lines)), Error::OutOfBounds);
        }
    }
}

#[test]
fn scrolling_on_an_st7735_is_opt_in() {
    let setup = Setup::new(miniature(Chip::St7735r, 20, 16), Flavour::Blocking);
    assert_eq!(setup.start().refusal(Op::ScrollArea(0..9)), Error::Unsupported(Feature::Scrolling));
    let declared = Builder::new(setup.connect(&setup.bench()), setup.specimen.panel).scrolling().attach();
    assert_eq!(declared.unwrap_err().error, Error::Unsupported(Feature::Scrolling));
}

#[test]
fn raw_scroll_commands_that_make_no_sense_count_as_no_scrolling() {
    let fields = |values: &[u16]| values.iter().flat_map(|value| value.to_be_bytes()).collect::<Vec<_>>();
    // An area beyond the memory, an empty one, and a start just past the area's end.
    for (area, start) in [([100, 200], 110), ([100, 0], 100), ([100, 20], 120)] {
        let setup = Setup { scrolling: true, ..Setup::new(GC9308_320X240, Flavour::Blocking) };
        let mut display = setup.plain_display(&setup.bench());
        for rotation in ROTATIONS {
            display.set_rotation(rotation).unwrap();
            display.command(0x33, &fields(&area)).unwrap();
            display.command(0x37, &fields(&[start])).unwrap();
            assert_eq!((display.scroll().lines(), display.scroll().offset()), (0..0, 0));
        }
    }
}
