//! A scale that counts pixels inwards from one edge.
//!
//! Pixels that are lost cannot be counted, so the scale is read backwards, from a numbered line that still shows. Each
//! pixel between two lines has a step, set aside from the last so that the eye can tell them apart.

use super::glyph::{FIVE, Glyph, ONE, THREE, TWO, ZERO};
use crate::smooth::product;
use embedded_graphics_core::pixelcolor::{Rgb888, RgbColor};
use embedded_graphics_core::prelude::{Point, Size};
use embedded_graphics_core::primitives::Rectangle;

/// Enough for a number to show whole beyond 32 lost rows, which is the most that two presets differ by.
const NUMBERS: [&[Glyph]; 7] =
    [&[FIVE], &[ONE, ZERO], &[ONE, FIVE], &[TWO, ZERO], &[TWO, FIVE], &[THREE, ZERO], &[THREE, FIVE]];
const LINE_PITCH: i32 = 5;
const HALF_LINE: i32 = 5;
const STEP_LENGTH: i32 = 2;

#[derive(Clone, Copy)]
pub enum Edge {
    Left,
    Top,
    Right,
    Bottom,
}

pub struct Ruler {
    pub edge: Edge,
    /// The screen's width and height.
    pub screen: Point,
    /// Where the rulers would cross, if they went on.
    pub crossing: Point,
}

impl Ruler {
    /// All that a ruler covers, in depth and in breadth. Numbers stay upright, so it depends on the edge.
    pub const AT_A_SIDE: (i32, i32) = (39, 22);
    pub const AT_TOP_OR_BOTTOM: (i32, i32) = (38, 26);

    pub fn bounds(&self) -> Rectangle {
        let (depth, breadth) = if self.is_at_a_side() { Self::AT_A_SIDE } else { Self::AT_TOP_OR_BOTTOM };
        self.place(0, -breadth / 2, depth, breadth)
    }

    pub fn draw<E>(&self, fill: &mut impl FnMut(Rectangle, Rgb888) -> Result<(), E>) -> Result<(), E> {
        let half_way = if self.is_at_a_side() { self.screen.x / 2 } else { self.screen.y / 2 };
        for (index, number) in (1..).zip(NUMBERS) {
            let line = product(index, LINE_PITCH);
            let width = product(number.len() as i32, Glyph::PITCH) - 1;
            let (depth, breadth) = if self.is_at_a_side() { (width, Glyph::HEIGHT) } else { (Glyph::HEIGHT, width) };
            if line + depth / 2 >= half_way {
                break;
            }
            for step in 1..LINE_PITCH {
                fill(
                    self.place(line - step, HALF_LINE - 1 - product(step, STEP_LENGTH), 1, STEP_LENGTH),
                    Rgb888::GREEN,
                )?;
            }
            fill(self.place(line, -HALF_LINE, 1, product(2, HALF_LINE)), Rgb888::WHITE)?;

            // Numbers are larger than the lines' pitch, so they take turns at the two ends.
            let along = if index % 2 == 1 { HALF_LINE + 1 } else { -HALF_LINE - 1 - breadth };
            let corner = self.place(line - depth / 2, along, depth, breadth).top_left;
            for (place, digit) in (0..).zip(number) {
                for dot in digit.dots() {
                    fill(
                        rectangle(corner.x + product(place, Glyph::PITCH) + dot.x, corner.y + dot.y, 1, 1),
                        Rgb888::WHITE,
                    )?;
                }
            }
        }
        Ok(())
    }

    fn is_at_a_side(&self) -> bool {
        matches!(self.edge, Edge::Left | Edge::Right)
    }

    /// The rectangle that starts `inset` from the edge, and `along` it from the ruler's middle.
    fn place(&self, inset: i32, along: i32, depth: i32, breadth: i32) -> Rectangle {
        let Point { x, y } = self.crossing + Point::new_equal(along);
        match self.edge {
            Edge::Left => rectangle(inset, y, depth, breadth),
            Edge::Top => rectangle(x, inset, breadth, depth),
            Edge::Right => rectangle(self.screen.x - inset - depth, y, depth, breadth),
            Edge::Bottom => rectangle(x, self.screen.y - inset - depth, breadth, depth),
        }
    }
}

pub fn rectangle(x: i32, y: i32, width: i32, height: i32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width.max(0) as u32, height.max(0) as u32))
}
