//! Functions that name no interface, reset pin, format or buffer.

use crate::support::{Outcome, shows, start};
use embedded_graphics::pixelcolor::{Rgb565, Rgb888};
use embedded_graphics::{prelude::*, primitives::Rectangle};
use tft_panel::format::{self, Format};
use tft_panel::interface::{Interface, Spi3Wire};
use tft_panel::sim::{Bus, Module, Simulator};
use tft_panel::{Builder, Display, Error, Renderer, Rotation, panels};

fn progress<D: DrawTarget<Color: From<Rgb888>>>(target: &mut D, percent: u32) -> Result<(), D::Error> {
    let width = target.bounding_box().size.width * percent / 100;
    target.clear(Rgb888::BLUE.into())?;
    target.fill_solid(&Rectangle::new(Point::zero(), Size::new(width, 8)), Rgb888::WHITE.into())
}

fn upside_down<IF: Interface, RST, F: Format<Color: From<Rgb888>>, const BUFFER: usize>(
    display: &mut Display<IF, RST, F, BUFFER>,
    renderer: &mut Renderer,
) -> Result<(), Error<IF::Error>> {
    display.set_rotation(Rotation::Deg180)?;
    display.render(renderer, |canvas| progress(canvas, 25))
}

fn shows_bar(sim: &Simulator, x: i32, y: i32, width: u32) -> bool {
    let bar = Rectangle::new(Point::new(x, y), Size::new(width, 8));
    shows(sim, |point| if bar.contains(point) { Rgb565::WHITE } else { Rgb565::BLUE })
}

#[test]
fn they_draw_on_displays_that_differ_in_every_parameter() -> Outcome {
    let mut memory = [0; 10 * 1024];
    let (sim, mut plain) = start();
    progress(&mut plain, 50)?;
    assert!(shows_bar(&sim, 0, 0, 160));
    upside_down(&mut plain, &mut Renderer::new(&mut memory))?;
    assert!(shows_bar(&sim, 240, 232, 80));

    let sim = Simulator::with_bus(Module::ST7735_128X128, Bus::Spi3Wire);
    let builder = Builder::new(Spi3Wire::new(sim.spi_device()), panels::ST7735_128X128).reset_pin(sim.reset());
    let mut other = builder.format(format::Rgb666).buffer::<96>().init(&mut sim.delay())?;
    upside_down(&mut other, &mut Renderer::new(&mut memory))?;
    assert!(shows_bar(&sim, 96, 120, 32));
    Ok(())
}
