//! `cargo bench`: the bytes and transactions that each scene puts on each bus, beside mipidsi and st7735-lcd.
//!
//! They are counted at the pins of a simulated chip, so they repeat exactly.

#[path = "cortex-m0/src/scenes.rs"]
mod scenes;

use embedded_graphics::prelude::*;
use tft_panel::interface::{GpioPort, Interface, Parallel, Protocol, Qspi, Spi2Lane, Spi3Wire, Spi4Wire};
use tft_panel::sim::{Bus, Chip, Module, Picture, Simulator, Width};
use tft_panel::{Builder, Panel, Renderer, models, panels};

struct Cost {
    scene: String,
    bytes: u64,
    transactions: u64,
    picture: Picture,
}

/// What the scenes call in place of the emulator's clock.
mod probe {
    use super::{Cost, Simulator};
    use std::cell::RefCell;

    thread_local!(static RUN: RefCell<Option<(Simulator, Vec<Cost>)>> = const { RefCell::new(None) });

    pub fn timed(name: &str, work: impl FnOnce()) {
        let (sim, mut costs) = RUN.take().expect("scenes run within `measure`");
        sim.clear_traffic();
        work();
        let (traffic, picture) = (sim.traffic(), sim.picture());
        costs.push(Cost { scene: name.into(), bytes: traffic.bytes, transactions: traffic.transactions, picture });
        RUN.set(Some((sim, costs)));
    }

    pub fn measure(sim: &Simulator, scenes: impl FnOnce()) -> Vec<Cost> {
        RUN.set(Some((sim.clone(), Vec::new())));
        scenes();
        RUN.take().expect("set above").1
    }
}

fn tft_panel<IF: Interface>(sim: Simulator, panel: Panel, interface: impl FnOnce(&Simulator) -> IF) -> Vec<Cost> {
    let mut display = Builder::new(interface(&sim), panel).reset_pin(sim.reset()).init(&mut sim.delay()).unwrap();
    let costs = probe::measure(&sim, || {
        scenes::direct(&mut display);
        probe::timed("blit", || display.blit(&display.bounding_box(), &scenes::PHOTO).unwrap());
        let mut memory = [0; 10 * 1024];
        let mut renderer = Renderer::new(&mut memory);
        scenes::animate("watch", |frame| display.render(&mut renderer, |canvas| scenes::watch(canvas, frame)).unwrap());
        scenes::animate("bars", |frame| display.render(&mut renderer, |canvas| scenes::bars(canvas, frame)).unwrap());
    });
    assert_eq!(sim.violations(), []);
    costs
}

fn on_gc9a01<IF: Interface>(bus: Bus, interface: impl FnOnce(&Simulator) -> IF) -> Vec<Cost> {
    tft_panel(Simulator::with_bus(Module::GC9A01_ROUND, bus), panels::GC9A01_ROUND, interface)
}

fn on_8080<const LINES: usize>(width: Width) -> Vec<Cost> {
    on_gc9a01(Bus::Parallel8080I(width), |sim| {
        let port = GpioPort::<_, LINES>::new(std::array::from_fn(|line| sim.data_pin(line as u8)));
        Parallel::new(Protocol::Intel8080I, port, sim.dc(), sim.wr()).chip_select(sim.cs())
    })
}

/// Only the GC9C01 has QSPI, so it gets a screen of the GC9A01's size.
fn on_qspi() -> Vec<Cost> {
    let sim = Simulator::with_bus(Module::new(Chip::Gc9c01, 240, 240).round(), Bus::Qspi);
    tft_panel(sim, Panel::new::<models::Gc9c01>(240, 240).round(), |sim| Qspi::new(sim.clone()))
}

fn mipidsi() -> Vec<Cost> {
    use mipidsi::options::{ColorInversion, ColorOrder};

    let (sim, mut buffer) = (Simulator::new(Module::GC9A01_ROUND), [0; 512]);
    let interface = mipidsi::interface::SpiInterface::new(sim.spi_device(), sim.dc(), &mut buffer);
    let builder = mipidsi::Builder::new(mipidsi::models::GC9A01, interface).reset_pin(sim.reset());
    let builder = builder.color_order(ColorOrder::Bgr).invert_colors(ColorInversion::Inverted);
    let mut display = builder.init(&mut sim.delay()).unwrap();
    probe::measure(&sim, || scenes::direct(&mut display))
}

/// No ST7735 is large enough for the scenes, so it drives a GC9C01's standard commands.
fn st7735_lcd() -> Vec<Cost> {
    let sim = Simulator::new(Module::new(Chip::Gc9c01, 240, 240).round());
    let mut display = st7735_lcd::ST7735::new(sim.spi_device(), sim.dc(), sim.reset(), true, false, 240, 240);
    display.init(&mut sim.delay()).unwrap();
    probe::measure(&sim, || scenes::direct(&mut display))
}

fn main() {
    let columns = [
        ("mipidsi", mipidsi()),
        ("st7735-lcd", st7735_lcd()),
        ("4-wire", on_gc9a01(Bus::Spi4Wire, |sim| Spi4Wire::new(sim.spi_device(), sim.dc()))),
        ("3-wire", on_gc9a01(Bus::Spi3Wire, |sim| Spi3Wire::new(sim.spi_device()))),
        ("2-lane", on_gc9a01(Bus::Spi3Wire, |sim| Spi2Lane::new(sim.clone()))),
        ("QSPI", on_qspi()),
        ("8080, 8 bits", on_8080::<8>(Width::Bits8)),
        ("8080, 16 bits", on_8080::<16>(Width::Bits16)),
    ];
    println!("| Scene | {} |", columns.each_ref().map(|(name, _)| *name).join(" | "));
    println!("|---|{}", "--:|".repeat(columns.len()));
    for (row, Cost { scene, picture, .. }) in columns[2].1.iter().enumerate() {
        let cells = columns.each_ref().map(|(name, costs)| {
            let Some(cost) = costs.get(row) else { return String::new() };
            assert!(cost.picture == *picture, "{name} draws another picture of {scene}");
            format!("{} / {}", cost.bytes, cost.transactions)
        });
        println!("| {scene} | {} |", cells.join(" | "));
    }
}
