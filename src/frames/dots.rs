//! The single pixels of `draw_iter`, a batch at a time.

use crate::format::Format;
use crate::geometry::Area;
use embedded_graphics_core::Pixel;

/// A pixel that is on the screen.
#[derive(Clone, Copy)]
pub struct Dot {
    pub x: u16,
    pub y: u16,
    /// Encoded.
    pub pixel: u32,
}

/// Gives `draw` those of `pixels` that are within `clip`. A call for each would cost a small core more than the drawing.
#[inline]
pub fn in_batches<F: Format>(
    pixels: impl IntoIterator<Item = Pixel<F::Color>>,
    clip: Area,
    mut draw: impl FnMut(&[Dot]),
) {
    let mut batch = heapless::Vec::<Dot, 32>::new();
    for Pixel(point, color) in pixels {
        if let Some((x, y)) = clip.locate(point) {
            _ = batch.push(Dot { x: x as u16, y: y as u16, pixel: F::encode(color) });
            if batch.is_full() {
                draw(&batch);
                batch.clear();
            }
        }
    }
    draw(&batch);
}
