//! Blending and smooth shapes.

mod accuracy;
mod blending;
mod extremes;
mod figure;
mod frames;
mod units;
