//! `render_scrolled`: a page that the display's own scrolling moves, so that only the lines that appear are sent.

mod page;

use super::frame::Frame;
use super::memory::Memory;
use super::survey::{Record, Survey};
use super::{Canvas, RenderError, Renderer, patch};
use crate::display::{Display, Fingerprint};
use crate::error::Error;
use crate::flavour::flavoured;
use crate::format::Format;
use crate::frames::Offset;
use crate::geometry::Area;
use crate::interface;
use crate::pixel::hash;
use core::convert::Infallible;
use embedded_graphics_core::geometry::{OriginDimensions, Point, Size};
use page::{Page, Step};

impl<IF: interface::Interface, RST, F: Format, const BUFFER: usize> Display<IF, RST, F, BUFFER> {
    /// As [`render`](Self::render), for a page that is larger than the screen, such as a list. `position` is the point of the
    /// page that shows at the screen's top left corner. `draw` draws the page in its own coordinates, wherever it is scrolled
    /// to, and the surface's bounding box is the part of the page that shows.
    ///
    /// The display's own scrolling moves the picture, so only the lines that come into view are sent, along with whatever
    /// else has changed. To keep a header still, give the renderer a region with [`within`](Renderer::within), and render the
    /// header with another.
    ///
    /// That needs the three things below. Without them the picture is still right, but every pixel that moves is sent.
    ///
    /// - The builder has declared [scrolling](crate::Builder::scrolling).
    /// - The page moves along the [axis](crate::Scroll::axis) that the chip scrolls in this rotation.
    /// - The region spans the screen across that axis, and no scroll area is set beside it, since a chip has only one.
    ///
    /// The dither of a gradient moves with the page when the display scrolls it, and otherwise stands still.
    ///
    /// This sets the scroll area, and leaves the screen scrolled. Frames allow for that, but before you draw on the display
    /// directly, call [`set_normal_mode`](Self::set_normal_mode).
    ///
    /// ```
    /// use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
    /// use tft_panel::{Builder, Renderer, panels, smooth::RoundedRectangle};
    /// # use tft_panel::{interface::Spi4Wire, sim::{Module, Simulator}};
    /// # let sim = Simulator::new(Module::GC9A01_ROUND);
    /// # let (interface, mut delay) = (Spi4Wire::new(sim.spi_device(), sim.dc()), sim.delay());
    ///
    /// let mut display = Builder::new(interface, panels::GC9A01_ROUND).scrolling().init(&mut delay)?;
    /// let mut memory = [0; 10 * 1024];
    /// let mut renderer = Renderer::new(&mut memory);
    /// for top in [0, 5, 10] {
    /// #   sim.clear_traffic();
    ///     display.render_scrolled(&mut renderer, Point::new(0, top), |page| {
    ///         (0..50).try_for_each(|row| {
    ///             let card = Rectangle::new(Point::new(36, 40 * row), Size::new(168, 36));
    ///             RoundedRectangle::new(card, 10).fill(page, Rgb565::CSS_TEAL)
    ///         })
    ///     })?;
    /// }
    /// # assert!(sim.traffic().pixels <= 6 * 240);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn render_scrolled<T>(
        &mut self,
        renderer: &mut Renderer<'_>,
        position: Point,
        mut draw: impl FnMut(&mut Offset<'_, Canvas<'_, F>>) -> Result<T, Infallible>,
    ) -> Result<(), Error<IF::Error>> {
        self.show_page(renderer, position, &mut |page| draw(page).map(drop)).map_err(RenderError::into_display)
    }
}

#[cfg(feature = "async")]
impl<IF: interface::AsyncInterface, RST, F: Format, const BUFFER: usize> crate::AsyncDisplay<IF, RST, F, BUFFER> {
    /// As [`Display::render_scrolled`].
    pub async fn render_scrolled<T>(
        &mut self,
        renderer: &mut Renderer<'_>,
        position: Point,
        mut draw: impl FnMut(&mut Offset<'_, Canvas<'_, F>>) -> Result<T, Infallible>,
    ) -> Result<(), Error<IF::Error>> {
        let result = self.show_page(renderer, position, &mut |page| draw(page).map(drop)).await;
        crate::flavour::Async::let_others_run().await;
        result.map_err(RenderError::into_display)
    }
}

