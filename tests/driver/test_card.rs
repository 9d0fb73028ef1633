//! The test card shows each wrong setting in a way of its own.

use crate::support::{specimens::*, *};
use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use tft_panel::sim::{Chip, Picture};
use tft_panel::{ColorOrder, FrameBuffer, Mirroring, Panel, Rotation, Switch, TestCard};

/// What a person notices, as the card's documentation lists it.
#[derive(Debug, PartialEq)]
enum Symptom {
    NotBlack,
    EdgeMissing,
    TitleNotAtTheTop,
    TitleBackwards,
    BarsNotRedGreenBlue,
    RampNotGrey,
}

const SQUARE: Specimen = ST7735_128X128;

fn shown(panel: Panel, change: impl FnOnce(&mut tft_panel::Display<AnyInterface>), swap_bytes: bool) -> Picture {
    let setup = Setup::new(Specimen { panel, ..SQUARE }, Flavour::Blocking);
    let bench = setup.bench();
    let mut display = setup.plain_display(&bench);
    change(&mut display);
    TestCard::new().draw(&mut display).unwrap();
    if swap_bytes {
        let mut frame = FrameBuffer::new(vec![0; 128 * 128 * 2], display.size());
        TestCard::new().draw(&mut frame).unwrap();
        let swapped: Vec<_> = frame.release().chunks(2).flat_map(|pixel| [pixel[1], pixel[0]]).collect();
        display.blit(&display.bounding_box(), &swapped).unwrap();
    }
    bench.sim.picture()
}

/// The first thing that is wrong. On this glass the middle of the card is 21 cells of 4 pixels, from (22, 22).
fn symptom(picture: &Picture) -> Option<Symptom> {
    let at = |x, y| picture.pixel(Point::new(x, y)).unwrap();
    let cell = |x: i32, y: i32| at(24 + 4 * x, 24 + 4 * y);
    let row = |y| (5..16).map(|x| if cell(x, y) == Rgb888::WHITE { '#' } else { ' ' }).collect::<String>();
    let ramp: Vec<_> = (0..21).map(|x| cell(x, 19)).collect();
    let checks = [
        (at(10, 10) == Rgb888::BLACK, Symptom::NotBlack),
        ((0..128).all(|n| [at(n, 0), at(n, 127), at(0, n), at(127, n)] == [Rgb888::WHITE; 4]), Symptom::EdgeMissing),
        (row(0) == "### ### ###", Symptom::TitleNotAtTheTop),
        (row(4) == " #  ### #  ", Symptom::TitleBackwards),
        (
            ramp.iter().all(|grey| grey.r().abs_diff(grey.g()) < 9) && ramp.is_sorted_by(|a, b| a.g() < b.g()),
            Symptom::RampNotGrey,
        ),
        (
            [cell(0, 7), cell(7, 7), cell(14, 7)] == [Rgb888::RED, Rgb888::GREEN, Rgb888::BLUE],
            Symptom::BarsNotRedGreenBlue,
        ),
    ];
    checks.into_iter().find(|(holds, _)| !holds).map(|(_, symptom)| symptom)
}

#[test]
fn each_wrong_setting_has_a_symptom_of_its_own() {
    let right = SQUARE.panel;
    let with_panel = |panel| symptom(&shown(panel, |_| {}, false));
    assert_eq!(with_panel(right), None);
    assert_eq!(with_panel(right.inversion(Switch::On)), Some(Symptom::NotBlack));
    assert_eq!(with_panel(right.color_order(ColorOrder::Rgb)), Some(Symptom::BarsNotRedGreenBlue));
    for (x, y) in [(1, 3), (3, 3), (2, 2), (2, 4)] {
        assert_eq!(with_panel(right.offset(x, y)), Some(Symptom::EdgeMissing));
    }
    for rotation in [Rotation::Deg90, Rotation::Deg180, Rotation::Deg270] {
        let turned = shown(right, |display| display.set_rotation(rotation).unwrap(), false);
        assert_eq!(symptom(&turned), Some(Symptom::TitleNotAtTheTop));
    }
    let mirrored = shown(right, |display| display.set_mirroring(Mirroring::LeftRight).unwrap(), false);
    assert_eq!(symptom(&mirrored), Some(Symptom::TitleBackwards));
    assert_eq!(symptom(&shown(right, |_| {}, true)), Some(Symptom::RampNotGrey));
}

#[test]
fn the_card_marks_each_edge_of_round_glass_and_fits_any_size() {
    for specimen in [GC9A01_ROUND, ST7735_80X160_IPS, miniature(Chip::Gc9302, 1, 2), miniature(Chip::Gc9302, 25, 27)] {
        let setup = Setup::new(specimen, Flavour::Blocking);
        let bench = setup.bench();
        let mut display = setup.plain_display(&bench);
        TestCard::new().draw(&mut display).unwrap();
        let (picture, Point { x, y }) = (bench.sim.picture(), display.bounding_box().bottom_right().unwrap());
        let edges = |inset| {
            [(x / 2, inset), (x / 2, y - inset), (inset, y / 2), (x - inset, y / 2)].map(|at| picture.pixel(at.into()))
        };
        assert_eq!(edges(0), [Some(Rgb888::WHITE); 4], "{specimen:?}");
        assert!(x < 79 || edges(1) == [Some(Rgb888::YELLOW); 4], "{specimen:?}");
    }
}
