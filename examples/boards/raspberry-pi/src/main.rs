//! A Raspberry Pi with a GC9A01 on spidev.

use embedded_graphics::Drawable;
use linux_embedded_hal::gpio_cdev::{Chip, LineRequestFlags};
use linux_embedded_hal::spidev::{SpiModeFlags, SpidevOptions};
use linux_embedded_hal::{CdevPin, Delay, SpidevDevice};
use std::time::{Duration, Instant};
use std::{convert::Infallible, error::Error, process::ExitCode, thread};
use tft_panel::{Builder, Renderer, WriteCost, interface::Spi4Wire, panels};
use watch::Watch;

const SPI: &str = "/dev/spidev0.0";
const GPIO: &str = "/dev/gpiochip0";
const DC: u32 = 25;
const RESET: u32 = 27;
const BACKLIGHT: u32 = 18;

/// spidev refuses a longer transaction, unless its `bufsiz` parameter is raised.
const SPIDEV_LIMIT: usize = 4096;

fn main() -> ExitCode {
    let Err(error) = show_watch();
    eprintln!("{error}");
    ExitCode::FAILURE
}

fn show_watch() -> Result<Infallible, Box<dyn Error>> {
    let mut spi = SpidevDevice::open(SPI).map_err(|error| format!("{SPI}: {error}. Is SPI turned on?"))?;
    spi.configure(&SpidevOptions::new().mode(SpiModeFlags::SPI_MODE_0).max_speed_hz(32_000_000).build())?;

    let mut chip = Chip::new(GPIO).map_err(|error| format!("{GPIO}: {error}"))?;
    let mut high_output = |line| {
        let handle = chip.get_line(line).and_then(|line| line.request(LineRequestFlags::OUTPUT, 1, "tft-panel"));
        handle.and_then(CdevPin::new).map_err(|error| format!("GPIO {line}: {error}"))
    };

    let interface = Spi4Wire::new(spi, high_output(DC)?).max_transfer(SPIDEV_LIMIT);
    let mut display = Builder::new(interface, panels::GC9A01_ROUND)
        .reset_pin(high_output(RESET)?)
        .write_cost(WriteCost::OS)
        .buffer::<SPIDEV_LIMIT>() // Each write is a system call, so fill it.
        .init(&mut Delay)?;
    let _backlight = high_output(BACKLIGHT)?;

    let mut memory = vec![0; 128 * 1024];
    let mut renderer = Renderer::new(&mut memory);
    let start = Instant::now();
    loop {
        let watch = Watch::at_micros(start.elapsed().as_micros().try_into()?);
        display.render(&mut renderer, |canvas| watch.draw(canvas))?;
        thread::sleep(Duration::from_micros(watch.until_micros()).saturating_sub(start.elapsed()));
    }
}
