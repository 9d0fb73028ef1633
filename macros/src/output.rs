//! The pieces that the generated code is made of.

use crate::error::{Error, Result};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

/// No microcontroller that drives such a display has more flash than this.
const MAX_BYTES: u64 = 16_000_000;

/// Refuses a result of `bytes` that is too large. Call it before the work that would make the result.
pub fn check_size(bytes: u64, advice: &str) -> Result<()> {
    if bytes <= MAX_BYTES {
        return Ok(());
    }
    let megabytes = bytes.div_ceil(100_000) as f64 / 10.0;
    Err(Error::new(format!("the result would take {megabytes} MB of flash, and the limit is 16 MB. {advice}")))
}

/// A `&'static [u8; N]`. The compiler reads one byte string far faster than an array of as many numbers.
pub fn bytes(bytes: &[u8]) -> Literal {
    Literal::byte_string(bytes)
}

/// The driver's hidden module for generated code. A change to what the macros generate needs a new version there.
pub fn generated() -> TokenStream {
    quote!(::tft_panel::__generated::v1)
}
