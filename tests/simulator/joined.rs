//! Two simulated chips on one bus. The recipes' tests draw on such a pair.

use embedded_hal::{delay::DelayNs, digital::OutputPin, spi::SpiBus};
use tft_panel::sim::{Chip, Joined, Module, Simulator};

const READ_POWER_MODE: u8 = 0x0A;
const SLEEP_OUT: u8 = 0x11;
const AWAKE: u8 = 0x10;

#[test]
fn only_the_selected_chip_hears_and_answers() {
    let chips = [(); 2].map(|()| Simulator::new(Module::new(Chip::St7735r, 128, 160)));
    let mut bus = Joined::new(chips.iter().map(Simulator::spi_bus));
    let mut selects = chips.each_ref().map(Simulator::cs);
    let mut exchange = |chip: usize, words: &mut [u8]| {
        selects[chip].set_low().unwrap();
        bus.transfer_in_place(words).unwrap();
        selects[chip].set_high().unwrap();
    };

    exchange(1, &mut [SLEEP_OUT]);
    Joined::new(chips.iter().map(Simulator::delay)).delay_ms(120);
    for (chip, expected) in [(0, 0), (1, AWAKE)] {
        let mut words = [READ_POWER_MODE, 0];
        exchange(chip, &mut words);
        assert_eq!((words[0], words[1] & AWAKE), (0xFF, expected));
        assert_eq!((chips[chip].now().as_millis(), chips[chip].violations()), (120, vec![]));
    }
}

#[test]
fn an_async_transfer_is_pending_once_before_its_words_go_out() {
    let sim = Simulator::new(Module::GC9A01_ROUND);
    let mut bus = Joined::new([sim.spi_bus()]);
    let mut write = core::pin::pin!(embedded_hal_async::spi::SpiBus::write(&mut bus, &[SLEEP_OUT]));
    assert_eq!((embassy_futures::poll_once(&mut write).is_ready(), sim.traffic().bytes), (false, 0));
    assert_eq!((embassy_futures::poll_once(&mut write).is_ready(), sim.traffic().bytes), (true, 1));
}
