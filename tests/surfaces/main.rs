//! Parts, bitmaps and regions, on the canvas and the frame buffer.

mod bitmaps;
mod frame_buffer;
mod parts;
mod random_scenes;
mod regions;
mod scene;
mod support;
mod tasks;
