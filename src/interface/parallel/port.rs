//! The data lines of a parallel bus.

use crate::interface::Width;
use embedded_hal::digital::{InputPin, OutputPin};

/// The data lines of a parallel bus. Implement it where one register write can set them all.
///
/// ```
/// use tft_panel::interface::{Port, Width};
/// # fn write_gpio_bank(_mask: u32, _levels: u32) {}
///
/// struct Gpio0To7;
///
/// impl Port for Gpio0To7 {
///     type Error = core::convert::Infallible;
///     const WIDTH: Width = Width::Bits8;
///
///     fn write(&mut self, word: u32) -> Result<(), Self::Error> {
///         write_gpio_bank(0xFF, word);
///         Ok(())
///     }
/// }
/// ```
pub trait Port {
    /// The hardware's error type.
    type Error: core::fmt::Debug;
    /// The number of lines.
    const WIDTH: Width;

    /// Drives the lines with `word`, bit 0 on the lowest. Bits beyond the width are zero.
    fn write(&mut self, word: u32) -> Result<(), Self::Error>;
}

/// A [`Port`] that can read.
pub trait ReadPort: Port {
    /// Stops driving the lines, until the next [`write`](Port::write).
    fn listen(&mut self) -> Result<(), Self::Error>;

    /// Samples the lines. The chip's data is valid up to 40 ns after this is called, or 340 ns for a memory read.
    fn read(&mut self) -> Result<u32, Self::Error>;
}

/// Whether a pin drives its line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Direction {
    /// The chip drives the line.
    Input,
    /// The processor drives the line.
    Output,
}

/// A pin that can change direction, which embedded-hal has no trait for. A [`GpioPort`] of these can read.
pub trait TwoWayPin: InputPin + OutputPin {
    /// Turns the pin round.
    fn set_direction(&mut self, direction: Direction) -> Result<(), Self::Error>;
}

/// A [`Port`] on 8, 9, 16 or 18 plain GPIO pins. It touches only the pins that change.
///
/// The pins need one type, which HALs offer under names such as `Output`, `AnyPin`, `into_dyn_pin` or `erase`.
#[derive(Debug)]
pub struct GpioPort<P: OutputPin, const LINES: usize> {
    pins: [P; LINES],
    /// The word on the pins, if it is known.
    driven: Option<u32>,
    /// Turns a pin back into an output, after a read.
    reclaim: Option<Reclaim<P, P::Error>>,
}

type Reclaim<P, E> = fn(&mut P) -> Result<(), E>;

impl<P: OutputPin, const LINES: usize> GpioPort<P, LINES> {
    /// Takes the pins, as outputs, from the lowest line up.
    pub const fn new(pins: [P; LINES]) -> Self {
        const { _ = <Self as Port>::WIDTH };
        Self { pins, driven: None, reclaim: None }
    }

    /// Gives back the pins. They are inputs if the last use was a read.
    pub fn release(self) -> [P; LINES] {
        self.pins
    }
}

#[cfg(feature = "defmt")]
impl<P: OutputPin, const LINES: usize> defmt::Format for GpioPort<P, LINES> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "GpioPort {{ lines: {} }}", LINES);
    }
}

impl<P: OutputPin, const LINES: usize> Port for GpioPort<P, LINES> {
    type Error = P::Error;
    const WIDTH: Width = match LINES {
        8 => Width::Bits8,
        9 => Width::Bits9,
        16 => Width::Bits16,
        18 => Width::Bits18,
        _ => panic!("a parallel port has 8, 9, 16 or 18 pins"),
    };

    #[inline]
    fn write(&mut self, word: u32) -> Result<(), P::Error> {
        if let Some(reclaim) = self.reclaim {
            self.pins.iter_mut().try_for_each(reclaim)?;
            self.reclaim = None;
        }
        let changed = self.driven.take().map_or(u32::MAX, |driven| driven ^ word);
        for (line, pin) in self.pins.iter_mut().enumerate() {
            if changed >> line & 1 != 0 {
                pin.set_state((word >> line & 1 != 0).into())?;
            }
        }
        self.driven = Some(word);
        Ok(())
    }
}

impl<P: TwoWayPin, const LINES: usize> ReadPort for GpioPort<P, LINES> {
    fn listen(&mut self) -> Result<(), P::Error> {
        self.driven = None;
        self.reclaim = Some(|pin| pin.set_direction(Direction::Output));
        self.pins.iter_mut().try_for_each(|pin| pin.set_direction(Direction::Input))
    }

    fn read(&mut self) -> Result<u32, P::Error> {
        self.pins.iter_mut().rev().try_fold(0, |word, pin| Ok(word << 1 | u32::from(pin.is_high()?)))
    }
}
