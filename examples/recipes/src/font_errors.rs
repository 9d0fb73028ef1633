//! u8g2-fonts, whose drawing has an error of its own.

use crate::support::{Outcome, shows, start};
use core::convert::Infallible;
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use tft_panel::{Canvas, RenderError, Renderer};
use u8g2_fonts::types::{FontColor, VerticalPosition};
use u8g2_fonts::{FontRenderer, fonts};

fn price(canvas: &mut Canvas, text: &str) -> Result<(), u8g2_fonts::Error<Infallible>> {
    let Ok(()) = canvas.clear(Rgb565::BLUE);
    let font = FontRenderer::new::<fonts::u8g2_font_helvB18_tr>();
    font.render(text, Point::new(20, 20), VerticalPosition::Top, FontColor::Transparent(Rgb565::WHITE), canvas)?;
    Ok(())
}

#[test]
fn a_missing_glyph_is_returned_and_leaves_the_screen_alone() -> Outcome {
    let (sim, mut display) = start();
    let mut memory = [0; 10 * 1024];
    let mut renderer = Renderer::new(&mut memory);
    display.try_render(&mut renderer, |canvas| price(canvas, "5 EUR"))?;
    let before = sim.picture();
    let is_white = |point| before.pixel(point) == Some(RgbColor::WHITE);
    assert!(display.bounding_box().points().any(is_white));
    assert!(shows(&sim, |point| if is_white(point) { Rgb565::WHITE } else { Rgb565::BLUE }));

    let result = display.try_render(&mut renderer, |canvas| price(canvas, "6 €"));
    assert!(matches!(result, Err(RenderError::Scene(u8g2_fonts::Error::GlyphNotFound('€')))));

    assert_eq!(sim.picture(), before);
    Ok(())
}
