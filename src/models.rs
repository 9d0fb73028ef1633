//! The five chips. Each module holds one chip's data, and its vendor registers as typed values.

mod galaxy_core;
pub mod gc9302;
pub mod gc9308;
pub mod gc9a01;
pub mod gc9c01;
pub mod st7735r;

pub use gc9a01::Gc9a01;
pub use gc9c01::Gc9c01;
pub use gc9302::Gc9302;
pub use gc9308::Gc9308;
pub use st7735r::St7735r;
