//! Finds and reads the file that a call names.

use crate::error::{Error, Result};
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::{env, fs};

/// The file's absolute path and its content. A relative `path` starts at the folder of the caller's `Cargo.toml`.
pub fn read(path: &str) -> Result<(String, Vec<u8>)> {
    let manifest_folder = env::var_os("CARGO_MANIFEST_DIR").map_or_else(|| PathBuf::from("."), PathBuf::from);
    let joined = manifest_folder.join(path);
    let full_path = std::path::absolute(&joined).unwrap_or(joined);
    let Some(shown) = full_path.to_str() else {
        return Err(Error::new(format!("the compiler needs a path in UTF-8, and {} is not", full_path.display())));
    };
    let cause = match fs::read(&full_path) {
        Ok(content) if content.is_empty() => "the file is empty".to_owned(),
        Ok(content) if content.starts_with(b"version https://git-lfs.") => {
            "this is a Git LFS pointer, not the file itself. Run `git lfs pull`".to_owned()
        }
        Ok(content) => return Ok((shown.to_owned(), content)),
        Err(_) if full_path.is_dir() => format!("{shown} is a folder, not a file"),
        Err(error) if error.kind() == ErrorKind::NotFound && Path::new(path).is_relative() => {
            format!("there is no file at {shown}. A relative path starts at the folder of your crate's Cargo.toml")
        }
        Err(error) => format!("cannot read {shown}: {error}"),
    };
    Err(Error::new(cause))
}
