//! The driver, tested through its public API on what a person would see and on what crosses the wires.

mod support;

mod buses;
mod dma;
mod drawing;
mod economy;
mod faults;
mod features;
mod frame_buffer;
mod frames;
mod geometry;
mod init;
mod life_cycle;
mod matrix;
mod model_based;
mod peers;
mod pixel_stream;
mod reads;
mod renderer;
mod scrolling;
mod streams;
mod tearing;
mod test_card;
mod wire;
mod write_cost;
