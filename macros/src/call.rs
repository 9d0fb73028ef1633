//! What every macro does: read `"path", name = value, ...`, load the file, and report errors at the call.

use crate::error::{Error, Result};
use crate::file;
use crate::options::Options;
use crate::value::{Value, split_at_commas};
use proc_macro2::{Span, TokenStream};
use quote::quote;
use std::panic::{AssertUnwindSafe, catch_unwind};

/// Turns a file's content into an expression.
pub type Convert = fn(&[u8], &Options) -> Result<TokenStream>;

/// Expands a call that may have the options in `option_names`, to an expression or to a compile error.
pub fn expand(arguments: TokenStream, option_names: &[&str], convert: Convert) -> TokenStream {
    try_expand(arguments, option_names, convert).unwrap_or_else(Error::into_compile_error)
}

pub fn try_expand(arguments: TokenStream, option_names: &[&str], convert: Convert) -> Result<TokenStream> {
    let arguments = split_at_commas(arguments);
    let first = arguments.first().map_or(&[][..], Vec::as_slice);
    let span = first.first().map_or_else(Span::call_site, |token| token.span());
    let Some(Value::Text(path)) = Value::parse(first) else {
        return Err(Error::at(
            span,
            "the first argument must be the file's path in quotes, such as \"assets/logo.png\"",
        ));
    };
    let convert_file = || {
        let options = Options::parse(&arguments[1..], option_names)?;
        let (full_path, content) = file::read(&path)?;
        // Some decoders panic on a damaged file, and the compiler's own report would not name the file.
        let expression = catch_unwind(AssertUnwindSafe(|| convert(&content, &options)))
            .unwrap_or_else(|_| Err(Error::new("the file could not be decoded, so it is probably damaged")))?;
        // `include_bytes!` makes Cargo watch the file. An unused constant takes no flash.
        Ok(quote!({
            const _: &[u8] = ::core::include_bytes!(#full_path);
            #expression
        }))
    };
    convert_file().map_err(|error: Error| error.in_file(&path, span))
}

/// The message of the compile error that `arguments` give.
#[cfg(test)]
pub fn error_of(arguments: &str, option_names: &[&str], convert: Convert) -> String {
    try_expand(arguments.parse().unwrap(), option_names, convert).expect_err(arguments).message
}

#[cfg(test)]
mod tests {
    use super::*;

    fn echo(content: &[u8], options: &Options) -> Result<TokenStream> {
        let (size, bold) = (options.integer("size", 1..=99)?, options.flag("bold")?);
        let summary = format!("{} {size:?} {bold}", content.starts_with(b"[package]"));
        Ok(quote!(#summary))
    }

    fn expansion(arguments: &str) -> String {
        expand(arguments.parse().unwrap(), &["size", "bold"], echo).to_string()
    }

    fn error(arguments: &str) -> String {
        error_of(arguments, &["size", "bold"], echo)
    }

    #[test]
    fn a_path_starts_at_the_manifest_folder_and_is_watched() {
        let text = expansion(r#""Cargo.toml", size = 0x10, bold,"#);
        assert!(text.contains("true Some(16) true"), "{text}");
        assert!(text.contains("include_bytes") && text.contains(env!("CARGO_MANIFEST_DIR")), "{text}");
    }

    #[test]
    fn a_path_may_be_built_from_the_environment() {
        let text = expansion(r#"concat!(env!("CARGO_MANIFEST_DIR"), r"/Cargo.toml"), bold = false"#);
        assert!(text.contains("true None false"), "{text}");
    }

    #[test]
    fn a_missing_file_is_reported_with_the_path_that_was_tried() {
        let tried = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("nothing.png");
        let message = error(r#""nothing.png""#);
        assert!(message.starts_with("nothing.png: ") && message.contains(tried.to_str().unwrap()), "{message}");
        assert!(error(r#""src""#).contains("folder"));
    }

    #[test]
    fn wrong_arguments_say_what_is_expected() {
        for (arguments, advice) in [
            ("", "path in quotes"),
            ("PATH", "path in quotes"),
            (r#""Cargo.toml", sise = 1"#, "the options are `size` and `bold`"),
            (r#""Cargo.toml", size = 1, size = 2"#, "twice"),
            (r#""Cargo.toml", size = 100"#, "from 1 to 99"),
            (r#""Cargo.toml", size = -1"#, "from 1 to 99"),
            (r#""Cargo.toml", size = 1.5"#, "whole number"),
            (r#""Cargo.toml", size = WIDTH"#, "cannot read a constant"),
            (r#""Cargo.toml", size = 2 * 3"#, "cannot read a constant"),
            (r#""Cargo.toml", 12"#, "`name = value`"),
            (r#""Cargo.toml", bold = 1"#, "`true` or `false`"),
        ] {
            assert!(error(arguments).contains(advice), "{arguments}: {}", error(arguments));
        }
    }

    #[test]
    fn a_decoder_that_panics_gives_an_error_that_names_the_file() {
        assert!(error_of(r#""Cargo.toml""#, &[], |_, _| panic!()).starts_with("Cargo.toml: the file could not"));
    }
}
