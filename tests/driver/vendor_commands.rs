//! Unlocking, the reset pin's sense, and IDs, as the bytes that each chip's datasheet asks for.

use embedded_hal_mock::eh1::delay::NoopDelay;
use embedded_hal_mock::eh1::digital::{Mock, State, Transaction};
use std::convert::Infallible;
use tft_panel::interface::{Bus, Interface, PixelWrite, Read, ReadInterface};
use tft_panel::{ActiveHigh, Builder, ChipId, Display, Error, KnownChip, NoPin, Panel, format::Rgb666, panels};

/// 4-wire SPI to a chip that gives its model number only a byte at a time, and zeros to every other read.
#[derive(Default)]
pub struct Recorder {
    /// Each command and each read, opcode first.
    pub commands: Vec<Vec<u8>>,
    pub pixels: Vec<u8>,
    model_number: [u8; 3],
}

impl Interface for Recorder {
    type Error = Infallible;

    fn bus(&self) -> Bus {
        Bus::Spi4Wire
    }

    fn command(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), Infallible> {
        self.commands.push([&[opcode], parameters].concat());
        Ok(())
    }

    fn pixels(&mut self, _: PixelWrite, bytes: &[u8]) -> Result<(), Infallible> {
        self.pixels.extend(bytes);
        Ok(())
    }
}

impl ReadInterface for Recorder {
    fn read(&mut self, read: Read, reply: &mut [u8]) -> Result<(), Infallible> {
        match (self.commands.last().map(Vec::as_slice), read.dummy_clocks()) {
            (Some(&[0xD9 | 0xFB, index]), 0) => reply[0] = self.model_number[usize::from(index & 3) - 1],
            _ => reply.fill(0),
        }
        self.command(read.opcode(), &[])
    }
}

fn attached(panel: Panel, model_number: [u8; 3]) -> Display<Recorder, NoPin, Rgb666> {
    Builder::new(Recorder { model_number, ..Recorder::default() }, panel).format(Rgb666).attach().unwrap()
}

fn sent(display: Display<Recorder, NoPin, Rgb666>) -> String {
    let hex = |command: &Vec<u8>| command.iter().map(|byte| format!("{byte:02X}")).collect::<Vec<_>>().join(" ");
    display.release().0.commands.iter().map(hex).collect::<Vec<_>>().join(", ")
}

#[test]
fn a_vendor_command_gets_its_own_chips_unlocking_and_no_other() {
    for (panel, opcode, expected) in [
        (panels::ST7789_240X240, 0xC6, "DF 5A 69 02 01, C6 0F, DF 5A 69 02 00"),
        (panels::ILI9341_240X320, 0xC0, "C0 0F"),
        (panels::ILI9342C_320X240, 0xC1, "C8 FF 93 42, C1 0F"),
        (panels::ST7796_320X480, 0xC5, "F0 C3, F0 96, C5 0F, F0 3C, F0 69"),
        (panels::ILI9486_320X480, 0xC2, "C2 0F"),
        (panels::ILI9488_320X480, 0xC1, "C1 0F"),
        // Bit 7 of B1h opens E7h. The init sequence leaves that mask clear.
        (panels::GC9107_128X128, 0xE7, "FE, EF, B1 80, E7 0F"),
        (panels::GC9D01_ROUND, 0xC3, "FE, EF, 86 FF, C3 0F"),
        // A standard command needs no unlocking.
        (panels::ST7796_320X480, 0x51, "51 0F"),
    ] {
        let mut display = attached(panel, [0; 3]);
        display.vendor_command(opcode, &[0x0F]).unwrap();
        assert_eq!(sent(display), expected);
    }
}

#[test]
fn reinit_restores_the_latest_value_of_a_vendor_command() {
    let mut display = attached(panels::ST7796_320X480, [0; 3]);
    for value in [0x11, 0x22] {
        display.vendor_command(0xC5, &[value]).unwrap();
    }
    display.reinit(&mut NoopDelay).unwrap();
    let sent = sent(display);
    assert!(sent.ends_with("2B 00 00 01 DF, F0 C3, F0 96, C5 22, F0 3C, F0 69, 29"), "{sent}");
}

#[test]
fn a_vendor_command_that_cannot_be_kept_or_would_blank_the_screen_is_not_sent() {
    let mut display = attached(panels::GC9D01_ROUND, [0; 3]);
    assert_eq!(display.vendor_command(0xF0, &[0; 200]), Err(Error::TooManySettings));
    assert!(matches!(display.vendor_command(0x00, &[]), Err(Error::Unsupported(_))));
    assert_eq!(sent(display), "");
}

#[test]
fn an_active_high_reset_pin_is_pulsed_high_and_left_low() {
    let pin = Mock::new(&[State::High, State::Low].map(Transaction::set));
    let builder = Builder::new(Recorder::default(), panels::ILI9342C_320X240).reset_pin(ActiveHigh(pin));
    builder.init(&mut NoopDelay).unwrap().release().1.0.done();
}

#[test]
fn read_id_on_spi_asks_for_the_model_number_a_byte_at_a_time() {
    for (panel, number, chip, expected) in [
        (panels::ILI9341_240X320, [0, 0x93, 0x41], KnownChip::Ili9341, "D9 11, D3, D9 12, D3, D9 13, D3, D9 00"),
        (panels::ILI9486_320X480, [0, 0x94, 0x86], KnownChip::Ili9486, "FB 11, D3, FB 12, D3, FB 13, D3, FB 00"),
        (panels::ILI9488_320X480, [0, 0x94, 0x88], KnownChip::Ili9488, "FB 81, D3, FB 82, D3, FB 83, D3, FB 00"),
        (
            panels::ST7796_320X480,
            [0, 0x77, 0x96],
            KnownChip::St7796,
            "F0 C3, F0 96, FB 11, D3, FB 12, D3, FB 13, D3, FB 00, F0 3C, F0 69",
        ),
    ] {
        let mut display = attached(panel, number);
        assert_eq!(display.read_id().unwrap().chip(), Some(chip));
        assert_eq!(sent(display), format!("04, D3, {expected}"));
        assert_eq!(attached(panel, [0; 3]).read_id(), Err(Error::NoAnswer));
    }
}

#[test]
fn an_id_that_two_chips_share_names_both() {
    use KnownChip::*;

    let alone = [([0x85, 0x85, 0x52], St7789), ([0xE3, 0, 0], Ili9342c), ([0, 0x91, 0x07], Gc9107)];
    for (id, chip) in alone {
        assert_eq!((ChipId(id).chip(), ChipId(id).candidates()), (Some(chip), &[chip][..]));
    }
    let ilitek = ChipId([0x54, 0x80, 0x66]);
    assert_eq!((ilitek.chip(), ilitek.candidates()), (None, &[Ili9486, Ili9488][..]));
    assert_eq!(ChipId([0, 0x9C, 0x01]).candidates(), [Gc9c01, Gc9d01]);
}
