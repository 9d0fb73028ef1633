//! Works out where the lines of a label go.

use super::text::{Line, Lines};
use crate::font::{Font, Glyph, Pen};
use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::primitives::Rectangle;

/// Which part of each line of a [`Label`](super::Label) is at the label's point.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Align {
    /// Each line starts at the point.
    #[default]
    Left,
    /// Each line is centred on the point.
    Center,
    /// Each line ends at the point.
    Right,
}

/// Which part of a [`Label`](super::Label) is level with the label's point.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum VerticalAlign {
    /// The letters of the first line stand on the point. Their last row of pixels is the one above it.
    #[default]
    Baseline,
    /// The top of the first line is at the point.
    Top,
    /// The point is halfway between the top of the first line and the bottom of the last.
    Middle,
}

/// All of a label but its text. Coordinates wrap, since a place near either end of `i32` is far off the screen.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Layout<'a> {
    pub font: &'a Font,
    pub x: i32,
    pub y: i32,
    pub line_height: u16,
    pub align: Align,
    pub vertical_align: VerticalAlign,
}

impl Layout<'_> {
    /// From the top of the first line to the bottom of the last.
    pub fn height(&self, text: &dyn Lines) -> u32 {
        let mut pitches = 0_u32;
        text.for_each_line(&mut |_| pitches = pitches.saturating_add(self.line_height.into()));
        (pitches - u32::from(self.line_height)).saturating_add(self.font.ascent() + self.font.descent())
    }

    /// The top of the first line.
    pub fn top(&self, text: &dyn Lines) -> i32 {
        self.y.wrapping_sub_unsigned(match self.vertical_align {
            VerticalAlign::Baseline => self.font.ascent(),
            VerticalAlign::Top => 0,
            VerticalAlign::Middle => self.height(text) / 2,
        })
    }

    /// Gives `visit` each line and its baseline.
    #[inline]
    pub fn for_each_line(&self, text: &dyn Lines, mut visit: impl FnMut(&dyn Line, i32)) {
        let mut baseline = self.top(text).wrapping_add_unsigned(self.font.ascent());
        text.for_each_line(&mut |line| {
            visit(line, baseline);
            baseline = baseline.wrapping_add(self.line_height.into());
        });
    }

    /// Gives `visit` each glyph of `line` and the column that the pen is in.
    #[inline]
    pub fn for_each_glyph(&self, line: &dyn Line, visit: &mut dyn FnMut(&'static Glyph, i32)) {
        let start = if self.align == Align::Left { self.x } else { self.start(self.width(line)) };
        self.walk(line, start, visit);
    }

    /// The rectangle that the lines take up. Parts of some glyphs may lie outside it.
    pub fn rectangle(&self, text: &dyn Lines) -> Rectangle {
        let mut width = 0;
        text.for_each_line(&mut |line| width = width.max(self.width(line)));
        Rectangle::new(Point::new(self.start(width), self.top(text)), Size::new(width, self.height(text)))
    }

    /// The smallest rectangle that holds the lines and every pixel of their glyphs.
    pub fn bounding_box(&self, text: &dyn Lines) -> Rectangle {
        // Near zero, no coordinate wraps.
        let local = Self { x: 0, y: 0, ..*self };
        let lines = local.rectangle(text);
        let far_corner = |area: Rectangle| {
            let Rectangle { top_left, size } = area;
            Point::new(top_left.x.saturating_add_unsigned(size.width), top_left.y.saturating_add_unsigned(size.height))
        };
        let (mut near, mut far) = (lines.top_left, far_corner(lines));
        local.for_each_line(text, |line, baseline| {
            local.for_each_glyph(line, &mut |glyph, x| {
                if glyph.width > 0 {
                    let picture = glyph.rectangle(Point::new(x, baseline));
                    (near, far) = (near.component_min(picture.top_left), far.component_max(far_corner(picture)));
                }
            });
        });
        let top_left = Point::new(self.x.wrapping_add(near.x), self.y.wrapping_add(near.y));
        Rectangle::new(top_left, Size::new(far.x.abs_diff(near.x), far.y.abs_diff(near.y)))
    }

    fn width(&self, line: &dyn Line) -> u32 {
        self.walk(line, 0, &mut |_, _| {}).max(0) as u32
    }

    /// Where a line of this width starts.
    fn start(&self, width: u32) -> i32 {
        self.x.wrapping_sub_unsigned(match self.align {
            Align::Left => 0,
            Align::Center => width / 2,
            Align::Right => width,
        })
    }

    /// Visits the glyphs of a line that begins in the column `start`, and returns its width.
    fn walk(&self, line: &dyn Line, start: i32, visit: &mut dyn FnMut(&'static Glyph, i32)) -> i32 {
        let mut pen = Pen::new(self.font);
        line.for_each_piece(&mut |piece| pen.write(piece, |glyph, x| visit(glyph, start.wrapping_add(x))));
        pen.distance()
    }
}
