//! Pillow saved the files in `tests/data`. The other pictures are made here.

use super::*;
use crate::value::split_at_commas;
use image::codecs::{bmp::BmpEncoder, png::PngEncoder, qoi::QoiEncoder, webp::WebPEncoder};
use image::{ExtendedColorType, ImageEncoder};

const RED: u16 = 0xF800;
const GREEN: u16 = 0x07E0;
const BLUE: u16 = 0x001F;
const WHITE: u16 = 0xFFFF;

/// 64x32 pixels, whose quarters are red and green above blue and white.
const QUARTERS: &[u8] = include_bytes!("../../tests/data/quarters.jpg");

fn try_convert(content: &[u8], options: &str) -> Result<Bitmap> {
    bitmap(content, &Options::parse(&split_at_commas(options.parse().unwrap()), OPTIONS)?)
}

fn converted(content: &[u8], options: &str) -> Bitmap {
    try_convert(content, options).unwrap()
}

#[track_caller]
fn assert_refused(content: &[u8], options: &str, words: &str) {
    let message = try_convert(content, options).map(|bitmap| bitmap.width).unwrap_err().message;
    assert!(message.contains(words), "{message}");
}

fn rgba(width: u32, height: u32, pixel: impl Fn(u32, u32) -> [u8; 4]) -> Vec<u8> {
    (0..width * height).flat_map(|index| pixel(index % width, index / width)).collect()
}

fn png(width: u32, height: u32, pixel: impl Fn(u32, u32) -> [u8; 4]) -> Vec<u8> {
    let mut file = Vec::new();
    PngEncoder::new(&mut file)
        .write_image(&rgba(width, height, pixel), width, height, ExtendedColorType::Rgba8)
        .unwrap();
    file
}

impl Bitmap {
    fn colors(&self) -> Vec<u16> {
        self.pixels.chunks(2).map(|pair| u16::from_be_bytes([pair[0], pair[1]])).collect()
    }

    fn size(&self) -> (u32, u32) {
        (self.width, self.pixels.len() as u32 / 2 / self.width)
    }

    /// The top left, top right, bottom left and bottom right pixels.
    fn corners(&self) -> [u16; 4] {
        let (colors, width) = (self.colors(), self.width as usize);
        [0, width - 1, colors.len() - width, colors.len() - 1].map(|index| colors[index])
    }
}

#[test]
fn every_lossless_format_keeps_colours_and_transparency() {
    let pixels = [255, 0, 0, 255, 0, 255, 0, 128, 0, 0, 255, 1, 9, 9, 9, 0];
    let mut files = [const { Vec::new() }; 4];
    let [png, bmp, webp, qoi] = &mut files;
    PngEncoder::new(png).write_image(&pixels, 2, 2, ExtendedColorType::Rgba8).unwrap();
    BmpEncoder::new(bmp).write_image(&pixels, 2, 2, ExtendedColorType::Rgba8).unwrap();
    WebPEncoder::new_lossless(webp).write_image(&pixels, 2, 2, ExtendedColorType::Rgba8).unwrap();
    QoiEncoder::new(qoi).write_image(&pixels, 2, 2, ExtendedColorType::Rgba8).unwrap();
    for file in files {
        let bitmap = converted(&file, "");
        assert_eq!((bitmap.colors(), bitmap.alphas), (vec![RED, GREEN, BLUE, 0], vec![255, 128, 1, 0]));
        assert_refused(&file[..file.len() / 2], "", "damaged");
    }
}

