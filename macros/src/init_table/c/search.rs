//! Picks the function or array that holds the init sequence, from a file that may hold a whole driver.

use super::array;
use super::roles::{Role, Roles, has_part, is_flag};
use super::source::{Block, Kind, Source};
use super::tokens::{Call, Token};
use crate::init_table::{Fault, Parsed};
use crate::options::list;

const NOT_FOUND: &str = "no init sequence was found. The macro reads C calls that each write one command or one byte of \
    data, an ESP-IDF `esp_lcd` array, and the text format of panel-mipi-dbi. If the file has such calls, name their \
    functions with the options `command = \"...\"` and `data = \"...\"`. For lines of hex, use `init_table!`";

/// How much some code looks like initialisation, by the commands that it writes.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Writes {
    /// At most what the driver does by itself: drawing, reading, rotating, and turning the display on.
    Nothing,
    /// Commands that a running program also sends, such as sleep-out, or commands whose opcodes are not known.
    Modes,
    /// The pixel format, or a vendor's registers.
    Setup,
}

pub fn sequence<'s, 'a>(source: &'s Source<'a>, roles: &Roles) -> Parsed<&'s Block<'a>> {
    let blocks = match &roles.hints.name {
        Some(name) => source.blocks.iter().filter(|block| block.name == name).collect(),
        None => candidates(source, roles),
    };
    let cause = match (blocks.as_slice(), &roles.hints.name) {
        ([block], _) => return Ok(block),
        ([], None) => NOT_FOUND.to_owned(),
        ([], Some(name)) => format!("the file defines no function or array named `{name}`"),
        (_, _) => {
            let describe = |block: &&Block| match block.kind {
                Kind::TopLevel => "the statements outside any function".to_owned(),
                _ => format!("`{}` on line {}", block.name, block.line),
            };
            let advice = "Choose one with the option `name = \"...\"`, or delete the others";
            format!("the file has several init sequences: {}. {advice}", list(blocks.iter().map(describe), "and"))
        }
    };
    Err(Fault { line: None, cause })
}

fn candidates<'s, 'a>(source: &'s Source<'a>, roles: &Roles) -> Vec<&'s Block<'a>> {
    let (arrays, code): (Vec<_>, Vec<_>) = source.blocks.iter().partition(|block| block.kind == Kind::Array);
    let arrays: Vec<_> = arrays.into_iter().filter(|block| array::could_be_sequence(block)).collect();
    let writes = |block: &Block| own_writes(&block.tokens, source, roles);
    let is_candidate = |block: &&Block| {
        let sends_array = block.tokens.iter().any(|token| arrays.iter().any(|array| array.name == token.text));
        writes(block) == Writes::Setup
            || is_named_as_init(block) && !sends_array && all_writes(&block.tokens, source, roles) > Writes::Nothing
    };
    let found: Vec<_> = code.iter().copied().filter(is_candidate).collect();
    // A function that another candidate calls is a part of that one.
    let parts: Vec<_> = found.iter().flat_map(|block| reached(&block.tokens, source, roles)).collect();
    let mut found: Vec<_> =
        found.into_iter().filter(|block| !parts.iter().any(|part| part.name == block.name)).collect();
    // Beside a function that writes the sequence, a flat array only holds some command's parameters.
    let has_calls = found.iter().any(|block| writes(block) == Writes::Setup);
    found.extend(arrays.into_iter().filter(|array| !has_calls || array::has_entries(array)));
    if found.iter().any(|block| is_named_as_init(block)) {
        found.retain(|block| is_named_as_init(block));
    } else if found.is_empty() {
        let has_command =
            |block: &Block| Call::all_in(&block.tokens).any(|call| roles.of(&call) == Some(Role::Command));
        found.extend(
            code.into_iter()
                .filter(|block| writes(block) > Writes::Nothing || is_named_as_init(block) && has_command(block)),
        );
    }
    found.sort_by_key(|block| block.line);
    found
}

fn is_named_as_init(block: &Block) -> bool {
    block.kind != Kind::Function
        || has_part(block.name, &["init", "begin"]) && !has_part(block.name, &["deinit", "uninit"])
}

/// What `tokens` write, by themselves or through the file's other functions.
pub fn all_writes(tokens: &[Token], source: &Source, roles: &Roles) -> Writes {
    let indirect = reached(tokens, source, roles).into_iter().map(|block| own_writes(&block.tokens, source, roles));
    indirect.fold(own_writes(tokens, source, roles), Writes::max)
}

fn own_writes(tokens: &[Token], source: &Source, roles: &Roles) -> Writes {
    let commands = Call::all_in(tokens).filter(|call| roles.of(call) == Some(Role::Command));
    commands.map(|call| command_writes(&call, source)).fold(Writes::Nothing, Writes::max)
}

fn command_writes(call: &Call, source: &Source) -> Writes {
    let arguments = || call.arguments.iter().filter(|argument| !is_flag(argument, call));
    // A constant from a header or an element of an array is an unknown opcode. A plain variable is only passed on.
    let is_unknown = |token: &Token| {
        matches!(token.text, "[" | "*") || token.is_name() && token.text == token.text.to_ascii_uppercase()
    };
    match arguments().find_map(|argument| source.number(argument, call.line).ok()) {
        Some(0x00 | 0x04..=0x0F | 0x29..=0x2C | 0x2E | 0x36 | 0x3C | 0x3E | 0xD3 | 0xDA..=0xDC) => Writes::Nothing,
        Some(0x3A | 0x60..) => Writes::Setup,
        Some(_) => Writes::Modes,
        None if arguments().any(|argument| argument.iter().any(is_unknown)) => Writes::Modes,
        None => Writes::Nothing,
    }
}

/// The file's functions that `tokens` call, directly or not, apart from those that write one byte or wait.
fn reached<'s, 'a>(tokens: &[Token], source: &'s Source<'a>, roles: &Roles) -> Vec<&'s Block<'a>> {
    let callees = |tokens: &[Token]| -> Vec<&'s Block<'a>> {
        let calls = Call::all_in(tokens).filter(|call| roles.of(call).is_none() && !roles.is_ignored(call.name));
        calls.flat_map(|call| source.functions_named(call.name)).collect()
    };
    let (mut found, mut pending) = (Vec::<&Block>::new(), callees(tokens));
    while let Some(block) = pending.pop() {
        if !found.iter().any(|known| std::ptr::eq(*known, block)) {
            found.push(block);
            pending.extend(callees(&block.tokens));
        }
    }
    found
}
