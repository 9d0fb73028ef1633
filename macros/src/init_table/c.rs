//! Reads an init sequence from C. The file is not compiled: its headers are missing, and it is often only a fragment.
//!
//! `source` cuts the file into functions and arrays, `roles` works out which calls write a command or data or wait,
//! and `search` picks the function or array that holds the sequence. `calls` or `array` then reads it.

mod array;
mod calls;
mod delay;
mod roles;
mod search;
mod source;
mod tokens;

use super::{Parsed, Step};
use crate::error::Result;
use crate::options::Options;
use roles::Roles;
use source::{Kind, Source};

/// What the macro's options say about the file.
pub struct Hints {
    name: Option<String>,
    command: Vec<String>,
    data: Vec<String>,
    delay: Vec<String>,
    ignore: Vec<String>,
}

impl Hints {
    pub fn new(options: &Options) -> Result<Self> {
        let names = |option| -> Result<Vec<String>> {
            let text = options.text(option)?.unwrap_or_default();
            Ok(text.split([',', ' ']).filter(|name| !name.is_empty()).map(str::to_owned).collect())
        };
        let name = options.text("name")?;
        Ok(Self {
            name,
            command: names("command")?,
            data: names("data")?,
            delay: names("delay")?,
            ignore: names("ignore")?,
        })
    }
}

pub fn read(text: &str, hints: Hints) -> Parsed<Vec<Step>> {
    let source = Source::parse(text)?;
    let roles = Roles::new(&source, &hints);
    let block = search::sequence(&source, &roles)?;
    match block.kind {
        Kind::Array => array::read(block, &source, &roles),
        Kind::Function | Kind::TopLevel => calls::read(block, &source, &roles),
    }
}
