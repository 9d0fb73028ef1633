//! What no datasheet or shipping driver has settled, as cards whose look gives the answer.

use crate::caption::{self, Font};
use crate::hardware::{ColorFormat, Hardware};
use crate::{Preset, settings};
use Question::{Corners, Rgb444, Rgb565, Rgb666, Scrolling, SoftwareReset};
use core::convert::Infallible;
use embedded_graphics::primitives::{Circle, PrimitiveStyle, Rectangle};
use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use embedded_hal::{
    delay::DelayNs,
    digital::{ErrorType, OutputPin},
};
use tft_panel::{Error, Panel, Switch, WriteCost, format, interface::Interface};

const SOFTWARE_RESET: u8 = 0x01;
/// The ML bit of the address mode, 36h.
const REFRESH_ORDER: u8 = 0x10;
/// The longest that any of the chips needs between waking and a reset.
const SETTLING_MS: u32 = 120;

/// In the order of their numbers, which are the same on every module.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Question {
    /// Whether the chip unpacks RGB565 as the driver packs it on this bus.
    Rgb565,
    /// The same of RGB666.
    Rgb666,
    /// The same of RGB444.
    Rgb444,
    /// Whether 01h resets the chip.
    SoftwareReset,
    /// Whether a round screen hides all that corner skipping leaves out.
    Corners,
    /// Whether 33h and 37h scroll as the driver expects. Most GalaxyCore chips get a second card for this question, which
    /// asks whether the refresh order (ML) flips the picture. The datasheets say that it does not.
    Scrolling,
}

impl Question {
    pub const ALL: [Self; 6] =
        [Self::Rgb565, Self::Rgb666, Self::Rgb444, Self::SoftwareReset, Self::Corners, Self::Scrolling];
}

/// One card of a question. Programs may match on [`Question`], so it cannot grow, and new cards are added here.
#[derive(Clone, Copy)]
pub enum Page {
    First(Question),
    RefreshOrder,
}

impl Page {
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        Question::ALL.into_iter().map(Self::First).chain([Self::RefreshOrder])
    }

    /// The number on the card, which counts from 1.
    pub fn number(self) -> usize {
        match self {
            Self::First(question) => question as usize + 1,
            Self::RefreshOrder => Question::ALL.len() + 1,
        }
    }

    pub fn question(self) -> Question {
        match self {
            Self::First(question) => question,
            Self::RefreshOrder => Scrolling,
        }
    }

    fn title(self) -> &'static str {
        match self {
            Self::First(Rgb565) => "1 RGB565",
            Self::First(Rgb666) => "2 RGB666",
            Self::First(Rgb444) => "3 RGB444",
            Self::First(SoftwareReset) => "4 RESET",
            Self::First(Corners) => "5 CORNERS",
            Self::First(Scrolling) => "6 SCROLL",
            Self::RefreshOrder => "7 ML",
        }
    }

    pub fn applies(self, hardware: &mut Hardware<impl Interface, impl OutputPin>, panel: Panel) -> bool {
        let chip = panel.chip_name();
        // The pixel formats of the other chips are settled by their datasheets' figures or by shipping drivers.
        let has_unconfirmed_formats = matches!(chip, "GC9302" | "GC9308" | "GC9C01");
        match self {
            Self::First(Rgb565) => has_unconfirmed_formats && hardware.carries(panel, format::Rgb565),
            Self::First(Rgb666) => has_unconfirmed_formats && hardware.carries(panel, format::Rgb666),
            Self::First(Rgb444) => has_unconfirmed_formats && hardware.carries(panel, format::Rgb444),
            // The ILI9342C's init sequence ends idle mode itself, so the card could not tell.
            Self::First(SoftwareReset) => chip != "ILI9342C",
            Self::First(Corners) => panel == panel.round(),
            Self::First(Scrolling) => true,
            Self::RefreshOrder => has_unconfirmed_formats || matches!(chip, "GC9A01" | "GC9D01"),
        }
    }

    pub fn ask<IF: Interface, F: ColorFormat>(
        self,
        hardware: &mut Hardware<IF, impl OutputPin>,
        preset: Preset,
        format: F,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<IF::Error>> {
        let panel = match self {
            Self::RefreshOrder => preset.panel.upright_madctl(settings::address_mode(preset.panel) ^ REFRESH_ORDER),
            Self::First(_) => preset.panel,
        };
        let screen = panel.size();
        let (heading, body) = (Font::heading(screen), Font::body(screen));
        let size = if caption::is_large(screen) { Size::new(128, 96) } else { Size::new(64, 48) };
        let caption_rows = heading.height() + 2 * body.height() + body.height() / 2;
        let top = (screen.height as i32 - caption_rows - size.height as i32) / 2;
        let figure = Rectangle::new(Point::new((screen.width - size.width) as i32 / 2, top + caption_rows), size);

        hardware.init(panel, format, delay)?;
        match self {
            Self::First(Rgb565 | Rgb666 | Rgb444) => ramps(&mut hardware.builder(panel, format).attach()?, figure)?,
            Self::First(SoftwareReset) => software_reset(hardware, panel, format, figure, delay)?,
            Self::First(Corners) => corners(hardware, panel, format)?,
            Self::First(Scrolling) => scrolling(hardware, panel, format, figure)?,
            Self::RefreshOrder => refresh_order(&mut hardware.builder(panel, format).attach()?, figure)?,
        }

        let mut display = hardware.builder(panel, format).attach()?;
        heading.write(&mut display, &[self.title()], top, F::Color::WHITE)?;
        Ok(body.write(&mut display, &caption::name(preset), top + heading.height(), F::Color::WHITE)?)
    }
}

