//! The later passes: paint what falls on some strips. Each `area` below lies within the strips' bounds.

use super::strips::{Index, Strip};
use crate::format::Format;
use crate::frames::dots::Dot;
use crate::geometry::Area;
use crate::pixel::{ColorReader, Overlay, Rows, packing};

pub struct Painter<'a> {
    pub strips: &'a Index<'a>,
    pub bytes: &'a mut [u8],
}

impl<'a> Painter<'a> {
    /// Each strip that `area` falls on, and the part of the area that does.
    #[inline]
    pub fn parts(&self, area: &Area) -> impl Iterator<Item = (Strip, Area)> + use<'a> {
        let area = *area;
        self.strips.near(area.top, area.bottom - 1).iter().filter_map(move |strip| {
            let Area { left, top, right, bottom } = strip.area;
            (left < area.right && area.left < right && top < area.bottom && area.top < bottom).then(|| {
                let (top, bottom) = (top.max(area.top), bottom.min(area.bottom));
                (strip, Area { left: left.max(area.left), top, right: right.min(area.right), bottom })
            })
        })
    }

    #[inline]
    pub fn dots<F: Format>(&mut self, mut dots: &[Dot]) {
        while let [first, ..] = dots {
            // The next ones mostly fall on the same strip, or between the same two.
            match self.strips.locate(first.x.into(), first.y.into()) {
                Ok(strip) => dots = self.put_dots::<F>(dots, &strip),
                Err(gap) => dots = skip_dots(dots, &gap),
            }
        }
    }

    /// Paints dots until one misses the strip, and returns the rest.
    #[inline]
    fn put_dots<'d, F: Format>(&mut self, mut dots: &'d [Dot], strip: &Strip) -> &'d [Dot] {
        let (Area { left, top, .. }, width, height) = (strip.area, strip.area.width(), strip.area.height());
        while let [dot, rest @ ..] = dots
            && let (x, y) = (u32::from(dot.x).wrapping_sub(left), u32::from(dot.y).wrapping_sub(top))
            && x < width
            && y < height
        {
            packing::put::<F>(self.bytes, strip.first + (y * width + x) as usize, dot.pixel);
            dots = rest;
        }
        dots
    }

    pub fn fill<F: Format>(&mut self, area: &Area, pixel: u32) {
        for (strip, part) in self.parts(area) {
            Rows::<F>::new(self.bytes, strip.first, &strip.area).fill(&part, pixel);
        }
    }

    #[inline]
    pub fn stream_row(&mut self, row: &Area, colors: &mut ColorReader<'_>) {
        for (strip, part) in self.parts(row) {
            colors.pack(&part, self.bytes, strip.index(part.left, part.top));
        }
    }

    pub fn overlay<F: Format>(&mut self, area: &Area, overlay: &dyn Overlay<F>) {
        for (strip, part) in self.parts(area) {
            overlay.paint(&part, &mut Rows::new(self.bytes, strip.first, &strip.area));
        }
    }
}

/// Passes over dots until one is outside `gap`, and returns the rest.
#[inline]
fn skip_dots<'d>(mut dots: &'d [Dot], gap: &Area) -> &'d [Dot] {
    while let [dot, rest @ ..] = dots
        && u32::from(dot.x).wrapping_sub(gap.left) < gap.width()
        && u32::from(dot.y).wrapping_sub(gap.top) < gap.height()
    {
        dots = rest;
    }
    dots
}
