//! The text format of Linux's panel-mipi-dbi, with lines such as `command 0x3A 0x55` and `delay 120`.

use super::{Action, Fault, NOP, Parsed, Step, byte, integer};

/// Whether `text` starts with such a line, or has one and is not C.
pub fn is_used_in(text: &str) -> bool {
    let is_step = |words: &[&str]| matches!(words, ["command" | "delay", first, ..] if integer(first).is_some());
    let mut lines = text.lines().map(words).filter(|words| !words.is_empty());
    lines.clone().next().is_some_and(|words| is_step(&words))
        || lines.clone().any(|words| is_step(&words) && words[0] == "command")
            && lines.all(|words| !words.iter().any(|word| word.ends_with(");")))
}

fn words(line: &str) -> Vec<&str> {
    line.split('#').next().unwrap_or_default().split_whitespace().collect()
}

pub fn read(text: &str) -> Parsed<Vec<Step>> {
    let lines = (1..).zip(text.lines().map(words)).filter(|(_, words)| !words.is_empty());
    lines.map(|(line, words)| Ok(Step { line, action: action(&words, line)? })).collect()
}

fn action(words: &[&str], line: usize) -> Parsed<Action> {
    let number = |word: &&str| {
        integer(word).ok_or_else(|| Fault::at(line, format!("`{word}` is not a number such as `0x2C` or `44`")))
    };
    match words {
        ["delay", time] => Ok(Action::WaitMs(number(time)?)),
        ["command", values @ ..] if !values.is_empty() => {
            let bytes = values.iter().map(|word| byte(number(word)?, line)).collect::<Parsed<Vec<u8>>>()?;
            Ok(match bytes[..] {
                // This is how the binary format stores a delay, so it is what Linux would do.
                [NOP, time] => Action::WaitMs(time.into()),
                _ => Action::Command(bytes[0], bytes[1..].to_vec()),
            })
        }
        _ => Err(Fault::at(line, "a line of this format is like `command 0x3A 0x55` or `delay 120`")),
    }
}
