//! The Pimoroni Pico Display: an ST7789 on SPI with DMA, animated through `render`.

#![no_std]
#![no_main]

use embedded_hal::{digital::OutputPin, spi::MODE_0};
use panic_halt as _;
use rp2040_hal::dma::DMAExt;
use rp2040_hal::gpio::{FunctionSpi, PinState, Pins};
use rp2040_hal::{Clock, Sio, Spi, Timer, Watchdog, clocks::init_clocks_and_plls, fugit::RateExtU32, pac};
use tft_panel::{Builder, Renderer, Rotation, WriteCost, panels};
use tft_panel_rp2040::{Buffer, SpiDma};
use watch::Watch;

#[unsafe(link_section = ".boot2")]
#[used]
static BOOT2: [u8; 256] = rp2040_boot2::BOOT_LOADER_W25Q080;

const CRYSTAL_HZ: u32 = 12_000_000;

#[rp2040_hal::entry]
fn main() -> ! {
    // `entry` turns this into a `&'static mut`.
    static mut DMA_BUFFER: Buffer = Buffer::new();

    let mut p = pac::Peripherals::take().unwrap();
    let mut watchdog = Watchdog::new(p.WATCHDOG);
    let clocks =
        init_clocks_and_plls(CRYSTAL_HZ, p.XOSC, p.CLOCKS, p.PLL_SYS, p.PLL_USB, &mut p.RESETS, &mut watchdog).unwrap();
    let mut timer = Timer::new(p.TIMER, &mut p.RESETS, &clocks);
    let pins = Pins::new(p.IO_BANK0, p.PADS_BANK0, Sio::new(p.SIO).gpio_bank0, &mut p.RESETS);

    let cs = pins.gpio17.into_push_pull_output_in_state(PinState::High);
    let dc = pins.gpio16.into_push_pull_output();
    let mut backlight = pins.gpio20.into_push_pull_output();
    let (mosi, sck) = (pins.gpio19.into_function::<FunctionSpi>(), pins.gpio18.into_function::<FunctionSpi>());
    let spi = Spi::<_, _, _, 8>::new(p.SPI0, (mosi, sck));
    let spi = spi.init(&mut p.RESETS, clocks.peripheral_clock.freq(), 62_500.kHz(), MODE_0);

    // No GPIO drives the display's reset line, so init sends a software reset.
    let interface = SpiDma::new(spi, dc, cs, p.DMA.split(&mut p.RESETS).ch0, DMA_BUFFER);
    let mut display = Builder::new(interface, panels::ST7789_135X240)
        .rotation(Rotation::Deg90)
        .write_cost(WriteCost::POLLED) // `SpiDma` feeds short writes to the FIFO itself.
        .init(&mut timer)
        .unwrap();
    backlight.set_high().unwrap();

    let mut memory = [0; 10 * 1024];
    let mut renderer = Renderer::new(&mut memory);
    loop {
        let watch = Watch::at_micros(timer.get_counter().ticks());
        display.render(&mut renderer, |canvas| watch.draw(canvas)).unwrap();
        while timer.get_counter().ticks() < watch.until_micros() {}
    }
}
