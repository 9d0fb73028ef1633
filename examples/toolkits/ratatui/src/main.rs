//! ratatui through mousefood, on a simulated GC9308.
//!
//! mousefood's frame buffer is off, which saves 153,600 bytes here: ratatui works out which cells changed, and they are
//! drawn straight on the display.

use mousefood::{EmbeddedBackend, EmbeddedBackendConfig};
use ratatui::layout::{Constraint, Layout};
use ratatui::widgets::{Block, Gauge, Sparkline};
use ratatui::{Frame, Terminal, style::Color};
use std::{error::Error, fs};
use tft_panel::sim::{Module, Picture, Simulator};
use tft_panel::{Builder, interface::Spi4Wire, panels};

fn monitor(frame: &mut Frame, percent: u16) {
    let [top, bottom] = Layout::vertical([Constraint::Length(5), Constraint::Fill(1)]).areas(frame.area());
    let gauge = Gauge::default().block(Block::bordered().title("Upload")).gauge_style(Color::Green).percent(percent);
    frame.render_widget(gauge, top);
    let load = (0..51u64).map(|second| 8 + second / 2 + second * second % 17);
    frame.render_widget(
        Sparkline::default().block(Block::bordered().title("Load")).style(Color::Cyan).data(load),
        bottom,
    );
}

fn main() -> Result<(), Box<dyn Error>> {
    let sim = Simulator::new(Module::GC9308_320X240);
    let interface = Spi4Wire::new(sim.spi_device(), sim.dc());
    // mousefood reads the size once, so any rotation belongs on the builder.
    let mut display = Builder::new(interface, panels::GC9308_320X240).init(&mut sim.delay())?;
    let mut terminal = Terminal::new(EmbeddedBackend::new(&mut display, EmbeddedBackendConfig::default()))?;

    let mut costs = Vec::new();
    for percent in [60, 75] {
        sim.clear_traffic();
        terminal.draw(|frame| monitor(frame, percent))?;
        costs.push(sim.traffic().bytes);
    }

    fs::create_dir_all("target/pictures")?;
    sim.picture().save_png("target/pictures/ratatui.png")?;
    println!("target/pictures/ratatui.png: {} bytes for the first frame, {} for the change", costs[0], costs[1]);

    assert!(costs[1] < costs[0] / 4, "only the changed cells should be sent again");
    assert_eq!(sim.violations(), []);
    let expected = Picture::load_png(concat!(env!("CARGO_MANIFEST_DIR"), "/expected.png"))?;
    sim.picture().difference(&expected).map_or(Ok(()), |difference| Err(difference.to_string().into()))
}
