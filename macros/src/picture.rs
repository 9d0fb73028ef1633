//! `include_image!`: decodes a picture, resizes it, turns it upright and rounds it to RGB565.

mod decode;
mod layout;
mod resize;
mod rgb565;
#[cfg(test)]
mod tests;

use crate::error::Result;
use crate::options::Options;
use crate::output;
use crate::value::Value;
use decode::Decoder;
use layout::{Fit, Layout, Size};
use proc_macro2::TokenStream;
use quote::quote;
use rgb565::Bitmap;

pub const OPTIONS: &[&str] = &["width", "height", "fit", "filter", "background", "dither"];

/// Red, green, blue and alpha, from 0 to 1. The colours are multiplied by alpha, so that the colour of a transparent
/// pixel cannot leak into its neighbours when they are averaged.
type Pixel = [f32; 4];

#[derive(Clone, Copy, PartialEq)]
enum Filter {
    Smooth,
    Nearest,
}

pub fn convert(content: &[u8], options: &Options) -> Result<TokenStream> {
    let Bitmap { pixels, alphas, width } = bitmap(content, options)?;
    let (generated, pixels, alphas) = (output::generated(), output::bytes(&pixels), output::bytes(&alphas));
    Ok(quote!(const {
        // The driver copies and hashes aligned pixels a word at a time.
        #[repr(C, align(4))]
        struct Aligned<T: ?Sized>(T);
        const PIXELS: &Aligned<[u8]> = &Aligned(*#pixels);
        #generated::bitmap(&PIXELS.0, #alphas, #width)
    }))
}

fn bitmap(content: &[u8], options: &Options) -> Result<Bitmap> {
    let (width, height) = (options.integer("width", 1..=65_535)?, options.integer("height", 1..=65_535)?);
    let fit = options.choice("fit", &[("contain", Fit::Contain), ("cover", Fit::Cover), ("stretch", Fit::Stretch)])?;
    if fit.is_some() && (width.is_none() || height.is_none()) {
        return Err(options.error("fit", "`fit` needs both `width` and `height`"));
    }
    let filter = options.choice("filter", &[("smooth", Filter::Smooth), ("nearest", Filter::Nearest)])?;
    let background = options.get("background", "a colour in quotes, such as \"#FF8000\"", parse_color)?;
    let dither = options.flag("dither")?;

    let decoder = Decoder::open(content)?;
    let (stored_size, orientation) = (decoder.size, decoder.orientation);
    let upright = Layout::new(layout::turned(stored_size, orientation), width, height, fit.unwrap_or(Fit::Contain));
    check_size(upright.size, 2)?;

    // Resizing comes before turning, because there are usually far fewer pixels afterwards.
    let layout = upright.before_turning(orientation);
    let pixels = if filter == Some(Filter::Nearest) || layout.crop == layout.size {
        resize::nearest(&decoder.decode(1)?, layout)
    } else {
        resize::smooth(&decoder.decode(layout.reduction() / 3)?, layout)
    };
    let mut pixels = layout::turn(pixels, layout.size, orientation);
    if let Some(color) = background {
        flatten(&mut pixels, color);
    }
    let alphas = rgb565::alphas(&pixels);
    if !alphas.is_empty() {
        check_size(upright.size, 3)?;
    }
    let width = upright.size.width;
    Ok(Bitmap { pixels: rgb565::colors(&pixels, width as usize, dither), alphas, width })
}

fn check_size(Size { width, height }: Size, bytes_per_pixel: u64) -> Result<()> {
    let advice = format!("It has {width}x{height} pixels. Resize it, for example with `width = 240, height = 240`");
    output::check_size(u64::from(width) * u64::from(height) * bytes_per_pixel, &advice)
}

/// Reads `#RRGGBB` or `#RGB`, as in CSS. A bare number is not accepted, since it could be RGB565 or RGB888.
fn parse_color(value: &Value) -> Option<[f32; 3]> {
    let Value::Text(text) = value else { return None };
    let digits: Vec<u32> = text.strip_prefix('#')?.chars().map(|digit| digit.to_digit(16)).collect::<Option<_>>()?;
    let channels = match digits[..] {
        [red, green, blue] => [red, green, blue].map(|digit| digit * 17),
        [_, _, _, _, _, _] => [0, 2, 4].map(|index| digits[index] * 16 + digits[index + 1]),
        _ => return None,
    };
    Some(channels.map(|channel| channel as f32 / 255.0))
}

fn flatten(pixels: &mut [Pixel], [red, green, blue]: [f32; 3]) {
    for pixel in pixels {
        let shown = 1.0 - pixel[3];
        *pixel = [pixel[0] + red * shown, pixel[1] + green * shown, pixel[2] + blue * shown, 1.0];
    }
}
