//! Carries recorded events to a simulated chip, and checks the bus timing, which the simulator does not model.

use crate::boards::{Board, Wiring};
use crate::recording::{Event, Nanos, PinSet, SpiByte};
use embedded_hal::{digital::OutputPin, spi::SpiBus};
use std::time::Duration;
use tft_panel::sim::{Bus, Pin, Simulator, Width};

// The 8080 write timing of the GC9302 and the GC9308.
const WRITE_CYCLE: Nanos = 66;
const WR_HALF_CYCLE: Nanos = 15;
const DATA_SETUP_AND_HOLD: Nanos = 10;
const CS_SETUP: Nanos = 15;

const DATA_LINES: u8 = 8;

pub struct Wires {
    pub sim: Simulator,
    pub board: Board,
    control_pins: Vec<(u8, Pin)>,
    levels: PinSet,
    changed_at: [Nanos; 64],
    last_write: Nanos,
}

impl Wires {
    /// Every pin starts low, as the RP2040's pull-downs leave it.
    pub fn new(board: Board) -> Self {
        let (bus, wr) = match board.wiring {
            Wiring::Spi { .. } => (Bus::Spi4Wire, None),
            Wiring::Parallel { wr } => (Bus::Parallel8080I(Width::Bits8), Some(wr)),
        };
        let sim = Simulator::with_bus(board.module, bus);
        let mut control_pins = Vec::from_iter(board.reset.map(|reset| (reset, sim.reset())));
        control_pins.extend([(board.cs, sim.cs()), (board.dc, sim.dc())]);
        control_pins.extend(wr.map(|wr| (wr, sim.wr())));
        for (_, pin) in &mut control_pins {
            let Ok(()) = pin.set_low();
        }
        Self { sim, board, control_pins, levels: PinSet::default(), changed_at: [0; 64], last_write: 0 }
    }

    pub fn carry(&mut self, now: Nanos, event: Event) -> Result<(), String> {
        self.advance_to(now);
        match event {
            Event::Pins(levels) => self.set_levels(now, levels),
            Event::Spi(byte) => self.send(now, byte),
            Event::End => Ok(()),
        }
    }

    /// Fails if the chip has reported a violation, or if the backlight is off.
    pub fn check_rules(&self) -> Result<(), String> {
        match self.sim.violations().first() {
            Some(violation) => Err(format!("the chip's rules were broken: {violation}")),
            None if self.board.backlight.is_some_and(|gpio| !self.levels.has(gpio)) => {
                Err("the backlight is off".into())
            }
            None => Ok(()),
        }
    }

    pub fn advance_to(&self, now: Nanos) {
        self.sim.advance(Duration::from_nanos(now).saturating_sub(self.sim.now()));
    }

    fn set_levels(&mut self, now: Nanos, levels: PinSet) -> Result<(), String> {
        let changed = PinSet(levels.0 ^ self.levels.0);
        let before = self.changed_at;
        for (gpio, at) in (0..).zip(&mut self.changed_at) {
            if changed.has(gpio) {
                *at = now;
            }
        }
        self.levels = levels;

        if let Wiring::Parallel { wr } = self.board.wiring {
            self.sim.set_data(levels.0 as u32 & ((1 << DATA_LINES) - 1));
            if !levels.has(self.board.cs) {
                self.check_data_hold(now)?;
                if changed.has(wr) {
                    at_least("half a cycle of WR", now - before[usize::from(wr)], WR_HALF_CYCLE)?;
                }
                if changed.has(wr) && levels.has(wr) {
                    self.check_write(now)?;
                }
            }
        }
        for (gpio, pin) in self.control_pins.iter_mut().filter(|(gpio, _)| changed.has(*gpio)) {
            let Ok(()) = pin.set_state(levels.has(*gpio).into());
        }
        Ok(())
    }

    fn send(&mut self, now: Nanos, byte: SpiByte) -> Result<(), String> {
        let Wiring::Spi { sck, mosi, shortest_clock } = self.board.wiring else {
            return Err("SPI was used on a parallel board".into());
        };
        if byte.mode != 0 || !byte.routed_to.has(sck) || !byte.routed_to.has(mosi) {
            return Err(format!("SPI is not in mode 0 on GP{sck} and GP{mosi}"));
        }
        if self.last_change([self.board.cs, self.board.dc]) > byte.start {
            return Err("CS or DC moved in the middle of a byte".into());
        }
        at_least("the SPI clock's period", (now - byte.start) / 8, shortest_clock)?;
        self.sim.spi_bus().write(&[byte.value]).map_err(|error| format!("{error:?}"))
    }

    fn check_write(&mut self, now: Nanos) -> Result<(), String> {
        at_least("the write cycle", now - self.last_write, WRITE_CYCLE)?;
        at_least("data set-up", now - self.last_change(0..DATA_LINES), DATA_SETUP_AND_HOLD)?;
        at_least("CS set-up", now - self.last_change([self.board.cs]), CS_SETUP)?;
        self.last_write = now;
        Ok(())
    }

    fn check_data_hold(&self, now: Nanos) -> Result<(), String> {
        let data_moved = self.last_change(0..DATA_LINES) == now;
        if data_moved { at_least("data hold", now - self.last_write, DATA_SETUP_AND_HOLD) } else { Ok(()) }
    }

    fn last_change(&self, gpios: impl IntoIterator<Item = u8>) -> Nanos {
        gpios.into_iter().map(|gpio| self.changed_at[usize::from(gpio)]).max().unwrap_or(0)
    }
}

fn at_least(what: &str, time: Nanos, minimum: Nanos) -> Result<(), String> {
    if time >= minimum { Ok(()) } else { Err(format!("{what} took {time} ns, and the chip needs {minimum}")) }
}
