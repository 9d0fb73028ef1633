//! The lines that `record.mjs` prints.

/// Time since the processor started.
pub type Nanos = u64;

/// One bit for each GPIO.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct PinSet(pub u64);

impl PinSet {
    pub fn has(self, gpio: u8) -> bool {
        self.0 >> gpio & 1 != 0
    }
}

/// A byte that has just left an SPI block.
#[derive(Clone, Copy, Debug)]
pub struct SpiByte {
    pub start: Nanos,
    pub value: u8,
    pub mode: u64,
    pub routed_to: PinSet,
}

#[derive(Clone, Copy, Debug)]
pub enum Event {
    /// The pins that are high from now on.
    Pins(PinSet),
    Spi(SpiByte),
    End,
}

pub fn parse(line: &str) -> Option<(Nanos, Event)> {
    let mut words = line.split(' ');
    let (time, kind) = (words.next()?.parse().ok()?, words.next()?);
    let mut number = || words.next()?.parse::<u64>().ok();
    let event = match kind {
        "pins" => Event::Pins(PinSet(number()?)),
        "spi" => Event::Spi(SpiByte {
            start: number()?,
            value: number()?.try_into().ok()?,
            mode: number()?,
            routed_to: PinSet(number()?),
        }),
        "end" => Event::End,
        _ => return None,
    };
    Some((time, event))
}
