//! Pins and parallel ports.

use super::{Done, Injected, attempt, outcome};
use crate::support::{Bench, Event};
use embedded_hal::digital::{self, InputPin, OutputPin};
use tft_panel::interface::{Direction, GpioPort, Port, ReadPort, TwoWayPin, Width};
use tft_panel::sim;

pub struct Line(pub Bench, pub &'static str, pub sim::Pin);

impl digital::ErrorType for Line {
    type Error = Injected;
}

impl OutputPin for Line {
    fn set_low(&mut self) -> Done {
        self.set_state(false.into())
    }

    fn set_high(&mut self) -> Done {
        self.set_state(true.into())
    }

    fn set_state(&mut self, level: digital::PinState) -> Done {
        let Self(bench, name, pin) = self;
        let cuts_off = name.starts_with("CS") && level.into() && bench.abandoned.get();
        assert!(
            *name == "RESX" || cuts_off || bench.fifo.borrow().is_empty(),
            "{name} moved before the bus was flushed"
        );
        bench.note(|| Event::Pin(name, level.into()));
        attempt(bench, || pin.set_state(level).unwrap())
    }
}

impl InputPin for Line {
    fn is_high(&mut self) -> Result<bool, Injected> {
        outcome(self.0.next_operation()).map(|()| self.2.is_high().unwrap())
    }

    fn is_low(&mut self) -> Result<bool, Injected> {
        self.is_high().map(|high| !high)
    }
}

impl embedded_hal_async::digital::Wait for Line {
    async fn wait_for_rising_edge(&mut self) -> Done {
        outcome(self.0.next_operation())?;
        self.2.wait_for_rising_edge().await.map_err(|never| match never {})
    }

    async fn wait_for_high(&mut self) -> Done {
        panic!("a level may be the end of a pulse");
    }

    async fn wait_for_low(&mut self) -> Done {
        self.wait_for_high().await
    }

    async fn wait_for_falling_edge(&mut self) -> Done {
        panic!("the scan starts again as TE falls");
    }

    async fn wait_for_any_edge(&mut self) -> Done {
        self.wait_for_falling_edge().await
    }
}

/// A data line, which must be turned round before it is read or driven.
pub struct DataLine(pub Line, pub Direction);

impl digital::ErrorType for DataLine {
    type Error = Injected;
}

impl OutputPin for DataLine {
    fn set_low(&mut self) -> Done {
        self.set_state(false.into())
    }

    fn set_high(&mut self) -> Done {
        self.set_state(true.into())
    }

    fn set_state(&mut self, level: digital::PinState) -> Done {
        assert_eq!(self.1, Direction::Output);
        self.0.set_state(level)
    }
}

impl InputPin for DataLine {
    fn is_high(&mut self) -> Result<bool, Injected> {
        assert_eq!(self.1, Direction::Input);
        self.0.is_high()
    }

    fn is_low(&mut self) -> Result<bool, Injected> {
        self.is_high().map(|high| !high)
    }
}

impl TwoWayPin for DataLine {
    fn set_direction(&mut self, direction: Direction) -> Done {
        attempt(&self.0.0, || self.1 = direction)
    }
}

/// A whole-word port, with the chip's data line for each of its own.
pub struct WordPort<const LINES: usize>(pub Bench, pub [u8; LINES]);

impl<const LINES: usize> Port for WordPort<LINES> {
    type Error = Injected;
    const WIDTH: Width = <GpioPort<Line, LINES> as Port>::WIDTH;

    fn write(&mut self, word: u32) -> Done {
        assert_eq!(word >> LINES, 0, "bits beyond the port");
        self.0.note(|| Event::Port(word));
        let levels = self.1.iter().enumerate().map(|(bit, line)| (word >> bit & 1) << line).sum();
        attempt(&self.0, || self.0.sim.set_data(levels))
    }
}

impl<const LINES: usize> ReadPort for WordPort<LINES> {
    fn listen(&mut self) -> Done {
        outcome(self.0.next_operation())
    }

    fn read(&mut self) -> Result<u32, Injected> {
        let levels = self.0.sim.data();
        outcome(self.0.next_operation())?;
        Ok(self.1.iter().enumerate().map(|(bit, line)| (levels >> line & 1) << bit).sum())
    }
}
