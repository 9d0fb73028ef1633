//! The typed vendor registers, through the driver into the simulator.

mod datasheet_values;
mod effects;
mod every_value;
mod ranges;
mod tear_line;

use crate::support::{Flavour, Rig, Setup, Specimen};

/// A blocking rig and an async one, both able to scroll.
fn both(specimen: Specimen) -> [Rig; 2] {
    Setup { scrolling: true, ..Setup::new(specimen, Flavour::Blocking) }.start_both()
}
