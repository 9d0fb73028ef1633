//! Why a call cannot be expanded, and where the compiler should point.

use proc_macro2::{Span, TokenStream};
use quote::quote_spanned;

pub type Result<T> = std::result::Result<T, Error>;

/// A compile error. The message gives the cause and the fix; [`expand`](crate::call::expand) adds the file's name.
#[derive(Debug)]
pub struct Error {
    pub message: String,
    span: Option<Span>,
}

impl Error {
    /// An error about the file, which points at its path.
    pub fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), span: None }
    }

    /// An error about one argument, which points at it.
    pub fn at(span: Span, message: impl Into<String>) -> Self {
        Self { message: message.into(), span: Some(span) }
    }

    pub fn in_file(self, path: &str, path_span: Span) -> Self {
        Self::at(self.span.unwrap_or(path_span), format!("{path}: {}", self.message))
    }

    pub fn into_compile_error(self) -> TokenStream {
        let message = self.message;
        quote_spanned!(self.span.unwrap_or_else(Span::call_site)=> ::core::compile_error!(#message))
    }
}
