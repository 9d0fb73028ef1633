//! 8080 and 6800 buses, with words from the datasheets' packing tables.

use embedded_hal::digital::{InputPin, OutputPin};
use tft_panel::sim::{Bus, Chip, Simulator, Width::*};

use crate::host::*;

/// Red 101010, green 110011 and blue 000111, then their complement.
const PIXELS: [[u8; 3]; 2] = [[0x2A, 0x33, 0x07], [0x15, 0x0C, 0x38]];

struct Parallel {
    sim: Simulator,
    is_6800: bool,
    command_line: u8,
}

impl Parallel {
    fn new(chip: Chip, bus: Bus) -> Self {
        let command_line = match bus {
            Bus::Parallel8080II(Bits8 | Bits9) => 10,
            Bus::Parallel8080II(_) => 1,
            _ => 0,
        };
        let sim = Simulator::with_bus(plain(chip), bus);
        let host = Self { sim, is_6800: matches!(bus, Bus::Parallel6800(_)), command_line };
        host.switch_on();
        host.window(0, 0, 2, 1);
        host
    }

    fn write(&self, lines: u32) {
        self.sim.set_data(lines);
        if self.is_6800 {
            self.sim.read_write().set_low().unwrap();
            self.sim.enable().set_high().unwrap();
            self.sim.enable().set_low().unwrap();
        } else {
            self.sim.wr().set_low().unwrap();
            self.sim.wr().set_high().unwrap();
        }
    }

    fn read(&self) -> u32 {
        self.sim.read_write().set_high().unwrap();
        self.sim.rd().set_state(self.is_6800.into()).unwrap();
        let lines = self.sim.data();
        self.sim.rd().set_state((!self.is_6800).into()).unwrap();
        lines
    }

    fn draw(&self, setting: &str, words: &[u32]) -> Vec<[u8; 3]> {
        self.run(setting);
        self.send(0x2C, &[]);
        words.iter().for_each(|&word| self.write(word));
        self.send(0x13, &[]);
        assert_eq!(self.sim.violations(), []);
        top_row(&self.sim, 2)
    }

    fn reply(&self, opcode: u8, length: usize) -> Vec<u32> {
        self.send(opcode, &[]);
        self.read();
        (0..length).map(|_| self.read()).collect()
    }
}

impl Host for Parallel {
    fn sim(&self) -> &Simulator {
        &self.sim
    }

    fn send(&self, opcode: u8, data: &[u8]) {
        self.sim.dc().set_low().unwrap();
        self.write(u32::from(opcode) << self.command_line);
        self.sim.dc().set_high().unwrap();
        data.iter().for_each(|&byte| self.write(u32::from(byte) << self.command_line));
    }
}

#[test]
fn rgb666_is_written_and_read_back_at_every_width() {
    let bytes = [0xA8, 0xCC, 0x1C, 0x54, 0x30, 0xE0];
    let nines = [0x156, 0x0C7, 0x0A9, 0x138];
    let sixteens = [0xA8CC, 0x1C54, 0x30E0];
    let eighteens = [0x2ACC7, 0x15338];
    for (width, words, variant_two) in [
        (Bits8, &bytes[..], &bytes.map(|word| word << 10)[..]),
        (Bits9, &nines, &nines.map(|word| word << 9)),
        (Bits16, &sixteens, &[0x2A198, 0x070A8, 0x0C1C0]),
        (Bits18, &eighteens, &eighteens),
    ] {
        for (chip, bus, words) in [
            (Chip::Gc9302, Bus::Parallel8080I(width), words),
            (Chip::Gc9302, Bus::Parallel8080II(width), variant_two),
            (Chip::St7735r, Bus::Parallel6800(width), words),
        ] {
            let host = Parallel::new(chip, bus);
            assert_eq!(host.draw("3A 66", words), PIXELS, "{bus:?}");
            assert_eq!(host.reply(0x2E, words.len()), words, "{bus:?}");
        }
    }
}

#[test]
fn mdt_selects_the_other_sixteen_bit_packings() {
    let host = Parallel::new(Chip::Gc9302, Bus::Parallel8080I(Bits16));
    for (setting, words) in [
        ("F6 01 01 00", [0xA8CC, 0x1C00, 0x5430, 0xE000]),
        ("F6 01 02 00", [0xAB31, 0xC000, 0x54CE, 0x0000]),
        ("F6 01 03 00", [0x0002, 0xACC7, 0x0001, 0x5338]),
    ] {
        assert_eq!(host.draw(setting, &[0; 4]), [[0; 3]; 2]);
        assert_eq!(host.draw(setting, &words), PIXELS, "{setting}");
    }
}