/// Every level of each channel, so that any bit that lands in the wrong place breaks a ramp.
fn ramps<D: DrawTarget<Color: From<Rgb888>>>(target: &mut D, figure: Rectangle) -> Result<(), D::Error> {
    let Size { width, height } = figure.size;
    let colors = (0..height).flat_map(|y| (0..width).map(move |x| (x, y))).map(|(x, y)| {
        let level = (x * 255 / (width - 1)) as u8;
        match 4 * y / height {
            0 => Rgb888::new(level, 0, 0),
            1 => Rgb888::new(0, level, 0),
            2 => Rgb888::new(0, 0, level),
            _ => Rgb888::new(level, level, level),
        }
    });
    target.fill_contiguous(&figure, colors.map(Into::into))
}

/// Turns idle mode on, which the init sequence does not turn off, and leaves 01h alone to end it.
///
/// Idle mode shows only the top bit of each channel. `WORKS` differs from its background only below that bit, and
/// `IGNORED` by the one level that sets it.
fn software_reset<IF: Interface, F: ColorFormat>(
    hardware: &mut Hardware<IF, impl OutputPin>,
    panel: Panel,
    format: F,
    figure: Rectangle,
    delay: &mut impl DelayNs,
) -> Result<(), Error<IF::Error>> {
    let mut display = hardware.builder(panel, format).attach()?;
    display.set_idle(Switch::On)?;
    delay.delay_ms(SETTLING_MS);
    display.command(SOFTWARE_RESET, &[])?;
    // With no pin at all, init would end idle mode itself.
    let mut display = hardware.builder(panel, format).reset_pin(Unconnected).init(delay)?;

    let (font, middle) = (Font::heading(panel.size()), figure.center().y);
    display.fill_solid(&figure, Rgb888::new(0, 125, 0).into())?;
    font.write(&mut display, &["WORKS"], middle - font.height(), F::Color::BLACK)?;
    Ok(font.write(&mut display, &["IGNORED"], middle, Rgb888::new(0, 130, 0).into())?)
}

/// Paints all of memory red, and then blue only as much as the driver ever would.
fn corners<IF: Interface, F: ColorFormat>(
    hardware: &mut Hardware<IF, impl OutputPin>,
    panel: Panel,
    format: F,
) -> Result<(), Error<IF::Error>> {
    hardware.builder(panel, format).corner_skipping(Switch::Off).attach()?.clear(F::Color::RED)?;
    // Free writes follow the disc most closely.
    Ok(hardware.builder(panel, format).write_cost(WriteCost::bytes(0)).attach()?.clear(F::Color::BLUE)?)
}

/// Draws a disc in two pieces, which only the right movement joins, in a frame whose top and bottom are fixed.
fn scrolling<IF: Interface, F: ColorFormat>(
    hardware: &mut Hardware<IF, impl OutputPin>,
    panel: Panel,
    format: F,
    figure: Rectangle,
) -> Result<(), Error<IF::Error>> {
    let mut display = hardware.builder(panel, format).undocumented_scrolling().attach()?;
    let moving = figure.offset(-3);
    let (top, rows) = (moving.top_left.y as u32, moving.size.height);
    display.fill_solid(&figure, F::Color::WHITE)?;
    display.fill_solid(&moving, F::Color::BLACK)?;
    display.set_scroll_area(top..top + rows)?;
    // Not by half, which would look the same in the wrong direction.
    display.scroll_to(rows as i32 / 3)?;

    let disc = Circle::with_center(moving.center(), rows).into_styled(PrimitiveStyle::with_fill(F::Color::YELLOW));
    for (part, shift) in display.scroll().split(&moving) {
        disc.draw(&mut display.translated(shift).clipped(&part))?;
    }
    Ok(())
}

/// Writes one word normally and one upside down, so that the word that can be read is the answer.
fn refresh_order<D: DrawTarget<Color: RgbColor>>(target: &mut D, figure: Rectangle) -> Result<(), D::Error> {
    let screen = target.bounding_box().size;
    let (font, middle) = (Font::heading(screen), figure.center().y);
    font.write(target, &["STAYS"], middle - font.height(), D::Color::GREEN)?;
    font.write(&mut Flipped(target), &["FLIPS"], screen.height as i32 - middle - font.height(), D::Color::YELLOW)
}

/// Draws with the top and the bottom of the screen exchanged.
struct Flipped<'a, D>(&'a mut D);

impl<D: DrawTarget> Dimensions for Flipped<'_, D> {
    fn bounding_box(&self) -> Rectangle {
        self.0.bounding_box()
    }
}

impl<D: DrawTarget> DrawTarget for Flipped<'_, D> {
    type Color = D::Color;
    type Error = D::Error;

    fn draw_iter<I: IntoIterator<Item = Pixel<D::Color>>>(&mut self, pixels: I) -> Result<(), D::Error> {
        let last_row = self.bounding_box().size.height as i32 - 1;
        self.0.draw_iter(pixels.into_iter().map(|Pixel(at, color)| Pixel(Point::new(at.x, last_row - at.y), color)))
    }
}

/// A reset pin that reaches no chip.
struct Unconnected;

impl ErrorType for Unconnected {
    type Error = Infallible;
}

impl OutputPin for Unconnected {
    fn set_low(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}