flavoured!(
    impl<IF: Interface, RST, F: Format, const BUFFER: usize> Display<IF, RST, F, BUFFER> {
        async fn show_page(
            &mut self,
            renderer: &mut Renderer<'_>,
            position: Point,
            draw: &mut impl FnMut(&mut Offset<'_, Canvas<'_, F>>) -> Result<(), Infallible>,
        ) -> Result<(), RenderError<Infallible, IF::Error>> {
            let Some(area) = renderer.area(self.size()) else { return Ok(()) };
            let Some(settled) = self.page_in(area, position) else {
                let mut scene =
                    |canvas: &mut Canvas<'_, F>| draw(&mut page::at_position(canvas, Point::zero(), position));
                return io!(self.render_scene(renderer, &mut scene));
            };
            let (screen, record) = (self.size(), &mut renderer.record);
            let picture = self.take_picture(record.picture.take());
            let earlier = picture.and(record.scroll_position);
            let step = earlier.and_then(|earlier| settled.placed_as_at(earlier));
            let page = step.as_ref().map_or(settled, |step| step.page);

            let mut survey = survey(renderer.memory, page, screen, draw)?;
            match &step {
                Some(step) => survey.compare_after(step, picture, record),
                None => survey.compare(None, record),
            }
            survey.difference.history = hash::fold_word(survey.difference.history, page.scroll_position() as u32);
            record.scroll_position = Some(page.scroll_position());
            let mut frame = Frame::new(survey, record, self.target(area, page.corner()));

            io!(self.move_to(&page, earlier))?;
            io!(self.send_frame(&mut frame, &mut |canvas: &mut Canvas<'_, F>| draw(&mut page.on(canvas))))?;
            if !page.is_placed_as(&settled) {
                self::survey(renderer.memory, settled, screen, draw)?.compare(None, &renderer.record);
                renderer.record.has_bases = true;
            }
            Ok(())
        }

        /// `None` if the display cannot scroll `area`.
        fn page_in(&self, area: Area, position: Point) -> Option<Page> {
            let scroll = self.scroll();
            let page = Page::new(scroll.axis(), area, Area::of(self.size()), position)?;
            let would_spoil_another = !scroll.lines().is_empty() && scroll.moving_area().intersection(&area).is_none();
            (self.can_scroll() && !would_spoil_another).then_some(page)
        }

        /// After an error, the chip may not hold what the display last sent. So all is sent unless the last frame succeeded.
        async fn move_to(&mut self, page: &Page, earlier: Option<i32>) -> Result<(), Error<IF::Error>> {
            if earlier.is_none() {
                io!(self.set_scroll_area(page.lines()))?;
            }
            if earlier != Some(page.scroll_position()) {
                io!(self.scroll_to(page.scroll_position()))?;
            }
            Ok(())
        }
    }
);

fn survey<'a, F: Format, E>(
    memory: &'a mut [u8],
    page: Page,
    screen: Size,
    draw: &mut impl FnMut(&mut Offset<'_, Canvas<'_, F>>) -> Result<(), Infallible>,
) -> Result<Survey<'a>, Error<E>> {
    let memory = Memory::new(memory, |side| page.tiles(side))?;
    let area = page.tiles(1 << memory.grid.shift);
    let Ok(survey) = Survey::new(memory, area, screen, &mut |canvas| draw(&mut page.on(canvas)));
    Ok(survey)
}

impl Survey<'_> {
    /// As [`compare`](Self::compare), for a page that has scrolled. What has come into view is dirty, whatever its hash.
    fn compare_after(&mut self, step: &Step, picture: Option<Fingerprint>, record: &Record) {
        let (grid, exposed) = (self.memory.grid, step.exposed());
        let distance = step.tiles_passed(grid.shift, grid.columns);
        if distance != 0 {
            self.memory.tiles().0.slide(distance);
        }
        self.compare(picture, record);
        let (mut old, new, dirty) = self.memory.tiles();
        for rows in grid.split(exposed.top..exposed.bottom) {
            for columns in grid.split(exposed.left..exposed.right) {
                let index = grid.index_at(columns.start, rows.start);
                let exposed = patch::of(patch::rows(rows.clone(), grid.shift) | patch::columns(columns, grid.shift));
                dirty.get_mut(index).into_iter().for_each(|dirty| *dirty = patch::union(*dirty, exposed));
                self.difference.size += patch::size(exposed);
                // A tile that has just slid in may have its new hash by chance, and yet another base.
                old.take_base_from(&new, index);
            }
        }
    }
}
