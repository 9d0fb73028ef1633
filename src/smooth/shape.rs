//! Hashes and paints any outline.

use super::fixed::Vector;
use super::outline::{Centers, Cover, Outline, Pen, Slice, coverage};
use super::paint::{Ink, Paint};
use crate::format::Format;
use crate::frames::Surface;
use crate::geometry::Area;
use crate::pixel::blend::{self, FULL};
use crate::pixel::{Mark, Overlay, Rows, hash, packing};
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
    if is_needed(surface, &bounds) {
        let (outline, hash) = &outline();
        draw(surface, outline, *hash, &bounds, &paint);
    }
    Ok(())
}

fn is_needed(surface: &impl Surface, bounds: &Rectangle) -> bool {
    surface.needed_area(bounds).is_some()
}

fn draw<S: Surface>(
    surface: &mut S,
    outline: &dyn Outline,
    outline_hash: u32,
    bounds: &Rectangle,
    paint: &Paint<S::Color>,
) {
    let ink = paint.ink::<S::WireFormat>(bounds, surface.origin().y);
    surface.draw_overlay(&Shape { outline, bounds, outline_hash, ink_hash: ink.hash(), ink });
}

struct Shape<'a> {
    outline: &'a dyn Outline,
    bounds: &'a Rectangle,
    ink: Ink,
    outline_hash: u32,
    ink_hash: u32,
}

impl<F: Format> Overlay<F> for Shape<'_> {
    fn bounds(&self) -> Rectangle {
        *self.bounds
    }

    fn touches(&self, area: &Area) -> bool {
        self.outline.cover(&Centers::of(area)) != Cover::Nothing
    }

    fn mark(&self, area: &Area) -> Option<Mark> {
        if !Overlay::<F>::touches(self, area) {
            return None;
        }
        let outline = self.outline.local_hash(&Centers::of(area)).unwrap_or(self.outline_hash);
        Some(Mark::new(*area, hash::fold_area(hash::fold_word(self.ink_hash, outline), area)))
    }

    fn paint(&self, area: &Area, rows: &mut Rows<'_, F>) {
        let is_solid = self.outline.cover(&Centers::of(area)) == Cover::All;
        let mut brush = Brush { shape: self, rows, row: *area, pattern: [0; 4] };
        for y in area.top..area.bottom {
            brush.row = area.row(y);
            self.ink.pattern::<F>(y, &mut brush.pattern);
            if is_solid {
                brush.solid(area.left as i32..area.right as i32);
            } else {
                self.outline.slices(&area.row(y), &mut brush);
            }
        }
    }
}

/// Paints within one row.
struct Brush<'a, 'r, F> {
    shape: &'a Shape<'a>,
    rows: &'a mut Rows<'r, F>,
    row: Area,
    pattern: [u32; 4],
}

impl<F: Format> Pen for Brush<'_, '_, F> {
    fn paint(&mut self, Slice { touched, solid }: Slice) {
        let (mut start, end) = (touched.start.max(self.row.left as i32), touched.end.min(self.row.right as i32));
        let solid = solid.start.max(start)..solid.end.min(end);
        if !solid.is_empty() {
            self.blend(start..solid.start, Some(self.shape.outline));
            start = solid.end;
            self.solid(solid);
        }
        if start < end {
            self.blend(start..end, Some(self.shape.outline));
        }
    }
}

impl<F: Format> Brush<'_, '_, F> {
    /// With no outline, every pixel is wholly covered.
    fn blend(&mut self, columns: Range<i32>, outline: Option<&dyn Outline>) {
        let (origin, opacity) = (self.rows.index(0, self.row.top), self.shape.ink.share);
        for x in columns {
            let center = Vector::center_of_pixel(x, self.row.top as i32);
            let share = outline.map_or(FULL, |outline| coverage(outline, center) as u32) * opacity / FULL;
            blend::put::<F>(self.rows.bytes, origin.wrapping_add(x as usize), self.pattern[x as usize % 4], share);
        }
    }

    fn solid(&mut self, columns: Range<i32>) {
        if self.shape.ink.share < FULL {
            return self.blend(columns, None);
        }
        let start = self.rows.index(columns.start as u32, self.row.top);
        let span = start..start + (columns.end - columns.start) as usize;
        if let Some(pixel) = self.shape.ink.plain() {
            return packing::fill::<F>(self.rows.bytes, span, pixel);
        }
        let mut columns = columns.start as usize..;
        packing::pack::<F>(self.rows.bytes, span, || columns.next().map(|x| self.pattern[x % 4]));
    }
}
