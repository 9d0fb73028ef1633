//! The driver against the figures in the datasheets' PDFs, on mocks that only record. No simulator is involved.
//!
//! The packings are from pages 46-66 of the GC9A01A's datasheet (Rev 1.0) and pages 41-55 of the ST7735R's (V0.2).

use crate::support::rectangle;
use embedded_graphics::pixelcolor::{Rgb565, Rgb666};
use embedded_hal::digital::{self, OutputPin};
use embedded_hal::spi::{self, Operation, SpiDevice};
use std::{cell::RefCell, convert::Infallible, rc::Rc};
use tft_panel::format::{self, Format};
use tft_panel::interface::*;
use tft_panel::models::{Gc9a01, Gc9302, Ili9341, St7735r};
use tft_panel::{Builder, KnownChip, Panel};

type Done = Result<(), Infallible>;

const GC9A01: Panel = Panel::new::<Gc9a01>(8, 8);
const ST7735R: Panel = Panel::new::<St7735r>(8, 8);

/// Any pin, port or device. It keeps each write as a row of words, and answers a read with the bits of `miso`.
#[derive(Clone, Default)]
struct Recorder<const LINES: usize = 8> {
    writes: Rc<RefCell<Vec<Vec<u32>>>>,
    /// The level of the chip's output at each clock of a transaction. It is high after the last.
    miso: Vec<bool>,
}

impl<const LINES: usize> Recorder<LINES> {
    fn note<W: Copy + Into<u32>>(&self, words: &[W]) -> Done {
        self.writes.borrow_mut().push(words.iter().map(|&word| word.into()).collect());
        Ok(())
    }
}

impl digital::ErrorType for Recorder {
    type Error = Infallible;
}

impl OutputPin for Recorder {
    fn set_low(&mut self) -> Done {
        Ok(())
    }

    fn set_high(&mut self) -> Done {
        Ok(())
    }
}

impl spi::ErrorType for Recorder {
    type Error = Infallible;
}

impl<W: Copy + Into<u32> + TryFrom<u32> + 'static> SpiDevice<W> for Recorder {
    fn transaction(&mut self, operations: &mut [Operation<'_, W>]) -> Done {
        let word_bits = if size_of::<W>() == 1 { 8 } else { 9 };
        let mut miso = self.miso.iter().copied().chain(std::iter::repeat(true));
        let mut next = || W::try_from(value(miso.by_ref().take(word_bits))).ok().unwrap();
        for operation in operations {
            match operation {
                Operation::Write(words) => {
                    self.note(words)?;
                    words.iter().for_each(|_| _ = next());
                }
                Operation::Read(words) | Operation::TransferInPlace(words) => words.fill_with(&mut next),
                Operation::Transfer(..) | Operation::DelayNs(_) => panic!("not every device can do this"),
            }
        }
        Ok(())
    }
}

impl<const LINES: usize> Port for Recorder<LINES> {
    type Error = Infallible;
    const WIDTH: Width = <GpioPort<Recorder, LINES> as Port>::WIDTH;

    fn write(&mut self, word: u32) -> Done {
        self.note(&[word])
    }
}

impl MultiLaneSpi for Recorder {
    type Error = Infallible;

    fn write(&mut self, _: Option<Header>, _: Lanes, data: &[u8]) -> Done {
        self.note(data)
    }
}

fn pin() -> Recorder {
    Recorder::default()
}

fn value(bits: impl IntoIterator<Item = bool>) -> u32 {
    bits.into_iter().fold(0, |all, bit| all << 1 | u32::from(bit))
}

fn bits(bytes: &[u32]) -> Vec<bool> {
    bytes.iter().flat_map(|byte| (0..8).rev().map(move |bit| byte >> bit & 1 == 1)).collect()
}

fn hex(text: &str) -> Vec<u32> {
    text.split(' ').map(|word| u32::from_str_radix(word, 16).unwrap()).collect()
}

/// A format, and the two pixels that the vectors are worked out for.
trait Sample: Format {
    const PIXELS: [Self::Color; 2];
}