#[test]
fn every_kind_of_jpeg_and_the_first_frame_of_an_animation_are_read() {
    for file in [
        QUARTERS,
        include_bytes!("../../tests/data/quarters-progressive.jpg"),
        include_bytes!("../../tests/data/quarters-cmyk.jpg"),
        include_bytes!("../../tests/data/quarters-animated.gif"),
        include_bytes!("../../tests/data/quarters-animated.webp"),
    ] {
        for (options, size) in [("", (64, 32)), ("width = 16", (16, 8))] {
            let bitmap = converted(file, options);
            assert_eq!((bitmap.size(), bitmap.corners(), bitmap.alphas), (size, [RED, GREEN, BLUE, WHITE], vec![]));
        }
        assert_refused(&file[..file.len() / 3], "", "damaged");
    }
    // The luma of red, green and blue is 76, 150 and 29.
    let grey = converted(include_bytes!("../../tests/data/quarters-grey.jpg"), "");
    assert_eq!(grey.corners(), [0x4A69, 0x94B2, 0x20E4, WHITE]);
}

#[test]
fn a_large_jpeg_is_decoded_at_a_reduced_size() {
    let large = include_bytes!("../../tests/data/quarters-large.jpg");
    let source = Decoder::open(large).unwrap().decode(5).unwrap();
    assert_eq!(source.size(), Size { width: 401, height: 201 });
    for (options, size) in [("width = 60", (60, 30)), (r#"width = 100, height = 100, fit = "cover""#, (100, 100))] {
        let bitmap = converted(large, options);
        assert_eq!((bitmap.size(), bitmap.corners()), (size, [RED, GREEN, BLUE, WHITE]));
    }
}

#[test]
fn each_colour_is_rounded_to_the_nearest_value() {
    let nearest = |value: u32, top: u32, full: u32| ((2 * value * top + full) / (2 * full)) as u16;
    let grey = |value, full| nearest(value, 31, full) * 0x0801 + (nearest(value, 63, full) << 5);
    let ramp = converted(&png(256, 1, |x, _| [x as u8, x as u8, x as u8, 77]), "");
    assert_eq!(ramp.colors(), Vec::from_iter((0..256).map(|value| grey(value, 255))));

    let (samples, mut file) = (Vec::from_iter((0..=u16::MAX).flat_map(u16::to_ne_bytes)), Vec::new());
    PngEncoder::new(&mut file).write_image(&samples, 256, 256, ExtendedColorType::L16).unwrap();
    assert!(converted(&file, "").colors().into_iter().eq((0..65_536).map(|value| grey(value, 65_535))));
}

#[test]
fn every_exif_orientation_is_applied_before_the_size() {
    let (r, g, b, w) = (RED, GREEN, BLUE, WHITE);
    let upright = [
        [r, g, b, w],
        [g, r, w, b],
        [w, b, g, r],
        [b, w, r, g],
        [r, b, g, w],
        [b, r, w, g],
        [w, g, b, r],
        [g, w, r, b],
    ];
    for (code, corners) in (1..).zip(upright) {
        let exif = b"\xFF\xE1\0\x22Exif\0\0MM\0\x2A\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0";
        let file = [&QUARTERS[..2], exif, &[code], &[0; 6], &QUARTERS[2..]].concat();
        let (whole, small) = (converted(&file, ""), converted(&file, "width = 16"));
        assert_eq!((whole.corners(), small.corners()), (corners, corners), "{code}");
        assert_eq!([whole.size(), small.size()], if code < 5 { [(64, 32), (16, 8)] } else { [(32, 64), (16, 32)] });
    }
}

#[test]
fn resizing_keeps_the_aspect_ratio_unless_told_otherwise() {
    for (options, size) in [
        ("height = 10", (20, 10)),
        ("width = 129", (129, 65)),
        ("width = 1", (1, 1)),
        ("width = 20, height = 20", (20, 10)),
        ("width = 200, height = 20", (40, 20)),
        (r#"width = 20, height = 20, fit = "cover""#, (20, 20)),
        (r#"width = 20, height = 90, fit = "stretch""#, (20, 90)),
    ] {
        assert_eq!(converted(QUARTERS, options).size(), size, "{options}");
    }
    let red_with_blue_sides =
        png(90, 10, |x, _| if (30..60).contains(&x) { [255, 0, 0, 255] } else { [0, 0, 255, 255] });
    assert_eq!(converted(&red_with_blue_sides, r#"width = 5, height = 5, fit = "cover""#).colors(), [RED; 25]);
}

#[test]
fn shrinking_averages_fine_detail_and_nearest_keeps_hard_edges() {
    let chequers = |side| png(side, side, |x, y| if (x + y) % 2 == 0 { [255, 0, 0, 255] } else { [2, 0, 0, 255] });
    let small = converted(&chequers(200), "width = 15");
    assert_eq!((small.colors(), small.alphas), (vec![16 << 11; 225], vec![]));
    let doubled = converted(&chequers(2), r#"width = 4, filter = "nearest""#).colors();
    assert_eq!(doubled, [RED, RED, 0, 0, RED, RED, 0, 0, 0, 0, RED, RED, 0, 0, RED, RED]);
}

#[test]
fn a_resized_edge_has_no_fringe_of_the_hidden_colour() {
    let disc = png(90, 90, |x, y| if x * x + y * y < 3000 { [255, 130, 0, 255] } else { [0, 0, 255, 0] });
    for options in ["width = 11", "width = 50", "width = 200"] {
        let bitmap = converted(&disc, options);
        assert!(bitmap.alphas.iter().any(|alpha| (64..192).contains(alpha)));
        for (color, &alpha) in bitmap.colors().into_iter().zip(&bitmap.alphas) {
            assert!(alpha == 0 || color == RED | 32 << 5, "{options}: {color:04X} at alpha {alpha}");
        }
    }
}

#[test]
fn a_background_replaces_transparency() {
    let fading_red = png(3, 1, |x, _| [255, 0, 0, [255, 128, 0][x as usize]]);
    for options in [r##"background = "#0000ff""##, r##"background = "#00F""##] {
        let bitmap = converted(&fading_red, options);
        assert_eq!((bitmap.colors(), bitmap.alphas), (vec![RED, 16 << 11 | 15, BLUE], vec![]));
    }
}

#[test]
fn dithering_keeps_the_mean_of_a_colour_between_two_values() {
    let file = png(64, 64, |_, _| [0, 255, 102, 255]);
    let mean_blue =
        |options| converted(&file, options).colors().iter().map(|c| f32::from(c - GREEN)).sum::<f32>() / 4096.0;
    assert_eq!(mean_blue(""), 12.0);
    assert!((mean_blue("dither = true") - 12.4).abs() < 0.02);
}

#[test]
fn an_oversized_picture_is_refused_from_its_header() {
    let qoi_header = |side: u32| [b"qoif", &side.to_be_bytes()[..], &side.to_be_bytes(), &[4, 0]].concat();
    assert_refused(&qoi_header(3000), "", "18 MB of flash, and the limit is 16 MB. It has 3000x3000 pixels. Resize");
    assert_refused(&qoi_header(10_001), "width = 240", "10001x10001 pixels, and the limit is 100 megapixels. Resize");
    assert_refused(&qoi_header(90_000), "width = 240", "100 megapixels. Resize");
    assert_refused(QUARTERS, "width = 65535", "limit is 16 MB");
}

#[test]
fn other_formats_and_wrong_options_are_named() {
    assert_refused(b"\0\0\0\x18ftypheic\0\0\0\0", "", "a HEIC file, which is not supported. Save it as PNG");
    assert_refused(b"\0\0\0\x1CftypavifAAAA", "", "an AVIF file");
    assert_refused(b"II*\0\x08\0\0\0", "", "a TIFF");
    assert_refused(b"<?xml version='1.0'?>\n<svg/>", "", "an SVG file");
    assert_refused(b"RIFF\0\0\0\0WAVE", "", "not a picture");
    assert_refused(QUARTERS, r#"width = 9, fit = "cover""#, "needs both");
    assert_refused(QUARTERS, r#"filter = "best""#, r#""smooth" or "nearest""#);
    assert_refused(QUARTERS, "background = 0xF800", "#FF8000");
    assert_refused(QUARTERS, "width = 0", "from 1 to 65535");
}
