//! Init sequences, which are text in the source and a few hundred bytes in flash.

mod layouts;
mod refusal;
mod words;

use crate::opcode;
use layouts::Lines;
use words::{Words, number};

/// Makes an [`InitTable`](crate::model::InitTable) from the text of an init sequence, at compile time.
///
/// Each line is a command or a wait. Any other line is a compile error that shows the line.
///
/// | Part | How to write it |
/// |---|---|
/// | A command | Write its opcode and then its parameters, with spaces or commas between them. Do not write a count. |
/// | A byte | Use hex: `2C`, `0x2C` or `2Ch`. A bare `16` beside `0x` bytes is refused, because it could be decimal. |
/// | A wait | Write `wait` or `delay`, and then decimal milliseconds, with or without `ms`. |
/// | A comment | It runs from `#` or `//` to the end of the line, or from `/*` to `*/` within a line. |
/// | A long command | End each line but the last with `\`, before any comment. A comma does not continue a command. |
/// | `literal` | A line with only this word turns off the check for other libraries' layouts. |
///
/// Other libraries store counts, flags and delays among the bytes. A sequence that looks like one of those layouts is a
/// compile error that names the layout, because sending such bytes could write a chip's non-volatile memory.
///
/// Put wrapped commands in a raw string, `r"..."`. In a plain string, Rust joins the lines itself, and a comment then
/// swallows the next line. A missing `\` cannot always be detected, so check a pasted sequence with the simulator's
/// `trace()`.
///
/// Give the vendor's commands in order and **keep their waits**, above all after 01h and 11h. The macro drops display-on
/// (29h), which the driver sends once the memory is clear, and 00h, which upsets some chips. If there is no sleep-out
/// (11h), the macro adds one at the end, with a wait of 120 ms. Afterwards the driver sets the address mode, the pixel
/// format and the inversion from the [`Panel`](crate::Panel).
///
/// ```
/// use tft_panel::{init_table, model::InitTable};
///
/// const TABLE: InitTable = init_table!(
///     "11
///      wait 120
///      B1 01 2C 2D  # frame rate"
/// );
///
/// const PASTED: InitTable = init_table!(
///     r"0x11,
///       delay 120ms
///       0xB1, 0x01, \  // frame rate
///             0x2C, 0x2D,"
/// );
/// assert_eq!(PASTED, TABLE);
/// ```
///
/// ```compile_fail
/// const TABLE: tft_panel::model::InitTable = tft_panel::init_table!("B1 1G");
/// ```
///
/// This sequence is refused because the second byte of each line is a count, as in Adafruit's libraries:
///
/// ```compile_fail
/// const TABLE: tft_panel::model::InitTable = tft_panel::init_table!("B1 03 01 2C 2D \n B4 01 07");
/// ```
#[macro_export]
macro_rules! init_table {
    ($text:expr $(,)?) => {{
        const LENGTH: usize = $crate::model::InitTable::__encode::<0>($text).1;
        $crate::model::InitTable::__new(&const { $crate::model::InitTable::__encode::<LENGTH>($text).0 })
    }};
}

/// An init sequence: the vendor's commands and waits that start one kind of display.
///
/// Make one from text with [`init_table!`](crate::init_table), or from a vendor's file with `include_init_table!` in the
/// crate `tft-panel-macros`.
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

    /// The parameters that this sequence leaves in `register`.
    pub(crate) fn parameters_of(self, register: u8) -> Option<&'static [u8]> {
        let parameters = |step| match step {
            Step::Command(opcode, parameters @ [_, ..]) if opcode == register => Some(parameters),
            _ => None,
        };
        self.steps().filter_map(parameters).last()
    }

    #[doc(hidden)]
    pub const fn __new(encoded: &'static [u8]) -> Self {
        Self { encoded }
    }

    /// The first `N` bytes of the encoding, and its whole length. Runs at compile time, where a panic is an error.
    #[doc(hidden)]
    pub const fn __encode<const N: usize>(text: &str) -> ([u8; N], usize) {
        let mut output = Encoder { bytes: [0; N], length: 0, wakes: false, lines: Lines::new(), is_literal: false };
        let words = output.text(text);
        if !output.is_literal
            && let Some(layout) = output.lines.foreign_layout()
        {
            refusal::foreign_layout(layout);
        }
        words.raise_pending_refusal();
        if !output.wakes {
            output.text("11 \n wait 120");
        }
        (output.bytes, output.length)
    }
}

