//! The controller chips.
//!
//! The GC9A01, GC9302, GC9308, GC9C01 and ST7735R each have a module with their vendor registers as typed values. On the
//! other chips, write a vendor register with [`vendor_command`](crate::Display::vendor_command).
//!
//! Give a typed value to [`set_register`](crate::Display::set_register), which unlocks the register and keeps the value for
//! `reinit`. A constructor refuses what the datasheet does not allow, but cannot know what suits the screen, so start from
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

/// `init_table!` for the built-in sequences, which every user's build evaluates. It saves over a second by reading the
/// text only once, and by not searching for other libraries' layouts.
macro_rules! literal_table {
    ($text:literal) => {{
        const ENCODED: ([u8; 1024], usize) = InitTable::__encode(concat!("literal\n", $text));
        InitTable::__new(&const { *ENCODED.0.first_chunk::<{ ENCODED.1 }>().expect("the sequence is too long") })
    }};
}

mod dcs;
mod field;
pub mod galaxy_core;
mod gc9107;
pub mod gc9302;
pub mod gc9308;
pub mod gc9a01;
pub mod gc9c01;
mod gc9d01;
mod ili9341;
mod ili9342c;
mod ili9486;
mod ili9488;
pub mod st7735r;
mod st7789;
mod st7796;

pub use field::OutOfRange;
pub use gc9a01::Gc9a01;
pub use gc9c01::Gc9c01;
pub use gc9d01::Gc9d01;
pub use gc9107::Gc9107;
pub use gc9302::Gc9302;
pub use gc9308::Gc9308;
pub use ili9341::Ili9341;
pub use ili9342c::Ili9342c;
pub use ili9486::Ili9486;
pub use ili9488::Ili9488;
pub use st7735r::St7735r;
pub use st7789::St7789;
pub use st7796::St7796;