#[test]
fn shallower_formats_take_one_word_on_wide_buses() {
    let red_then_blue = [[63, 0, 0], [0, 0, 63]];
    for (chip, bus, setting, words) in [
        (Chip::Gc9a01, Bus::Parallel8080II(Bits18), "3A 55", [0x3F800, 0x3001F]),
        (Chip::Gc9308, Bus::Parallel8080II(Bits16), "3A 55", [0xF8 << 10, 0x1F << 1]),
        (Chip::St7735r, Bus::Parallel8080I(Bits16), "3A 03", [0xFF00, 0xF00F]),
    ] {
        assert_eq!(Parallel::new(chip, bus).draw(setting, &words), red_then_blue, "{bus:?}");
    }
}

#[test]
fn registers_answer_on_the_command_lines_after_one_dummy() {
    assert_eq!(Parallel::new(Chip::Gc9308, Bus::Parallel8080I(Bits8)).reply(0x04, 3), [0x00, 0x93, 0x08]);
    assert_eq!(Parallel::new(Chip::Gc9a01, Bus::Parallel8080II(Bits18)).reply(0xDB, 1), [0x9A << 1]);
}

#[test]
fn the_gc9302_reads_rgb565_back_as_two_bytes() {
    let host = Parallel::new(Chip::Gc9302, Bus::Parallel8080I(Bits8));
    host.draw("3A 55", &[0x8A, 0xA3, 0x12, 0x34]);
    assert_eq!(host.reply(0x2E, 4), [0x8A, 0xA3, 0x12, 0x34]);
}

#[test]
fn single_pins_reach_the_chip_only_while_it_is_selected() {
    let sim = Simulator::with_bus(plain(Chip::Gc9308), Bus::Parallel8080I(Bits8));
    let mut cs = sim.cs();
    [0, 3, 5].iter().for_each(|&line| sim.data_pin(line).set_high().unwrap());
    for _ in 0..2 {
        sim.wr().set_low().unwrap();
        sim.wr().set_high().unwrap();
        cs.set_low().unwrap();
    }
    assert_eq!(sim.trace().iter().map(|entry| entry.opcode()).collect::<Vec<_>>(), [0x29]);
    assert!(sim.data_pin(3).is_high().unwrap() && sim.data_pin(4).is_low().unwrap());
    let traffic = sim.traffic();
    assert_eq!((traffic.strobes, traffic.pin_writes, traffic.data_pin_writes), (1, 9, 3));
}

#[test]
fn the_newer_chips_have_packings_of_their_own() {
    let red_then_blue = [[63, 0, 0], [0, 0, 63]];
    let draw = |chip, bus, setting, words: &[u32]| Parallel::new(chip, bus).draw(setting, words);
    assert_eq!(draw(Chip::Ili9341, Bus::Parallel8080I(Bits9), "3A 55", &[0x1F8, 0x100, 0x100, 0x11F]), red_then_blue);
    let channels = PIXELS.concat().iter().map(|&channel| u32::from(channel) << 2).collect::<Vec<_>>();
    assert_eq!(draw(Chip::St7789, Bus::Parallel8080I(Bits9), "3A 66; B0 00 F1", &channels), PIXELS);
    assert_eq!(
        draw(Chip::Ili9341, Bus::Parallel8080I(Bits8), "3A 55; F6 01 00 20", &[0, 0xF8, 0x1F, 0]),
        red_then_blue
    );
    assert_eq!(draw(Chip::Ili9488, Bus::Parallel8080I(Bits16), "3A 55", &[0xF800, 0x001F]), red_then_blue);
    assert_eq!(draw(Chip::St7796, Bus::Parallel8080I(Bits16), "3A 77", &[0xA8CC, 0x1C54, 0x30E0]), PIXELS);
}

#[test]
fn d3h_needs_no_index_on_a_parallel_bus() {
    for (chip, code) in [(Chip::Ili9341, [0x00, 0x93, 0x41]), (Chip::Ili9488, [0x00, 0x94, 0x88])] {
        let host = Parallel::new(chip, Bus::Parallel8080I(Bits8));
        host.send(0xD3, &[]);
        assert_eq!([(); 4].map(|()| host.read())[1..], code);
    }
}
