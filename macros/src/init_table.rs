//! `include_init_table!`: finds the init sequence in a vendor's file, and hands it to `init_table!` as text.
//!
//! A wrong byte can write a chip's non-volatile memory, so whatever has more than one reading is an error.

mod c;
mod mipi_dbi;
#[cfg(test)]
mod tests;

use crate::error::{Error, Result};
use crate::options::Options;
use proc_macro2::TokenStream;
use quote::quote;

pub const OPTIONS: &[&str] = &["name", "command", "data", "delay", "ignore"];

const NOP: u8 = 0x00;
const DISPLAY_ON: u8 = 0x29;
const MAX_WAIT_MS: u32 = 10_000;

/// One step of a sequence, and the line of the file that it starts on.
struct Step {
    line: usize,
    action: Action,
}

enum Action {
    Command(u8, Vec<u8>),
    WaitMs(u32),
}

/// Why the file cannot be read, and on which line if the cause has one.
#[derive(Clone)]
struct Fault {
    line: Option<usize>,
    cause: String,
}

type Parsed<T> = std::result::Result<T, Fault>;

impl Fault {
    fn at(line: usize, cause: impl Into<String>) -> Self {
        Self { line: Some(line), cause: cause.into() }
    }

    fn into_error(self, text: &str) -> Error {
        let Some(line) = self.line else { return Error::new(self.cause) };
        let shown: String = text.lines().nth(line - 1).unwrap_or_default().trim().chars().take(120).collect();
        Error::new(format!("line {line}: {}. This line is: {shown}", self.cause))
    }
}

pub fn convert(content: &[u8], options: &Options) -> Result<TokenStream> {
    // The text format is stable, so it serves as the interface to the driver. `literal` says that it has no counts.
    let text = format!("literal\n{}", sequence(content, options)?);
    Ok(quote!(::tft_panel::init_table!(#text)))
}

/// The file's sequence in the text format of `init_table!`.
fn sequence(content: &[u8], options: &Options) -> Result<String> {
    if content.starts_with(b"MIPI DBI\0") {
        return Err(Error::new("this is panel-mipi-dbi's binary format. Print it as text with `mipi-dbi-cmd` first"));
    }
    let (text, hints) = (decode(content), c::Hints::new(options)?);
    let steps = if mipi_dbi::is_used_in(&text) { mipi_dbi::read(&text) } else { c::read(&text, hints) };
    steps.and_then(|steps| steps.iter().map(step_text).collect()).map_err(|fault| fault.into_error(&text))
}

/// Only comments hold anything but ASCII, so an encoding such as GBK need not be decoded properly.
fn decode(content: &[u8]) -> String {
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        String::from_utf16_lossy(&Vec::from_iter(bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]))))
    };
    let text = match content {
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ => String::from_utf8_lossy(content).into_owned(),
    };
    // DOS editors end a file with 1Ah.
    text.replace("\r\n", "\n").replace('\r', "\n").replace(['\u{FEFF}', '\u{200B}', '\u{1A}'], " ")
}

fn step_text(Step { line, action }: &Step) -> Parsed<String> {
    let cause = match action {
        Action::WaitMs(time @ ..=MAX_WAIT_MS) => return Ok(format!("wait {time}\n")),
        Action::WaitMs(_) => "a delay of more than 10 seconds cannot be meant in milliseconds",
        Action::Command(opcode, parameters) => match (*opcode, parameters.as_slice()) {
            (NOP, [_, ..]) | (DISPLAY_ON, [1..=0xFF] | [_, _, ..]) => {
                "the driver never sends 00h, and sends 29h itself, so these two cannot have parameters"
            }
            _ if parameters.len() > 254 => "a command may have at most 254 parameters",
            _ => {
                let parameters: String = parameters.iter().map(|byte| format!(" {byte:02X}")).collect();
                return Ok(format!("{opcode:02X}{parameters}\n"));
            }
        },
    };
    Err(Fault::at(*line, cause))
}

fn byte(value: u32, line: usize) -> Parsed<u8> {
    u8::try_from(value).map_err(|_| Fault::at(line, format!("0x{value:X} does not fit in a byte")))
}

/// Reads an integer as C and Python write it. They disagree on a leading zero, which is left to the caller.
fn integer(text: &str) -> Option<u32> {
    let text = text.to_ascii_lowercase();
    let (digits, radix) = match text.split_at_checked(2) {
        Some(("0x", digits)) => (digits, 16),
        Some(("0b", digits)) => (digits, 2),
        Some(("0o", digits)) => (digits, 8),
        _ if text.starts_with('0') && text.contains(|digit| digit != '0') => return None,
        _ => (text.as_str(), 10),
    };
    u32::from_str_radix(digits, radix).ok()
}
