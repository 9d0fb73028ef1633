//! A Pico with an ST7735 module: async SPI with DMA, and the display owned by a task.

#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_rp::gpio::{Level, Output};
use embassy_rp::peripherals::{DMA_CH0, SPI1};
use embassy_rp::spi::{self, Async, Spi};
use embassy_rp::{bind_interrupts, dma};
use embassy_sync::{blocking_mutex::raw::ThreadModeRawMutex, signal::Signal};
use embassy_time::{Delay, Instant, Timer};
use embedded_graphics::Drawable;
use panic_halt as _;
use tft_panel::interface::Spi4WireDma;
use tft_panel::{AsyncDisplay, Builder, Panel, Renderer, WriteCost, panels};
use watch::Watch;

/// ST7735 modules differ: see the README.
const PANEL: Panel = panels::ST7735_GREEN_TAB;

type Pin = Output<'static>;
type Screen = AsyncDisplay<Spi4WireDma<Spi<'static, SPI1, Async>, Pin, Pin>, Pin>;

/// What to show next. If the screen falls behind, it skips to the newest.
static SCENE: Signal<ThreadModeRawMutex, Watch> = Signal::new();

bind_interrupts!(struct Irqs {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
});

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    let p = embassy_rp::init(Default::default());

    let cs = Output::new(p.PIN_9, Level::High);
    let dc = Output::new(p.PIN_8, Level::Low);
    let reset = Output::new(p.PIN_12, Level::Low);
    let mut backlight = Output::new(p.PIN_13, Level::Low);
    let mut config = spi::Config::default();
    // The fastest that divides 125 MHz and is within the datasheet's 15.15 MHz.
    config.frequency = 12_500_000;
    let spi = Spi::new_txonly(p.SPI1, p.PIN_10, p.PIN_11, p.DMA_CH0, Irqs, config);

    let interface = Spi4WireDma::new(spi, dc).chip_select(cs);
    // Starting DMA takes about 6 µs, in which this slow bus sends 10 bytes. At 62.5 MHz it would be `WriteCost::DMA`.
    let builder = Builder::new(interface, PANEL).reset_pin(reset).write_cost(WriteCost::bytes(10));
    let display = builder.init_async(&mut Delay).await.unwrap();
    backlight.set_high();
    spawner.spawn(show(display).unwrap());

    loop {
        let watch = Watch::at_micros(Instant::now().as_micros());
        SCENE.signal(watch);
        Timer::at(Instant::from_micros(watch.until_micros())).await;
    }
}

#[embassy_executor::task]
async fn show(mut display: Screen) {
    let mut memory = [0; 24 * 1024];
    let mut renderer = Renderer::new(&mut memory);
    loop {
        let watch = SCENE.wait().await;
        display.render(&mut renderer, |canvas| watch.draw(canvas)).await.unwrap();
    }
}
