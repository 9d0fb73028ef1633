//! `Spi4WireDma`, on a bus that behaves as embassy-rp's does.

use crate::pixel_stream::expect_noise;
use crate::support::{specimens::*, *};
use embassy_futures::{block_on, join::join};
use embedded_graphics::pixelcolor::{Rgb565, Rgb888};
use embedded_graphics::prelude::*;
use tft_panel::interface::Spi4WireDma;
use tft_panel::sim::Pin;
use tft_panel::{AsyncDisplay, Builder, KnownChip};

/// A rig, a second display on its chip, and that display's bus.
fn start(max_transfer: Option<usize>) -> (Rig, AsyncDisplay<Spi4WireDma<HalBus, Pin, Pin>>, HalBus) {
    let rig = Setup::new(GC9A01_ROUND, Flavour::Async).start();
    let bus = HalBus::new(&rig.sim, 8, 20);
    let interface = Spi4WireDma::new(bus.clone(), rig.sim.dc()).chip_select(rig.sim.cs());
    let interface = if let Some(bytes) = max_transfer { interface.max_transfer(bytes) } else { interface };
    (rig, Builder::new(interface, GC9A01_ROUND.panel).attach_async().unwrap(), bus)
}

#[test]
fn only_pixel_writes_over_32_bytes_are_awaited() {
    let (mut rig, mut display, bus) = start(None);
    for width in [1, 16, 17] {
        let area = rectangle(100, 100 + width as i32, width, 1);
        block_on(display.fill_solid(&area, Rgb565::RED)).unwrap();
        rig.reference.apply(&Op::solid(area, Rgb888::RED));
        rig.check();
    }
    block_on(display.command(0xF0, &[0; 6])).unwrap();
    assert_eq!(block_on(display.read_id()).unwrap().chip(), Some(KnownChip::Gc9a01));
    assert_eq!(bus.state.borrow().awaited, [34]);
}

#[test]
fn the_first_poll_of_a_blit_starts_as_long_a_write_as_the_limit_allows() {
    let cases = [
        (rectangle(0, 0, 240, 20), None, 9600),
        (rectangle(0, 220, 240, 30), None, 9600),
        (rectangle(0, 0, 240, 240), None, 136 * 480),
        (rectangle(0, 0, 240, 240), Some(usize::MAX), 240 * 480),
        (rectangle(0, 0, 240, 40), Some(4096), 8 * 480),
    ];
    for (area, max_transfer, first_write) in cases {
        let (mut rig, mut display, bus) = start(max_transfer);
        let bytes = expect_noise(&mut rig, area, 1);
        let (sent, while_painting) =
            block_on(join(display.blit(&area, &bytes), async { bus.state.borrow().awaited.clone() }));
        assert_eq!((sent, while_painting), (Ok(()), vec![first_write]), "{area:?}");
        assert!(bus.state.borrow().awaited.iter().all(|&length| length <= max_transfer.unwrap_or(65_535)));
        rig.finish();
    }
}

#[test]
fn rows_after_the_first_write_of_a_blit_lose_their_corners() {
    let (mut rig, mut display, _) = start(None);
    let screen = rig.screen();
    let bytes = expect_noise(&mut rig, screen, 1);
    rig.sim.clear_traffic();
    block_on(display.blit(&screen, &bytes)).unwrap();
    // The two lower corners hide about 6,000 pixels.
    assert!(rig.sim.traffic().pixels < 240 * 240 - 5000);
    rig.finish();
}

#[test]
fn pixels_left_in_the_fifo_by_a_dropped_future_do_not_become_commands() {
    let (mut rig, mut display, bus) = start(None);
    let area = rectangle(100, 100, 20, 20);
    // As commands, these would turn the display off.
    assert_eq!(poll_at_most(1, display.blit(&area, &[0x28; 800])), None);
    assert_eq!(bus.state.borrow().fifo, [0x28; 8]);
    block_on(display.blit(&area, &expect_noise(&mut rig, area, 1))).unwrap();
    rig.excuse_cut_transfers();
    rig.finish();
}

#[test]
fn a_read_after_a_dropped_future_gets_the_right_reply() {
    let (rig, mut display, _) = start(None);
    assert_eq!(poll_at_most(1, display.blit(&rectangle(100, 100, 20, 20), &[0x28; 800])), None);
    assert_eq!(block_on(display.read_id()).unwrap().chip(), Some(KnownChip::Gc9a01));
    assert!(sent(&rig.sim).iter().all(|(opcode, _)| *opcode != 0x28));
}
