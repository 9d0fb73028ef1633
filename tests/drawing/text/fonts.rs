//! What `include_font!` stores.

use super::*;

static GPOS_BLOCKS: Font = include_font!("tests/data/blocks.ttc", size = 16, chars = "ABCj\u{301}", index = 1);

#[test]
fn truetype_and_cff_outlines_fill_their_pixels() {
    for font in [&BLOCKS, &GPOS_BLOCKS] {
        assert_eq!(drawn(Label::new(font, "A", POINT)).bytes(), blocks(&[rectangle(41, 20, 6, 10)]).bytes());
        assert_eq!((font.ascent(), font.descent(), font.line_height()), (12, 4, 18));
        // Half a pixel is 7 or 8 fifteenths.
        let page = drawn(Label::new(font, "B", POINT));
        let row = (39..46).map(|x| page.pixel(Point::new(x, 31)).unwrap().luma());
        assert!(matches!(Vec::from_iter(row)[..], [0, 119..=137, 255, 255, 255, 119..=137, 0]));
    }
}

#[test]
fn advances_keep_their_fractions() {
    assert_eq!(width(&BLOCKS, &"B".repeat(1000)), 5500);
}

#[test]
fn the_kern_table_is_applied() {
    assert_eq!(["ABA", "A BA", "AC"].map(|text| width(&BLOCKS, text)), [20, 26, 16]);
}

#[test]
fn gpos_classes_and_their_exceptions_are_applied() {
    assert_eq!(["ABB", "Aj", "Cj", "CBB", "jA"].map(|text| width(&GPOS_BLOCKS, text)), [16, 8, 8, 19, 11]);
    let unkerned = include_font!("tests/data/blocks.ttc", size = 16, chars = "Aj", index = 1, features = "-kern");
    assert_eq!(width(&unkerned, "Aj"), 11);
}

#[test]
fn a_ligature_is_not_taken_for_kerning() {
    assert_eq!(width(&GPOS_BLOCKS, "CC"), 16);
}

#[test]
fn a_combining_mark_lies_over_its_letter_and_does_not_stop_kerning() {
    let expected = blocks(&[rectangle(41, 20, 6, 10), rectangle(43, 18, 2, 1)]);
    assert_eq!(drawn(Label::new(&BLOCKS, "A\u{301}", POINT)).bytes(), expected.bytes());
    assert_eq!(width(&GPOS_BLOCKS, "A\u{301}j"), 8);
}

#[test]
fn a_character_beyond_the_basic_plane_is_found() {
    assert_eq!(drawn(Label::new(&BLOCKS, "\u{1F130}", POINT)).bytes(), blocks(&[rectangle(40, 21, 9, 9)]).bytes());
}

#[test]
fn only_the_chosen_characters_are_stored() {
    let stored = |font: &Font| String::from_iter(('\0'..'\u{400}').filter(|&character| font.contains(character)));
    assert_eq!(stored(&INTER), String::from_iter(' '..='~'));
    assert_eq!(stored(&include_font!("examples/data/Inter.ttf", size = 9, chars = "2101", extra_chars = "°")), "012°");
    assert_eq!(stored(&include_font!("examples/data/Inter.ttf", size = 9, extra_chars = "°")), stored(&INTER) + "°");
}

/// The widths are HarfBuzz's, through uharfbuzz, with contextual alternates off.
#[test]
fn long_lines_end_where_harfbuzz_ends_them() {
    const BOLD: Font = include_font!("examples/data/Inter.ttf", size = 17, weight = 700);
    const TABULAR: Font = include_font!("examples/data/Inter.ttf", size = 17, features = "tnum");
    let lines = ["AVATAR, To Ty: \"WAVY\" P.J. flew 1,147.7 km over the lazy dog's yard. ".repeat(3), "i".repeat(200)];
    for (font, ends) in [(&INTER, [1649.75, 806.53]), (&BOLD, [1691.17, 924.86]), (&TABULAR, [1693.29, 806.53])] {
        for (line, end) in lines.iter().zip(ends) {
            assert!((f64::from(width(font, line)) - end).abs() < 1.0, "{} is not {end}", width(font, line));
        }
    }
}

#[test]
fn very_small_and_very_large_sizes_work() {
    static TINY: Font = include_font!("tests/data/blocks.ttc", size = 1, chars = "A");
    static HUGE: Font = include_font!("tests/data/blocks.ttc", size = 1000, chars = "AB");
    assert_eq!(ink(&drawn(Label::new(&TINY, "A", POINT))), [Point::new(40, 29)]);
    assert_eq!(ink(&drawn(Label::new(&TINY, "?", POINT))).len(), 8);
    assert_eq!(width(&HUGE, "ABA"), 1250);
    assert_eq!(ink(&drawn(Label::new(&HUGE, "A", Point::new(-300, 500)))).len(), 100 * 80);
}