struct Encoder<const N: usize> {
    bytes: [u8; N],
    length: usize,
    wakes: bool,
    lines: Lines,
    is_literal: bool,
}

impl<const N: usize> Encoder<N> {
    const fn text<'a>(&mut self, text: &'a str) -> Words<'a> {
        let mut words = Words::new(text);
        while words.next_line() {
            match words.next() {
                None => {}
                Some(word) if words::is(word, b"wait") || words::is(word, b"delay") => self.wait(&mut words),
                Some(word) if words::is(word, b"literal") => match words.next() {
                    None => self.is_literal = true,
                    Some(_) => words.refuse("`literal` stands on a line of its own"),
                },
                Some(opcode) => self.command(opcode, &mut words),
            }
        }
        words
    }

    const fn wait(&mut self, words: &mut Words<'_>) {
        const ADVICE: &str = "a wait is in decimal milliseconds, like `wait 120` or `delay 120ms`";
        let time = match (words.next(), words.next(), words.next()) {
            (Some([digits @ .., b'm' | b'M', b's' | b'S'] | digits), None, _) => number(digits, 10),
            (Some(digits), Some(unit), None) if words::is(unit, b"ms") => number(digits, 10),
            _ => None,
        };
        let Some(mut milliseconds) = time else { words.refuse(ADVICE) };
        self.lines.has_waits = true;
        while milliseconds > 0 {
            let part = if milliseconds > 255 { 255 } else { milliseconds };
            self.push(WAIT);
            self.push(part as u8);
            milliseconds -= part;
        }
    }

    const fn command(&mut self, opcode: &[u8], words: &mut Words<'_>) {
        let mut notation = Notation { has_prefix: false, could_be_decimal: false };
        let opcode = notation.byte(opcode, words);
        let (start, mut count, mut last_byte) = (self.length, 0_usize, opcode);
        self.lines.push(opcode);
        self.push(0);
        self.push(opcode);
        while let Some(parameter) = words.next() {
            (last_byte, count) = (notation.byte(parameter, words), count + 1);
            self.lines.push(last_byte);
            self.push(last_byte);
        }
        self.lines.end_line();
        match (opcode, count, last_byte) {
            // Some vendors give every command a parameter.
            (opcode::DISPLAY_ON | opcode::NOP, 0, _) | (opcode::DISPLAY_ON, 1, 0) => self.length = start,
            (opcode::DISPLAY_ON | opcode::NOP, _, _) => {
                words.refuse_later("29 and 00 take no parameters; to wrap a command, end the line before with `\\`");
            }
            (_, 255.., _) => words.refuse_later("a command has at most 254 parameters"),
            _ if start < N => self.bytes[start] = count as u8,
            _ => {}
        }
        self.wakes |= opcode == opcode::SLEEP_OUT;
    }

    const fn push(&mut self, byte: u8) {
        if self.length < N {
            self.bytes[self.length] = byte;
        }
        self.length += 1;
    }
}

/// How the bytes of one command have been written so far.
struct Notation {
    has_prefix: bool,
    could_be_decimal: bool,
}

impl Notation {
    const fn byte(&mut self, word: &[u8], words: &Words<'_>) -> u8 {
        let digits = match word {
            [b'0', b'x' | b'X', digits @ ..] if matches!(digits, [_] | [b'0'..=b'f', _]) => {
                self.has_prefix = true;
                digits
            }
            [digits @ .., b'h' | b'H'] if digits.len() == 2 => digits,
            [_, _] => {
                self.could_be_decimal |= matches!(word, [b'1'..=b'9', b'0'..=b'9']);
                word
            }
            _ => &[],
        };
        if self.has_prefix && self.could_be_decimal {
            words.refuse("beside `0x`, a bare number could be decimal or a count; give every byte its `0x`");
        }
        let Some(byte) = number(digits, 16) else {
            words.refuse("a line is like `B1 01 2C`, `0xB1, 0x01, 0x2C,` or `wait 120`")
        };
        byte as u8
    }
}
