#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]
#![allow(dead_code)]

mod call;
mod error;
mod file;
mod options;
mod output;
mod value;
