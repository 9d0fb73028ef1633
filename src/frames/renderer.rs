//! Redraws a whole scene without a frame buffer, and sends only what changed.
//!
//! A first pass draws nothing, and folds each drawing call into a hash for every tile that it touches. Further passes
//! paint as many of the changed tiles as the memory holds, joined into strips, and send them.

mod canvas;
mod error;
mod frame;
mod grid;
mod hasher;
#[cfg(feature = "async")]
mod overlap;
mod painter;
mod passes;
mod strips;

pub use canvas::Canvas;
pub use error::RenderError;

use crate::display::{Display, Fingerprint, Image};
use crate::error::Error;
use crate::flavour::flavoured;
use crate::format::Format;
use crate::geometry::{Area, Disc};
use crate::interface;
use core::{convert::Infallible, fmt};
use embedded_graphics_core::{geometry::OriginDimensions, primitives::Rectangle};
use frame::{Frame, Glass, Memory, Scene};
use strips::{Strip, Strips};

/// The memory that [`render`](Display::render) works in, and its record of what the glass shows.
///
/// ```
/// use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::*};
/// use tft_panel::Renderer;
/// # use tft_panel::{Builder, interface::Spi4Wire, panels, sim::{Module, Simulator}};
/// # let sim = Simulator::new(Module::GC9A01_ROUND);
/// # let interface = Spi4Wire::new(sim.spi_device(), sim.dc());
/// # let mut display = Builder::new(interface, panels::GC9A01_ROUND).init(&mut sim.delay())?;
///
/// let mut memory = [0; 10 * 1024];
/// let mut renderer = Renderer::new(&mut memory);
/// for x in 100..104 {
///     display.render(&mut renderer, |canvas| {
///         canvas.clear(Rgb565::BLUE)?;
///         Circle::new(Point::new(x, 100), 30).into_styled(PrimitiveStyle::with_fill(Rgb565::WHITE)).draw(canvas)
///     })?;
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Renderer<'a> {
    memory: &'a mut [u8],
    /// `None` for the whole screen.
    region: Option<Rectangle>,
    /// The picture that the hashes in `memory` stand for.
    picture: Option<Fingerprint>,
    /// Whether the last pixels that were sent showed that painting meanwhile would pay.
    #[cfg(feature = "async")]
    may_overlap: bool,
}

impl<'a> Renderer<'a> {
    /// Works in `memory`, whatever it holds. 2 kB is enough for any preset; more means fewer passes over the scene, and
    /// 10 kB suits a round 240 by 240 panel.
    pub const fn new(memory: &'a mut [u8]) -> Self {
        Self {
            memory,
            region: None,
            picture: None,
            #[cfg(feature = "async")]
            may_overlap: false,
        }
    }

    /// Renders only `region` of the screen, and leaves the rest alone: for a status bar or a label beside video. Writes
    /// elsewhere do not make it send everything again. The canvas keeps the screen's coordinates and size.
    ///
    /// Give each region a renderer of its own. A display remembers the last four regions or frame buffers that it was
    /// sent. If five or more take turns, the picture is right, but each of them is sent whole every time.
    #[must_use]
    pub fn within(mut self, region: Rectangle) -> Self {
        if self.region.replace(region) != Some(region) {
            self.picture = None;
        }
        self
    }
}

impl fmt::Debug for Renderer<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Renderer").field("bytes", &self.memory.len()).finish_non_exhaustive()
    }
}

/// A frame whose changes are known, and the memory to paint them in. `None` if the region is off the screen.
type Begun<'a, F> = Option<(Frame<F>, &'a mut [u32])>;

flavoured!(
    impl<IF: Interface, RST, F: Format, const BUFFER: usize> Display<IF, RST, F, BUFFER> {
        /// Hashes the scene, and finds the tiles in which it differs from the glass.
        fn begin_frame<'a, S>(
            &mut self,
            renderer: &'a mut Renderer<'_>,
            scene: &mut Scene<'_, F, S>,
        ) -> Result<Begun<'a, F>, RenderError<S, IF::Error>> {
            let screen = self.size();
            let mut memory = Memory::new(renderer.memory, screen)?;
            let whole = Area::of(screen);
            let Some(region) = renderer.region.map_or(Some(whole), |region| whole.part_of(&region)) else {
                return Ok(None);
            };
            let glass = Glass { screen, region, disc: self.disc(), write_cost: self.write_cost() };
            let mut frame = Frame::hash(&mut memory, glass, scene).map_err(RenderError::Scene)?;
            frame.compare(&mut memory, self.take_picture(renderer.picture.take()));
            Ok(Some((frame, memory.pixels)))
        }

        async fn send_strip(
            &mut self,
            strip: &Strip,
            pixels: &[u32],
            disc: Option<Disc>,
        ) -> Result<(), Error<IF::Error>> {
            let image = Image::of_bytes(bytemuck::must_cast_slice(pixels), strip.first, &strip.area);
            Ok(io!(self.present(&strip.area, &image, self.scroll(), disc))?)
        }

        fn end_frame(&mut self, renderer: &mut Renderer<'_>, frame: &Frame<F>) {
            self.keep_picture(&frame.region, *renderer.picture.insert(frame.picture()));
        }
    }
);

