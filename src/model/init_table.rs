//! Init tables: text in the source, a few hundred bytes in flash.

mod words;

use crate::opcode;
use words::{Words, number};

/// Makes an [`InitTable`](crate::model::InitTable) from text, at compile time.
///
/// Each line is a command or a wait. Any other line is a compile error that shows it.
///
/// | Part | Written as |
/// |---|---|
/// | A command | Its opcode and then its parameters, with no count, and with spaces or commas between them |
/// | A byte | Hex: `2C`, `0x2C` or `2Ch`. Beside `0x`, a bare `16` could be decimal, and is refused |
/// | A wait | `wait` or `delay`, in either case, and decimal milliseconds, with or without `ms` |
/// | A comment | From `#` or `//` to the end of the line, or from `/*` to `*/` within it |
/// | A long command | **With `\` at the end of each line but its last**, before any comment. A comma there does not carry it on |
///
/// Write wrapped commands in a raw string, `r"..."`: in a plain one, Rust joins the lines itself, and a comment then
/// swallows the next. Not every missing `\` can be seen, so run a pasted table on the simulator and read its `trace()`.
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
/// 29h and 00h take no parameters, so a line such as this one is the rest of a command that lacks its `\`:
///
/// ```compile_fail
/// const TABLE: tft_panel::model::InitTable = tft_panel::init_table!("E0 02 1C \n 00 03 10");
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

    /// The parameters that this table leaves in `register`.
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
        let mut output = Encoder { bytes: [0; N], length: 0, wakes: false };
        output.text(text);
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
}

impl<const N: usize> Encoder<N> {
    const fn text(&mut self, text: &str) {
        let mut words = Words::new(text);
        while words.next_line() {
            match words.next() {
                None => {}
                Some(word) if words::is(word, b"wait") || words::is(word, b"delay") => self.wait(&mut words),
                Some(opcode) => self.command(opcode, &mut words),
            }
        }
    }

    const fn wait(&mut self, words: &mut Words<'_>) {
        const ADVICE: &str = "a wait is in decimal milliseconds, like `wait 120` or `delay 120ms`";
        let time = match (words.next(), words.next(), words.next()) {
            (Some([digits @ .., b'm' | b'M', b's' | b'S'] | digits), None, _) => number(digits, 10),
            (Some(digits), Some(unit), None) if words::is(unit, b"ms") => number(digits, 10),
            _ => None,
        };
        let Some(mut milliseconds) = time else { words.refuse(ADVICE) };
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
        if matches!(opcode, opcode::DISPLAY_ON | opcode::NOP) {
            return match (opcode, words.next(), words.next()) {
                (_, None, _) => {}
                // Some vendors' tables give every command a parameter.
                (opcode::DISPLAY_ON, Some(dummy), None) if notation.byte(dummy, words) == 0 => {}
                _ => words.refuse("29 and 00 take no parameters; to wrap a command, end the line before with `\\`"),
            };
        }
        self.wakes |= opcode == opcode::SLEEP_OUT;
        let (start, mut count) = (self.length, 0);
        self.push(0);
        self.push(opcode);
        while let Some(parameter) = words.next() {
            self.push(notation.byte(parameter, words));
            count += 1;
            if count == WAIT {
                words.refuse("a command has at most 254 parameters");
            }
        }
        if start < N {
            self.bytes[start] = count;
        }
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
