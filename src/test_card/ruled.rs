//! The card with rulers. They keep near the middle of each edge, to stay in view when the other axis is shifted too.

use super::glyph::{B, G, O, P, R, T};
use super::ruler::{Edge, Ruler, rectangle};
use crate::smooth::product;
use embedded_graphics_core::pixelcolor::{Rgb888, RgbColor};
use embedded_graphics_core::prelude::{DrawTarget, Point};
use embedded_graphics_core::primitives::Rectangle;

/// The legend is `TOP` over the three colours. Its size, in cells:
const LEGEND: Point = Point::new(21, 13);
const CAPTION_ROWS: i32 = 24;
const GAP: i32 = 2;

pub fn draw<D: DrawTarget<Color: From<Rgb888>>>(target: &mut D) -> Result<(), D::Error> {
    let Rectangle { top_left, size } = target.bounding_box();
    let mut fill = |area: Rectangle, color: Rgb888| {
        let Point { x, y } = area.top_left;
        let corner = Point::new(top_left.x.saturating_add(x), top_left.y.saturating_add(y));
        target.fill_solid(&Rectangle::new(corner, area.size), color.into())
    };
    let [width, height] = [size.width, size.height].map(|side| side.min(u16::MAX.into()) as i32);
    if width == 0 || height == 0 {
        return Ok(());
    }

    fill(rectangle(1, 1, width - 2, height - 2), Rgb888::BLACK)?;
    for (x, y) in [(0, 0), (width - 1, height - 1)] {
        fill(rectangle(0, y, width, 1), Rgb888::WHITE)?;
        fill(rectangle(x, 0, 1, height), Rgb888::WHITE)?;
    }

    let screen = Point::new(width, height);
    let Layout { crossing, legend, cell } = Layout::of(screen);
    let rulers = [Edge::Left, Edge::Top, Edge::Right, Edge::Bottom].map(|edge| Ruler { edge, screen, crossing });
    for ruler in &rulers {
        ruler.draw(&mut fill)?;
    }

    let cells = |x, y, width, height| {
        rectangle(legend.x + product(x, cell), legend.y + product(y, cell), product(width, cell), product(height, cell))
    };
    let whole = cells(0, 0, LEGEND.x, LEGEND.y);
    let is_covered = rulers.iter().any(|ruler| !ruler.bounds().intersection(&whole).is_zero_sized());
    if is_covered || whole.intersection(&rectangle(0, 0, width, height)) != whole {
        return Ok(());
    }
    for (bar, color) in (0..).zip([Rgb888::RED, Rgb888::GREEN, Rgb888::BLUE]) {
        fill(cells(product(bar, 7), 6, 7, 7), color)?;
    }
    for (letter, x, y) in [(T, 5, 0), (O, 9, 0), (P, 13, 0), (R, 2, 7), (G, 9, 7), (B, 16, 7)] {
        for dot in letter.dots() {
            fill(cells(x + dot.x, y + dot.y, 1, 1), if letter == G { Rgb888::BLACK } else { Rgb888::WHITE })?;
        }
    }
    Ok(())
}

struct Layout {
    crossing: Point,
    /// The legend's top left corner.
    legend: Point,
    cell: i32,
}

impl Layout {
    fn of(screen: Point) -> Self {
        let ((side_depth, side_breadth), (top_depth, top_breadth)) = (Ruler::AT_A_SIDE, Ruler::AT_TOP_OR_BOTTOM);
        let cell = ((screen.x.min(screen.y) - product(2, top_depth)) / (product(2, LEGEND.y))).max(2);
        let (middle, size) = (screen / 2, Point::new(product(LEGEND.x, cell), product(LEGEND.y, cell)));

        if screen.y < product(2, top_depth + size.y) {
            // The legend goes beside the upright rulers.
            let legend = middle - Point::new(size.x + GAP + top_breadth, size.y) / 2;
            return Self { crossing: Point::new(legend.x + size.x + GAP + top_breadth / 2, middle.y), legend, cell };
        }
        let above_caption = screen.y - top_depth - CAPTION_ROWS - GAP - side_breadth / 2;
        let crossing = Point::new(middle.x, middle.y.min(above_caption));
        let is_narrow = screen.x < product(2, side_depth) + size.x;
        let bottom = if is_narrow { crossing.y - side_breadth / 2 - GAP } else { middle.y + 1 };
        Self { crossing, legend: Point::new(middle.x - size.x / 2, bottom - size.y), cell }
    }
}
