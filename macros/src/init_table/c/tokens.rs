//! Cuts C into tokens, and finds brackets and calls among them.

use crate::init_table::{Fault, Parsed};

/// A name, a number, a quoted string or one punctuation mark.
#[derive(Clone, Copy)]
pub struct Token<'a> {
    pub text: &'a str,
    pub line: usize,
}

impl Token<'_> {
    pub fn is_name(&self) -> bool {
        self.text.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_')
    }

    pub fn is_control_keyword(&self) -> bool {
        matches!(self.text, "if" | "else" | "for" | "while" | "do" | "switch")
    }
}

/// The tokens of the code, in which each preprocessor directive is a lone `#`, and the tokens of each directive.
pub fn tokenize(text: &str) -> Parsed<(Vec<Token<'_>>, Vec<Vec<Token<'_>>>)> {
    let (mut code, mut directives) = (Vec::<Token>::new(), Vec::<Vec<Token>>::new());
    let (mut rest, mut line, mut is_in_directive) = (text, 1, false);
    while let Some(first) = rest.chars().next() {
        let is_word = |character: char| character.is_ascii_alphanumeric() || character == '_';
        let line_length = || rest.find('\n').unwrap_or(rest.len());
        let (length, is_token) = match first {
            '/' if rest.starts_with("//") => {
                let (comment, later) = rest.split_at(line_length());
                if swallows_code(comment, later) {
                    code.push(Token { text: "\\", line });
                }
                (comment.len(), false)
            }
            '/' if rest.starts_with("/*") => {
                (rest[2..].find("*/").ok_or_else(|| Fault::at(line, "this comment never ends"))? + 4, false)
            }
            '\\' if rest[1..line_length()].trim().is_empty() => ((line_length() + 1).min(rest.len()), false),
            '"' | '\'' => (quoted_length(&rest[..line_length()]), true),
            _ if is_word(first) => (rest.find(|character| !is_word(character)).unwrap_or(rest.len()), true),
            _ => (first.len_utf8(), !first.is_whitespace()),
        };
        let token = Token { text: &rest[..length], line };
        match directives.last_mut() {
            _ if !is_token => is_in_directive &= first != '\n',
            Some(directive) if is_in_directive => directive.push(token),
            _ if first == '#' => {
                is_in_directive = true;
                directives.push(Vec::new());
                code.push(token);
            }
            _ => code.push(token),
        }
        (rest, line) = (&rest[length..], line + token.text.matches('\n').count());
    }
    Ok((code, directives))
}

/// A `//` comment that ends in `\` hides the next line from a C compiler, which its author may or may not have meant.
/// In GBK, Big5 and Shift JIS that byte is also the second half of some characters, and then it hides nothing.
fn swallows_code(comment: &str, later: &str) -> bool {
    let next_line = later.lines().nth(1).unwrap_or_default().trim();
    let ends_in_backslash = comment.strip_suffix('\\').is_some_and(|text| text.ends_with(|last: char| last.is_ascii()));
    ends_in_backslash && !next_line.is_empty() && !next_line.starts_with('/')
}

/// The length of the string that `line` starts with, or 1 for a quote that is never closed.
fn quoted_length(line: &str) -> usize {
    let (bytes, mut index) = (line.as_bytes(), 1);
    while let Some(&byte) = bytes.get(index) {
        if byte == bytes[0] {
            return index + 1;
        }
        index += if byte == b'\\' { 2 } else { 1 };
    }
    1
}

/// How a token changes the depth of brackets.
pub fn nesting(token: &Token) -> i32 {
    match token.text {
        "(" | "[" | "{" => 1,
        ")" | "]" | "}" => -1,
        _ => 0,
    }
}

/// If `tokens` start with the bracket `open`, gives what it encloses and what follows it.
pub fn bracketed<'t, 'a>(tokens: &'t [Token<'a>], open: &str) -> Option<(&'t [Token<'a>], &'t [Token<'a>])> {
    let close = match tokens.first().filter(|first| first.text == open)?.text {
        "(" => ")",
        "[" => "]",
        _ => "}",
    };
    let mut depth = 0;
    let end = tokens.iter().position(|token| {
        depth += i32::from(token.text == open) - i32::from(token.text == close);
        depth == 0
    })?;
    Some((&tokens[1..end], &tokens[end + 1..]))
}

/// The items of a list, which may end in a comma.
pub fn items<'t, 'a>(tokens: &'t [Token<'a>]) -> Vec<&'t [Token<'a>]> {
    let mut depth = 0;
    let is_separator = |token: &Token| {
        depth += nesting(token);
        depth == 0 && token.text == ","
    };
    let mut items: Vec<_> = tokens.split(is_separator).collect();
    items.pop_if(|last| last.is_empty());
    items
}

pub fn spelling(tokens: &[Token]) -> String {
    tokens.iter().map(|token| token.text).collect()
}

pub struct Call<'t, 'a> {
    pub name: &'a str,
    pub line: usize,
    pub arguments: Vec<&'t [Token<'a>]>,
    /// The tokens after the closing bracket.
    pub rest: &'t [Token<'a>],
}

impl<'t, 'a> Call<'t, 'a> {
    /// The call that `tokens` start with.
    pub fn at(tokens: &'t [Token<'a>]) -> Option<Self> {
        let (name, tail) = tokens.split_first().filter(|(name, _)| name.is_name() && !name.is_control_keyword())?;
        let (arguments, rest) = bracketed(tail, "(")?;
        Some(Self { name: name.text, line: name.line, arguments: items(arguments), rest })
    }

    /// Every call in `tokens`, at any depth. A prototype is told from a call by the type before its name.
    pub fn all_in(tokens: &'t [Token<'a>]) -> impl Iterator<Item = Self> {
        let is_declared = |index: usize| {
            tokens[..index].last().is_some_and(|before| {
                before.line == tokens[index].line
                    && before.is_name()
                    && !matches!(before.text, "else" | "do" | "return")
            })
        };
        (0..tokens.len()).filter(move |&index| !is_declared(index)).filter_map(|index| Self::at(&tokens[index..]))
    }
}
