//! The values that can be written in a call.

use litrs::Literal;
use proc_macro2::{Delimiter, TokenStream, TokenTree};

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Text(String),
    Number(f64),
    Bool(bool),
}

impl Value {
    /// Reads a literal, or a string that `concat!` and `env!` make of literals.
    pub fn parse(tokens: &[TokenTree]) -> Option<Self> {
        match tokens {
            // A `macro_rules!` macro wraps each fragment that it passes on in an invisible group.
            [TokenTree::Group(group)] if group.delimiter() == Delimiter::None => {
                Self::parse(&Vec::from_iter(group.stream()))
            }
            [token] => Self::literal(token.to_string()),
            [TokenTree::Punct(sign), token] if sign.as_char() == '-' => Self::literal(format!("-{token}")),
            [TokenTree::Ident(name), TokenTree::Punct(bang), TokenTree::Group(group)] if bang.as_char() == '!' => {
                let parts = split_at_commas(group.stream());
                let mut texts = parts.iter().map(|part| match Self::parse(part)? {
                    Self::Text(text) => Some(text),
                    Self::Number(number) => Some(number.to_string()),
                    Self::Bool(_) => None,
                });
                match name.to_string().as_str() {
                    "concat" => texts.collect::<Option<String>>().map(Self::Text),
                    "env" => std::env::var(texts.next()??).ok().map(Self::Text),
                    _ => None,
                }
            }
            _ => None,
        }
    }

    fn literal(source: String) -> Option<Self> {
        let (sign, source) = source.strip_prefix('-').map_or((1.0, source.as_str()), |digits| (-1.0, digits));
        match Literal::parse(source).ok()? {
            Literal::Bool(flag) => Some(Self::Bool(flag.value())),
            Literal::Integer(integer) => Some(Self::Number(sign * integer.value::<u128>()? as f64)),
            Literal::Float(float) => {
                Some(Self::Number(sign * float.number_part().replace('_', "").parse::<f64>().ok()?))
            }
            Literal::String(text) => Some(Self::Text(text.value().to_owned())),
            Literal::Char(character) => Some(Self::Text(character.value().to_string())),
            _ => None,
        }
    }
}

/// The arguments of a call, which may end in a comma.
pub fn split_at_commas(tokens: TokenStream) -> Vec<Vec<TokenTree>> {
    let is_comma = |token: &TokenTree| matches!(token, TokenTree::Punct(mark) if mark.as_char() == ',');
    let mut arguments: Vec<_> = Vec::from_iter(tokens).split(is_comma).map(<[_]>::to_vec).collect();
    arguments.pop_if(|last| last.is_empty());
    arguments
}
