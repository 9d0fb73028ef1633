//! Runs firmware through `record.mjs`, and reads the events that it prints.

use std::io::{BufRead, BufReader, Lines};
use std::process::{Child, ChildStdout, Command, Stdio};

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

pub struct Recording {
    node: Child,
    lines: Lines<BufReader<ChildStdout>>,
}

impl Recording {
    pub fn start(firmware: &str, option: [&str; 2]) -> Result<Self, String> {
        let script = concat!(env!("CARGO_MANIFEST_DIR"), "/record.mjs");
        let node = Command::new("node").args([script, firmware]).args(option).stdout(Stdio::piped()).spawn();
        let mut node = node.map_err(|error| format!("cannot run node: {error}"))?;
        let lines = BufReader::new(node.stdout.take().ok_or("node has no output")?).lines();
        Ok(Self { node, lines })
    }

    pub fn next_event(&mut self) -> Result<(Nanos, Event), String> {
        let line = self.lines.next().and_then(Result::ok).ok_or("the recording ends too early")?;
        parse(&line).ok_or_else(|| format!("cannot read the line {line:?}"))
    }
}

impl Drop for Recording {
    fn drop(&mut self) {
        _ = self.node.kill().and_then(|()| self.node.wait());
    }
}

fn parse(line: &str) -> Option<(Nanos, Event)> {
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
