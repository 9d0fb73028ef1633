//! A log console under a fixed title. The chip scrolls, so a new line costs one line of pixels.

use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_8X13};
use embedded_graphics::text::{Baseline, Text};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use std::fs;
use tft_panel::interface::{Interface, Spi4Wire};
use tft_panel::sim::{Module, Simulator};
use tft_panel::{Builder, Display, Error, panels};

const LINE: Size = Size::new(240, 16);
/// The lines of text below the title.
const ROWS: u32 = 19;

struct Console<IF> {
    display: Display<IF>,
    rows_used: u32,
}

impl<IF: Interface> Console<IF> {
    fn new(mut display: Display<IF>, title: &str) -> Result<Self, Error<IF::Error>> {
        // Upright, this panel scrolls along y. `display.scroll().axis()` tells, in any rotation.
        display.set_scroll_area(LINE.height..(1 + ROWS) * LINE.height)?;
        let mut console = Self { display, rows_used: 0 };
        console.draw_line(0, title, Rgb565::WHITE, Rgb565::CSS_MIDNIGHT_BLUE)?;
        Ok(console)
    }

    fn print(&mut self, text: &str) -> Result<(), Error<IF::Error>> {
        if self.rows_used < ROWS {
            self.rows_used += 1;
        } else {
            // The oldest line wraps round to the bottom, where the new one covers it.
            self.display.scroll_to((self.display.scroll().offset() + LINE.height) as i32)?;
        }
        Ok(self.draw_line(self.rows_used, text, Rgb565::CSS_LIGHT_GREEN, Rgb565::BLACK)?)
    }

    fn draw_line(&mut self, row: u32, text: &str, ink: Rgb565, paper: Rgb565) -> Result<(), IF::Error> {
        let line = Rectangle::new(Point::new(0, (row * LINE.height) as i32), LINE);
        let style = MonoTextStyle::new(&FONT_8X13, ink);
        let text = Text::with_baseline(text, line.top_left + Point::new(4, 2), style, Baseline::Top);
        // Scrolling moves the picture and not the coordinates; `split` says where to draw.
        for (part, shift) in self.display.scroll().split(&line) {
            let mut shifted = self.display.translated(shift);
            shifted.fill_solid(&part, paper)?;
            text.draw(&mut shifted.clipped(&part))?;
        }
        Ok(())
    }
}

/// Prints `lines` on a new display, and leaves the traffic of the last one in the simulator.
fn run(lines: &[String]) -> Result<Simulator, Box<dyn std::error::Error>> {
    let sim = Simulator::new(Module::GC9302_240X320);
    let interface = Spi4Wire::new(sim.spi_device(), sim.dc());
    let display = Builder::new(interface, panels::GC9302_240X320).scrolling().init(&mut sim.delay())?;
    let mut console = Console::new(display, "Sensor log")?;
    for line in lines {
        sim.clear_traffic();
        console.print(line)?;
    }
    assert_eq!(sim.violations(), []);
    Ok(sim)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let log: Vec<_> = (1..=50).map(|n| format!("[{n:3}] battery at {} mV", 4200 - 7 * n)).collect();
    let sim = run(&log)?;
    fs::create_dir_all("target/pictures")?;
    sim.picture().save_png("target/pictures/console.png")?;
    println!("target/pictures/console.png: the last line cost {} bytes", sim.traffic().bytes);

    let never_scrolled = run(&log[log.len() - ROWS as usize..])?;
    assert_eq!(sim.picture(), never_scrolled.picture(), "the screen should show the last lines, in order");
    Ok(())
}
