//! Redraws a whole scene without a frame buffer, and sends only what changed.
//!
//! A first pass over the scene draws nothing. The `hasher` folds each drawing call into the `tiles` that it touches, and the
//! `survey` compares those with the last frame's, which leaves a dirty `patch` for each tile. The patches are joined into
//! `changes`, which are shared out among `passes`. In each of those the scene runs again, the `painter` keeps what falls on
//! that pass's `strips`, and the strips are sent.

mod canvas;
mod changes;
mod dirty;
mod error;
mod frame;
mod grid;
mod hasher;
mod memory;
#[cfg(feature = "async")]
mod overlap;
mod painter;
mod passes;
mod patch;
mod scrolled;
mod strips;
mod survey;
mod tiles;

pub use canvas::Canvas;
pub use error::RenderError;

use crate::display::{Display, Image};
use crate::error::Error;
use crate::flavour::flavoured;
use crate::format::Format;
use crate::geometry::{Area, Disc, Scroll};
use crate::interface;
use canvas::Scene;
use core::{convert::Infallible, fmt};
use embedded_graphics_core::geometry::{OriginDimensions, Point, Size};
use embedded_graphics_core::primitives::Rectangle;
use frame::{Frame, Target};
use memory::Memory;
use strips::Strips;
use survey::{Record, Survey};

/// The memory that [`render`](Display::render) works in, and its record of what the screen shows.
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
    record: Record,
}

impl<'a> Renderer<'a> {
    /// Makes a renderer that works in `memory`, which need not be cleared first. 2 kB is enough for any screen. More
    /// memory means smaller tiles and fewer passes over the scene, and 10 kB suits a screen of 240 by 240.
    pub const fn new(memory: &'a mut [u8]) -> Self {
        Self { memory, region: None, record: Record::NEW }
    }

    /// Renders only `region` of the screen, and leaves the rest alone. This suits a status bar or a label beside video.
    /// Writes elsewhere do not make it send everything again. The canvas keeps the screen's coordinates and size.
    ///
    /// Give each region a renderer of its own. A display remembers the last four regions or frame buffers that it was
    /// sent. If five or more take turns, the picture is right, but each of them is sent in full every time.
    #[must_use]
    pub fn within(mut self, region: Rectangle) -> Self {
        if self.region.replace(region) != Some(region) {
            self.record = Record::NEW;
        }
        self
    }

    /// What it renders of a screen of this size, if anything.
    fn area(&self, screen: Size) -> Option<Area> {
        self.region.map_or(Some(Area::of(screen)), |region| Area::clip(&region, screen))
    }
}

impl fmt::Debug for Renderer<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Renderer").field("bytes", &self.memory.len()).finish_non_exhaustive()
    }
}

flavoured!(
    impl<IF: Interface, RST, F: Format, const BUFFER: usize> Display<IF, RST, F, BUFFER> {
        /// Runs the first pass, and finds where the scene differs from `area` of the screen.
        fn begin_frame<'a, S>(
            &mut self,
            renderer: &'a mut Renderer<'_>,
            area: Area,
            scene: &mut Scene<'_, F, S>,
        ) -> Result<Frame<'a, F>, RenderError<S, IF::Error>> {
            let (memory, record) = (Memory::new(renderer.memory, |_| area)?, &mut renderer.record);
            let mut survey = Survey::new(memory, area, self.size(), scene).map_err(RenderError::Scene)?;
            let picture = self.take_picture(record.picture.take());
            survey.compare(picture.filter(|_| record.scroll_position.is_none()), record);
            record.scroll_position = None;
            Ok(Frame::new(survey, record, self.target(area, Point::zero())))
        }

        /// For a frame that is drawn `offset` away from `area` of the screen.
        fn target(&self, area: Area, offset: Point) -> Target {
            Target { screen: self.size(), area, offset, disc: self.disc(), write_cost: self.write_cost() }
        }

        /// Sends a pass that was painted in `memory`.
        async fn send_pass(&mut self, memory: &mut [u32], strips: usize, route: Route) -> Result<(), Error<IF::Error>> {
            let (strips, pixels) = Strips::split(memory, strips);
            for strip in strips.joined() {
                let area = strip.area.moved(-route.offset);
                let image = Image::of_bytes(bytemuck::must_cast_slice(pixels), strip.first, &area);
                io!(self.present(&area, &image, route.scroll, route.disc))?;
            }
            Ok(())
        }

        fn route(&self, frame: &Frame<'_, F>) -> Route {
            Route { offset: frame.offset, scroll: self.scroll(), disc: self.disc() }
        }

        /// Notes that all of a frame has been sent.
        fn end_frame(&mut self, frame: &mut Frame<'_, F>) {
            self.keep_picture(&frame.area, *frame.record.picture.insert(frame.picture));
        }
    }
);

/// How painted pixels get to their places on the screen.
#[derive(Clone, Copy)]
struct Route {
    offset: Point,
    scroll: Scroll,
    disc: Option<Disc>,
}

impl<IF: interface::Interface, RST, F: Format, const BUFFER: usize> Display<IF, RST, F, BUFFER> {
    /// Shows the scene that `draw` draws, with no flicker: only what changed since the last frame is sent, and each
    /// pixel at most once. See [`Renderer`] for an example.
    ///
    /// `draw` gets a black [`Canvas`] as large as the screen. It is called several times a frame, and **must draw the
    /// same each time**. So read clocks, sensors and input before the call, and change no state within it. To spare it
    /// most of that work, put what seldom changes in [parts](crate::Surface::part).
    ///
    /// The scene appears in the right place even if the screen is scrolled. If anything else draws over the
    /// [same region](Renderer::within), or there is an error, the next frame is sent in full.
    ///
    /// Changes are found by 32-bit hashes of small squares of the screen, so about one changed square in four billion is missed
    /// until it next changes. Where that will not do, use a [`FrameBuffer`](crate::FrameBuffer).
    pub fn render<T>(
        &mut self,
        renderer: &mut Renderer<'_>,
        draw: impl FnMut(&mut Canvas<'_, F>) -> Result<T, Infallible>,
    ) -> Result<(), Error<IF::Error>> {
        self.try_render(renderer, draw).map_err(RenderError::into_display)
    }

    /// As [`render`](Self::render), for a scene that has an error of its own, such as a font's missing glyph.
    ///
    /// The frame stops at the first error. An error outside any part comes in the first pass, before anything is sent.
    /// Within a [`try_part`](crate::Surface::try_part) some of the frame may have been sent, and the next is sent
    /// whole. A part that is skipped does not run, so it gives no error.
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
        let Some(area) = renderer.area(self.size()) else { return Ok(()) };
        let mut frame = self.begin_frame(renderer, area, scene)?;
        self.send_frame(&mut frame, scene)
    }

    fn send_frame<S>(
        &mut self,
        frame: &mut Frame<'_, F>,
        scene: &mut Scene<'_, F, S>,
    ) -> Result<(), RenderError<S, IF::Error>> {
        let (memory, route) = (frame.take_memory(), self.route(frame));
        while let strips @ 1.. = frame.paint(memory, None, scene).map_err(RenderError::Scene)? {
            self.send_pass(memory, strips, route)?;
        }
        self.end_frame(frame);
        Ok(())
    }
}
