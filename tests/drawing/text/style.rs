//! A font as an embedded-graphics text style.

use super::*;
use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::pixelcolor::{BinaryColor, Rgb888};
use embedded_graphics::text::{Baseline, Text, renderer::TextRenderer};

#[test]
fn it_draws_what_a_label_does() {
    for (text, x) in [("jAVa To\nfj?é, WAVE on and on", 5), ("clipped on the left", -13)] {
        let mut page = blank();
        let Ok(_) = Text::new(text, Point::new(x, 29), INTER.style(Gray8::WHITE, Gray8::BLACK)).draw(&mut page);
        let expected = drawn(Label::new(&INTER, text, Point::new(x, 30)));
        let differences = page.bytes().iter().zip(expected.bytes()).map(|(seen, wanted)| seen.abs_diff(*wanted));
        assert!(ink(&page).len() > 200 && differences.max() <= Some(17), "{text}");
    }
}

/// A `MockDisplay` panics if a pixel is drawn twice or off the screen.
#[test]
fn it_fills_the_line_once_and_spares_what_lies_around_it() {
    let mut display = MockDisplay::new();
    let style = BLOCKS.style(Rgb888::RED, Rgb888::BLUE);
    let next = Text::with_baseline("jA", Point::new(1, 5), style, Baseline::Top).draw(&mut display).unwrap();
    assert_eq!(next, Point::new(12, 5));

    let mut expected = MockDisplay::new();
    expected.set_allow_overdraw(true);
    expected.fill_solid(&rectangle(1, 5, 11, 16), Rgb888::BLUE).unwrap();
    expected.fill_solid(&rectangle(0, 4, 2, 19), Rgb888::RED).unwrap();
    expected.fill_solid(&rectangle(5, 7, 6, 10), Rgb888::RED).unwrap();
    display.assert_eq(&expected);
}

#[test]
fn its_baselines_are_those_of_embedded_graphics() {
    let style = BLOCKS.style(BinaryColor::On, BinaryColor::Off);
    for (baseline, top) in
        [(Baseline::Top, 30), (Baseline::Middle, 23), (Baseline::Alphabetic, 19), (Baseline::Bottom, 15)]
    {
        assert_eq!(style.measure_string("AC", POINT, baseline).bounding_box, rectangle(40, top, 16, 16));
        let mut display = MockDisplay::new();
        assert_eq!(style.draw_whitespace(3, POINT, baseline, &mut display), Ok(Point::new(43, 30)));
        assert_eq!(display.affected_area(), rectangle(40, top, 3, 16));
    }
}

#[test]
fn text_far_off_the_screen_draws_nothing() {
    for far in [i32::MIN, i32::MAX] {
        for point in [Point::new(far, 30), Point::new(40, far)] {
            let mut page = blank();
            let Ok(_) = BLOCKS.style(Gray8::WHITE, Gray8::WHITE).draw_string("jAj", point, Baseline::Middle, &mut page);
            assert_eq!(ink(&page), []);
        }
    }
}
