//! Drawing on the canvas and the frame buffer: parts, bitmaps, regions and smooth shapes.

#[path = "../support/mod.rs"]
mod support;

mod actors;
mod animations;
mod bitmaps;
mod frame_buffer;
mod included_images;
mod offset;
mod parts;
mod pictures;
mod random_scenes;
mod regions;
mod scene;
mod scrolled;
mod smooth;
mod tasks;
mod text;

use embedded_graphics::primitives::Rectangle;

/// The display that most of these tests draw on.
const SMALL: support::Specimen = support::specimens::ST7735_GREEN_TAB;
const SCREEN: Rectangle = support::rectangle(0, 0, 128, 160);
