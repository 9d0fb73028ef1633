//! Whole frames, of which only what changed is sent.

mod cells;
mod dots;
mod frame_buffer;
mod offset;
mod renderer;
mod surface;

pub use frame_buffer::FrameBuffer;
pub use offset::Offset;
pub use renderer::{Canvas, RenderError, Renderer};
pub use surface::Surface;

use crate::display::Fingerprint;

fn fingerprint(hash: u32) -> Fingerprint {
    Fingerprint::new(hash).unwrap_or(Fingerprint::MIN)
}
