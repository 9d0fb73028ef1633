//! Anti-aliased text.

mod layout;
mod stamp;
mod text;

pub use layout::{Align, VerticalAlign};
pub use text::LabelText;

use super::Paint;
use crate::font::Font;
use crate::frames::Surface;
use core::convert::Infallible;
use embedded_graphics_core::geometry::{Dimensions, Point, Size};
use embedded_graphics_core::primitives::Rectangle;
use layout::Layout;
use stamp::{InkPad, Stamp};
use text::Lines;

/// Anti-aliased text, blended over whatever is behind it. Each `\n` starts a new line.
///
/// ```
/// use core::convert::Infallible;
/// use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
/// use tft_panel::{Font, Surface, smooth::Label};
/// use tft_panel_macros::include_font;
///
/// static FONT: Font = include_font!("examples/data/Inter.ttf", size = 24);
///
/// fn scene(surface: &mut impl Surface<Color = Rgb565>, speed: u32) -> Result<(), Infallible> {
///     Label::new(&FONT, "Speed", Point::new(10, 30)).fill(surface, Rgb565::CSS_GRAY)?;
///     Label::new(&FONT, format_args!("{speed} km/h"), Point::new(120, 120)).centered().fill(surface, Rgb565::WHITE)
/// }
/// # scene(&mut tft_panel::FrameBuffer::new(vec![0; 240 * 240 * 2], Size::new(240, 240)), 40)?;
/// # Ok::<(), Infallible>(())
/// ```
///
/// A label needs no [`part`](Surface::part). The renderer sends only the characters that have changed or moved.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Label<'a, T = &'a str> {
    text: T,
    layout: Layout<'a>,
}

impl<'a, T: LabelText> Label<'a, T> {
    /// Makes a label from a string, or from `format_args!`, which needs no heap and no buffer. `point` is the left end of
    /// the baseline, unless you choose another alignment.
    #[inline]
    pub const fn new(font: &'a Font, text: T, point: Point) -> Self {
        let (align, vertical_align) = (Align::Left, VerticalAlign::Baseline);
        let layout = Layout { font, x: point.x, y: point.y, line_height: font.0.line_height, align, vertical_align };
        Self { text, layout }
    }

    /// Puts the left end, the centre or the right end of each line at the label's point.
    #[inline]
    #[must_use]
    pub const fn align(mut self, align: Align) -> Self {
        self.layout.align = align;
        self
    }

    /// Puts the label's first baseline, its top or its middle at its point.
    #[inline]
    #[must_use]
    pub const fn vertical_align(mut self, align: VerticalAlign) -> Self {
        self.layout.vertical_align = align;
        self
    }

    /// Centres the label on its point, in both directions.
    #[inline]
    #[must_use]
    pub const fn centered(self) -> Self {
        self.align(Align::Center).vertical_align(VerticalAlign::Middle)
    }

    /// Sets the pixels from one baseline to the next, in place of the font's [`line_height`](Font::line_height).
    #[inline]
    #[must_use]
    pub const fn line_height(mut self, pixels: u32) -> Self {
        self.layout.line_height = if pixels < u16::MAX as u32 { pixels as u16 } else { u16::MAX };
        self
    }

    /// The room that the label takes in a layout: the width of its longest line, and the height from the top of its first
    /// line to the bottom of its last.
    ///
    /// The tail of a "j" or of an italic letter may reach beyond that. [`bounding_box`](Dimensions::bounding_box)
    /// includes such pixels too.
    pub fn size(&self) -> Size {
        self.layout.rectangle(&self.text).size
    }

    /// Draws the label in a colour or a [`Paint`]. A gradient runs from the top to the bottom of each line.
    #[inline]
    pub fn fill<S: Surface>(&self, surface: &mut S, paint: impl Into<Paint<S::Color>>) -> Result<(), Infallible> {
        draw(surface, self.layout, &self.text, &paint.into());
        Ok(())
    }
}

impl<T: LabelText> Dimensions for Label<'_, T> {
    fn bounding_box(&self) -> Rectangle {
        self.layout.bounding_box(&self.text)
    }
}

fn draw<S: Surface>(surface: &mut S, layout: Layout<'_>, text: &dyn Lines, paint: &Paint<S::Color>) {
    let Point { x, y } = surface.point_on_screen(Point::new(layout.x, layout.y));
    let (layout, font) = (Layout { x, y, ..layout }, &layout.font.0);
    layout.for_each_line(text, |line, baseline| {
        // The line's rows, across the whole screen, are known without reading it.
        let top_left = Point::new(0, baseline.wrapping_sub(font.highest.into()));
        let rows = Rectangle::new(top_left, Size::new(u32::MAX, u32::from(font.highest) + u32::from(font.deepest)));
        let Some(needed) = surface.needed_area(&rows) else { return };

        // A gradient runs down each line.
        let top_left = Point::new(0, baseline.wrapping_sub(font.ascent.into()));
        let height = u32::from(font.ascent) + u32::from(font.descent);
        let ink = paint.ink::<S::WireFormat>(&Rectangle::new(top_left, Size::new(0, height)), surface.origin().y);
        let pad = InkPad::new(ink);
        layout.for_each_glyph(line, &mut |glyph, x| {
            let rectangle = glyph.rectangle(Point::new(x, baseline));
            if needed.part_of(&rectangle).is_some() {
                surface.draw_overlay(&Stamp::new(glyph, font.levels_of(glyph), rectangle, &pad));
            }
        });
    });
}
