//! Tests a screen against a stored PNG. In your own crate, add `tft-panel` with the feature `sim` as a dev-dependency,
//! and make `main` a `#[test]`.
//!
//! - `cargo run --example screen_test` passes.
//! - `cargo run --example screen_test -- 23` draws another temperature, fails, and shows where the pictures differ.
//! - With `UPDATE_PICTURES=1` it stores what it drew. Look at the file before you commit it.

use embedded_graphics::mono_font::{MonoTextStyle, iso_8859_1::FONT_10X20};
use embedded_graphics::primitives::{Arc, PrimitiveStyle};
use embedded_graphics::text::{Alignment, Text};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use std::{env, error::Error, fs, path::Path};
use tft_panel::sim::{Module, Picture, Simulator};
use tft_panel::{Builder, interface::Spi4Wire, panels};

/// The code under test. It takes any `DrawTarget`, so the firmware and the test share it.
fn thermostat<D: DrawTarget<Color = Rgb565>>(target: &mut D, celsius: u8) -> Result<(), D::Error> {
    target.clear(Rgb565::BLACK)?;
    for (degrees, color) in [(270.0, Rgb565::CSS_DARK_SLATE_GRAY), (9.0 * f32::from(celsius), Rgb565::CSS_ORANGE)] {
        Arc::with_center(Point::new(63, 63), 104, 135.0.deg(), degrees.deg())
            .into_styled(PrimitiveStyle::with_stroke(color, 10))
            .draw(target)?;
    }
    let style = MonoTextStyle::new(&FONT_10X20, Rgb565::WHITE);
    Text::with_alignment(&format!("{celsius}°C"), Point::new(64, 69), style, Alignment::Center).draw(target)?;
    Ok(())
}

/// Fails unless `picture` is the one stored as `name`. A failure leaves two pictures to look at.
fn check_picture(picture: &Picture, name: &str) -> Result<(), Box<dyn Error>> {
    let stored = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("examples/data/{name}.png"));
    if env::var_os("UPDATE_PICTURES").is_some() {
        picture.save_png(&stored)?;
    }
    let expected = Picture::load_png(&stored).map_err(|error| format!("{}: {error}", stored.display()))?;
    let Some(difference) = picture.difference(&expected) else { return Ok(()) };

    let [drawn, marked] = ["drawn", "difference"].map(|kind| format!("target/pictures/{name}-{kind}.png"));
    fs::create_dir_all("target/pictures")?;
    picture.save_png(&drawn)?;
    difference.picture().save_png(&marked)?;
    Err(format!("{difference}. See {drawn}, and the differences in magenta in {marked}").into())
}

fn main() -> Result<(), Box<dyn Error>> {
    let celsius = env::args().nth(1).map_or(Ok(21), |argument| argument.parse())?;

    let sim = Simulator::new(Module::ST7735_128X128);
    let interface = Spi4Wire::new(sim.spi_device(), sim.dc());
    let mut display = Builder::new(interface, panels::ST7735_128X128).init(&mut sim.delay())?;
    thermostat(&mut display, celsius)?;

    assert_eq!(sim.violations(), []);
    check_picture(&sim.picture(), "thermostat")?;
    println!("The screen matches examples/data/thermostat.png");
    Ok(())
}
