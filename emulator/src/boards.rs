//! Each board as its README wires it, with the bus timing from its chip's datasheet.

use crate::recording::Nanos;
use tft_panel::sim::Module;

/// The same on all three boards.
pub const DC: u8 = 8;
pub const CS: u8 = 9;
pub const RESET: u8 = 12;

#[derive(Clone, Copy)]
pub struct Board {
    pub module: Module,
    pub wiring: Wiring,
    pub backlight: Option<u8>,
}

#[derive(Clone, Copy)]
pub enum Wiring {
    Spi {
        sck: u8,
        mosi: u8,
        shortest_clock: Nanos,
    },
    /// 8080, with D0 to D7 on GP0 to GP7.
    Parallel {
        wr: u8,
    },
}

pub fn named(name: &str) -> Option<Board> {
    let spi = |shortest_clock| Wiring::Spi { sck: 10, mosi: 11, shortest_clock };
    Some(match name {
        "rp2040-lcd-128" => Board { module: Module::GC9A01_ROUND, wiring: spi(10), backlight: Some(25) },
        "pico-embassy" => Board { module: Module::ST7735_GREEN_TAB, wiring: spi(66), backlight: Some(13) },
        "pico-parallel" => {
            Board { module: Module::GC9302_240X320, wiring: Wiring::Parallel { wr: 10 }, backlight: None }
        }
        _ => return None,
    })
}
