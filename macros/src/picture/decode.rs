//! Recognises a picture by its content and hands it to a decoder.
//!
//! JPEG goes to `jpeg-decoder` and not to `image`, because it can decode a photo at an eighth of its size. That is
//! several times faster, which matters because Cargo builds macros without optimisation.

use super::Pixel;
use super::layout::Size;
use crate::error::{Error, Result};
use image::codecs::{bmp::BmpDecoder, gif::GifDecoder, png::PngDecoder, qoi::QoiDecoder, webp::WebPDecoder};
use image::{ImageDecoder, ImageError, ImageFormat, ImageResult, metadata::Orientation};
use jpeg_decoder::PixelFormat;
use std::{fmt::Display, io::Cursor};

const MAX_PIXELS: u64 = 100_000_000;
const SHRINK_IT: &str = "the limit is 100 megapixels. Resize it in an image editor first";
const CONVERT_IT: &str = "Save it as PNG, JPEG, BMP, GIF, WebP or QOI";

/// A file whose header has been read.
pub struct Decoder<'a> {
    /// The size as it is stored, before `orientation` is applied.
    pub size: Size,
    pub orientation: Orientation,
    codec: Codec<'a>,
}

enum Codec<'a> {
    Jpeg(Box<jpeg_decoder::Decoder<&'a [u8]>>),
    Other(&'static str, Box<dyn ImageDecoder + 'a>),
}

impl<'a> Decoder<'a> {
    pub fn open(content: &'a [u8]) -> Result<Self> {
        let reader = Cursor::new(content);
        let decoder = match image::guess_format(content) {
            Ok(ImageFormat::Jpeg) => Self::jpeg(content),
            Ok(ImageFormat::Png) => Self::other("PNG", PngDecoder::new(reader)),
            Ok(ImageFormat::Bmp) => Self::other("BMP", BmpDecoder::new(reader)),
            Ok(ImageFormat::Gif) => Self::other("GIF", GifDecoder::new(reader)),
            Ok(ImageFormat::WebP) if content.get(8..12) == Some(b"WEBP") => {
                Self::other("WebP", WebPDecoder::new(reader))
            }
            Ok(ImageFormat::Qoi) => Self::other("QOI", QoiDecoder::new(reader)),
            _ => Err(Error::new(match unsupported_format(content) {
                Some(name) => format!("this is {name} file, which is not supported. {CONVERT_IT}"),
                None => format!("this is not a picture in a supported format. {CONVERT_IT}"),
            })),
        }?;
        let Size { width, height } = decoder.size;
        match u64::from(width) * u64::from(height) {
            0 => Err(Error::new("the picture has no pixels")),
            1..=MAX_PIXELS => Ok(decoder),
            _ => Err(Error::new(format!("the picture has {width}x{height} pixels, and {SHRINK_IT}"))),
        }
    }

    fn jpeg(content: &'a [u8]) -> Result<Self> {
        let mut codec = Box::new(jpeg_decoder::Decoder::new(content));
        codec.read_info().map_err(jpeg_error)?;
        let info = codec.info().ok_or_else(|| damaged("JPEG", "it has no frame header"))?;
        let orientation = codec.exif_data().and_then(Orientation::from_exif_chunk);
        Ok(Self {
            size: Size { width: info.width.into(), height: info.height.into() },
            orientation: orientation.unwrap_or(Orientation::NoTransforms),
            codec: Codec::Jpeg(codec),
        })
    }

    fn other(name: &'static str, codec: ImageResult<impl ImageDecoder + 'a>) -> Result<Self> {
        let mut codec = codec.map_err(|error| image_error(name, error))?;
        let (width, height) = codec.dimensions();
        let orientation = codec.orientation().unwrap_or(Orientation::NoTransforms);
        Ok(Self { size: Size { width, height }, orientation, codec: Codec::Other(name, Box::new(codec)) })
    }

    /// Decodes the picture, or the first frame of an animation. It may come out up to `max_reduction` times smaller.
    pub fn decode(self, max_reduction: u32) -> Result<Source> {
        let full_size = self.size;
        match self.codec {
            Codec::Jpeg(codec) => decode_jpeg(*codec, full_size, max_reduction),
            Codec::Other(name, codec) => {
                let color = codec.color_type();
                let channels = usize::from(color.channel_count());
                let mut samples = vec![0; codec.total_bytes() as usize];
                codec.read_image_boxed(&mut samples).map_err(|error| image_error(name, error))?;
                let has_16_bits = color.bytes_per_pixel() > color.channel_count();
                Ok(Source { full_size, reduction: 1, channels, has_16_bits, samples })
            }
        }
    }
}

