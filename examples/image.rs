//! Draws a QOI file with `tinyqoi`, decoding it on its way to the chip. `tinybmp` and `tinytga` work the same way.

use embedded_graphics::{image::Image, pixelcolor::Rgb565, prelude::*};
use std::{error::Error, fs};
use tft_panel::sim::{Module, Simulator};
use tft_panel::{Builder, interface::Spi4Wire, panels};
use tinyqoi::Qoi;

fn main() -> Result<(), Box<dyn Error>> {
    let sim = Simulator::new(Module::ST7735_128X128);
    let interface = Spi4Wire::new(sim.spi_device(), sim.dc());
    let mut display = Builder::new(interface, panels::ST7735_128X128).init(&mut sim.delay())?;

    let qoi = Qoi::new(include_bytes!("data/sunset.qoi")).map_err(|error| format!("not a QOI file: {error:?}"))?;
    // QOI holds RGB888, and the display takes RGB565.
    Image::new(&qoi, Point::zero()).draw(&mut display.color_converted())?;

    let picture = sim.picture();
    fs::create_dir_all("target/pictures")?;
    picture.save_png("target/pictures/image.png")?;
    println!("target/pictures/image.png");

    assert_eq!(sim.violations(), []);
    for (point, color) in qoi.bounding_box().points().zip(qoi.pixels()) {
        assert_eq!(picture.pixel(point).map(Rgb565::from), Some(color.into()), "at {point}");
    }
    Ok(())
}
