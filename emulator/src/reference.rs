//! The scene drawn whole into a frame buffer, with no renderer and no bus.

use embedded_graphics::{image::GetPixel, pixelcolor::Rgb565, prelude::*};
use tft_panel::{FrameBuffer, sim::Picture};
use watch::Watch;

/// Compares every pixel of the glass with the watch.
pub fn compare(glass: &Picture, watch: Watch) -> Result<(), String> {
    let size = glass.size();
    let mut reference = FrameBuffer::new(vec![0; 2 * (size.width * size.height) as usize], size);
    let Ok(()) = watch.draw(&mut reference);
    let mut wrong = reference.bounding_box().points().filter_map(|point| {
        let seen = glass.pixel(point)?;
        let seen = Rgb565::new(seen.r() >> 3, seen.g() >> 2, seen.b() >> 3);
        let drawn = reference.pixel(point);
        (drawn != Some(seen)).then_some((point, seen, drawn))
    });
    let Some((point, seen, drawn)) = wrong.next() else { return Ok(()) };
    Err(format!("{} pixels are wrong; ({point}) shows {seen:?} for {drawn:?}", 1 + wrong.count()))
}
