//! Tests draw in 24-bit colour. Each format keeps the top bits of it.

use embedded_graphics::pixelcolor::{Gray8, Rgb565, Rgb666, Rgb888};
use embedded_graphics::prelude::*;
use tft_panel::{Pixels, format::PixelFormat};

/// A colour for each index, unlike its neighbours'.
pub fn noise(seed: u64, index: u64) -> Rgb888 {
    let mixed = (index ^ seed.rotate_left(32)).wrapping_add(1).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    let [red, green, blue, ..] = (mixed ^ mixed >> 29).wrapping_mul(0xBF58_476D_1CE4_E5B9).to_be_bytes();
    Rgb888::new(red, green, blue)
}

pub trait Color: PixelColor + 'static {
    fn of(color: Rgb888) -> Self;

    /// `None` for the colours that cannot be blitted as words.
    fn words(_: &[u16]) -> Option<Pixels<'_, Self>> {
        None
    }
}

impl Color for Rgb565 {
    fn of(color: Rgb888) -> Self {
        Self::new(color.r() >> 3, color.g() >> 2, color.b() >> 3)
    }

    fn words(words: &[u16]) -> Option<Pixels<'_, Self>> {
        Some(Pixels::words(words))
    }
}

impl Color for Rgb666 {
    fn of(color: Rgb888) -> Self {
        Self::new(color.r() >> 2, color.g() >> 2, color.b() >> 2)
    }
}

impl Color for Rgb888 {
    fn of(color: Rgb888) -> Self {
        color
    }
}

impl Color for Gray8 {
    fn of(color: Rgb888) -> Self {
        Self::new(color.r())
    }
}

/// The bits of each channel that get from the driver to the screen.
pub fn visible_bits(format: PixelFormat) -> Rgb888 {
    match format {
        PixelFormat::Rgb111 => Rgb888::new(0x80, 0x80, 0x80),
        PixelFormat::Rgb332 => Rgb888::new(0xE0, 0xE0, 0xC0),
        PixelFormat::Rgb444 => Rgb888::new(0xF0, 0xF0, 0xF0),
        PixelFormat::Rgb565 => Rgb888::new(0xF8, 0xFC, 0xF8),
        _ => Rgb888::new(0xFC, 0xFC, 0xFC),
    }
}

/// The byte stream of an 8-bit bus, as the datasheets draw it.
pub fn wire_order(format: PixelFormat, colors: &[Rgb888]) -> Vec<u8> {
    let mut nibbles = Vec::new();
    for color in colors {
        let (r, g, b) = (color.r(), color.g(), color.b());
        let mut bytes = |bytes: &[u8]| nibbles.extend(bytes.iter().flat_map(|byte| [byte >> 4, byte & 15]));
        match format {
            PixelFormat::Gray8 => bytes(&[r]),
            PixelFormat::Rgb332 => bytes(&[r & 0xE0 | g >> 5 << 2 | b >> 6]),
            PixelFormat::Rgb565 => bytes(&[r & 0xF8 | g >> 5, g >> 2 << 5 | b >> 3]),
            PixelFormat::Rgb666 => bytes(&[r & 0xFC, g & 0xFC, b & 0xFC]),
            PixelFormat::Rgb111 => nibbles.push(r >> 7 << 2 | g >> 7 << 1 | b >> 7),
            PixelFormat::Rgb444 => nibbles.extend([r >> 4, g >> 4, b >> 4]),
            _ => bytes(&[r, g, b]),
        }
    }
    nibbles.chunks(2).map(|pair| pair[0] << 4 | pair.get(1).unwrap_or(&0)).collect()
}
