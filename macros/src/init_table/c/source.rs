//! The functions, arrays, `#define`s and `#if`s of a C file.

use super::tokens::{Call, Token, bracketed, spelling, tokenize};
use crate::init_table::{Fault, Parsed, byte, integer};
use std::ops::Range;

/// The names in ESP-IDF's `esp_lcd_panel_commands.h` that its arrays use, after `LCD_CMD_`.
const ESP_IDF_COMMANDS: &[(&str, u32)] = &[
    ("SWRESET", 0x01),
    ("SLPOUT", 0x11),
    ("NORON", 0x13),
    ("INVOFF", 0x20),
    ("INVON", 0x21),
    ("DISPOFF", 0x28),
    ("DISPON", 0x29),
    ("CASET", 0x2A),
    ("RASET", 0x2B),
    ("RAMWR", 0x2C),
    ("TEON", 0x35),
    ("MADCTL", 0x36),
    ("COLMOD", 0x3A),
];

pub const CONDITIONAL: &str =
    "the macro cannot tell whether this condition holds. Keep only the lines for your display";

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Function,
    Array,
    /// All that stands outside the functions. Many vendors deliver bare statements.
    TopLevel,
}

pub struct Block<'a> {
    pub kind: Kind,
    pub name: &'a str,
    pub line: usize,
    /// What stands between the braces.
    pub tokens: Vec<Token<'a>>,
}

/// The lines from an `#if` to its `#endif`.
struct Conditional {
    lines: Range<usize>,
    /// The lines that `#if 0` turns off.
    dead_lines: Range<usize>,
}

pub struct Source<'a> {
    pub blocks: Vec<Block<'a>>,
    directives: Vec<Vec<Token<'a>>>,
    conditionals: Vec<Conditional>,
}

impl<'a> Source<'a> {
    pub fn parse(text: &'a str) -> Parsed<Self> {
        let (tokens, directives) = tokenize(text)?;
        let mut blocks = functions(&tokens)?;
        blocks.extend(arrays(&tokens)?);
        Ok(Self { blocks, conditionals: conditionals(&directives), directives })
    }

    pub fn functions_named(&self, name: &str) -> impl Iterator<Item = &Block<'a>> {
        self.blocks.iter().filter(move |block| block.kind == Kind::Function && block.name == name)
    }

    /// Refuses `line` if it depends on an `#if`. One around the whole block, such as an include guard, does not count.
    pub fn check_unconditional(&self, line: usize, block: &Block) -> Parsed<()> {
        let applies = |conditional: &&Conditional| {
            conditional.dead_lines.contains(&line)
                || conditional.lines.contains(&line) && conditional.lines.start > block.line
        };
        self.conditionals.iter().find(applies).map_or(Ok(()), |found| Err(Fault::at(found.lines.start, CONDITIONAL)))
    }

    pub fn byte(&self, tokens: &[Token], line: usize) -> Parsed<u8> {
        byte(self.number(tokens, line)?, tokens.first().map_or(line, |first| first.line))
    }

    /// The value of a number, or of a name that the file defines as one. `line` is for an error if there are no tokens.
    pub fn number(&self, tokens: &[Token], line: usize) -> Parsed<u32> {
        let line = tokens.first().map_or(line, |first| first.line);
        self.resolve(tokens, line, 0).ok_or_else(|| match tokens {
            [] => Fault::at(line, "a value is missing"),
            [name] if name.is_name() => Fault::at(
                line,
                format!(
                    "this file does not `#define` `{}` as one plain number. Add that, or write the number",
                    name.text
                ),
            ),
            _ => Fault::at(line, format!("`{}` is not a plain number. Write its value instead", spelling(tokens))),
        })
    }

    fn resolve(&self, tokens: &[Token], line: usize, depth: u32) -> Option<u32> {
        match (tokens, bracketed(tokens, "(")) {
            _ if depth > 16 => None,
            (_, Some((inner, []))) => self.resolve(inner, line, depth + 1),
            (_, Some((cast, value))) if cast.iter().all(Token::is_name) => self.resolve(value, line, depth + 1),
            ([name], _) if name.is_name() => self.defined_value(name.text, line, depth),
            ([number], _) => {
                let digits = number.text.trim_end_matches(['u', 'U', 'l', 'L']);
                integer(digits).or_else(|| u32::from_str_radix(digits.strip_prefix('0')?, 8).ok())
            }
            _ => None,
        }
    }

    /// The value of `name` on `line`, if it is the same however the file is compiled.
    fn defined_value(&self, name: &str, line: usize, depth: u32) -> Option<u32> {
        let mut values = self.directives.iter().filter_map(|directive| match directive.as_slice() {
            [keyword, defined, body @ ..] if defined.text == name && matches!(keyword.text, "define" | "undef") => {
                let is_optional = self.conditionals.iter().any(|conditional| {
                    conditional.dead_lines.contains(&defined.line)
                        || conditional.lines.contains(&defined.line) && !conditional.lines.contains(&line)
                });
                Some(if is_optional { None } else { self.resolve(body, line, depth + 1) })
            }
            _ => None,
        });
        match values.next() {
            Some(first) => first.filter(|_| values.all(|value| value == first)),
            None => {
                let short_name = name.strip_prefix("LCD_CMD_")?;
                ESP_IDF_COMMANDS.iter().find(|(known, _)| *known == short_name).map(|&(_, opcode)| opcode)
            }
        }
    }
}

