//! Drops a `clear` while DMA is sending it, and clears again, on each 4-wire interface. `check.mjs` judges the wire.
#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_futures::select::{Either, select};
use embassy_time::{Delay, Timer};
use embedded_graphics::pixelcolor::Rgb565;
use embedded_hal_bus::spi::ExclusiveDevice;
use on_embassy_rp::Board;
use rp2040_bench::{CLEAR_COLOR, probe};
use tft_panel::interface::{AsyncInterface, Spi4Wire, Spi4WireBus, Spi4WireDma};
use tft_panel::{Builder, Panel, WriteCost, models::Gc9a01};

/// The middle of the screen, which is quick to clear on a slow bus.
const PANEL: Panel = Panel::new::<Gc9a01>(48, 48).offset(96, 96);
/// Both of its bytes are 28h, which turns the display off if it is taken for a command.
const DISPLAY_OFF: Rgb565 = Rgb565::new(5, 1, 8);
/// They fall at different places within a write.
const MICROS_BEFORE_DROP: [u64; 3] = [1000, 1417, 6345];

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let Board { mut spi, mut dc, mut cs } = on_embassy_rp::board();
    // Slow, so that the FIFO still holds pixels when the next call starts.
    spi.set_frequency(1_000_000);

    let builder = Builder::new(Spi4WireDma::new(&mut spi, &mut dc).chip_select(&mut cs), PANEL);
    let Ok(mut display) = builder.init_async(&mut Delay).await else { panic!() };
    probe::timed_async("undisturbed", display.clear(CLEAR_COLOR)).await;

    drop_and_clear("Spi4WireDma", Spi4WireDma::new(&mut spi, &mut dc).chip_select(&mut cs)).await;
    drop_and_clear("Spi4WireBus", Spi4WireBus::new(&mut spi, &mut dc).chip_select(&mut cs)).await;
    let Ok(device) = ExclusiveDevice::new(spi, cs, Delay);
    drop_and_clear("Spi4Wire", Spi4Wire::new(device, dc)).await;
    probe::exit()
}

async fn drop_and_clear(name: &str, interface: impl AsyncInterface) {
    let builder = Builder::new(interface, PANEL).write_cost(WriteCost::DMA);
    let Ok(mut display) = builder.attach_async() else { panic!() };
    for micros in MICROS_BEFORE_DROP {
        let scene = async {
            let first = select(display.clear(DISPLAY_OFF), Timer::after_micros(micros)).await;
            assert!(matches!(first, Either::Second(())), "the timer must come first");
            display.clear(CLEAR_COLOR).await
        };
        probe::timed_async(name, scene).await;
    }
}
