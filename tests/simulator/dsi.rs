//! The GC9C01's DSI packets, written out as its datasheet has them.

use embedded_hal::{digital::OutputPin, spi::SpiDevice};
use tft_panel::sim::{Bus, Chip, Simulator, Violation};

use crate::host::*;

/// Sends everything in long packets, as the datasheet allows.
struct LongPackets(Simulator);

impl Host for LongPackets {
    fn sim(&self) -> &Simulator {
        &self.0
    }

    fn send(&self, opcode: u8, data: &[u8]) {
        self.0.dsi_packet(0x39, &[&[opcode], data].concat());
    }
}

/// Lit, in RGB565, with a window of two pixels.
fn lit() -> Simulator {
    let host = LongPackets(Simulator::with_bus(plain(Chip::Gc9c01), Bus::Dsi));
    host.run("3A 55");
    host.switch_on();
    host.window(0, 0, 2, 1);
    host.0.clear_trace();
    host.0.clear_traffic();
    host.0
}

#[test]
fn each_kind_of_write_carries_its_command_and_counts_its_header_and_footer() {
    let sim = lit();
    sim.dsi_packet(0x05, &[0x10, 0x00]);
    sim.advance(core::time::Duration::from_millis(120));
    sim.dsi_packet(0x15, &[0x3A, 0x66]);
    sim.dsi_packet(0x39, &[0x2A, 0x00, 0x12, 0x01, 0x01]);
    let commands: Vec<_> = sim.trace().iter().map(|entry| (entry.opcode(), entry.parameters().to_vec())).collect();
    assert_eq!(commands, [(0x10, vec![]), (0x3A, vec![0x66]), (0x2A, vec![0x00, 0x12, 0x01, 0x01])]);
    let traffic = sim.traffic();
    assert_eq!((traffic.transactions, traffic.bytes, traffic.clocks), (3, 4 + 4 + 11, 4 * 19));
    assert_eq!(sim.violations(), []);
}

#[test]
fn pixels_carry_on_under_3c_and_start_again_under_2c() {
    for (second, row) in [(0x3C, [[63, 0, 0], [0, 63, 0]]), (0x2C, [[0, 63, 0], [0, 0, 63]])] {
        let sim = lit();
        sim.dsi_packet(0x39, &[0x2C, 0x00, 0x1F, 0x00, 0x1F]);
        sim.dsi_packet(0x39, &[0x2C, 0xF8, 0x00]);
        sim.dsi_packet(0x39, &[second, 0x07, 0xE0]);
        assert_eq!(top_row(&sim, 2), row);
    }
}

#[test]
fn a_packet_may_end_in_padding_but_not_inside_a_pixel() {
    for (format, bytes, splits) in [(0x03, 2, false), (0x03, 1, true), (0x55, 3, true), (0x66, 4, true)] {
        let sim = lit();
        sim.dsi_packet(0x15, &[0x3A, format]);
        sim.dsi_packet(0x39, &[0x2C, 0, 0, 0, 0][..=bytes]);
        assert_eq!(sim.violations(), Vec::from_iter(splits.then_some(Violation::SplitPixel)), "{format:02X}h");
    }
}

#[test]
fn fillers_and_other_channels_do_nothing() {
    let sim = lit();
    sim.dsi_packet(0x09, &[0x89, 0x23, 0x12, 0xA2, 0xE2]);
    sim.dsi_packet(0x08, &[0x0F, 0x0F]);
    sim.dsi_packet(0x45, &[0x28, 0x00]);
    assert_eq!((sim.trace().len(), sim.violations()), (0, vec![]));
}

#[test]
fn a_bad_packet_is_named_and_ignored() {
    let too_long = vec![0x2C; 65_536];
    // A generic write and a video packet, and then data that does not suit its type.
    let packets: [(u8, &[u8]); 7] = [
        (0x29, &[0x28]),
        (0x0E, &[0, 0]),
        (0x05, &[0x28, 1]),
        (0x15, &[0x3A]),
        (0x06, &[0xDA, 1]),
        (0x39, &[]),
        (0x39, &too_long),
    ];
    for (identifier, data) in packets {
        let sim = lit();
        sim.dsi_packet(identifier, data);
        assert_eq!((sim.trace().len(), sim.violations()), (0, vec![Violation::BadDsiPacket { identifier }]));
    }
}

#[test]
fn a_read_needs_a_return_size_since_reset_and_has_no_dummy_byte() {
    let sim = lit();
    let read = |opcode| sim.dsi_packet(0x06, &[opcode, 0]);
    assert_eq!(read(0xDB), []);
    sim.dsi_packet(0x37, &[1, 0]);
    // Booster on, awake, normal mode and display on; and then the format.
    assert_eq!([0xDA, 0xDB, 0xDC, 0x0A, 0x0C].map(read), [[0x00], [0x9C], [0x01], [0x9C], [0x55]]);
    sim.dsi_packet(0x37, &[0, 0]);
    assert_eq!(read(0xDB), []);
    sim.pulse_reset(10);
    assert_eq!(read(0xDC), []);
    assert_eq!(sim.violations(), [0xDB, 0xDC].map(|opcode| Violation::BadDsiRead { opcode }));
}

#[test]
fn the_long_reads_are_not_on_dsi() {
    for opcode in [0x04, 0x09, 0x45] {
        let sim = lit();
        sim.dsi_packet(0x37, &[4, 0]);
        assert_eq!(
            (sim.dsi_packet(0x06, &[opcode, 0]), sim.violations()),
            (vec![], vec![Violation::BadDsiRead { opcode }])
        );
    }
}

#[test]
fn only_a_gc9c01_that_is_strapped_for_it_and_out_of_reset_hears_dsi() {
    for chip in [Chip::Gc9a01, Chip::Gc9302, Chip::Gc9308, Chip::St7735r] {
        assert_eq!(
            Simulator::with_bus(plain(chip), Bus::Dsi).violations(),
            [Violation::UnsupportedBus { bus: Bus::Dsi }]
        );
    }
    let (on_spi, on_dsi, in_reset) = (Simulator::new(plain(Chip::Gc9c01)), lit(), lit());
    on_spi.dsi_packet(0x05, &[0x11, 0]);
    on_dsi.spi_device().write(&[0x11u8]).unwrap();
    for sim in [on_spi, on_dsi] {
        assert_eq!((sim.trace().len(), sim.violations()), (0, vec![Violation::WrongBus]));
    }
    in_reset.reset().set_low().unwrap();
    in_reset.dsi_packet(0x05, &[0x11, 0]);
    assert_eq!(in_reset.trace().len(), 0);
}
