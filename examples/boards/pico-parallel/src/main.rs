//! A Pico with a GC9302 or GC9308 on an 8-bit 8080 bus, whose data lines are set by one register write.

#![no_std]
#![no_main]

mod bus;

use bus::{DataLines, PacedStrobe};
use embedded_graphics::Drawable;
use panic_halt as _;
use rp2040_hal::gpio::{PinState, Pins};
use rp2040_hal::{Sio, Timer, Watchdog, clocks::init_clocks_and_plls, pac};
use tft_panel::interface::{Parallel, Protocol};
use tft_panel::{Builder, Panel, Renderer, WriteCost, panels};
use watch::Watch;

/// For a GC9308, use `panels::GC9308_320X240`.
const PANEL: Panel = panels::GC9302_240X320;

#[unsafe(link_section = ".boot2")]
#[used]
static BOOT2: [u8; 256] = rp2040_boot2::BOOT_LOADER_W25Q080;

const CRYSTAL_HZ: u32 = 12_000_000;

#[rp2040_hal::entry]
fn main() -> ! {
    let mut p = pac::Peripherals::take().unwrap();
    let mut watchdog = Watchdog::new(p.WATCHDOG);
    let clocks =
        init_clocks_and_plls(CRYSTAL_HZ, p.XOSC, p.CLOCKS, p.PLL_SYS, p.PLL_USB, &mut p.RESETS, &mut watchdog).unwrap();
    let mut timer = Timer::new(p.TIMER, &mut p.RESETS, &clocks);
    let pins = Pins::new(p.IO_BANK0, p.PADS_BANK0, Sio::new(p.SIO).gpio_bank0, &mut p.RESETS);

    // CS goes high first, so that the chip does not take WR's first rise for a write.
    let cs = pins.gpio9.into_push_pull_output_in_state(PinState::High);
    let wr = PacedStrobe(pins.gpio10.into_push_pull_output_in_state(PinState::High));
    let dc = pins.gpio8.into_push_pull_output();
    let reset = pins.gpio12.into_push_pull_output();
    let port = DataLines::new([
        pins.gpio0.into_push_pull_output().into_dyn_pin(),
        pins.gpio1.into_push_pull_output().into_dyn_pin(),
        pins.gpio2.into_push_pull_output().into_dyn_pin(),
        pins.gpio3.into_push_pull_output().into_dyn_pin(),
        pins.gpio4.into_push_pull_output().into_dyn_pin(),
        pins.gpio5.into_push_pull_output().into_dyn_pin(),
        pins.gpio6.into_push_pull_output().into_dyn_pin(),
        pins.gpio7.into_push_pull_output().into_dyn_pin(),
    ]);

    let interface = Parallel::new(Protocol::Intel8080I, port, dc, wr).chip_select(cs);
    let mut display =
        Builder::new(interface, PANEL).reset_pin(reset).write_cost(WriteCost::POLLED).init(&mut timer).unwrap();

    let mut memory = [0; 32 * 1024];
    let mut renderer = Renderer::new(&mut memory);
    loop {
        let watch = Watch::at_micros(timer.get_counter().ticks());
        display.render(&mut renderer, |canvas| watch.draw(canvas)).unwrap();
        while timer.get_counter().ticks() < watch.until_micros() {}
    }
}
