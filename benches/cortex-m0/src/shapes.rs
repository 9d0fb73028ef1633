//! Every smooth shape, with input that the optimiser cannot see.

use core::{convert::Infallible, hint::black_box as any};
use embedded_graphics::primitives::Rectangle;
use tft_panel::Surface;
use tft_panel::smooth::{Angle, Arc, Disc, Ends, Line, Paint, Px, RoundedRectangle, Spot};

pub fn draw_all<S: Surface<Color: Default>>(surface: &mut S) -> Result<(), Infallible> {
    let (spot, length, angle) = (any(Spot::default()), any(Px::default()), Angle::turns(any(0), any(0)));
    let paint = any(Paint::solid(S::Color::default()));
    Disc::new(spot, length).fill(surface, paint)?;
    Line::tapered(spot, spot.towards(angle, length), length, any(length)).fill(surface, paint)?;
    Arc::new(spot, length, any(length), angle, any(angle)).ends(any(Ends::Round)).fill(surface, paint)?;
    RoundedRectangle::new(any(Rectangle::zero()), length).fill(surface, paint)
}
