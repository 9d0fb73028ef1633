//! Where a label goes, and how it is blended.

use super::*;
use embedded_graphics::pixelcolor::Rgb565;
use std::fmt;
use tft_panel::Surface;
use tft_panel::smooth::{Align, Paint, VerticalAlign};

#[test]
fn each_line_is_aligned_on_its_own() {
    // The lines are 16 and 8 wide, and 34 high together.
    for (align, first, second) in [(Align::Left, 40, 40), (Align::Center, 32, 36), (Align::Right, 24, 32)] {
        for (vertical, top) in [(VerticalAlign::Baseline, 18), (VerticalAlign::Top, 30), (VerticalAlign::Middle, 13)] {
            let label = Label::new(&BLOCKS, "AC\r\nA", POINT).align(align).vertical_align(vertical);
            let letters = [(first, top + 2, 10), (first + 8, top + 7, 5), (second, top + 20, 10)];
            let expected = blocks(&letters.map(|(pen, y, height)| rectangle(pen + 1, y, 6, height)));
            assert_eq!(drawn(label).bytes(), expected.bytes(), "{align:?} {vertical:?}");
            assert_eq!(label.bounding_box(), rectangle(first, top, 16, 34));
        }
    }
}

#[test]
fn the_size_counts_empty_lines_and_the_line_height() {
    let label = |text| Label::new(&BLOCKS, text, POINT);
    assert_eq!(label("").size(), Size::new(0, 16));
    assert_eq!(label("A \n\n").size(), Size::new(12, 52));
    let tight = label("A\nA").line_height(11);
    assert_eq!(tight.size(), Size::new(8, 27));
    assert_eq!(drawn(tight).bytes(), blocks(&[rectangle(41, 20, 6, 10), rectangle(41, 31, 6, 10)]).bytes());
}

#[test]
fn the_bounding_box_holds_what_reaches_beyond_the_line() {
    let label = Label::new(&BLOCKS, "j", POINT);
    assert_eq!(drawn(label).bytes(), blocks(&[rectangle(38, 17, 3, 19)]).bytes());
    assert_eq!((label.size(), label.bounding_box()), (Size::new(3, 16), rectangle(38, 17, 5, 19)));
}

#[test]
fn a_missing_character_shows_an_empty_box() {
    for text in ["?", "\t", "é", "\u{10FFFF}"] {
        let outline = rectangle(41, 19, 8, 11);
        let expected = outline.points().filter(|&point| !outline.offset(-1).contains(point));
        assert_eq!(ink(&drawn(Label::new(&BLOCKS, text, POINT))), Vec::from_iter(expected), "{text:?}");
    }
}

#[test]
fn formatted_values_look_like_their_string() {
    // Kerned pairs and lines straddle the pieces.
    let (first, second, number) = ("A", "V\nTo", 17.25);
    let text = format!("{first}{second}{number:6.1}\n{:-^9}", 'T');
    for align in [Align::Left, Align::Center, Align::Right] {
        let expected = drawn(Label::new(&INTER, &text, POINT).centered().align(align));
        let page = drawn(
            Label::new(&INTER, format_args!("{first}{second}{number:6.1}\n{:-^9}", 'T'), POINT).centered().align(align),
        );
        assert!(ink(&page).len() > 200 && page.bytes() == expected.bytes(), "{align:?}");
    }
}

#[test]
fn a_value_that_fails_to_format_ends_the_label() {
    struct Broken;
    impl fmt::Display for Broken {
        fn fmt(&self, _: &mut fmt::Formatter) -> fmt::Result {
            Err(fmt::Error)
        }
    }
    assert_eq!(Label::new(&BLOCKS, format_args!("A{Broken}A"), POINT).size().width, 8);
}

#[test]
fn a_label_moves_with_an_offset_surface() {
    let mut page = blank();
    let Ok(()) =
        Label::new(&BLOCKS, "A", Point::new(-10, 50)).fill(&mut page.offset(Point::new(50, -20)), Gray8::WHITE);
    assert_eq!(page.bytes(), blocks(&[rectangle(41, 20, 6, 10)]).bytes());
}

#[test]
fn a_label_far_off_the_screen_draws_nothing() {
    let text = "AjB\n".repeat(3);
    for far in [i32::MIN, -70_000, 65_536 + 40, i32::MAX] {
        for point in [Point::new(far, 30), Point::new(40, far), Point::new(far, far)] {
            for label in [Label::new(&BLOCKS, &text, point), Label::new(&BLOCKS, &text, point).centered()] {
                assert_eq!(ink(&drawn(label)), []);
                assert_eq!(label.bounding_box().size.height, 71);
            }
        }
    }
}

#[test]
fn text_is_blended_with_each_pixel_behind_it() {
    let label = Label::new(&INTER, "Wag@8%\nQuiz&$", Point::new(-3, 30));
    let coverage = drawn(label);
    let mut rng = fastrand::Rng::with_seed(1);
    let mut any_color = || Rgb565::new(rng.u8(..32), rng.u8(..64), rng.u8(..32));
    for (color, alpha) in [(Rgb565::WHITE, 255), (Rgb565::BLACK, 255), (any_color(), 255), (any_color(), 100)] {
        let screen = coverage.bounding_box();
        let behind: Vec<Rgb565> = screen.points().map(|_| any_color()).collect();
        let mut page = FrameBuffer::new(vec![0; 100 * 80 * 2], screen.size);
        let Ok(()) = page.fill_contiguous(&screen, behind.iter().copied());
        let Ok(()) = label.fill(&mut page, Paint::solid(color).alpha(alpha));
        for (point, behind) in screen.points().zip(behind) {
            let share = f64::from(coverage.pixel(point).unwrap().luma()) * f64::from(alpha) / 255.0 / 255.0;
            for channel in [Rgb565::r, Rgb565::g, Rgb565::b] {
                let exact = f64::from(channel(&color)) * share + f64::from(channel(&behind)) * (1.0 - share);
                let error = (f64::from(channel(&page.pixel(point).unwrap())) - exact).abs();
                assert!(error <= if share.fract() == 0.0 { 0.0 } else { 1.0 }, "{error} at {point}");
            }
        }
    }
}

#[test]
fn the_picture_is_the_same_in_memory_at_an_odd_address() {
    let mut memory = vec![0x5A; 2 * 100 * 80 * 2 + 1];
    let (first, second) = memory.split_at_mut(100 * 80 * 2 + 1);
    let [first, second] = [first, second].map(|bytes| {
        let mut page = FrameBuffer::new(bytes, Size::new(100, 80));
        let Ok(()) = Label::new(&INTER, "Wag@8%", Point::new(-3, 9)).fill(&mut page, Rgb565::YELLOW);
        Vec::from_iter(page.bounding_box().points().map(|point| page.pixel(point)))
    });
    assert!(first.contains(&Some(Rgb565::YELLOW)) && first == second);
}

#[test]
fn a_gradient_runs_down_each_line() {
    let mut page = blank();
    let Ok(()) = Label::new(&BLOCKS, "j\n j", POINT).fill(&mut page, Paint::gradient(Gray8::new(100), Gray8::new(250)));
    for (x, top) in [(38, 18), (42, 36)] {
        let [first, last] = [top, top + 15].map(|y| page.pixel(Point::new(x, y)).unwrap().luma());
        assert_eq!((first, last), (100, 250));
    }
}
