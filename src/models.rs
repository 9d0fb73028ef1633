//! The five chips. Each module holds one chip's data, and its vendor registers as typed values.
//!
//! Give a value to [`set_register`](crate::Display::set_register), which unlocks the register and keeps the value for
//! `reinit`. A constructor refuses what the datasheet does not allow, but cannot know what suits the glass: start from
//! the module maker's voltages.
//!
//! ```
//! use tft_panel::models::st7735r::{DisplayMode, FrameRate, Vcom};
//! # use tft_panel::{Builder, interface::Spi4Wire, panels, sim::{Module, Simulator}};
//! # let sim = Simulator::new(Module::ST7735_GREEN_TAB);
//! # let interface = Spi4Wire::new(sim.spi_device(), sim.dc());
//! # let mut display = Builder::new(interface, panels::ST7735_GREEN_TAB).init(&mut sim.delay())?;
//!
//! display.set_register(&FrameRate::from_hz(DisplayMode::Normal, 60)?)?;
//!
//! // In a constant, a value out of range fails the build.
//! const VCOM: Vcom = match Vcom::new(-775) {
//!     Ok(vcom) => vcom,
//!     Err(_) => panic!(),
//! };
//! display.set_register(&VCOM)?;
//! # assert_eq!(sim.register(0xC5), Some(vec![0x0E]));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod field;
pub mod galaxy_core;
pub mod gc9302;
pub mod gc9308;
pub mod gc9a01;
pub mod gc9c01;
pub mod st7735r;

pub use field::OutOfRange;
pub use gc9a01::Gc9a01;
pub use gc9c01::Gc9c01;
pub use gc9302::Gc9302;
pub use gc9308::Gc9308;
pub use st7735r::St7735r;
