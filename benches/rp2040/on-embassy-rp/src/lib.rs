//! The RP2040-LCD-1.28's wiring on embassy-rp with DMA, and what this driver draws on it through any interface.
#![no_std]

use embassy_futures::join::join;
use embassy_rp::gpio::{Level, Output};
use embassy_rp::peripherals::{DMA_CH0, SPI1};
use embassy_rp::spi::{self, Async, Spi};
use embassy_rp::{bind_interrupts, dma};
use embassy_time::Delay;
use embedded_graphics::{prelude::*, primitives::Rectangle};
use rp2040_bench::{CLEAR_COLOR, SCREEN, SPI_HZ, probe, scenes};
use tft_panel::interface::{AsyncInterface, NoPin};
use tft_panel::{Builder, format};

bind_interrupts!(struct Irqs {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
});

pub struct Board {
    pub spi: Spi<'static, SPI1, Async>,
    pub dc: Output<'static>,
    pub cs: Output<'static>,
}

pub fn board() -> Board {
    let p = embassy_rp::init(Default::default());
    let mut config = spi::Config::default();
    config.frequency = SPI_HZ;
    Board {
        spi: Spi::new_txonly(p.SPI1, p.PIN_10, p.PIN_11, p.DMA_CH0, Irqs, config),
        dc: Output::new(p.PIN_8, Level::Low),
        cs: Output::new(p.PIN_9, Level::High),
    }
}

/// Paints the screen in strips, each while the one before it is being shown.
pub async fn strips<E>(mut show: impl AsyncFnMut(Rectangle, &[u8]) -> Result<(), E>) -> Result<(), E> {
    const ROWS: usize = 20;
    const BYTES: usize = 240 * ROWS * 2;
    let paint = |strip: usize, bytes: &mut [u8; BYTES]| {
        let photo = scenes::PHOTO.iter().skip(strip * BYTES);
        bytes.iter_mut().zip(photo).for_each(|(byte, original)| *byte = !original);
    };
    let (mut front, mut back) = (&mut [0; BYTES], &mut [0; BYTES]);
    paint(0, front);
    for strip in 0..240 / ROWS {
        let area = Rectangle::new(Point::new(0, (strip * ROWS) as i32), Size::new(240, ROWS as u32));
        join(show(area, front), async { paint(strip + 1, back) }).await.0?;
        core::mem::swap(&mut front, &mut back);
    }
    Ok(())
}

/// Times `clear`, `blit` and `strips`.
pub async fn run_tft_panel<const BUFFER: usize>(
    builder: Builder<impl AsyncInterface, NoPin, format::Rgb565, BUFFER>,
) -> ! {
    let Ok(mut display) = builder.init_async(&mut Delay).await else { panic!() };
    probe::timed_async("clear", display.clear(CLEAR_COLOR)).await;
    probe::timed_async("blit", display.blit(&SCREEN, &scenes::PHOTO)).await;
    probe::timed_async("strips", strips(async |area, bytes| display.blit(&area, bytes).await)).await;
    probe::exit()
}
