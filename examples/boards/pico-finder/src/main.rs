//! Steps through the finder's cards on a Pico and a 4-wire SPI module.

#![no_std]
#![no_main]

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::InputPin;
use embedded_hal::spi::MODE_0;
use finder::{Card, Controller, Finder};
use panic_halt as _;
use rp2040_hal::gpio::{FunctionSpi, PinState, Pins};
use rp2040_hal::{Clock, Sio, Spi, Timer, Watchdog, clocks::init_clocks_and_plls, fugit::RateExtU32, pac};
use tft_panel::interface::Spi4WireBus;

/// There is no default, since one chip's init sequence can harm another.
const CHIP: Controller =
    Controller::named(env!("CHIP", "name the module's chip, as in `CHIP=ST7735R cargo run --release`"))
        .expect("CHIP must be a chip from docs/chips.md, such as ST7789 or GC9A01");

const CARD_MS: u32 = 4000;
const POLL_MS: u32 = 20;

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

    let (mut choose, mut hold) = (pins.gpio14.into_pull_up_input(), pins.gpio15.into_pull_up_input());
    // On from the start, so that a dark screen means a wrong preset or wiring.
    let _backlight = pins.gpio13.into_push_pull_output_in_state(PinState::High);
    let cs = pins.gpio9.into_push_pull_output_in_state(PinState::High);
    let bus = (pins.gpio11.into_function::<FunctionSpi>(), pins.gpio10.into_function::<FunctionSpi>());
    // 10 MHz is the most that the slowest of the chips allows. For a module without a CS pin, change the mode to 3.
    let spi = Spi::<_, _, _, 8>::new(p.SPI1, bus).init(&mut p.RESETS, clocks.peripheral_clock.freq(), 10.MHz(), MODE_0);
    let interface = Spi4WireBus::new(spi, pins.gpio8.into_push_pull_output()).chip_select(cs);

    let mut finder = Finder::for_controller(CHIP, interface, pins.gpio12.into_push_pull_output());
    'cards: loop {
        finder.show(&mut timer).unwrap();
        let mut left_ms = CARD_MS;
        while left_ms > 0 || hold.is_low().unwrap() {
            if choose.is_low().unwrap() && !matches!(finder.card(), Card::Question(_)) {
                finder.choose();
                continue 'cards;
            }
            timer.delay_ms(POLL_MS);
            left_ms = left_ms.saturating_sub(POLL_MS);
        }
        finder.advance();
    }
}
