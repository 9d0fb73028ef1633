//! The scene drawn into a plain map of pixels, with no driver.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use std::{collections::HashMap, convert::Infallible};
use tft_panel::sim::Picture;
use watch::Watch;

struct Reference {
    size: Size,
    pixels: HashMap<Point, Rgb565>,
}

impl OriginDimensions for Reference {
    fn size(&self) -> Size {
        self.size
    }
}

impl DrawTarget for Reference {
    type Color = Rgb565;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb565>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        self.pixels.extend(pixels.into_iter().map(|Pixel(point, color)| (point, color)));
        Ok(())
    }
}

/// Compares every pixel of the glass with the watch.
pub fn compare(glass: &Picture, watch: Watch) -> Result<(), String> {
    let mut reference = Reference { size: glass.size(), pixels: HashMap::new() };
    let Ok(()) = watch.draw(&mut reference);
    let mut wrong = reference.bounding_box().points().filter_map(|point| {
        let seen = glass.pixel(point)?;
        let seen = Rgb565::new(seen.r() >> 3, seen.g() >> 2, seen.b() >> 3);
        let drawn = reference.pixels.get(&point);
        (drawn != Some(&seen)).then_some((point, seen, drawn))
    });
    let Some((point, seen, drawn)) = wrong.next() else { return Ok(()) };
    Err(format!("{} pixels are wrong; ({point}) shows {seen:?} for {drawn:?}", 1 + wrong.count()))
}