impl Sample for format::Rgb444 {
    // (1, 2, 3) and (4, 5, 6), in the top four bits of each channel.
    const PIXELS: [Rgb565; 2] = [Rgb565::new(1 << 1, 2 << 2, 3 << 1), Rgb565::new(4 << 1, 5 << 2, 6 << 1)];
}

impl Sample for format::Rgb565 {
    const PIXELS: [Rgb565; 2] = [Rgb565::new(0x13, 0x25, 0x0B), Rgb565::new(0x06, 0x1A, 0x1C)];
}

impl Sample for format::Rgb666 {
    const PIXELS: [Rgb666; 2] = [Rgb666::new(0x23, 0x25, 0x0B), Rgb666::new(0x06, 0x1A, 0x3C)];
}

/// The writes that draw the two pixels.
fn writes<F: Sample, IF: Interface, const LINES: usize>(
    panel: Panel,
    format: F,
    connect: impl FnOnce(Recorder<LINES>) -> IF,
) -> Vec<Vec<u32>> {
    let recorder = Recorder::default();
    let mut display = Builder::new(connect(recorder.clone()), panel).format(format).attach().ok().unwrap();
    display.blit_pixels(&rectangle(0, 0, 2, 1), tft_panel::Pixels::colors(&F::PIXELS)).unwrap();
    recorder.writes.take()
}

#[track_caller]
fn check_end(words: &[u32], expected: &str) {
    assert!(words.ends_with(&hex(expected)), "{words:03X?} does not end with {expected}");
}

fn check_serial<F: Sample>(format: F, four_wire: &str, three_wire: &str) {
    for panel in [GC9A01, ST7735R] {
        check_end(&writes(panel, format, |spi: Recorder| Spi4Wire::new(spi, pin())).concat(), four_wire);
        check_end(&writes::<_, _, 8>(panel, format, Spi3WireNative::new).concat(), three_wire);
        let packed = writes::<_, _, 8>(panel, format, Spi3Wire::new);
        let words = |frame: &Vec<u32>| bits(frame).chunks_exact(9).map(|word| value(word.to_vec())).collect::<Vec<_>>();
        check_end(&packed.iter().flat_map(words).collect::<Vec<_>>(), three_wire);
    }
}

#[test]
fn spi_carries_the_figures_words() {
    check_serial(format::Rgb444, "2C 12 34 56", "02C 112 134 156");
    check_serial(format::Rgb565, "2C 9C AB 33 5C", "02C 19C 1AB 133 15C");
    check_serial(format::Rgb666, "2C 8C 94 2C 18 68 F0", "02C 18C 194 12C 118 168 1F0");
}

/// Tries each protocol of each chip that has the format. RGB444 on parallel lines is the ST7735R's alone.
fn check_parallel<const LINES: usize, F: Sample>(format: F, pixels: &str) {
    use Protocol::*;

    let buses = [(ST7735R, Intel8080I), (ST7735R, Motorola6800), (GC9A01, Intel8080I), (GC9A01, Intel8080II)];
    for (panel, protocol) in buses.into_iter().take(if F::ID == format::PixelFormat::Rgb444 { 2 } else { 4 }) {
        let command = if protocol == Intel8080II && matches!(LINES, 9 | 18) { "058" } else { "02C" };
        let words = writes(panel, format, |port: Recorder<LINES>| Parallel::new(protocol, port, pin(), pin()));
        check_end(&words.concat(), &format!("{command} {pixels}"));
    }
}

#[test]
fn parallel_lines_carry_the_figures_words() {
    check_parallel::<8, _>(format::Rgb444, "12 34 56");
    check_parallel::<8, _>(format::Rgb565, "9C AB 33 5C");
    check_parallel::<8, _>(format::Rgb666, "8C 94 2C 18 68 F0");
    check_parallel::<9, _>(format::Rgb666, "11C 14B 033 0BC");
    check_parallel::<16, _>(format::Rgb444, "0123 0456");
    check_parallel::<16, _>(format::Rgb565, "9CAB 335C");
    check_parallel::<16, _>(format::Rgb666, "8C94 2C18 68F0");
    check_parallel::<18, _>(format::Rgb444, "00123 00456");
    check_parallel::<18, _>(format::Rgb565, "09CAB 0335C");
    check_parallel::<18, _>(format::Rgb666, "2394B 066BC");
}

