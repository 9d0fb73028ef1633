//! Rounds pixels to the bytes that the driver's `Bitmap` stores.

use super::Pixel;

#[derive(Debug, PartialEq)]
pub struct Bitmap {
    /// Big-endian RGB565, not multiplied by alpha.
    pub pixels: Vec<u8>,
    /// One byte for each pixel, or none at all if the picture is opaque.
    pub alphas: Vec<u8>,
    pub width: u32,
}

/// The highest value of red, green and blue.
const LEVELS: [f32; 3] = [31.0, 63.0, 31.0];

fn alpha(pixel: &Pixel) -> u8 {
    (pixel[3] * 255.0 + 0.5) as u8
}

pub fn alphas(pixels: &[Pixel]) -> Vec<u8> {
    if pixels.iter().all(|pixel| alpha(pixel) == 255) { Vec::new() } else { pixels.iter().map(alpha).collect() }
}

/// Rounds each colour to the nearest value. With `dither`, the rounding error is passed on as Floyd and Steinberg do.
pub fn colors(pixels: &[Pixel], width: usize, dither: bool) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(2 * pixels.len());
    // These have a spare column at each end.
    let mut errors_below = vec![[0.0; 3]; width + 2];
    for row in pixels.chunks(width) {
        let mut errors = std::mem::replace(&mut errors_below, vec![[0.0; 3]; width + 2]);
        for (x, pixel) in row.iter().enumerate() {
            let (is_visible, passed_on) = (alpha(pixel) > 0, errors[x + 1]);
            let mut round = |channel: usize| {
                let (color, top) = (pixel[channel] / pixel[3], LEVELS[channel]);
                let wanted = (color * top + passed_on[channel]).clamp(0.0, top);
                let level = (wanted + 0.5) as u16;
                if dither {
                    let sixteenth = (wanted - f32::from(level)) / 16.0;
                    errors[x + 2][channel] += 7.0 * sixteenth;
                    errors_below[x][channel] += 3.0 * sixteenth;
                    errors_below[x + 1][channel] += 5.0 * sixteenth;
                    errors_below[x + 2][channel] += sixteenth;
                }
                level
            };
            let color = if is_visible { round(0) << 11 | round(1) << 5 | round(2) } else { 0 };
            bytes.extend_from_slice(&color.to_be_bytes());
        }
    }
    bytes
}
