//! Bitmaps in every layout, cropped, flipped, scaled and rotated, against a plain reference.

mod byte_order;
mod recipe;
mod rotation;
mod views;
