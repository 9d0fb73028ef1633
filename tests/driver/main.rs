//! The driver, tested through its public API on what a person would see and on what crosses the wires.

#[path = "../support/mod.rs"]
mod support;

mod buses;
mod dma;
mod drawing;
mod dropped_writes;
mod economy;
mod faults;
mod features;
mod figures;
mod frame_buffer;
mod frames;
mod geometry;
mod init;
mod init_layouts;
mod init_table;
mod life_cycle;
mod manual;
mod matrix;
mod mipidsi_chips;
mod model_based;
mod newcomer;
mod peers;
mod pixel_stream;
mod reads;
mod registers;
mod renderer;
mod ruler;
mod scrolling;
mod shipping_drivers;
mod spidev;
mod streams;
mod tearing;
mod test_card;
mod vendor_commands;
mod widening;
mod wire;
mod write_cost;