fn decode_jpeg(mut codec: jpeg_decoder::Decoder<&[u8]>, full_size: Size, max_reduction: u32) -> Result<Source> {
    let info = codec.info().expect("the header has been read");
    if info.coding_process == jpeg_decoder::CodingProcess::Lossless || info.pixel_format == PixelFormat::L16 {
        return Err(Error::new(format!("lossless and 12-bit JPEG are not supported. {CONVERT_IT}")));
    }
    // Decoding at a reduced size blurs colour slightly, so it is kept for pictures that would be slow without it.
    let is_large = full_size.width * full_size.height > 1_000_000;
    let reduction = if is_large { 1 << max_reduction.clamp(1, 8).ilog2() } else { 1 };
    if reduction > 1 {
        codec.scale(info.width.div_ceil(reduction), u16::MAX).map_err(jpeg_error)?;
    }
    let mut samples = codec.decode().map_err(jpeg_error)?;
    if info.pixel_format == PixelFormat::CMYK32 {
        samples.chunks_exact_mut(4).for_each(cmyk_to_rgba);
    }
    let channels = info.pixel_format.pixel_bytes();
    Ok(Source { full_size, reduction: reduction.into(), channels, has_16_bits: false, samples })
}

fn cmyk_to_rgba(pixel: &mut [u8]) {
    let white = u16::from(255 - pixel[3]);
    for ink in &mut pixel[..3] {
        *ink = ((u16::from(255 - *ink) * white + 127) / 255) as u8;
    }
    pixel[3] = 255;
}

/// A decoded picture, in the form that its decoder gave.
pub struct Source {
    pub full_size: Size,
    /// How many pixels of `full_size` one decoded pixel spans, along each axis.
    pub reduction: u32,
    /// Grey, grey and alpha, RGB or RGBA.
    channels: usize,
    has_16_bits: bool,
    samples: Vec<u8>,
}

impl Source {
    pub fn size(&self) -> Size {
        let Size { width, height } = self.full_size;
        Size { width: width.div_ceil(self.reduction), height: height.div_ceil(self.reduction) }
    }

    /// This runs for every pixel of a photo without optimisation, so it avoids iterators, which would be real calls.
    pub fn row(&self, y: usize) -> Vec<Pixel> {
        let (width, channels) = (self.size().width as usize, self.channels);
        let samples = self.samples.as_slice();
        let sample = |index: usize| match self.has_16_bits {
            true => u16::from_ne_bytes([samples[2 * index], samples[2 * index + 1]]) as f32 / 65_535.0,
            false => samples[index] as f32 / 255.0,
        };
        let (green, blue) = if channels < 3 { (0, 0) } else { (1, 2) };
        let mut row = vec![[0.0; 4]; width];
        let (pixels, mut x) = (row.as_mut_slice(), 0);
        while x < width {
            let red = (y * width + x) * channels;
            let alpha = if channels & 1 == 0 { sample(red + channels - 1) } else { 1.0 };
            pixels[x] = [sample(red) * alpha, sample(red + green) * alpha, sample(red + blue) * alpha, alpha];
            x += 1;
        }
        row
    }
}

/// Names the formats that phones and editors save and that have no decoder here.
fn unsupported_format(content: &[u8]) -> Option<&'static str> {
    let start = String::from_utf8_lossy(&content[..content.len().min(4096)]);
    Some(match content {
        [_, _, _, _, b'f', b't', b'y', b'p', b'a', b'v', b'i', ..] => "an AVIF",
        [_, _, _, _, b'f', b't', b'y', b'p', b'h', b'e', ..]
        | [_, _, _, _, b'f', b't', b'y', b'p', b'm', b'i', b'f', ..] => "a HEIC",
        [b'I', b'I', 42, 0, ..] | [b'M', b'M', 0, 42, ..] => "a TIFF or camera raw",
        [0xFF, 0x0A, ..] | [0, 0, 0, 12, b'J', b'X', b'L', ..] => "a JPEG XL",
        [0, 0, 1, 0, ..] => "an ICO",
        _ if start.starts_with("8BPS") => "a Photoshop",
        _ if start.starts_with("gimp xcf") => "a GIMP",
        _ if start.starts_with("%PDF") => "a PDF",
        _ if start.to_ascii_lowercase().contains("<html") => "an HTML",
        _ if start.contains("<svg") => "an SVG",
        _ => return None,
    })
}

fn damaged(format: &str, cause: impl Display) -> Error {
    Error::new(format!("this {format} file is damaged: {cause}"))
}

fn unsupported(format: &str, cause: impl Display) -> Error {
    Error::new(format!("this kind of {format} file is not supported ({cause}). Save it as PNG"))
}

fn jpeg_error(error: jpeg_decoder::Error) -> Error {
    match error {
        jpeg_decoder::Error::Unsupported(feature) => unsupported("JPEG", format!("{feature:?}")),
        jpeg_decoder::Error::Io(_) => damaged("JPEG", "it ends too early"),
        error => damaged("JPEG", error),
    }
}

fn image_error(format: &str, error: ImageError) -> Error {
    match error {
        ImageError::Unsupported(cause) => unsupported(format, cause),
        ImageError::IoError(_) => damaged(format, "it ends too early"),
        // The BMP and QOI decoders have limits of their own, which they report as decoding errors.
        error if matches!(error, ImageError::Limits(_)) || is_about_size(&error) => {
            Error::new(format!("the picture is too large to decode; {SHRINK_IT}"))
        }
        error => damaged(format, error),
    }
}

fn is_about_size(error: &ImageError) -> bool {
    ["too large", "image dimensions"].iter().any(|words| error.to_string().contains(words))
}
