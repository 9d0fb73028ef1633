//! The levels on a chip's pins, and the bus interface that turns them into commands and data.

mod dsi;
mod parallel;
mod qspi;
mod serial;
mod shared;
mod shift_registers;
mod spi;

use core::{mem, time::Duration};

pub(super) use self::shared::SharedBoard;
use self::{qspi::QspiFrame, shift_registers::ShiftRegisters, spi::SpiWord};
use super::{bus::Bus, controller::Controller, module::Module, picture::Picture, violation::Violation};

const DATA_LINES: u32 = (1 << 18) - 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Line {
    ChipSelect,
    DataCommand,
    Reset,
    /// R/W on a 6800 bus.
    Write,
    /// E on a 6800 bus.
    Read,
    Data(u8),
    Tearing,
}

#[derive(Debug)]
pub(super) struct Board {
    pub controller: Controller,
    /// The bus as the host sees it. Shift registers may stand between that and the chip.
    pub bus: Bus,
    cs_connected: bool,
    cs_high: bool,
    dc_high: bool,
    write_high: bool,
    read_high: bool,
    in_reset_since: Option<Duration>,
    host_data: u32,
    /// What the chip drives during a parallel read cycle.
    chip_data: Option<u32>,
    spi: SpiWord,
    qspi: QspiFrame,
    shift_registers: ShiftRegisters,
}

impl Board {
    pub fn new(module: Module, bus: Bus) -> Self {
        let mut controller = Controller::new(module, bus.at_chip());
        if (controller.datasheet.formats)(controller.bus).is_empty() {
            controller.log.report(Violation::UnsupportedBus { bus });
        }
        if let Some(misfit) = module.misfit() {
            std::eprintln!("warning: the simulated {:?} shows only a part of this module: {misfit}", module.chip);
            if module.misfit_is_violation() {
                controller.log.report(misfit);
            }
        }
        Self {
            controller,
            bus,
            cs_connected: false,
            cs_high: false,
            dc_high: false,
            write_high: true,
            read_high: !matches!(bus, Bus::Parallel6800(_)),
            in_reset_since: None,
            host_data: 0,
            chip_data: None,
            spi: SpiWord::default(),
            qspi: QspiFrame::default(),
            shift_registers: ShiftRegisters::default(),
        }
    }

    /// CS is tied low until the host takes it over, and then starts high.
    pub fn connect_chip_select(&mut self) {
        if !mem::replace(&mut self.cs_connected, true) {
            self.set_chip_select(true);
        }
    }

    /// Runs `transfer` with CS low.
    pub fn frame(&mut self, transfer: impl FnOnce(&mut Self)) {
        self.connect_chip_select();
        self.set_chip_select(false);
        transfer(self);
        self.set_chip_select(true);
    }

    pub fn drive(&mut self, line: Line, high: bool) {
        self.controller.log.traffic.pin_writes += 1;
        match line {
            Line::ChipSelect => self.set_chip_select(high),
            Line::DataCommand => self.dc_high = high,
            Line::Reset => self.set_reset(high == self.controller.module.reset_active_high),
            Line::Write => self.set_write(high),
            Line::Read => self.set_read(high),
            Line::Data(number) => {
                self.controller.log.traffic.data_pin_writes += 1;
                self.host_data =
                    if high { self.host_data | data_bit(number) } else { self.host_data & !data_bit(number) };
            }
            Line::Tearing => {}
        }
    }

    pub fn is_high(&self, line: Line) -> bool {
        match line {
            Line::ChipSelect => self.cs_high,
            Line::DataCommand => self.dc_high,
            Line::Reset => self.in_reset_since.is_some() == self.controller.module.reset_active_high,
            Line::Write => self.write_high,
            Line::Read => self.read_high,
            Line::Data(number) => self.data() & data_bit(number) != 0,
            Line::Tearing => self.in_reset_since.is_none() && self.controller.frame().te_is_high(self.controller.now),
        }
    }

    /// When a line next has this level, if the host does nothing until then.
    #[cfg(feature = "async")]
    pub fn next_level(&self, line: Line, from: Duration, high: bool) -> Option<Duration> {
        if line == Line::Tearing && self.in_reset_since.is_none() {
            self.controller.frame().next_level(from, high)
        } else {
            (self.is_high(line) == high).then_some(from)
        }
    }

    pub fn set_data(&mut self, word: u32) {
        self.controller.log.traffic.pin_writes += 1;
        self.controller.log.traffic.data_pin_writes += 1;
        self.host_data = word & DATA_LINES;
    }

    pub fn data(&self) -> u32 {
        self.chip_data.unwrap_or(self.host_data)
    }

    pub fn advance(&mut self, time: Duration) {
        self.controller.now = self.controller.now.saturating_add(time);
    }

    pub fn picture(&self) -> Picture {
        let mut screen = self.controller.screen();
        screen.modes.display_on &= self.in_reset_since.is_none();
        screen.picture()
    }

    pub fn power_cycle(&mut self) {
        self.controller.power_cycle();
        self.reset_interface();
    }

    fn is_listening(&self) -> bool {
        !self.cs_high && self.in_reset_since.is_none()
    }

    fn set_chip_select(&mut self, high: bool) {
        if mem::replace(&mut self.cs_high, high) == high {
            return;
        }
        if !high {
            self.controller.log.traffic.transactions += 1;
            return;
        }
        match self.bus {
            Bus::Qspi => self.qspi.end(&mut self.controller),
            Bus::Spi4Wire | Bus::Spi3Wire => self.controller.end_reply(),
            Bus::SpiShiftRegisters => self.shift_registers.end(&mut self.controller),
            Bus::Parallel8080I(_) | Bus::Parallel8080II(_) | Bus::Parallel6800(_) | Bus::Dsi => {}
        }
        self.controller.pause_write();
        self.reset_interface();
    }

    fn set_reset(&mut self, asserted: bool) {
        let now = self.controller.now;
        if asserted {
            self.in_reset_since.get_or_insert(now);
            self.reset_interface();
        } else if let Some(since) = self.in_reset_since.take() {
            self.controller.end_reset_pulse(now.saturating_sub(since));
        }
    }

    /// Drops an unfinished word and lets go of the data lines.
    fn reset_interface(&mut self) {
        (self.spi, self.qspi, self.chip_data) = (SpiWord::default(), QspiFrame::default(), None);
        self.shift_registers = ShiftRegisters::default();
    }
}

/// Zero for a line that the chip does not have.
fn data_bit(number: u8) -> u32 {
    1u32.checked_shl(number.into()).unwrap_or(0) & DATA_LINES
}
