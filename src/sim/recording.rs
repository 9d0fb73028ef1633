//! Animated PNGs of the screen.

use core::{fmt, time::Duration};
use std::{fs, io, path::Path, vec::Vec};

use embedded_graphics_core::{
    geometry::Point,
    pixelcolor::{Rgb888, RgbColor},
    primitives::{PointsIter, Rectangle},
};

use super::{picture::Picture, ram::Epoch, simulator::Simulator};

/// A series of pictures of one simulator's screen, which can be saved as an animated PNG that loops.
///
/// ```
/// # use core::time::Duration;
/// # use embedded_graphics::{pixelcolor::{Rgb565, Rgb888}, prelude::*, primitives::Rectangle};
/// # use tft_panel::{Builder, interface::Spi4Wire, panels};
/// use tft_panel::sim::{Module, Recording, Simulator};
///
/// let sim = Simulator::new(Module::ST7735_128X128);
/// # let interface = Spi4Wire::new(sim.spi_device(), sim.dc());
/// # let mut display = Builder::new(interface, panels::ST7735_128X128).init(&mut sim.delay())?;
/// # let path = std::env::temp_dir().join("tft-panel-recording.png");
/// let mut recording = Recording::new(&sim).tinted(Rgb888::MAGENTA);
/// for step in 0..8 {
///     display.fill_solid(&Rectangle::new(Point::new(16 * step, 60), Size::new(12, 8)), Rgb565::GREEN)?;
///     recording.capture(Duration::from_millis(100));
/// }
/// recording.save_png(path)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Recording {
    simulator: Simulator,
    tint: Option<Rgb888>,
    /// Began with the last frame.
    epoch: Epoch,
    last_picture: Option<Picture>,
    frames: Vec<Frame>,
}

/// What differs from the frame before. The rest of the patch is transparent.
struct Frame {
    top_left: Point,
    patch: Picture,
    duration: Duration,
}

impl Recording {
    /// Starts with no frames.
    pub fn new(simulator: &Simulator) -> Self {
        let epoch = simulator.board().controller.ram.begin_epoch();
        Self { simulator: simulator.clone(), tint: None, epoch, last_picture: None, frames: Vec::new() }
    }

    /// Mixes a quarter of `tint` into each pixel that was sent since the previous frame, whether it changed or not. The
    /// first frame marks what was sent since the recording was made.
    #[must_use]
    pub fn tinted(mut self, tint: Rgb888) -> Self {
        self.tint = Some(tint);
        self
    }

    /// Adds what the screen shows now, to be shown for `duration`. Virtual time does not move.
    pub fn capture(&mut self, duration: Duration) {
        let mut board = self.simulator.board();
        let mut picture = board.picture();
        if let Some(tint) = self.tint {
            let sent = board.controller.screen().written_since(self.epoch);
            for (pixel, _) in picture.pixels.iter_mut().zip(sent).filter(|&(_, sent)| sent) {
                *pixel = pixel.map(|colour| mix(colour, tint));
            }
        }
        self.epoch = board.controller.ram.begin_epoch();
        let (top_left, patch) = match &self.last_picture {
            Some(before) => changes(before, &picture),
            None => (Point::zero(), picture.clone()),
        };
        self.frames.push(Frame { top_left, patch, duration });
        self.last_picture = Some(picture);
    }

    /// Writes an animated RGBA PNG that is transparent outside a round screen. Browsers play it. A viewer that knows
    /// only still PNGs shows the first frame.
    ///
    /// # Errors
    ///
    /// If no frame was captured, or the file cannot be written.
    pub fn save_png(&self, path: impl AsRef<Path>) -> io::Result<()> {
        const FOR_EVER: u32 = 0;

        let first = self.frames.first();
        let first = first.ok_or_else(|| io::Error::new(io::ErrorKind::InvalidInput, "no frame was captured"))?;
        let mut file = Vec::new();
        let mut encoder = first.patch.png_encoder(&mut file);
        encoder.set_animated(self.frames.len().try_into().map_err(io::Error::other)?, FOR_EVER)?;
        encoder.set_blend_op(png::BlendOp::Over)?;
        encoder.set_compression(png::Compression::High);
        // Screens have few colours, whose repeats a filter would only hide.
        encoder.set_filter(png::Filter::NoFilter);
        let mut writer = encoder.write_header()?;
        for Frame { top_left, patch, duration } in &self.frames {
            let (numerator, denominator) = as_fraction(*duration);
            writer.set_frame_delay(numerator, denominator)?;
            // The encoder checks a new size against the old position.
            writer.reset_frame_position()?;
            writer.set_frame_dimension(patch.size.width, patch.size.height)?;
            writer.set_frame_position(top_left.x.unsigned_abs(), top_left.y.unsigned_abs())?;
            writer.write_image_data(&patch.to_rgba())?;
        }
        writer.finish()?;
        fs::write(path, file)
    }
}

impl fmt::Debug for Recording {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Recording")
            .field("frames", &self.frames.len())
            .field("tint", &self.tint)
            .finish_non_exhaustive()
    }
}

fn mix(colour: Rgb888, tint: Rgb888) -> Rgb888 {
    let channel = |of: fn(&Rgb888) -> u8| ((3 * u16::from(of(&colour)) + u16::from(of(&tint)) + 2) / 4) as u8;
    Rgb888::new(channel(Rgb888::r), channel(Rgb888::g), channel(Rgb888::b))
}

/// The smallest patch that makes `after` of `before`, and its place. A PNG frame has at least one pixel.
fn changes(before: &Picture, after: &Picture) -> (Point, Picture) {
    let one_pixel = Rectangle::with_corners(Point::zero(), Point::zero());
    let area = after.difference(before).map_or(one_pixel, |difference| difference.bounding_box());
    let if_changed = |point| after.pixel(point).filter(|&colour| before.pixel(point) != Some(colour));
    (area.top_left, Picture { size: area.size, pixels: area.points().map(if_changed).collect() })
}

/// In seconds, as finely as PNG's 16-bit terms allow.
fn as_fraction(duration: Duration) -> (u16, u16) {
    let fraction = |denominator: u16| {
        let numerator = (duration.as_micros() * u128::from(denominator) + 500_000) / 1_000_000;
        Some((numerator.try_into().ok()?, denominator))
    };
    [10_000, 1000, 100, 10, 1].into_iter().find_map(fraction).unwrap_or((u16::MAX, 1))
}
