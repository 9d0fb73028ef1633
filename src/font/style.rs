//! A font as an embedded-graphics text style, for targets that cannot blend.

use super::{Font, Glyph, Pen};
use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::{DrawTarget, Pixel, PixelColor, Point, PointsIter, RgbColor, Size};
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::Baseline;
use embedded_graphics::text::renderer::{CharacterStyle, TextMetrics, TextRenderer};

/// A [`Font`] as an embedded-graphics text style. It draws anti-aliased text on any `DrawTarget`, such as a display.
///
/// Such a target cannot be read, so the style fills each line's box with a background colour and blends the text with
/// that. It draws each pixel of the box once, so text that changes does not flicker.
///
/// ```
/// use embedded_graphics::{pixelcolor::Rgb565, prelude::*, text::Text};
/// use tft_panel::Font;
///
/// static FONT: Font = tft_panel_macros::include_font!("examples/data/Inter.ttf", size = 20);
///
/// fn greet<D: DrawTarget<Color = Rgb565>>(display: &mut D) -> Result<Point, D::Error> {
///     Text::new("Hello", Point::new(10, 30), FONT.style(Rgb565::WHITE, Rgb565::BLUE)).draw(display)
/// }
/// ```
///
/// As with embedded-graphics' own fonts, an alphabetic baseline is the letters' last row of pixels. That is one row
/// higher than the baseline of a [`Label`](crate::smooth::Label).
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct FontStyle<'a, C> {
    font: &'a Font,
    color: C,
    background: C,
}

impl Font {
    /// Makes an embedded-graphics text style that draws in `color` on `background`.
    pub const fn style<C>(&self, color: C, background: C) -> FontStyle<'_, C> {
        FontStyle { font: self, color, background }
    }
}

/// Glyphs can overlap, so they are combined on the stack in tiles of this size.
const TILE: Size = Size::new(32, 16);

impl<C: PixelColor + From<Rgb888> + Into<Rgb888>> FontStyle<'_, C> {
    /// The colour of each level.
    fn palette(&self) -> [C; 16] {
        let (behind, color): (Rgb888, Rgb888) = (self.background.into(), self.color.into());
        core::array::from_fn(|level| {
            let (share, whole) = (level as u16, u16::from(Glyph::OPAQUE));
            let mix =
                |from: u8, to: u8| ((u16::from(from) * (whole - share) + u16::from(to) * share + 7) / whole) as u8;
            Rgb888::new(mix(behind.r(), color.r()), mix(behind.g(), color.g()), mix(behind.b(), color.b())).into()
        })
    }

    /// The box of a line that is `width` pixels long.
    fn line_box(&self, width: u32, position: Point, baseline: Baseline) -> Rectangle {
        let height = self.font.ascent() + self.font.descent();
        let rows_above = match baseline {
            Baseline::Top => 0,
            Baseline::Middle => height.saturating_sub(1) / 2,
            Baseline::Alphabetic => self.font.ascent().saturating_sub(1),
            Baseline::Bottom => height.saturating_sub(1),
        };
        Rectangle::new(Point::new(position.x, position.y.saturating_sub_unsigned(rows_above)), Size::new(width, height))
    }

    /// Gives `visit` each glyph of a line whose box starts at `corner`, and the place of its picture.
    fn for_each_glyph(&self, text: &str, corner: Point, mut visit: impl FnMut(&Glyph, Rectangle)) {
        let baseline = corner.y.wrapping_add_unsigned(self.font.ascent());
        Pen::new(self.font).write(text, |glyph, x| {
            visit(glyph, glyph.rectangle(Point::new(corner.x.wrapping_add(x), baseline)));
        });
    }

    /// The level of `glyph` at `point`, which is within its `picture`.
    fn level_at(&self, glyph: &Glyph, picture: &Rectangle, point: Point) -> u8 {
        let offset = point - picture.top_left;
        let row = self.font.0.levels_of(glyph).get(offset.y as usize * glyph.stride()..).unwrap_or_default();
        Glyph::level(row, offset.x as usize)
    }

    /// The levels within `tile`, row by row.
    fn combine(&self, text: &str, corner: Point, tile: &Rectangle) -> [u8; (TILE.width * TILE.height) as usize] {
        let mut levels = [0; (TILE.width * TILE.height) as usize];
        self.for_each_glyph(text, corner, |glyph, picture| {
            for point in overlap(&picture, tile).points() {
                let offset = point - tile.top_left;
                if let Some(level) = levels.get_mut(offset.y as usize * tile.size.width as usize + offset.x as usize) {
                    *level = (*level + self.level_at(glyph, &picture, point)).min(Glyph::OPAQUE);
                }
            }
        });
        levels
    }
}

