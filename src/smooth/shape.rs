//! Makes an overlay of any outline and its paint.

use super::brush::Brush;
use super::outline::{Centers, Cover, Outline};
use super::paint::{Ink, Paint};
use crate::format::Format;
use crate::frames::Surface;
use crate::geometry::Area;
use crate::pixel::blend::FULL;
use crate::pixel::{Mark, Overlay, Rows, hash};
use core::convert::Infallible;
use embedded_graphics_core::primitives::Rectangle;

/// Works out the outline only if some of it can count.
#[inline]
pub fn fill<S: Surface, O: Outline>(
    surface: &mut S,
    bounds: Rectangle,
    paint: Paint<S::Color>,
    outline: impl FnOnce() -> O,
) -> Result<(), Infallible> {
    if is_needed(surface, &bounds) {
        let ink = paint.ink::<S::WireFormat>(&bounds, surface.origin().y);
        surface.draw_overlay(&Shape { ink_hash: ink.hash(), ink, bounds, outline: &outline() });
    }
    Ok(())
}

fn is_needed(surface: &impl Surface, bounds: &Rectangle) -> bool {
    surface.needed_area(bounds).is_some()
}

struct Shape<'a, O> {
    outline: &'a O,
    ink_hash: u32,
    ink: Ink,
    bounds: Rectangle,
}

impl<F: Format, O: Outline> Overlay<F> for Shape<'_, O> {
    fn bounds(&self) -> Rectangle {
        self.bounds
    }

    fn mark(&self, area: &Area) -> Option<Mark> {
        let Mark { extent, hash, is_opaque } = self.outline.mark(area)?;
        let hash = hash::fold_area(hash::fold_word(self.ink_hash, hash), area);
        Some(Mark { extent, hash, is_opaque: is_opaque && self.ink.share == FULL })
    }

    fn touches(&self, area: &Area) -> bool {
        self.outline.cover(&Centers::of(area)) != Cover::Nothing
    }

    fn paint(&self, area: &Area, rows: &mut Rows<'_, F>) {
        self.outline.paint(area, &mut Brush::new(&self.ink, rows));
    }
}
