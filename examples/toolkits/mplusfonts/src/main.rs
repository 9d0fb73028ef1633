//! Anti-aliased text from mplusfonts over a gradient. The font draws white on black, and `Coverage` blends that.

use embedded_graphics::pixelcolor::{Gray4, Gray8, Rgb565, Rgb888};
use embedded_graphics::{image::GetPixel, prelude::*, text::Text};
use mplusfonts::{BitmapFont, mplus, style::BitmapFontStyle};
use std::{convert::Infallible, error::Error, fs};
use tft_panel::sim::{Module, Simulator};
use tft_panel::smooth::{Coverage, Paint, RoundedRectangle};
use tft_panel::{Builder, FrameBuffer, Renderer, Surface, format, interface::Spi4Wire, panels};

const INK: Rgb565 = Rgb565::YELLOW;

fn background(surface: &mut impl Surface<Color = Rgb565>) -> Result<(), Infallible> {
    RoundedRectangle::new(surface.bounding_box(), 0).fill(surface, Paint::gradient(Rgb565::BLUE, Rgb565::CSS_CRIMSON))
}

fn words(target: &mut impl DrawTarget<Color = Gray8, Error = Infallible>) -> Result<(), Infallible> {
    let font: BitmapFont<'_, Gray4, 4> = mplus!(2, BOLD, 34, true, 4, 4, ["Waffles AVA", "東京 21°C"]);
    Text::new("Waffles AVA\n東京 21°C", Point::new(40, 105), BitmapFontStyle::new(&font, Gray8::WHITE)).draw(target)?;
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    let sim = Simulator::new(Module::GC9308_320X240);
    let interface = Spi4Wire::new(sim.spi_device(), sim.dc());
    let mut display = Builder::new(interface, panels::GC9308_320X240).init(&mut sim.delay())?;
    let mut memory = [0; 10 * 1024];
    display.render(&mut Renderer::new(&mut memory), |canvas| {
        background(canvas)?;
        words(&mut Coverage::new(canvas, INK))
    })?;

    fs::create_dir_all("target/pictures")?;
    sim.picture().save_png("target/pictures/mplusfonts.png")?;
    println!("target/pictures/mplusfonts.png: {} pixels are partly covered", check(&sim));
    Ok(())
}

/// Every pixel must be the background mixed with the ink, by as much as the font draws there on a plain grey target.
fn check(sim: &Simulator) -> usize {
    let shown = sim.picture();
    let mut behind = FrameBuffer::new(vec![0; 320 * 240 * 2], shown.size());
    let mut grays = FrameBuffer::with_format(vec![0; 320 * 240], shown.size(), format::Gray8);
    let Ok(()) = background(&mut behind).and(words(&mut grays));

    for point in behind.bounding_box().points() {
        let share = f64::from(grays.pixel(point).unwrap().luma()) / 255.0;
        let (under, seen) = (Rgb888::from(behind.pixel(point).unwrap()), shown.pixel(point).unwrap());
        for channel in [Rgb888::r, Rgb888::g, Rgb888::b] {
            let exact = f64::from(channel(&INK.into())) * share + f64::from(channel(&under)) * (1.0 - share);
            assert!(
                (f64::from(channel(&seen)) - exact).abs() < 8.0,
                "({point}) shows {seen:?}, for {share} over {under:?}"
            );
        }
    }
    let partial = grays.bytes().iter().filter(|gray| (1..255).contains(*gray)).count();
    assert!(partial > 1000, "the text has no smooth edges");
    partial
}