/// Each function, and then the top level.
fn functions<'a>(mut tokens: &[Token<'a>]) -> Parsed<Vec<Block<'a>>> {
    let (mut blocks, mut outside) = (Vec::new(), Vec::new());
    while let [first, others @ ..] = tokens {
        let qualifiers =
            |rest: &[Token]| rest.iter().take_while(|word| matches!(word.text, "const" | "override")).count();
        match Call::at(tokens).map(|header| &header.rest[qualifiers(header.rest)..]) {
            Some(body @ [Token { text: "{", .. }, ..]) => {
                let (body, rest) = bracketed(body, "{").ok_or_else(|| unclosed(first))?;
                blocks.push(Block { kind: Kind::Function, name: first.text, line: first.line, tokens: body.to_vec() });
                tokens = rest;
            }
            _ => {
                outside.push(*first);
                tokens = others;
            }
        }
    }
    blocks.push(Block { kind: Kind::TopLevel, name: "", line: 0, tokens: outside });
    Ok(blocks)
}

/// Each `name[...] = {...}`.
fn arrays<'a>(tokens: &[Token<'a>]) -> Parsed<Vec<Block<'a>>> {
    let mut blocks = Vec::new();
    for (index, name) in tokens.iter().enumerate().filter(|(_, token)| token.is_name()) {
        let Some((_, rest)) = bracketed(&tokens[index + 1..], "[") else { continue };
        // Attributes such as `PROGMEM` may follow the brackets.
        if let [Token { text: "=", .. }, body @ ..] = &rest[rest.iter().take_while(|word| word.is_name()).count()..]
            && body.first().is_some_and(|first| first.text == "{")
        {
            let (body, _) = bracketed(body, "{").ok_or_else(|| unclosed(name))?;
            blocks.push(Block { kind: Kind::Array, name: name.text, line: name.line, tokens: body.to_vec() });
        }
    }
    Ok(blocks)
}

fn unclosed(name: &Token) -> Fault {
    Fault::at(name.line, format!("`{}` has no closing brace, so the file may be cut short", name.text))
}

fn conditionals(directives: &[Vec<Token>]) -> Vec<Conditional> {
    let (mut open, mut closed) = (Vec::<Conditional>::new(), Vec::new());
    for (keyword, condition) in directives.iter().filter_map(|directive| directive.split_first()) {
        let line = keyword.line;
        match (keyword.text, open.last_mut()) {
            ("if" | "ifdef" | "ifndef", _) => {
                let dead_end = if spelling(condition) == "0" { usize::MAX } else { line };
                open.push(Conditional { lines: line..usize::MAX, dead_lines: line..dead_end });
            }
            ("else" | "elif" | "endif", Some(innermost)) => {
                innermost.dead_lines.end = innermost.dead_lines.end.min(line);
                if keyword.text == "endif" {
                    innermost.lines.end = line;
                    closed.extend(open.pop());
                }
            }
            _ => {}
        }
    }
    closed.extend(open);
    closed
}
