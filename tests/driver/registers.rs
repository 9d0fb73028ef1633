//! The typed vendor registers, through the driver into the simulator.

mod datasheet_values;
mod effects;
mod every_value;
mod ranges;
mod rig;
mod tear_line;
