//! The simulator alone, driven by raw embedded-hal calls and by other people's drivers.

mod boards;
mod display;
mod dsi;
mod field_tables;
mod formats;
mod generic;
mod host;
mod joined;
mod modules;
mod parallel;
mod peers;
mod reads;
mod recording;
mod records;
mod robustness;
mod rotations_of_peers;
mod serial;
mod tearing;
mod vendor_registers;
mod violations;
