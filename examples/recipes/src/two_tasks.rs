//! Two displays on one bus, each drawn by an async task of its own.

use crate::two_displays::{Board, SharedPin, board, show_red_and_blue};
use core::cell::RefCell;
use embassy_embedded_hal::shared_bus::asynch::spi::SpiDevice;
use embassy_futures::{block_on, join::join};
use embassy_sync::{blocking_mutex::raw::NoopRawMutex, mutex::Mutex};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use tft_panel::{Builder, interface::Spi4Wire, panels};

#[test]
fn tasks_draw_at_once_with_a_dc_pin_each() {
    let (screens, Board { spi_bus, left_cs, right_cs, reset, mut delay, .. }) = board();
    let (left_dc, right_dc) = (screens[0].dc(), screens[1].dc());
    block_on(async {
        let bus = Mutex::<NoopRawMutex, _>::new(spi_bus);
        let left = Spi4Wire::new(SpiDevice::new(&bus, left_cs), left_dc);
        let right = Spi4Wire::new(SpiDevice::new(&bus, right_cs), right_dc);
        let mut left = Builder::new(left, panels::GC9A01_ROUND).reset_pin(reset).init_async(&mut delay).await.unwrap();
        let mut right = Builder::new(right, panels::GC9A01_ROUND).init_async(&mut delay).await.unwrap();
        let results = join(left.clear(Rgb565::RED), right.clear(Rgb565::BLUE)).await;

        assert_eq!(results, (Ok(()), Ok(())));
    });
    assert_eq!(show_red_and_blue(&screens), [true, true]);
}

#[test]
fn tasks_that_share_dc_spoil_the_pictures_unless_they_take_turns() {
    let (screens, Board { spi_bus, left_cs, right_cs, dc, reset, mut delay }) = board();
    let (bus, dc) = (Mutex::<NoopRawMutex, _>::new(spi_bus), RefCell::new(dc));
    let [left, right] = [left_cs, right_cs].map(|cs| Spi4Wire::new(SpiDevice::new(&bus, cs), SharedPin(&dc)));
    block_on(async {
        let mut left = Builder::new(left, panels::GC9A01_ROUND).reset_pin(reset).init_async(&mut delay).await.unwrap();
        let mut right = Builder::new(right, panels::GC9A01_ROUND).init_async(&mut delay).await.unwrap();

        let turn = Mutex::<NoopRawMutex, ()>::new(());
        let left_task = async {
            let _turn = turn.lock().await;
            left.clear(Rgb565::RED).await
        };
        let right_task = async {
            let _turn = turn.lock().await;
            right.clear(Rgb565::BLUE).await
        };
        let results = join(left_task, right_task).await;

        assert_eq!((results, show_red_and_blue(&screens)), ((Ok(()), Ok(())), [true, true]));

        left.clear(Rgb565::BLACK).await.unwrap();
        right.clear(Rgb565::BLACK).await.unwrap();
        let results = join(left.clear(Rgb565::RED), right.clear(Rgb565::BLUE)).await;
        assert_eq!(results, (Ok(()), Ok(())));
        assert_ne!(show_red_and_blue(&screens), [true, true]);
    });
}
