//! This driver's displays, for the firmware that shows whole frames.

use crate::probe::{self, Bus, Cs, Dc, Delay, Reset};
use embassy_futures::block_on;
use embedded_hal_bus::spi::{ExclusiveDevice, NoDelay};
use tft_panel::{AsyncDisplay, Builder, Display, interface::Spi4Wire, panels};

type Interface<D> = Spi4Wire<ExclusiveDevice<Bus, Cs, D>, Dc>;

pub fn display() -> Display<Interface<NoDelay>, Reset> {
    let builder = Builder::new(Spi4Wire::new(probe::device(), probe::DC_PIN), panels::GC9A01_ROUND);
    builder.reset_pin(probe::RESET_PIN).init(&mut Delay).unwrap_or_else(|_| probe::exit(1))
}

pub fn async_display() -> AsyncDisplay<Interface<Delay>, Reset> {
    let builder = Builder::new(Spi4Wire::new(probe::async_device(), probe::DC_PIN), panels::GC9A01_ROUND);
    block_on(builder.reset_pin(probe::RESET_PIN).init_async(&mut Delay)).unwrap_or_else(|_| probe::exit(1))
}
