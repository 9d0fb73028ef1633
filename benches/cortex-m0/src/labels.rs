//! A label in any alignment and paint, with input that the optimiser cannot see.

use core::{convert::Infallible, hint::black_box as any};
use embedded_graphics::prelude::*;
use tft_panel::smooth::{Label, Paint};
use tft_panel::{Font, Surface};

/// It has one small character, so that the flash figure is that of the code.
pub static FONT: Font = tft_panel_macros::include_font!("../../examples/data/Inter.ttf", size = 4, chars = ".");

pub fn draw<S: Surface<Color: Default>>(surface: &mut S) -> Result<(), Infallible> {
    any(Label::new(&FONT, "", Point::zero())).fill(surface, any(Paint::solid(S::Color::default())))
}
