//! Drawing on the canvas and the frame buffer: parts, bitmaps, regions and smooth shapes.

mod bitmaps;
mod displays;
mod frame_buffer;
mod included_images;
mod parts;
mod random_scenes;
mod regions;
mod scene;
mod smooth;
mod tasks;
