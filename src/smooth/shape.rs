//! Hashes and paints any outline.

use super::fixed::Vector;
use super::outline::{Centers, Cover, Outline, Slice};
use super::paint::{Ink, Paint};
use crate::format::Format;
use crate::frames::Surface;
use crate::geometry::Area;
use crate::pixel::blend::{self, FULL};
use crate::pixel::{Overlay, Rows, hash, packing};
use core::{convert::Infallible, ops::Range};
use embedded_graphics_core::primitives::Rectangle;

/// Works out the outline only if some of it can count. Along with it comes a hash of the shape's parameters.
#[inline]
pub fn fill<S: Surface, O: Outline>(
    surface: &mut S,
    bounds: Rectangle,
    paint: Paint<S::Color>,
    outline: impl FnOnce() -> (O, u32),
) -> Result<(), Infallible> {
    if surface.needed_area(&bounds).is_some() {
        let (outline, hash) = &outline();
        surface.draw_overlay(&Shape::new(outline, *hash, bounds, paint.ink::<S::WireFormat>(&bounds)));
    }
    Ok(())
}

struct Shape<'a> {
    outline: &'a dyn Outline,
    bounds: Rectangle,
    ink: Ink,
    outline_hash: u32,
    ink_hash: u32,
}

impl<'a> Shape<'a> {
    fn new(outline: &'a dyn Outline, outline_hash: u32, bounds: Rectangle, ink: Ink) -> Self {
        Self { outline, bounds, outline_hash, ink_hash: hash::of(&ink), ink }
    }
}

impl<F: Format> Overlay<F> for Shape<'_> {
    fn bounds(&self) -> Rectangle {
        self.bounds
    }

    fn touches(&self, area: &Area) -> bool {
        self.outline.cover(&Centers::of(area)) != Cover::Nothing
    }

    fn hash(&self, area: &Area) -> u32 {
        let outline = self.outline.local_hash(&Centers::of(area)).unwrap_or(self.outline_hash);
        hash::fold_area(hash::fold_word(self.ink_hash, outline), area)
    }

    fn paint(&self, area: &Area, rows: &mut Rows<'_, F>) {
        let is_solid = self.outline.cover(&Centers::of(area)) == Cover::All;
        let (left, right) = (area.left as i32, area.right as i32);
        for y in area.top..area.bottom {
            let mut brush = Brush { shape: self, rows, y, pattern: self.ink.pattern::<F>(y) };
            if is_solid {
                brush.solid(left..right);
                continue;
            }
            self.outline.slices(&area.row(y), &mut |Slice { touched, solid }| {
                let (start, end) = (touched.start.max(left), touched.end.min(right));
                let solid = solid.start.max(start)..solid.end.min(end);
                if solid.is_empty() {
                    brush.edge(start..end);
                } else {
                    brush.edge(start..solid.start);
                    brush.edge(solid.end..end);
                    brush.solid(solid);
                }
            });
        }
    }
}

/// Paints within one row.
struct Brush<'a, 'r, F> {
    shape: &'a Shape<'a>,
    rows: &'a mut Rows<'r, F>,
    y: u32,
    pattern: [u32; 4],
}

impl<F: Format> Brush<'_, '_, F> {
    fn edge(&mut self, columns: Range<i32>) {
        self.blend(columns, Some(self.shape.outline));
    }

    /// With no outline, every pixel is wholly covered.
    fn blend(&mut self, columns: Range<i32>, outline: Option<&dyn Outline>) {
        let origin = self.rows.index(0, self.y);
        for x in columns {
            let center = Vector::center_of_pixel(x, self.y as i32);
            let share = outline.map_or(FULL, |outline| outline.coverage(center) as u32) * self.shape.ink.share / FULL;
            blend::put::<F>(self.rows.bytes, origin.wrapping_add(x as usize), self.pattern[x as usize % 4], share);
        }
    }

    fn solid(&mut self, columns: Range<i32>) {
        if self.shape.ink.share < FULL {
            return self.blend(columns, None);
        }
        let (left, right) = (columns.start as u32, columns.end as u32);
        if let Some(pixel) = self.shape.ink.plain() {
            return self.rows.fill(&Area { left, top: self.y, right, bottom: self.y + 1 }, pixel);
        }
        let (start, mut columns) = (self.rows.index(left, self.y), left as usize..);
        let pixel = || columns.next().map(|x| self.pattern[x % 4]);
        packing::pack::<F>(self.rows.bytes, start..start + (right - left) as usize, pixel);
    }
}
