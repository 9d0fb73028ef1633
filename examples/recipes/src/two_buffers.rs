//! A flush in LVGL's manner: one buffer is painted while the other is sent.

use crate::support::{film, film_bytes, shows};
use core::mem;
use embassy_futures::{block_on, join::join};
use embedded_graphics::{prelude::*, primitives::Rectangle};
use tft_panel::interface::{AsyncInterface, Spi4WireDma};
use tft_panel::sim::{Joined, Module, Simulator};
use tft_panel::{AsyncDisplay, Builder, Error, WriteCost, panels};

async fn refresh<IF: AsyncInterface>(
    display: &mut AsyncDisplay<IF>,
    [mut front, mut back]: [&mut [u8]; 2],
    areas: impl IntoIterator<Item = Rectangle>, // Each must fit in a buffer.
    mut paint: impl FnMut(&Rectangle, &mut [u8]),
) -> Result<(), Error<IF::Error>> {
    let bytes = |area: Rectangle| 2 * area.size.width as usize * area.size.height as usize;
    let mut ready = Rectangle::zero();
    for area in areas {
        // `join` polls in order, so the transfer has begun when painting starts.
        let sending = display.blit(&ready, &front[..bytes(ready)]);
        let (sent, ()) = join(sending, async { paint(&area, &mut back[..bytes(area)]) }).await;
        sent?;
        mem::swap(&mut front, &mut back);
        ready = area;
    }
    display.blit(&ready, &front[..bytes(ready)]).await
}

#[test]
fn each_strip_is_painted_while_the_one_before_is_on_its_way() {
    const MEMORY_WRITE: u8 = 0x2C;

    let sim = Simulator::new(Module::GC9A01_ROUND);
    // Its async writes are pending before they go out, as with DMA.
    let spi_bus = Joined::new([sim.spi_bus()]);
    let (dc, cs, mut delay) = (sim.dc(), sim.cs(), sim.delay());
    let mut progress = Vec::new();
    block_on(async {
        let builder = Builder::new(Spi4WireDma::new(spi_bus, dc).chip_select(cs), panels::GC9A01_ROUND);
        let mut display = builder.write_cost(WriteCost::DMA).init_async(&mut delay).await.unwrap();

        sim.clear_trace();
        sim.clear_traffic();
        let strips = (0..12).map(|nth| Rectangle::new(Point::new(0, 20 * nth), Size::new(240, 20)));
        let paint = |area: &Rectangle, buffer: &mut [u8]| {
            let begun = sim.trace().iter().filter(|entry| entry.opcode() == MEMORY_WRITE).count();
            progress.push((begun, sim.traffic().pixels as usize / (240 * 20)));
            buffer.copy_from_slice(&film_bytes(area, 0));
        };
        refresh(&mut display, [&mut [0; 9600], &mut [0; 9600]], strips, paint).await.unwrap();
    });
    assert!(shows(&sim, |point| film(point, 0)));
    let one_under_way = (0..12usize).map(|nth| (nth, nth.saturating_sub(1)));
    assert_eq!(progress, one_under_way.collect::<Vec<_>>(), "strips begun and strips finished");
}
