//! What a scene draws on.

use super::{hasher::Hasher, painter::Painter};
use crate::costs;
use crate::format::{Format, Rgb565};
use crate::frames::dots::{self, Dot};
use crate::frames::surface::{Sealed, Surface};
use crate::geometry::Area;
use crate::pixel::{ColorReader, ColorStream, Overlay, hash};
use core::{convert::Infallible, fmt, marker::PhantomData};
use embedded_graphics_core::prelude::{DrawTarget, OriginDimensions, Pixel, Size};
use embedded_graphics_core::primitives::Rectangle;

/// As `dyn`, so that the renderer is compiled once for every scene.
pub type Scene<'s, F, S> = dyn FnMut(&mut Canvas<'_, F>) -> Result<(), S> + 's;

/// The [`Surface`] that [`render`](crate::Display::render) gives a scene. It is as large as the screen, starts black,
/// and cannot fail.
#[repr(C)] // Small cores reach the first fields in one instruction.
pub struct Canvas<'a, F = Rgb565> {
    /// Where drawing counts: within the region, the rows of this pass and the part being drawn.
    clip: Area,
    pub(super) pass: Pass<'a>,
    pub(super) pace: Pace<'a>,
    size: Size,
    format: PhantomData<F>,
}

#[repr(u8)] // A tag of its own is quicker to read than a niche.
pub(super) enum Pass<'a> {
    Hash(Hasher<'a>),
    Paint(Painter<'a>),
}

/// Estimates the work of a pass, and polls an async transfer at intervals of it, since drawing never yields.
pub(super) struct Pace<'a> {
    pub work: u32,
    next_poll: u32,
    transfer: Option<&'a mut dyn FnMut()>,
}

impl<'a> Pace<'a> {
    pub fn new(transfer: Option<&'a mut dyn FnMut()>) -> Self {
        Self { work: 0, next_poll: if transfer.is_some() { 0 } else { u32::MAX }, transfer }
    }

    #[inline]
    fn add(&mut self, work: u32) {
        self.work = self.work.wrapping_add(work);
        if self.work >= self.next_poll {
            self.poll();
        }
    }

    #[cold]
    fn poll(&mut self) {
        if let Some(transfer) = &mut self.transfer {
            self.next_poll = self.work.saturating_add(costs::WORK_BETWEEN_POLLS);
            transfer();
        }
    }
}

impl<'a, F: Format> Canvas<'a, F> {
    pub(super) fn new(size: Size, clip: Area, pass: Pass<'a>, pace: Pace<'a>) -> Self {
        Self { clip, pace, pass, size, format: PhantomData }
    }

    /// Whether anything drawn within `area` counts in this pass. If not, the scene may skip it. For what seldom changes,
    /// a [`part`](Surface::part) saves more, since it is skipped in the first pass too.
    ///
    /// ```
    /// # use embedded_graphics::{image::*, pixelcolor::Rgb565, prelude::*};
    /// fn draw_logo(canvas: &mut tft_panel::Canvas, logo: &Image<ImageRaw<Rgb565>>) -> Result<(), core::convert::Infallible> {
    ///     if canvas.needs(&logo.bounding_box()) { logo.draw(canvas) } else { Ok(()) }
    /// }
    /// ```
    pub fn needs(&self, area: &Rectangle) -> bool {
        self.needed_part_of(area).is_some()
    }

    fn needed_part_of(&self, rectangle: &Rectangle) -> Option<Area> {
        self.clip.part_of(rectangle).filter(|area| match &self.pass {
            Pass::Hash(_) => true,
            Pass::Paint(painter) => painter.parts(area).next().is_some(),
        })
    }

    fn dots(&mut self, dots: &[Dot]) {
        match &mut self.pass {
            Pass::Hash(hasher) => hasher.dots(dots),
            Pass::Paint(painter) => painter.dots::<F>(dots),
        }
        self.pace.add(dots.len() as u32 + costs::WORK_OF_A_BATCH);
    }

    fn stream(&mut self, rectangle: &Rectangle, mut colors: ColorReader<'_>) {
        let Some(area) = self.needed_part_of(rectangle) else { return };
        let work_per_row = rectangle.size.width / costs::STREAMED_IN_A_WORK_UNIT;
        match &mut self.pass {
            Pass::Hash(hasher) => {
                hasher.stream(&area, &mut colors);
                self.pace.add(work_per_row.wrapping_mul(area.height()));
            }
            Pass::Paint(painter) => {
                for y in area.top..area.bottom {
                    painter.stream_row(&area.row(y), &mut colors);
                    self.pace.add(work_per_row);
                }
            }
        }
    }
}

impl<F> OriginDimensions for Canvas<'_, F> {
    #[inline]
    fn size(&self) -> Size {
        self.size
    }
}

impl<F: Format> DrawTarget for Canvas<'_, F> {
    type Color = F::Color;
    type Error = Infallible;

    #[inline]
    fn draw_iter<I: IntoIterator<Item = Pixel<F::Color>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        dots::in_batches::<F>(pixels, self.clip, |dots| self.dots(dots));
        Ok(())
    }

    #[inline]
    fn fill_contiguous<I: IntoIterator<Item = F::Color>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        self.stream(area, ColorReader::new(area, &mut ColorStream::<_, F>::new(colors)));
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: F::Color) -> Result<(), Infallible> {
        if let Some(area) = self.clip.part_of(area) {
            match &mut self.pass {
                Pass::Hash(hasher) => hasher.fill(&area, F::encode(color)),
                Pass::Paint(painter) => {
                    painter.fill::<F>(&area, F::encode(color));
                    self.pace.add(area.pixels() / costs::FILLED_IN_A_WORK_UNIT);
                }
            }
        }
        self.pace.add(costs::WORK_OF_A_CALL);
        Ok(())
    }

    fn clear(&mut self, color: F::Color) -> Result<(), Infallible> {
        self.fill_solid(&self.clip.rectangle(), color)
    }
}

impl<F: Format> Surface for Canvas<'_, F> {}

impl<F: Format> Sealed<F::Color> for Canvas<'_, F> {
    type WireFormat = F;

    fn enter_part(&mut self, bounds: &Rectangle, key: &dyn Fn() -> u32) -> Option<Area> {
        let inner = self.needed_part_of(bounds)?;
        if let Pass::Hash(hasher) = &mut self.pass {
            // Unclipped, since a part that hangs over an edge may move without changing what is left of its bounds.
            hasher.part(&inner, hash::fold_rectangle(key(), bounds));
            return None;
        }
        Some(core::mem::replace(&mut self.clip, inner))
    }

    #[inline]
    fn leave_part(&mut self, outer: Area) {
        self.clip = outer;
    }

    #[inline]
    fn clip(&self) -> &Area {
        &self.clip
    }

    #[inline]
    fn needed_area(&self, bounds: &Rectangle) -> Option<Area> {
        self.needed_part_of(bounds)
    }

    fn draw_overlay(&mut self, overlay: &dyn Overlay<F>) {
        let Some(area) = self.clip.part_of(&overlay.bounds()) else { return };
        match &mut self.pass {
            Pass::Hash(hasher) => hasher.overlay(&area, overlay),
            Pass::Paint(painter) => {
                painter.overlay(&area, overlay);
                self.pace.add(area.pixels() / costs::FILLED_IN_A_WORK_UNIT);
            }
        }
        self.pace.add(costs::WORK_OF_A_CALL);
    }
}

impl<F> fmt::Debug for Canvas<'_, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Canvas").field("size", &self.size).finish_non_exhaustive()
    }
}
