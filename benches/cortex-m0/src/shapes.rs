//! Every smooth shape and every kind of blending, with input that the optimiser cannot see.

use core::{convert::Infallible, hint::black_box as any};
use embedded_graphics::{pixelcolor::Gray4, prelude::*, primitives::Rectangle};
use tft_panel::smooth::{Angle, Arc, Coverage, Disc, Ends, Line, Paint, Px, RoundedRectangle, Spot};
use tft_panel::{Bitmap, Surface};

pub fn draw_all<S: Surface<Color: Default>>(surface: &mut S) -> Result<(), Infallible> {
    let (spot, length, angle) = (any(Spot::default()), any(Px::default()), Angle::turns(any(0), any(0)));
    let paint = any(Paint::solid(S::Color::default()));
    Disc::new(spot, length).fill(surface, paint)?;
    Line::tapered(spot, spot.towards(angle, length), length, any(length)).fill(surface, paint)?;
    Arc::new(spot, length, any(length), angle, any(angle)).ends(any(Ends::Round)).fill(surface, paint)?;
    RoundedRectangle::new(any(Rectangle::zero()), length).fill(surface, paint)
}

pub fn blend_all<S: Surface<Color: Default>>(surface: &mut S) -> Result<(), Infallible> {
    let (area, color, gray) = (any(Rectangle::zero()), any(S::Color::default()), any(Gray4::BLACK));
    let length = any((Px::ratio(any(0), any(0)) * any(0) + any(0)) / any(0));
    Disc::new(any(Spot::default()), length).fill(surface, Paint::solid(color).over_rows(any(0..0)).alpha(any(0)))?;
    surface.fill_translucent(&area, color, any(0))?;
    surface.masked_bitmap(&any(Bitmap::new(&[], 0)), any(&[]), area.top_left)?;
    let mut coverage = Coverage::new(surface, color);
    coverage.fill_contiguous(&area, core::iter::from_fn(|| any(Some(gray))))?;
    coverage.draw_iter(core::iter::from_fn(|| any(Some(Pixel(Point::zero(), gray)))))
}
