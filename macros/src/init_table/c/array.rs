//! Reads an ESP-IDF array, whose entries are `{opcode, (uint8_t[]){parameters}, count, delay_ms}`.
//!
//! The older form has no delay. There, bit 7 of the count asks for one, and a count of FFh ends the array.

use super::delay;
use super::roles::{Role, Roles, has_part};
use super::source::{Block, CONDITIONAL, Source};
use super::tokens::{Call, Token, bracketed, items, spelling};
use crate::init_table::{Action, Fault, Parsed, Step};

const FIELDS: [&str; 4] = ["cmd", "data", "data_bytes", "delay_ms"];
const END: u32 = 0xFF;
const DELAY_FLAG: u32 = 0x80;

pub fn has_entries(array: &Block) -> bool {
    let is_entry = |(index, _): (usize, &Token)| fields(bracketed(&array.tokens[index..], "{")?.0).map(|_| ());
    array.tokens.iter().enumerate().find_map(is_entry).is_some()
}

/// An array in another layout is a candidate too, so that the error is about it and no lesser function is read instead.
pub fn could_be_sequence(array: &Block) -> bool {
    has_entries(array) || has_part(array.name, &["init", "cmd"]) && items(&array.tokens).len() >= 8
}

pub fn read(array: &Block, source: &Source, roles: &Roles) -> Parsed<Vec<Step>> {
    source.check_unconditional(array.line, array)?;
    if let Some(directive) = array.tokens.iter().find(|token| token.text == "#") {
        return Err(Fault::at(directive.line, CONDITIONAL));
    }
    let mut steps = Vec::new();
    for entry in items(&array.tokens) {
        let line = entry.first().map_or(array.line, |first| first.line);
        let fields = bracketed(entry, "{").filter(|(_, rest)| rest.is_empty()).and_then(|(inner, _)| fields(inner));
        let Some(Entry { opcode, parameters, count, delay }) = fields else {
            let shape = "only ESP-IDF's arrays are read, whose entries are like `{0x3A, (uint8_t[]){0x55}, 1, 0}`";
            return Err(Fault::at(line, format!("{shape}. Rewrite any other array for `init_table!`")));
        };
        let (count, wait) = match (source.number(count, line)?, delay) {
            (count, Some(delay)) => (count, source.number(delay, line)?),
            (END, None) => break,
            (count @ DELAY_FLAG..END, None) => (count - DELAY_FLAG, flagged_delay(source, roles, line)?),
            (count, None) => (count, 0),
        };
        let mut parameters = parameters.iter().map(|value| source.byte(value, line)).collect::<Parsed<Vec<u8>>>()?;
        if count as usize > parameters.len() {
            return Err(Fault::at(
                line,
                format!("the count is {count}, but the entry lists {} bytes", parameters.len()),
            ));
        }
        parameters.truncate(count as usize);
        steps.push(Step { line, action: Action::Command(source.byte(opcode, line)?, parameters) });
        if wait > 0 {
            steps.push(Step { line, action: Action::WaitMs(wait) });
        }
    }
    if steps.is_empty() { Err(Fault::at(array.line, "this array has no commands")) } else { Ok(steps) }
}

struct Entry<'t, 'a> {
    opcode: &'t [Token<'a>],
    parameters: Vec<&'t [Token<'a>]>,
    count: &'t [Token<'a>],
    delay: Option<&'t [Token<'a>]>,
}

fn fields<'t, 'a>(entry: &'t [Token<'a>]) -> Option<Entry<'t, 'a>> {
    let mut fields = items(entry);
    for (field, name) in fields.iter_mut().zip(FIELDS) {
        if let [Token { text: ".", .. }, designator, Token { text: "=", .. }, value @ ..] = *field {
            *field = (designator.text == name).then_some(value)?;
        }
    }
    let ([opcode, data, count], delay @ ([] | [_])) = fields.split_first_chunk()? else { return None };
    let (cast, list) = bracketed(data, "(").unwrap_or((&[], data));
    let parameters = match bracketed(list, "{") {
        Some((list, [])) if !has_part(&spelling(cast), &["16", "32", "short"]) => items(list),
        None if matches!(spelling(list).as_str(), "NULL" | "nullptr") && !delay.is_empty() => Vec::new(),
        _ => return None,
    };
    Some(Entry { opcode, parameters, count, delay: delay.first().copied() })
}

/// The length of the delay that bit 7 asks for is in the loop that sends the array: `if (... & 0x80) delay(...)`.
fn flagged_delay(source: &Source, roles: &Roles, line: usize) -> Parsed<u32> {
    let mut delays = Vec::new();
    for tokens in source.blocks.iter().map(|block| &block.tokens) {
        for (index, _) in tokens.windows(3).enumerate().filter(|(_, test)| spelling(test) == "&0x80)") {
            let body = &tokens[index + 3..];
            let call = Call::at(bracketed(body, "{").map_or(body, |(inner, _)| inner));
            if let Some(call) = call.filter(|call| roles.of(call) == Some(Role::Delay)) {
                delays.push(delay::milliseconds(&call, source, roles)?);
            }
        }
    }
    delays.dedup();
    let [time] = delays[..] else {
        let advice = "Remove the flag, and add the milliseconds as a fourth field";
        return Err(Fault::at(
            line,
            format!("bit 7 of this count asks for a delay, but the file does not say how long. {advice}"),
        ));
    };
    Ok(time)
}
