//! Remembers what was set since init, as the commands that set it.

use crate::error::Error;
use crate::geometry::{Lines, Scroll};
use crate::opcode::*;

/// Enough for every standard setting and every documented vendor register of any one chip at once.
const CAPACITY: usize = 128;

/// The latest command for each setting, oldest first, so that sending them again in order restores the chip.
#[derive(Clone, Debug, Default)]
pub struct Settings {
    /// Each command as its opcode, its parameter count and its parameters.
    encoded: heapless::Vec<u8, CAPACITY, u8>,
}

impl Settings {
    /// Whether this is a standard command whose effect lasts.
    pub fn is_standard(opcode: u8) -> bool {
        matches!(
            opcode,
            SLEEP_IN..=NORMAL_MODE
                | INVERSION_OFF
                | INVERSION_ON
                | DISPLAY_OFF
                | DISPLAY_ON
                | PARTIAL_AREA
                | SCROLL_AREA..=TEARING_ON
                | SCROLL_START..=IDLE_ON
                | TEAR_SCANLINE
                | BRIGHTNESS
                | BACKLIGHT_CONTROL
        )
    }

    pub fn iter(&self) -> impl Iterator<Item = (u8, &[u8])> {
        let mut rest = self.encoded.as_slice();
        core::iter::from_fn(move || {
            let (&[opcode, count], tail) = rest.split_first_chunk()?;
            let parameters;
            (parameters, rest) = tail.split_at_checked(count.into())?;
            Some((opcode, parameters))
        })
    }

    pub fn get(&self, opcode: u8) -> Option<&[u8]> {
        self.iter().find(|(held, _)| *held == opcode).map(|(_, parameters)| parameters)
    }

    /// How the screen is scrolled. It is worked out from the commands that were sent, so that raw ones count too.
    pub fn scroll(&self, lines: &Lines) -> Scroll {
        let field = |opcode, index: usize| {
            let bytes = self.get(opcode)?.as_chunks().0.get(index)?;
            Some(u32::from(u16::from_be_bytes(*bytes)))
        };
        let shown_first = field(SCROLL_START, 0).filter(|_| self.get(PARTIAL_MODE).is_none());
        Scroll::of(lines, field(SCROLL_AREA, 0), field(SCROLL_AREA, 1), shown_first)
    }

    /// Keeps each command in place of those that it undoes: all of them, or none if they do not fit.
    pub fn remember<E>(&mut self, commands: impl IntoIterator<Item = (u8, impl AsRef<[u8]>)>) -> Result<(), Error<E>> {
        let mut next = self.clone();
        for (opcode, parameters) in commands {
            next = next.without(opcode);
            next.push(opcode, parameters.as_ref()).ok_or(Error::TooManySettings)?;
        }
        *self = next;
        Ok(())
    }

    /// Keeps a raw command if it is a standard setting. Any other only ends the setting that it overwrites.
    pub fn remember_raw<E>(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), Error<E>> {
        if Self::is_standard(opcode) {
            return self.remember([(opcode, parameters)]);
        }
        *self = self.without(opcode);
        Ok(())
    }

    /// These settings less those that `opcode` undoes.
    fn without(&self, opcode: u8) -> Self {
        let mut next = Self::default();
        for (held, parameters) in self.iter().filter(|(held, _)| !undoes(opcode, *held)) {
            next.push(held, parameters);
        }
        next
    }

    fn push(&mut self, opcode: u8, parameters: &[u8]) -> Option<()> {
        let head = [opcode, parameters.len().try_into().ok()?];
        head.iter().chain(parameters).try_for_each(|&byte| self.encoded.push(byte).ok())
    }
}

/// 34h and 35h both stay: a GalaxyCore chip ignores a new TE mode while TE is on, as init leaves it.
fn undoes(new: u8, old: u8) -> bool {
    new == old
        || match new {
            SLEEP_IN | SLEEP_OUT | INVERSION_OFF | INVERSION_ON | DISPLAY_OFF | DISPLAY_ON | IDLE_OFF | IDLE_ON => {
                old == new ^ 1
            }
            PARTIAL_MODE | NORMAL_MODE => old == new ^ 1 || old == SCROLL_START,
            _ => false,
        }
}
