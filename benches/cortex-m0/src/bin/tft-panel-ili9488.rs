//! This driver with its default buffer, on an ILI9488, drawing `Rgb565` and sending 18-bit colour.
#![no_std]
#![no_main]

use cortex_m0_bench::{probe, scenes};
use tft_panel::{Builder, format, interface::Spi4Wire, panels};

#[cortex_m_rt::entry]
fn main() -> ! {
    let builder = Builder::new(Spi4Wire::new(probe::device(), probe::DC_PIN), panels::ILI9488_320X480)
        .format(format::Rgb565As666);
    let Ok(mut display) = builder.reset_pin(probe::RESET_PIN).init(&mut probe::Delay) else { probe::exit(1) };
    scenes::direct(&mut display);
    probe::exit(0)
}
