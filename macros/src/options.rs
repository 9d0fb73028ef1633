//! The `name = value` options that follow the path.

use crate::error::{Error, Result};
use crate::value::Value;
use proc_macro2::{Span, TokenTree};
use std::ops::RangeInclusive;

/// The options of one call. Each getter returns `None` for an option that was left out.
#[derive(Debug, Default)]
pub struct Options(Vec<Entry>);

#[derive(Debug)]
struct Entry {
    name: String,
    /// `None` for an expression that a macro cannot evaluate.
    value: Option<Value>,
    span: Span,
}

impl Options {
    pub fn parse(arguments: &[Vec<TokenTree>], known_names: &[&str]) -> Result<Self> {
        let mut options = Self::default();
        for argument in arguments {
            let span = argument.first().map_or_else(Span::call_site, TokenTree::span);
            let (name, value) = match argument.as_slice() {
                [TokenTree::Ident(name)] => (name.to_string(), Some(Value::Bool(true))),
                [TokenTree::Ident(name), TokenTree::Punct(sign), value @ ..] if sign.as_char() == '=' => {
                    (name.to_string(), Value::parse(value))
                }
                _ => return Err(Error::at(span, "write each option after the path as `name = value`")),
            };
            if !known_names.contains(&name.as_str()) {
                let known = list(known_names.iter().map(|name| format!("`{name}`")), "and");
                return Err(Error::at(span, format!("there is no option `{name}`; the options are {known}")));
            }
            if options.find(&name).is_some() {
                return Err(Error::at(span, format!("`{name}` is given twice")));
            }
            options.0.push(Entry { name, value, span });
        }
        Ok(options)
    }

    pub fn integer(&self, name: &str, range: RangeInclusive<u32>) -> Result<Option<u32>> {
        self.get(name, &format!("a whole number from {} to {}", range.start(), range.end()), |value| match *value {
            Value::Number(number) if f64::from(number as u32) == number => {
                Some(number as u32).filter(|number| range.contains(number))
            }
            _ => None,
        })
    }

    pub fn number(&self, name: &str, range: RangeInclusive<f32>) -> Result<Option<f32>> {
        self.get(name, &format!("a number from {} to {}", range.start(), range.end()), |value| match *value {
            Value::Number(number) => Some(number as f32).filter(|number| range.contains(number)),
            _ => None,
        })
    }

    pub fn text(&self, name: &str) -> Result<Option<String>> {
        self.get(name, "a string in quotes", |value| match value {
            Value::Text(text) => Some(text.clone()),
            _ => None,
        })
    }

    /// Whether the call has `name` or `name = true`.
    pub fn flag(&self, name: &str) -> Result<bool> {
        let flag = self.get(name, "`true` or `false`", |value| match *value {
            Value::Bool(flag) => Some(flag),
            _ => None,
        });
        Ok(flag?.unwrap_or(false))
    }

    /// The item that `choices` pairs with the option's string.
    pub fn choice<T: Copy>(&self, name: &str, choices: &[(&str, T)]) -> Result<Option<T>> {
        self.get(name, &list(choices.iter().map(|(word, _)| format!("\"{word}\"")), "or"), |value| {
            let is_chosen = |word: &str| matches!(value, Value::Text(text) if text == word);
            choices.iter().find(|(word, _)| is_chosen(word)).map(|&(_, item)| item)
        })
    }

    /// The option as `convert` reads it. If that fails, the error says that the option must be `expected`.
    pub fn get<T>(&self, name: &str, expected: &str, convert: impl FnOnce(&Value) -> Option<T>) -> Result<Option<T>> {
        let Some(Entry { value, .. }) = self.find(name) else { return Ok(None) };
        let advice = if value.is_none() { ". A macro cannot read a constant or compute a value" } else { "" };
        let wrong = || self.error(name, format!("`{name}` must be {expected}{advice}"));
        value.as_ref().and_then(convert).map(Some).ok_or_else(wrong)
    }

    /// An error that points at the option `name`, or at the path if the call lacks that option.
    pub fn error(&self, name: &str, message: impl Into<String>) -> Error {
        match self.find(name) {
            Some(entry) => Error::at(entry.span, message),
            None => Error::new(message),
        }
    }

    fn find(&self, name: &str) -> Option<&Entry> {
        self.0.iter().find(|entry| entry.name == name)
    }
}

/// Joins `items` as in "a, b and c".
pub fn list(items: impl Iterator<Item = String>, conjunction: &str) -> String {
    let mut items: Vec<String> = items.collect();
    let last = items.pop().unwrap_or_default();
    if items.is_empty() { last } else { format!("{} {conjunction} {last}", items.join(", ")) }
}
