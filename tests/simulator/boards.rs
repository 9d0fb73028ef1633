//! What a board can put between the host and the chip.

use embedded_hal::{
    digital::{InputPin, OutputPin},
    spi::SpiDevice,
};
use tft_panel::sim::{Bus, Chip, Module, Simulator, Violation};

use crate::{field_tables::ILI9486, host::*};

/// Sends each command and parameter as a 16-bit word, as Linux's ili9486 driver does.
struct Words(Simulator);

impl Words {
    fn started() -> Self {
        let host = Self(Simulator::with_bus(Module::ILI9486_320X480, Bus::SpiShiftRegisters));
        host.run(ILI9486);
        host.window(0, 0, 3, 1);
        host.send(0x2C, &[]);
        host
    }
}

impl Host for Words {
    fn sim(&self) -> &Simulator {
        &self.0
    }

    fn send(&self, opcode: u8, data: &[u8]) {
        self.0.dc().set_low().unwrap();
        self.0.spi_device().write(&[0, opcode]).unwrap();
        more(&self.0, &data.iter().flat_map(|&byte| [0, byte]).collect::<Vec<u8>>());
    }
}

#[test]
fn shift_registers_carry_rgb565_to_an_ili9486() {
    use embedded_hal::spi::Operation::Write;

    let Words(sim) = Words::started();
    sim.clear_traffic();
    // A word may be split between two writes, as long as CS stays low.
    sim.spi_device().transaction(&mut [Write(&[0xF8u8, 0x00, 0x07]), Write(&[0xE0, 0x00, 0x1F])]).unwrap();
    assert_eq!(top_row(&sim, 3), [[63, 0, 0], [0, 63, 0], [0, 0, 63]]);
    assert_eq!((sim.traffic().bytes, sim.violations()), (6, vec![]));
}

#[test]
fn shift_registers_lose_half_a_word_when_cs_rises() {
    let Words(sim) = Words::started();
    more(&sim, &[0xF8, 0x00, 0xFF]);
    more(&sim, &BLUE);
    assert_eq!((top_row(&sim, 2), sim.violations()), (vec![[63, 0, 0], [0, 0, 63]], vec![Violation::SplitWord]));
}

#[test]
fn shift_registers_pass_no_8_bit_command_and_no_answer() {
    let sim = Simulator::with_bus(Module::ILI9486_320X480, Bus::SpiShiftRegisters);
    sim.run("11");
    assert_eq!((sim.trace().len(), sim.violations()), (0, vec![Violation::SplitWord]));
    let mut bytes = [0x00u8, 0x0A, 0x00, 0x00];
    sim.dc().set_low().unwrap();
    sim.spi_device().transfer_in_place(&mut bytes).unwrap();
    assert_eq!(bytes, [0xFF; 4]);
}

#[test]
fn shift_registers_need_a_chip_with_16_data_lines() {
    let bus = Bus::SpiShiftRegisters;
    assert_eq!(Simulator::with_bus(plain(Chip::Gc9107), bus).violations(), [Violation::UnsupportedBus { bus }]);
}

#[test]
fn an_inverted_reset_line_holds_the_chip_while_it_is_high() {
    let sim = running(plain(Chip::Ili9342c).reset_active_high());
    assert!(sim.reset().is_low().unwrap());
    // This is what a driver does that takes reset to be active low.
    sim.pulse_reset(10);
    sim.run("wait 120; 3A 66");
    assert_eq!((sim.reset().is_high().unwrap(), sim.register(0x3A)), (true, Some(vec![0x55])));
    sim.reset().set_low().unwrap();
    assert_eq!((sim.register(0x3A), sim.violations()), (None, vec![]));
}
