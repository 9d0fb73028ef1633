//! The TE pin in virtual time.

use embassy_futures::{block_on, poll_once};
use embedded_hal::digital::InputPin;
use embedded_hal_async::digital::Wait;
use tft_panel::sim::{Chip, Simulator};

use crate::host::*;

/// The microseconds of the next rising edge and of the falling edge after it.
fn pulse(sim: &Simulator) -> (u128, u128) {
    block_on(sim.te().wait_for_rising_edge()).unwrap();
    let rose = sim.now().as_micros();
    assert!(sim.te().is_high().unwrap());
    block_on(sim.te().wait_for_low()).unwrap();
    (rose, sim.now().as_micros())
}

fn pulsing(script: &str) -> Simulator {
    pulsing_on(Chip::Gc9a01, script)
}

fn pulsing_on(chip: Chip, script: &str) -> Simulator {
    let sim = running(plain(chip));
    sim.run(script);
    sim
}

#[test]
fn te_pulses_for_over_a_millisecond_at_sixty_hertz() {
    let sim = pulsing("35");
    let (first, second) = (pulse(&sim), pulse(&sim));
    assert!((1_000..2_000).contains(&(first.1 - first.0)));
    assert!((16_600..16_700).contains(&(second.0 - first.0)));
}

#[test]
fn the_tear_line_counts_the_first_row_as_eight() {
    let (_, end_of_blanking) = pulse(&pulsing("35 00"));
    let sim = pulsing("44 00 08");
    assert_eq!(pulse(&sim).0, end_of_blanking);
}

#[test]
fn other_chips_count_the_tear_line_through_their_back_porch() {
    for (chip, script) in [
        (Chip::St7789, "44 00 0C"),
        (Chip::St7789, "B2 20 0C 00 33 33; 44 00 20"),
        (Chip::Ili9341, "44 00 02"),
        (Chip::St7796, "44 00 02"),
        (Chip::Gc9107, "44 09"),
        (Chip::Gc9d01, "44 00 08"),
        // The second of these is ignored, because TE is on by then.
        (Chip::Ili9486, "44 00 02; 44 00 80"),
    ] {
        let (_, end_of_blanking) = pulse(&pulsing_on(chip, "35 00"));
        assert_eq!(pulse(&pulsing_on(chip, script)).0, end_of_blanking, "{chip:?}");
    }
}

#[test]
fn mode_one_adds_a_pulse_for_each_row_but_needs_te_off_first() {
    let pulses_in_a_frame = |script| {
        let sim = pulsing(script);
        let start = pulse(&sim).0;
        (1..).find(|_| pulse(&sim).0 - start > 16_650)
    };
    assert_eq!(pulses_in_a_frame("35 01"), Some(241));
    assert_eq!(pulses_in_a_frame("35 00; 35 01"), Some(1));
}

#[test]
fn the_pulse_can_be_negative() {
    let (rose, fell) = pulse(&pulsing("BA 80; 35 00"));
    assert!(fell - rose > 15_000);
}

#[test]
fn a_wait_never_ends_while_te_is_off_or_the_chip_asleep() {
    for script in ["35 00; 34", "35 00; 10"] {
        let sim = pulsing(script);
        let before = sim.now();
        assert!(poll_once(sim.te().wait_for_rising_edge()).is_pending());
        assert_eq!(sim.now(), before);
    }
}