impl<C: PixelColor + From<Rgb888> + Into<Rgb888>> TextRenderer for FontStyle<'_, C> {
    type Color = C;

    fn draw_string<D>(&self, text: &str, position: Point, baseline: Baseline, target: &mut D) -> Result<Point, D::Error>
    where
        D: DrawTarget<Color = C>,
    {
        let TextMetrics { bounding_box: line, next_position } = self.measure_string(text, position, baseline);
        let (screen, palette) = (target.bounding_box(), self.palette());
        let color_of = |level: u8| palette[usize::from(level % 16)];
        let visible = overlap(&line, &screen);
        for y in visible.rows().step_by(TILE.height as usize) {
            for x in visible.columns().step_by(TILE.width as usize) {
                let tile = overlap(&Rectangle::new(Point::new(x, y), TILE), &visible);
                let levels = self.combine(text, line.top_left, &tile);
                let count = (tile.size.width * tile.size.height) as usize;
                target.fill_contiguous(&tile, levels.iter().take(count).map(|&level| color_of(level)))?;
            }
        }

        // What reaches beyond the box gets no background, which would erase its neighbours.
        let mut result = Ok(next_position);
        self.for_each_glyph(text, line.top_left, |glyph, picture| {
            let shown = overlap(&picture, &screen);
            if result.is_ok() && overlap(&shown, &visible).size != shown.size {
                let pixels = shown.points().filter(|&point| !visible.contains(point)).filter_map(|point| {
                    let level = self.level_at(glyph, &picture, point);
                    (level > 0).then(|| Pixel(point, color_of(level)))
                });
                result = target.draw_iter(pixels).map(|()| next_position);
            }
        });
        result
    }

    fn draw_whitespace<D>(
        &self,
        width: u32,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error>
    where
        D: DrawTarget<Color = C>,
    {
        let visible = overlap(&self.line_box(width, position, baseline), &target.bounding_box());
        target.fill_solid(&visible, self.background)?;
        Ok(Point::new(position.x.saturating_add_unsigned(width), position.y))
    }

    fn measure_string(&self, text: &str, position: Point, baseline: Baseline) -> TextMetrics {
        let mut pen = Pen::new(self.font);
        pen.write(text, |_, _| {});
        let width = pen.distance().max(0) as u32;
        let next_position = Point::new(position.x.saturating_add_unsigned(width), position.y);
        TextMetrics { bounding_box: self.line_box(width, position, baseline), next_position }
    }

    fn line_height(&self) -> u32 {
        self.font.line_height()
    }
}

/// A colour of `None` leaves that colour as it was, since this style cannot be transparent.
impl<C: PixelColor> CharacterStyle for FontStyle<'_, C> {
    type Color = C;

    fn set_text_color(&mut self, color: Option<C>) {
        self.color = color.unwrap_or(self.color);
    }

    fn set_background_color(&mut self, color: Option<C>) {
        self.background = color.unwrap_or(self.background);
    }
}

/// Does the job of `Rectangle::intersection`, which overflows near the ends of `i32`.
fn overlap(first: &Rectangle, second: &Rectangle) -> Rectangle {
    let span = |first: core::ops::Range<i32>, second: core::ops::Range<i32>| {
        let (start, end) = (first.start.max(second.start), first.end.min(second.end));
        (start < end).then(|| (start, end.abs_diff(start)))
    };
    match (span(first.columns(), second.columns()), span(first.rows(), second.rows())) {
        (Some((x, width)), Some((y, height))) => Rectangle::new(Point::new(x, y), Size::new(width, height)),
        _ => Rectangle::zero(),
    }
}
