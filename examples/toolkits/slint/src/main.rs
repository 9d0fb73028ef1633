//! Slint's software renderer, a line at a time, on a simulated GC9A01.
//!
//! `Rgb565BigEndianPixel` is the chip's own byte order, so each line goes to the bus as Slint left it.

use embedded_graphics_core::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use slint::platform::software_renderer::{
    LineBufferProvider, MinimalSoftwareWindow, RepaintBufferType, Rgb565BigEndianPixel,
};
use slint::platform::{Platform, WindowAdapter};
use std::{fs, ops::Range, rc::Rc, time::Duration};
use tft_panel::interface::{Interface, Spi4Wire};
use tft_panel::sim::{Module, Simulator};
use tft_panel::{Builder, Display, Error, panels};

// Text would need `slint-build`, to embed a font.
slint::slint! {
    export component Battery inherits Window {
        in property <float> charge;
        background: #0000ff;
        Rectangle {
            x: 40px; y: 80px; width: 152px; height: 80px;
            background: black; border-color: white; border-width: 6px; border-radius: 16px;
            Rectangle {
                x: 12px; y: 12px; width: 128px * charge; height: 56px;
                background: #00ff00; border-radius: 6px;
            }
        }
        Rectangle { x: 195px; y: 106px; width: 9px; height: 28px; background: white; border-radius: 4px; }
    }
}

/// Sends Slint's lines to a display. Slint takes no error from a line, so the first is kept for later.
struct Lines<'a, IF: Interface> {
    display: &'a mut Display<IF>,
    line: [Rgb565BigEndianPixel; 240],
    result: Result<(), Error<IF::Error>>,
}

impl<IF: Interface> LineBufferProvider for &mut Lines<'_, IF> {
    type TargetPixel = Rgb565BigEndianPixel;

    fn process_line(&mut self, y: usize, range: Range<usize>, render: impl FnOnce(&mut [Self::TargetPixel])) {
        let area = Rectangle::new(Point::new(range.start as i32, y as i32), Size::new(range.len() as u32, 1));
        let pixels = &mut self.line[range];
        render(pixels);
        if self.result.is_ok() {
            self.result = self.display.blit(&area, bytemuck::cast_slice(pixels));
        }
    }
}

/// Sends whatever has changed since the last call.
fn refresh<IF: Interface>(window: &MinimalSoftwareWindow, display: &mut Display<IF>) -> Result<(), Error<IF::Error>> {
    let mut lines = Lines { display, line: [Rgb565BigEndianPixel(0); 240], result: Ok(()) };
    window.draw_if_needed(|renderer| {
        renderer.render_by_line(&mut lines);
    });
    lines.result
}

struct Board {
    window: Rc<MinimalSoftwareWindow>,
    sim: Simulator,
}

impl Platform for Board {
    fn create_window_adapter(&self) -> Result<Rc<dyn WindowAdapter>, slint::PlatformError> {
        Ok(self.window.clone())
    }

    fn duration_since_start(&self) -> Duration {
        self.sim.now()
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let sim = Simulator::new(Module::GC9A01_ROUND);
    let interface = Spi4Wire::new(sim.spi_device(), sim.dc());
    let mut display = Builder::new(interface, panels::GC9A01_ROUND).init(&mut sim.delay())?;

    // The chip's memory keeps the last frame, so Slint need only repaint what changes.
    let window = MinimalSoftwareWindow::new(RepaintBufferType::ReusedBuffer);
    window.set_size(slint::PhysicalSize::new(display.size().width, display.size().height));
    let board = Board { window: window.clone(), sim: sim.clone() };
    slint::platform::set_platform(Box::new(board)).map_err(|error| format!("{error:?}"))?;
    let battery = Battery::new().map_err(|error| error.to_string())?;

    let mut costs = Vec::new();
    for (charge, middle) in [(0.25, Rgb888::BLACK), (0.75, Rgb888::GREEN)] {
        battery.set_charge(charge);
        sim.clear_traffic();
        refresh(&window, &mut display)?;
        costs.push(sim.traffic().bytes);

        let picture = sim.picture();
        let colors = [(120, 20), (120, 82), (60, 120), (120, 120)].map(|point| picture.pixel(point.into()));
        assert_eq!(colors, [Rgb888::BLUE, Rgb888::WHITE, Rgb888::GREEN, middle].map(Some));
    }
    assert!(costs[1] < costs[0] / 4, "only the bar should be sent again");
    assert_eq!(sim.violations(), []);

    fs::create_dir_all("target/pictures")?;
    sim.picture().save_png("target/pictures/slint.png")?;
    println!("target/pictures/slint.png: {} bytes for the first frame, {} for the change", costs[0], costs[1]);
    Ok(())
}