#[test]
fn shift_registers_get_the_words_of_16_lines_with_a_zero_before_each_command_and_parameter() {
    let connect = |spi: Recorder| Spi4Wire16Bit::new(spi, pin());
    let window = "00 2A 00 00 00 00 00 00 00 01 00 2B 00 00 00 00 00 00 00 00 00 2C";
    check_end(&writes(ST7735R, format::Rgb444, connect).concat(), &format!("{window} 01 23 04 56"));
    check_end(&writes(ST7735R, format::Rgb565, connect).concat(), &format!("{window} 9C AB 33 5C"));
    check_end(&writes(ST7735R, format::Rgb666, connect).concat(), &format!("{window} 8C 94 2C 18 68 F0"));
}

fn check_two_lanes<F: Sample>(format: F, sda: &str, second_lane: &str) {
    let frame = bits(writes::<_, _, 8>(GC9A01, format, Spi2Lane::new).last().unwrap());
    // Each clock carries IO1's bit and then IO0's.
    for (first_bit, expected) in [(1, sda), (0, second_lane)] {
        let expected: Vec<_> = expected.chars().filter(char::is_ascii_digit).map(|digit| digit == '1').collect();
        let lane: Vec<_> = frame.iter().copied().skip(first_bit).step_by(2).collect();
        assert_eq!((&lane[..expected.len()], lane.len()), (&expected[..], expected.len().next_multiple_of(4)));
    }
}

#[test]
fn two_lanes_carry_the_figures_bits() {
    check_two_lanes(format::Rgb565, "1 10011100, 1 00110011", "1 10101011, 1 01011100");
    check_two_lanes(format::Rgb666, "1 100011100, 1 000110011", "1 101001011, 1 010111100");
}

/// A chip whose reply follows the command and so many dummy clocks, on a line that idles high.
fn replying(command_bits: usize, dummy_clocks: usize, reply: &str) -> Recorder {
    Recorder { miso: [vec![true; command_bits + dummy_clocks], bits(&hex(reply))].concat(), ..Recorder::default() }
}

fn attach<IF: Interface>(interface: IF, panel: Panel) -> tft_panel::Display<IF> {
    Builder::new(interface, panel).attach().ok().unwrap()
}

/// Pages 31-32 of the GC9A01A's datasheet, and 35-36 of the ST7735R's.
#[test]
fn the_id_and_the_status_follow_exactly_one_dummy_clock() {
    fn check<IF: ReadInterface>(connect: impl Fn(&str) -> IF) {
        assert_eq!(attach(connect("00 9A 01"), GC9A01).read_id().unwrap().chip(), Some(KnownChip::Gc9a01));
        for panel in [GC9A01, ST7735R] {
            assert_eq!(attach(connect("80 53 04 00"), panel).read_status().unwrap().bits, 0x8053_0400);
        }
    }
    check(|reply| Spi4Wire::new(replying(8, 1, reply), pin()));
    check(|reply| Spi3Wire::new(replying(9, 1, reply)));
    check(|reply| Spi3WireNative::new(replying(9, 1, reply)));
}

/// Pages 62 and 64 of the ILI9341's datasheet (V1.11). The GC9302 is a look-alike, whose own figures are not known.
#[test]
fn memory_follows_eight_dummy_clocks_on_four_wires_and_nine_on_three() {
    fn check(interface: impl ReadInterface, panel: Panel) {
        let mut colors = [Rgb666::default(); 2];
        attach(interface, panel).read_pixels(&rectangle(0, 0, 2, 1), &mut colors).unwrap();
        assert_eq!(colors, format::Rgb666::PIXELS, "{}", panel.chip_name());
    }
    let pixels = "8C 94 2C 18 68 F0";
    for panel in [Panel::new::<Ili9341>(8, 8), Panel::new::<Gc9302>(8, 8)] {
        check(Spi4Wire::new(replying(8, 8, pixels), pin()), panel);
        check(Spi3Wire::new(replying(9, 9, pixels)), panel);
        check(Spi3WireNative::new(replying(9, 9, pixels)), panel);
    }
}
