//! Init tables: text in the source, a few hundred bytes in flash.

use crate::opcode;

/// Makes an [`InitTable`](crate::model::InitTable) from text, at compile time.
///
/// Each line is a command in hex, opcode first, or `wait` and decimal milliseconds. `#` starts a comment. Any other line
/// is a compile error.
///
/// Give the vendor's commands in order, **with their waits**, above all after 01h and 11h. Display-on (29h) is left out,
/// since init sends it once the memory is clear, and so is 00h, which harms some chips. Address mode, pixel format and
/// inversion are set after the table, from the [`Panel`](crate::Panel). A table without sleep-out (11h) gets one at its
/// end, with a wait of 120 ms.
///
/// ```
/// use tft_panel::{init_table, model::InitTable};
///
/// const TABLE: InitTable = init_table!(
///     "11
///      wait 120
///      B1 01 2C 2D  # frame rate"
/// );
/// ```
///
/// ```compile_fail
/// const TABLE: tft_panel::model::InitTable = tft_panel::init_table!("B1 1G");
/// ```
#[macro_export]
macro_rules! init_table {
    ($text:expr $(,)?) => {{
        const LENGTH: usize = $crate::model::InitTable::__encode::<0>($text).1;
        $crate::model::InitTable::__new(&const { $crate::model::InitTable::__encode::<LENGTH>($text).0 })
    }};
}

/// The vendor commands and waits that bring up one kind of glass. Made by [`init_table!`](crate::init_table).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct InitTable {
    /// Each command as its parameter count, opcode and parameters; each wait as `WAIT` and milliseconds.
    encoded: &'static [u8],
}

/// Takes the place of a parameter count. No opcode can be the marker, since FFh is a real one.
const WAIT: u8 = 0xFF;

pub(crate) enum Step {
    Command(u8, &'static [u8]),
    WaitMs(u8),
}

impl InitTable {
    #[inline]
    pub(crate) fn steps(self) -> impl Iterator<Item = Step> {
        let mut rest = self.encoded;
        core::iter::from_fn(move || {
            let ([count, value], tail) = rest.split_first_chunk()?;
            if *count == WAIT {
                rest = tail;
                return Some(Step::WaitMs(*value));
            }
            let parameters;
            (parameters, rest) = tail.split_at_checked(usize::from(*count))?;
            Some(Step::Command(*value, parameters))
        })
    }

    /// The first parameter that this table leaves in `register`.
    pub(crate) fn value_of(self, register: u8) -> Option<u8> {
        let value = |step| match step {
            Step::Command(opcode, &[value, ..]) if opcode == register => Some(value),
            _ => None,
        };
        self.steps().filter_map(value).last()
    }

    #[doc(hidden)]
    pub const fn __new(encoded: &'static [u8]) -> Self {
        Self { encoded }
    }

    /// The first `N` bytes of the encoding, and its whole length. Runs at compile time, where a panic is an error.
    #[doc(hidden)]
    pub const fn __encode<const N: usize>(text: &str) -> ([u8; N], usize) {
        let mut output = Encoder { bytes: [0; N], length: 0, wakes: false };
        let mut rest = text.as_bytes();
        while !rest.is_empty() {
            let line;
            (line, rest) = split(rest, b'\n');
            output.line(split(line, b'#').0);
        }
        if !output.wakes {
            output.line(b"11");
            output.line(b"wait 120");
        }
        (output.bytes, output.length)
    }
}

struct Encoder<const N: usize> {
    bytes: [u8; N],
    length: usize,
    wakes: bool,
}

impl<const N: usize> Encoder<N> {
    const fn line(&mut self, line: &[u8]) {
        let (first, rest) = word(line);
        match (first, hex_byte(first), number(rest.trim_ascii(), 10)) {
            ([], _, _) => {}
            (b"wait", _, Some(milliseconds)) => self.wait(milliseconds),
            (_, Some(opcode), _) if self.command(opcode, rest) => {}
            _ => refuse(line.trim_ascii()),
        }
    }

    const fn wait(&mut self, mut milliseconds: u32) {
        while milliseconds > 0 {
            let part = if milliseconds > 255 { 255 } else { milliseconds };
            self.push(WAIT);
            self.push(part as u8);
            milliseconds -= part;
        }
    }

    /// Returns whether the parameters are sound.
    const fn command(&mut self, opcode: u8, mut parameters: &[u8]) -> bool {
        if matches!(opcode, opcode::DISPLAY_ON | opcode::NOP) {
            return true;
        }
        self.wakes |= opcode == opcode::SLEEP_OUT;
        let start = self.length;
        self.push(0);
        self.push(opcode);
        while let (parameter @ [_, ..], rest) = word(parameters) {
            let Some(parameter) = hex_byte(parameter) else { return false };
            self.push(parameter);
            parameters = rest;
        }
        let count = self.length - start - 2;
        assert!(count < WAIT as usize, "a command in an init table has at most 254 parameters");
        if start < N {
            self.bytes[start] = count as u8;
        }
        true
    }

    const fn push(&mut self, byte: u8) {
        if self.length < N {
            self.bytes[self.length] = byte;
        }
        self.length += 1;
    }
}

/// What comes before and after the first `separator`.
const fn split(text: &[u8], separator: u8) -> (&[u8], &[u8]) {
    let mut index = 0;
    while index < text.len() {
        if text[index] == separator {
            return (text.split_at(index).0, text.split_at(index + 1).1);
        }
        index += 1;
    }
    (text, &[])
}

/// The first word, and what follows it.
const fn word(text: &[u8]) -> (&[u8], &[u8]) {
    let text = text.trim_ascii();
    let mut length = 0;
    while length < text.len() && !text[length].is_ascii_whitespace() {
        length += 1;
    }
    text.split_at(length)
}

const fn hex_byte(digits: &[u8]) -> Option<u8> {
    match number(digits, 16) {
        Some(byte) if digits.len() == 2 => Some(byte as u8),
        _ => None,
    }
}

const fn number(digits: &[u8], radix: u32) -> Option<u32> {
    if let Ok(digits) = str::from_utf8(digits)
        && let Ok(number) = u32::from_str_radix(digits, radix)
    {
        return Some(number);
    }
    None
}

/// Stops the compiler with the start of the bad line. A `const` panic takes one string, so it is put together here.
const fn refuse(line: &[u8]) -> ! {
    const ADVICE: &[u8] = b"a line of an init table is like `B1 01 2C` or `wait 120`, but one is: ";
    let (mut message, mut length) = ([0; 120], 0);
    while length < message.len() && length < ADVICE.len() + line.len() {
        let byte = if length < ADVICE.len() { ADVICE[length] } else { line[length - ADVICE.len()] };
        message[length] = if byte.is_ascii() { byte } else { b'?' };
        length += 1;
    }
    let Ok(message) = str::from_utf8(message.split_at(length).0) else { unreachable!() };
    panic!("{}", message)
}
