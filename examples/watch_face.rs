//! A complete watch face from a picture, a picture of a hand and a font. It writes `target/pictures/watch-face.png`.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use std::{convert::Infallible, error::Error};
use tft_panel::sim::{Module, Simulator};
use tft_panel::smooth::{Angle, Disc, Label, Line, RotatedBitmap, Spot};
use tft_panel::{Bitmap, Builder, Canvas, Font, Renderer, Surface, interface::Spi4Wire, panels};
use tft_panel_macros::{include_font, include_image};

static FACE: Bitmap = include_image!("examples/data/face.png", dither = true);
static MINUTE_HAND: Bitmap = include_image!("examples/data/hand.png");
static HOUR_HAND: Bitmap = include_image!("examples/data/hand.png", width = 14, height = 74, fit = "stretch");
static FONT: Font = include_font!("examples/data/Inter.ttf", size = 15, weight = 600);

fn watch(canvas: &mut Canvas, seconds: i32, day: u8) -> Result<(), Infallible> {
    let (middle, second) = (Spot::new(120, 120), Angle::turns(seconds, 60));
    canvas.part(&canvas.bounding_box(), (), |canvas| canvas.bitmap(&FACE, Point::zero()))?;
    Label::new(&FONT, format_args!("{day}"), Point::new(195, 120)).centered().fill(canvas, Rgb565::BLACK)?;
    Label::new(&FONT, "tft-panel", Point::new(120, 66)).centered().fill(canvas, Rgb565::CSS_WHEAT)?;
    // Each hand turns about a point near its lower end.
    RotatedBitmap::new(&HOUR_HAND, Spot::new(7, 64), middle, Angle::turns(seconds / 60, 12 * 60)).draw(canvas)?;
    RotatedBitmap::new(&MINUTE_HAND, Spot::new(7, 97), middle, Angle::turns(seconds / 60, 60)).draw(canvas)?;
    Line::tapered(middle.towards(second, -22), middle.towards(second, 104), 3, 1).fill(canvas, Rgb565::CSS_CORAL)?;
    Disc::new(middle, 4).fill(canvas, Rgb565::CSS_CORAL)
}

fn main() -> Result<(), Box<dyn Error>> {
    // On a board, the SPI device, the pin and the delay come from the HAL.
    let sim = Simulator::new(Module::GC9A01_ROUND);
    let interface = Spi4Wire::new(sim.spi_device(), sim.dc());
    let mut display = Builder::new(interface, panels::GC9A01_ROUND).init(&mut sim.delay())?;
    let mut memory = [0; 10 * 1024];
    let mut renderer = Renderer::new(&mut memory);
    for second in 30..=35 {
        display.render(&mut renderer, |canvas| watch(canvas, (10 * 60 + 9) * 60 + second, 21))?;
    }
    std::fs::create_dir_all("target/pictures")?;
    Ok(sim.picture().save_png("target/pictures/watch-face.png")?)
}
