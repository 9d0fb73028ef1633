//! What a person sees.

use core::fmt;
use std::{
    fs,
    io::{self, Cursor},
    path::Path,
    vec,
    vec::Vec,
};

use embedded_graphics_core::{
    Pixel,
    draw_target::DrawTarget,
    geometry::{Point, Size},
    pixelcolor::{Rgb888, RgbColor},
    primitives::{PointsIter, Rectangle},
};

use crate::Rotation;

/// This is far more than any screen needs, and little enough that a damaged file cannot exhaust memory.
const MOST_PNG_BYTES: usize = 1 << 26;

/// What a person sees on the screen when the module is upright.
///
/// The chip's RAM holds six bits for each channel, and they become the top six bits here. Black is 0 and white is 255.
#[derive(Clone, PartialEq, Eq)]
pub struct Picture {
    pub(super) size: Size,
    pub(super) pixels: Vec<Option<Rgb888>>,
}

impl Picture {
    /// The size of the screen. For a round one, this includes the corners.
    pub fn size(&self) -> Size {
        self.size
    }

    /// The colour at a point, or `None` if the point is off the screen.
    pub fn pixel(&self, point: Point) -> Option<Rgb888> {
        let x = u32::try_from(point.x).ok().filter(|&x| x < self.size.width)?;
        let y = u32::try_from(point.y).ok().filter(|&y| y < self.size.height)?;
        self.pixels[(y * self.size.width + x) as usize]
    }

    /// The picture as a person sees it who holds the module to suit a display with this `rotation`. Its size and
    /// coordinates are then those that the program draws in.
    ///
    /// ```
    /// use embedded_graphics::{pixelcolor::{Rgb565, Rgb888}, prelude::*};
    /// use tft_panel::{Builder, Rotation, interface::Spi4Wire, panels, sim::{Module, Simulator}};
    ///
    /// for rotation in [Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270] {
    ///     let sim = Simulator::new(Module::ST7789_135X240);
    ///     let builder = Builder::new(Spi4Wire::new(sim.spi_device(), sim.dc()), panels::ST7789_135X240);
    ///     let mut display = builder.rotation(rotation).init(&mut sim.delay())?;
    ///     Pixel(Point::new(30, 4), Rgb565::RED).draw(&mut display)?;
    ///
    ///     let picture = sim.picture().upright(rotation);
    ///     assert_eq!((picture.size(), picture.pixel(Point::new(30, 4))), (display.size(), Some(Rgb888::RED)));
    /// }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn upright(&self, rotation: Rotation) -> Self {
        let Size { width, height } = self.size;
        let (right, bottom) = (width as i32 - 1, height as i32 - 1);
        let size =
            if matches!(rotation, Rotation::Deg0 | Rotation::Deg180) { self.size } else { Size::new(height, width) };
        let on_module = |Point { x, y }| match rotation {
            Rotation::Deg0 => Point::new(x, y),
            Rotation::Deg90 => Point::new(right - y, x),
            Rotation::Deg180 => Point::new(right - x, bottom - y),
            Rotation::Deg270 => Point::new(y, bottom - x),
        };
        Self {
            size,
            pixels: Rectangle::new(Point::zero(), size).points().map(|point| self.pixel(on_module(point))).collect(),
        }
    }

    /// Red, green, blue and alpha of each pixel, row by row. All four are 0 outside a round screen.
    pub fn to_rgba(&self) -> Vec<u8> {
        let rgba = |pixel: &Option<Rgb888>| pixel.map_or([0; 4], |colour| [colour.r(), colour.g(), colour.b(), 255]);
        self.pixels.iter().flat_map(rgba).collect()
    }

    /// Draws the picture at the origin of `target`, in its colours, and skips the corners of a round screen. To
    /// draw it elsewhere, pass `&mut target.translated(top_left)`.
    ///
    /// # Errors
    ///
    /// If the target fails.
    pub fn draw<D: DrawTarget<Color: From<Rgb888>>>(&self, target: &mut D) -> Result<(), D::Error> {
        let points = Rectangle::new(Point::zero(), self.size).points();
        target.draw_iter(points.zip(&self.pixels).filter_map(|(point, &pixel)| Some(Pixel(point, pixel?.into()))))
    }

    /// Writes an RGBA PNG that is transparent outside a round screen.
    ///
    /// # Errors
    ///
    /// If the file cannot be written.
    pub fn save_png(&self, path: impl AsRef<Path>) -> io::Result<()> {
        let mut file = Vec::new();
        let mut writer = self.png_encoder(&mut file).write_header()?;
        writer.write_image_data(&self.to_rgba())?;
        writer.finish()?;
        fs::write(path, file)
    }

    pub(super) fn png_encoder<'a>(&self, file: &'a mut Vec<u8>) -> png::Encoder<'static, &'a mut Vec<u8>> {
        let mut encoder = png::Encoder::new(file, self.size.width, self.size.height);
        encoder.set_color(png::ColorType::Rgba);
        encoder.set_depth(png::BitDepth::Eight);
        encoder
    }

    /// Reads a PNG of any colour type. Fully transparent pixels count as off the screen. If the file is an
    /// animation, this reads its first frame.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, is not a PNG, or decodes to more than 64 MiB.
    pub fn load_png(path: impl AsRef<Path>) -> io::Result<Self> {
        let mut decoder = png::Decoder::new(Cursor::new(fs::read(path)?));
        decoder.set_transformations(png::Transformations::normalize_to_color8());
        let mut reader = decoder.read_info()?;
        let length = reader.output_buffer_size().filter(|&length| length <= MOST_PNG_BYTES);
        let mut samples = vec![0; length.ok_or_else(|| io::Error::new(io::ErrorKind::InvalidData, "PNG too large"))?];
        let frame = reader.next_frame(&mut samples)?;
        let pixels =
            samples[..frame.buffer_size()].chunks_exact(frame.color_type.samples()).map(|pixel| match *pixel {
                [_, 0] | [_, _, _, 0] | [] => None,
                [red, green, blue, ..] => Some(Rgb888::new(red, green, blue)),
                [grey, ..] => Some(Rgb888::new(grey, grey, grey)),
            });
        Ok(Self { size: Size::new(frame.width, frame.height), pixels: pixels.collect() })
    }
}

/// The size and a checksum, so that a failed `assert_eq!` stays readable.
impl fmt::Debug for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let checksum = self.pixels.iter().fold(0u32, |sum, pixel| {
            let value = pixel.map_or(0, |colour| u32::from_be_bytes([1, colour.r(), colour.g(), colour.b()]));
            (sum ^ value).wrapping_mul(0x0100_0193).rotate_left(5)
        });
        write!(f, "Picture({}x{}, checksum {checksum:08x})", self.size.width, self.size.height)
    }
}
