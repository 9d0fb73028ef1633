//! The trace, the traffic counts and stored pictures.

use embassy_futures::block_on;
use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use embedded_hal_async::{delay::DelayNs, spi::SpiDevice};
use tft_panel::sim::{Chip, Picture, Simulator};

use crate::host::*;

#[test]
fn the_trace_has_a_line_for_each_command() {
    let sim = running(plain(Chip::Gc9a01));
    sim.clear_trace();
    sim.fill(1, 2, 3, 1, RED);
    sim.run("wait 5; EB 14");
    let expected = [
        "   120.000 ms  2A CASET 00 01 00 03",
        "   120.000 ms  2B RASET 00 02 00 02",
        "   120.000 ms  2C RAMWR 3 pixels",
        "   125.000 ms  EB (vendor) 14",
    ];
    assert_eq!(sim.trace().to_string().lines().collect::<Vec<_>>(), expected);
}

#[test]
fn traffic_counts_what_the_selected_chip_heard() {
    let sim = running(plain(Chip::Gc9a01));
    sim.clear_traffic();
    sim.fill(0, 0, 2, 2, RED);
    sim.fill(1, 1, 1, 1, RED);
    embedded_hal::spi::SpiBus::write(&mut sim.spi_bus(), &[0u8; 9]).unwrap();
    let traffic = sim.traffic();
    assert_eq!(
        [traffic.transactions, traffic.bytes, traffic.clocks, traffic.commands, traffic.pixels],
        [12, 32, 256, 6, 5]
    );
    assert_eq!(sim.most_writes_to_one_pixel(), 2);
}

#[test]
fn the_async_traits_reach_the_same_chip_from_another_thread() {
    let sim = Simulator::new(plain(Chip::Gc9a01));
    let (mut spi, mut delay) = (sim.spi_device(), sim.delay());
    let task = async move {
        delay.delay_ms(7).await;
        spi.write(&[0x11u8]).await.unwrap();
    };
    std::thread::spawn(|| block_on(task)).join().unwrap();
    assert_eq!((sim.trace()[0].opcode(), sim.trace()[0].time().as_millis()), (0x11, 7));
}

#[test]
fn a_picture_survives_a_png_and_says_where_another_differs() {
    let sim = running(plain(Chip::Gc9a01).round());
    sim.fill(100, 50, 20, 20, [0x8A, 0xA3]);
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("simulator-round-trip.png");
    sim.picture().save_png(&path).unwrap();
    let stored = Picture::load_png(&path).unwrap();
    assert_eq!((stored.difference(&sim.picture()), stored.pixel(Point::zero())), (None, None));

    sim.fill(30, 120, 2, 3, RED);
    let difference = sim.picture().difference(&stored).unwrap();
    assert_eq!(
        difference.to_string(),
        "6 pixels differ within 2x3 at (30, 120); the first, at (30, 120), is #FF0000 against #000000"
    );
    assert_eq!(difference.picture().pixel(Point::new(31, 122)), Some(Rgb888::MAGENTA));
    assert!(Picture::load_png(file!()).is_err());
}
