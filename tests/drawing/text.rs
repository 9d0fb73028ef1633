//! Fonts from files, labels and the embedded-graphics text style.
//!
//! `tests/data/blocks.ttc` holds two fonts whose glyphs are rectangles, so that every pixel can be worked out by hand. At
//! size 16 their ascent is 12 pixels, their descent 4 and their line gap 2. In pixels from the pen, with y upwards:
//!
//! | Character | Advance | x | y |
//! |---|---|---|---|
//! | Space | 4 | | |
//! | A | 8 | 1 to 7 | 0 to 10 |
//! | B | 5.5 | 0.5 to 4.5 | -2 to 6 |
//! | C | 8 | 1 to 7 | 0 to 5 |
//! | j | 3 | -2 to 1 | -6 to 13 |
//! | U+0301, a combining accent | 0 | -5 to -3 | 11 to 12 |
//! | U+1F130 | 10 | 0 to 9 | 0 to 9 |
//!
//! The first has TrueType outlines and a `kern` table, with AB at -2 and BA at 0.5. The second has CFF outlines, a ligature
//! for CC, and a GPOS table that kerns A or C before B or j by -3, except that CB is not kerned.

mod fonts;
mod frames;
mod labels;
mod style;

use crate::support::rectangle;
use embedded_graphics::{image::GetPixel, pixelcolor::Gray8, prelude::*, primitives::Rectangle};
use tft_panel::smooth::{Label, LabelText};
use tft_panel::{Font, FrameBuffer, format};
use tft_panel_macros::include_font;

static BLOCKS: Font = include_font!("tests/data/blocks.ttc", size = 16, chars = "jCBA AA\u{301}\u{1F130}\n");
static INTER: Font = include_font!("examples/data/Inter.ttf", size = 17);

type Page = FrameBuffer<Vec<u8>, format::Gray8>;

const POINT: Point = Point::new(40, 30);

fn blank() -> Page {
    FrameBuffer::with_format(vec![0; 100 * 80], Size::new(100, 80), format::Gray8)
}

fn drawn(label: Label<impl LabelText>) -> Page {
    let mut page = blank();
    let Ok(()) = label.fill(&mut page, Gray8::WHITE);
    page
}

/// A page with these rectangles in white.
fn blocks(rectangles: &[Rectangle]) -> Page {
    let mut page = blank();
    let Ok(()) = rectangles.iter().try_for_each(|area| page.fill_solid(area, Gray8::WHITE));
    page
}

/// The points that are not black.
fn ink(page: &Page) -> Vec<Point> {
    page.bounding_box().points().filter(|&point| page.pixel(point) != Some(Gray8::BLACK)).collect()
}

fn width(font: &Font, text: &str) -> u32 {
    Label::new(font, text, POINT).size().width
}
