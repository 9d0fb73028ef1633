//! The commands that a chip has received.

use core::{fmt, ops::Deref, slice, time::Duration};
use std::vec::{self, Vec};

/// The commands that a chip has received, oldest first: a slice of [`TraceEntry`] that prints one line each.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Trace(pub(super) Vec<TraceEntry>);

/// One command in a [`Trace`], whether the chip obeyed it or not.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TraceEntry {
    pub(super) time: Duration,
    pub(super) opcode: u8,
    pub(super) name: &'static str,
    pub(super) parameters: Vec<u8>,
    pub(super) pixels: u64,
}

impl TraceEntry {
    /// The virtual time at which the opcode arrived.
    pub fn time(&self) -> Duration {
        self.time
    }

    /// The command byte.
    pub fn opcode(&self) -> u8 {
        self.opcode
    }

    /// The first 256 parameter bytes. Pixels are not kept.
    pub fn parameters(&self) -> &[u8] {
        &self.parameters
    }

    /// How many whole pixels followed 2Ch or 3Ch.
    pub fn pixels(&self) -> u64 {
        self.pixels
    }
}

impl fmt::Display for TraceEntry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:10.3} ms  {:02X} {}", self.time.as_secs_f64() * 1e3, self.opcode, self.name)?;
        for byte in &self.parameters {
            write!(f, " {byte:02X}")?;
        }
        match self.pixels {
            0 => Ok(()),
            1 => f.write_str(" 1 pixel"),
            pixels => write!(f, " {pixels} pixels"),
        }
    }
}

impl fmt::Display for Trace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.iter().try_for_each(|entry| writeln!(f, "{entry}"))
    }
}

impl Deref for Trace {
    type Target = [TraceEntry];

    fn deref(&self) -> &[TraceEntry] {
        &self.0
    }
}

impl IntoIterator for Trace {
    type Item = TraceEntry;
    type IntoIter = vec::IntoIter<TraceEntry>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

impl<'a> IntoIterator for &'a Trace {
    type Item = &'a TraceEntry;
    type IntoIter = slice::Iter<'a, TraceEntry>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}
