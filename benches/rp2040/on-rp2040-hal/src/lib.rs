//! The RP2040-LCD-1.28's wiring on rp2040-hal, and what this driver draws on it through any interface.
#![no_std]

use embedded_hal::spi::MODE_0;
use rp2040_bench::{SCREEN, SPI_HZ, probe, scenes};
use rp2040_hal::dma::{Channels, DMAExt};
use rp2040_hal::gpio::{FunctionSioOutput, FunctionSpi, Pin, PinState, Pins, PullDown, bank0::*};
use rp2040_hal::{Clock, Sio, Watchdog, clocks::init_clocks_and_plls, fugit::RateExtU32, pac, spi};
use tft_panel::interface::{Interface, NoPin};
use tft_panel::{Builder, format};

#[unsafe(link_section = ".boot2")]
#[used]
static BOOT2: [u8; 256] = rp2040_boot2::BOOT_LOADER_W25Q080;

const CRYSTAL_HZ: u32 = 12_000_000;

pub type Output<ID> = Pin<ID, FunctionSioOutput, PullDown>;
pub type Spi =
    spi::Spi<spi::Enabled, pac::SPI1, (Pin<Gpio11, FunctionSpi, PullDown>, Pin<Gpio10, FunctionSpi, PullDown>)>;

pub struct Board {
    pub spi: Spi,
    pub dc: Output<Gpio8>,
    pub cs: Output<Gpio9>,
    pub dma: Channels,
}

pub fn board() -> Board {
    let mut p = pac::Peripherals::take().unwrap();
    let mut watchdog = Watchdog::new(p.WATCHDOG);
    let clocks =
        init_clocks_and_plls(CRYSTAL_HZ, p.XOSC, p.CLOCKS, p.PLL_SYS, p.PLL_USB, &mut p.RESETS, &mut watchdog).unwrap();
    let pins = Pins::new(p.IO_BANK0, p.PADS_BANK0, Sio::new(p.SIO).gpio_bank0, &mut p.RESETS);
    let spi = spi::Spi::new(p.SPI1, (pins.gpio11.into_function(), pins.gpio10.into_function()));
    Board {
        spi: spi.init(&mut p.RESETS, clocks.peripheral_clock.freq(), SPI_HZ.Hz(), MODE_0),
        dc: pins.gpio8.into_push_pull_output(),
        cs: pins.gpio9.into_push_pull_output_in_state(PinState::High),
        dma: p.DMA.split(&mut p.RESETS),
    }
}

/// Times the direct scenes and `blit`.
pub fn run_tft_panel<const BUFFER: usize>(builder: Builder<impl Interface, NoPin, format::Rgb565, BUFFER>) -> ! {
    let Ok(mut display) = builder.init(&mut probe::Delay) else { panic!() };
    scenes::direct(&mut display);
    probe::timed("blit", || assert!(display.blit(&SCREEN, &scenes::PHOTO).is_ok()));
    probe::exit()
}
