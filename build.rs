//! Copies the manual's pages for rustdoc, which `src/manual.rs` includes. Nothing here reaches the firmware.
//!
//! The pages link to files, as GitHub expects. Rustdoc needs paths to modules instead, and cannot copy pictures.

use std::{env, fs, io, path::Path};

/// The pages in the module `reference`. The others are in `guide`.
const REFERENCE: [&str; 4] = ["benchmarks", "buses", "chips", "commands"];
/// This page is for maintainers, and is not in the rustdoc.
const MAINTAINERS_PAGE: &str = "architecture";

fn main() {
    // Each run of this script rebuilds the crate, and an edit to a page should not rebuild firmware.
    let is_firmware = env::var("CARGO_CFG_TARGET_OS").is_ok_and(|os| os == "none");
    println!("cargo::rerun-if-changed={}", if is_firmware { "build.rs" } else { "docs" });
    // Some build systems copy only the Rust files, and firmware must still build there.
    if let Err(error) = copy_pages() {
        println!("cargo::warning=the manual could not be prepared for rustdoc: {error}");
    }
}

fn copy_pages() -> io::Result<()> {
    let out_dir = env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");
    for entry in fs::read_dir("docs")? {
        let path = entry?.path();
        let name = path.file_name().unwrap_or_default().to_string_lossy().replace('-', "_");
        if name.ends_with(".md") {
            fs::write(Path::new(&out_dir).join(name), adapt_page(&fs::read_to_string(&path)?)?)?;
        }
    }
    Ok(())
}

fn adapt_page(page: &str) -> io::Result<String> {
    let mut adapted = String::new();
    for (index, mut rest) in page.split("```").enumerate() {
        let is_code = index % 2 == 1;
        if is_code {
            adapted += &format!("```{rest}```");
            continue;
        }
        while let Some((before, text, target, after)) = split_at_link(rest) {
            adapted += before;
            adapted += &adapt_link(text, target)?;
            rest = after;
        }
        adapted += rest;
    }
    Ok(adapted)
}

/// Splits `before[text](target)after`.
fn split_at_link(prose: &str) -> Option<(&str, &str, &str, &str)> {
    let (left, right) = prose.split_once("](")?;
    let ((before, text), (target, after)) = (left.rsplit_once('[')?, right.split_once(')')?);
    Some((before, text, target, after))
}

fn adapt_link(text: &str, target: &str) -> io::Result<String> {
    let (file, anchor) = target.split_at(target.find('#').unwrap_or(target.len()));
    if file.is_empty() || file.contains("://") {
        return Ok(format!("[{text}]({target})"));
    }
    if file.ends_with(".png") {
        return Ok(format!("[{text}](data:image/png;base64,{})", base64(&fs::read(Path::new("docs").join(file))?)));
    }
    Ok(match file.strip_suffix(".md") {
        Some(page) if !page.contains('/') && page != MAINTAINERS_PAGE => {
            let section = if REFERENCE.contains(&page) { "reference" } else { "guide" };
            format!("[{text}](crate::{section}::{}{anchor})", page.replace('-', "_"))
        }
        // The rustdoc has no copy of the repository's other files, so it says where they are.
        _ => {
            let path = file.strip_prefix("../").map_or_else(|| format!("docs/{file}"), str::to_owned);
            if path.ends_with(text.trim_matches('`')) { format!("`{path}`") } else { format!("{text} (`{path}`)") }
        }
    })
}

/// Written out here, so that firmware gains no dependency for the sake of the manual.
fn base64(bytes: &[u8]) -> String {
    const DIGITS: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    let mut text = String::new();
    for chunk in bytes.chunks(3) {
        let bits = chunk.iter().fold(0, |bits, &byte| bits << 8 | usize::from(byte)) << (8 * (3 - chunk.len()));
        for place in 0..4 {
            text.push(if place <= chunk.len() { DIGITS[(bits >> (18 - 6 * place)) & 63].into() } else { '=' });
        }
    }
    text
}