impl<IF: interface::Interface, RST, F: Format, const BUFFER: usize> Display<IF, RST, F, BUFFER> {
    /// Shows the scene that `draw` draws, with no flicker: only what changed since the last frame is sent, and each
    /// pixel at most once. See [`Renderer`] for an example.
    ///
    /// `draw` gets a black [`Canvas`] as large as the screen. It is called several times a frame, and **must draw the
    /// same each time**. So read clocks, sensors and input before the call, and change no state within it. To spare it
    /// most of that work, put what seldom changes in [parts](crate::Surface::part).
    ///
    /// The scene shows where it is drawn, however the screen is scrolled. After any other write to the
    /// [same region](Renderer::within), or an error, the next frame is sent whole.
    ///
    /// Changes are found by a 32-bit hash for each tile, so about one changed tile in four billion is missed until it
    /// next changes. Where that will not do, use a [`FrameBuffer`](crate::FrameBuffer).
    pub fn render<T>(
        &mut self,
        renderer: &mut Renderer<'_>,
        draw: impl FnMut(&mut Canvas<'_, F>) -> Result<T, Infallible>,
    ) -> Result<(), Error<IF::Error>> {
        self.try_render(renderer, draw).map_err(RenderError::into_display)
    }

    /// As [`render`](Self::render), for a scene that has an error of its own, such as a font's missing glyph.
    ///
    /// The frame stops at the first error. Outside a part that is in the first pass, with nothing sent. Within a
    /// [`try_part`](crate::Surface::try_part) some of the frame may have been sent, and the next is sent whole. A
    /// part that is skipped does not run, so it gives no error.
    ///
    /// ```
    /// # use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
    /// # use tft_panel::{Builder, Canvas, RenderError, Renderer, interface::Spi4Wire, panels, sim::{Module, Simulator}};
    /// # let sim = Simulator::new(Module::ST7735_128X128);
    /// # let interface = Spi4Wire::new(sim.spi_device(), sim.dc());
    /// # let mut display = Builder::new(interface, panels::ST7735_128X128).init(&mut sim.delay()).unwrap();
    /// # let mut memory = [0; 4096];
    /// # let mut renderer = Renderer::new(&mut memory);
    /// # #[derive(Debug, PartialEq)] struct NoGlyph(char);
    /// # fn draw_text(_: &mut Canvas, _: &str) -> Result<(), NoGlyph> { Err(NoGlyph('€')) }
    /// let result = display.try_render(&mut renderer, |canvas| -> Result<(), NoGlyph> {
    ///     let Ok(()) = canvas.clear(Rgb565::BLUE);
    ///     draw_text(canvas, "5 €")?;
    ///     Ok(())
    /// });
    /// assert_eq!(result, Err(RenderError::Scene(NoGlyph('€'))));
    /// ```
    pub fn try_render<T, S>(
        &mut self,
        renderer: &mut Renderer<'_>,
        mut draw: impl FnMut(&mut Canvas<'_, F>) -> Result<T, S>,
    ) -> Result<(), RenderError<S, IF::Error>> {
        self.render_scene(renderer, &mut |canvas| draw(canvas).map(drop))
    }

    fn render_scene<S>(
        &mut self,
        renderer: &mut Renderer<'_>,
        scene: &mut Scene<'_, F, S>,
    ) -> Result<(), RenderError<S, IF::Error>> {
        let Some((mut frame, pixels)) = self.begin_frame(renderer, scene)? else { return Ok(()) };
        let mut strips = Strips::new();
        loop {
            frame.paint(&mut strips, pixels, None, scene).map_err(RenderError::Scene)?;
            if strips.is_empty() {
                self.end_frame(renderer, &frame);
                return Ok(());
            }
            for strip in strips.joined() {
                self.send_strip(&strip, pixels, self.disc())?;
            }
        }
    }
}
