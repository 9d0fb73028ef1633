//! Whole frames, of which only what changed is sent.

mod frame_buffer;
mod hash;
mod renderer;

pub use frame_buffer::FrameBuffer;
pub use renderer::{Canvas, Renderer};
