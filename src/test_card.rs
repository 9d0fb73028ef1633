//! A picture that shows what is wrong with a panel's settings.

mod glyph;
mod ruled;
mod ruler;

use core::marker::PhantomData;
use embedded_graphics_core::pixelcolor::{PixelColor, Rgb888, RgbColor};
use embedded_graphics_core::prelude::{DrawTarget, Drawable, Point, Size};
use embedded_graphics_core::primitives::Rectangle;
use glyph::{B, G, O, P, R, T};

/// Fills a `DrawTarget` with a picture that shows which setting is wrong.
///
/// | It should show | If not, change |
/// |---|---|
/// | `TOP` at the top | the [rotation](crate::Builder::rotation) |
/// | `TOP` reading forwards | the [upright address mode](crate::Panel::upright_madctl) |
/// | A white line on all four edges, and a yellow tick that touches each | the [offset](crate::Panel::offset) or the [memory size](crate::Panel::ram_size), by [the rulers](Self::with_ruler) |
/// | A black background | the [inversion](crate::Panel::inversion) |
/// | `R` on red, `G` on green, `B` on blue | the [colour order](crate::Panel::color_order) |
/// | A smooth grey ramp | the byte order on the bus |
///
/// ```
/// use embedded_graphics::Drawable;
/// # use tft_panel::{Builder, interface::Spi4Wire, panels, sim::{Module, Simulator}};
/// # let sim = Simulator::new(Module::GC9A01_ROUND);
/// # let interface = Spi4Wire::new(sim.spi_device(), sim.dc());
/// # let mut display = Builder::new(interface, panels::GC9A01_ROUND).init(&mut sim.delay())?;
///
/// tft_panel::TestCard::new().draw(&mut display)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct TestCard<C> {
    has_ruler: bool,
    color: PhantomData<C>,
}

impl<C> TestCard<C> {
    /// The test card, in the colour of whatever it is drawn on.
    pub const fn new() -> Self {
        Self { has_ruler: false, color: PhantomData }
    }

    /// The card with a ruler at each edge, which tells how many pixels are lost beyond it, up to 32.
    ///
    /// An edge that shows the white border reads 0. At any other, take the first white line whose number shows whole,
    /// and subtract the green steps between that line and the edge. A white line among them counts as a step.
    ///
    /// Hold the module with `TOP` at the top, and take `left - right` and `top - bottom`:
    ///
    /// | Read | Add them to |
    /// |---|---|
    /// | Upright | the [offset](crate::Panel::offset) |
    /// | Then, with the right offset, at [180 degrees](crate::Rotation::Deg180) | the [memory size](crate::Panel::ram_size) |
    ///
    /// This card has no ramp, and leaves out `TOP` and the colours where the rulers need the room. On a screen at least
    /// 128 high, the 24 rows above the bottom ruler are free for a caption. That ruler is 38 rows deep.
    pub const fn with_ruler() -> Self {
        Self { has_ruler: true, color: PhantomData }
    }
}

/// The middle of the card is a square of this many cells, small enough to show whole on a round screen.
const CELLS: u32 = 21;

impl<C: PixelColor + From<Rgb888>> Drawable for TestCard<C> {
    type Color = C;
    type Output = ();

    #[inline]
    fn draw<D: DrawTarget<Color = C>>(&self, target: &mut D) -> Result<(), D::Error> {
        if self.has_ruler { ruled::draw(target) } else { draw_plain(target) }
    }
}

fn draw_plain<D: DrawTarget<Color: From<Rgb888>>>(target: &mut D) -> Result<(), D::Error> {
    let Rectangle { top_left, size: Size { width, height } } = target.bounding_box();
    let mut fill = |x: u32, y: u32, width: u32, height: u32, color: Rgb888| {
        let corner = Point::new(top_left.x.saturating_add_unsigned(x), top_left.y.saturating_add_unsigned(y));
        target.fill_solid(&Rectangle::new(corner, Size::new(width, height)), color.into())
    };
    let cell = (width.min(height) / 30).max(width.min(height).min(90) / 26);

    fill(0, 0, width, height, Rgb888::WHITE)?;
    fill(1, 1, width.saturating_sub(2), height.saturating_sub(2), Rgb888::BLACK)?;
    let (long, across, down) = (2 * cell, (width - cell) / 2, (height - cell) / 2);
    fill(across, 1, cell, long, Rgb888::YELLOW)?;
    fill(across, height.saturating_sub(long + 1), cell, long, Rgb888::YELLOW)?;
    fill(1, down, long, cell, Rgb888::YELLOW)?;
    fill(width.saturating_sub(long + 1), down, long, cell, Rgb888::YELLOW)?;

    let (left, top) = ((width - CELLS * cell) / 2, (height - CELLS * cell) / 2);
    let mut cells = |x: u32, y: u32, width: u32, height: u32, color: Rgb888| {
        fill(left + x * cell, top + y * cell, width * cell, height * cell, color)
    };
    for (bar, color) in (0..).zip([Rgb888::RED, Rgb888::GREEN, Rgb888::BLUE]) {
        cells(bar * 7, 7, 7, 9, color)?;
    }
    for step in 0..CELLS {
        let level = (step * 255 / (CELLS - 1)) as u8;
        cells(step, 17, 1, 4, Rgb888::new(level, level, level))?;
    }
    for (letter, x, y) in [(T, 5, 0), (O, 9, 0), (P, 13, 0), (R, 2, 9), (G, 9, 9), (B, 16, 9)] {
        let color = if letter == G { Rgb888::BLACK } else { Rgb888::WHITE };
        for dot in letter.dots() {
            cells(x + dot.x as u32, y + dot.y as u32, 1, 1, color)?;
        }
    }
    Ok(())
}
