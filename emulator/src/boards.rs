//! Each board as its README wires it, with the bus timing from its chip's datasheet.

use crate::recording::Nanos;
use tft_panel::sim::Module;

/// The pins are GPIO numbers.
#[derive(Clone, Copy)]
pub struct Board {
    pub shows: Shows,
    pub module: Module,
    pub wiring: Wiring,
    pub dc: u8,
    pub cs: u8,
    pub reset: Option<u8>,
    pub backlight: Option<u8>,
    /// Whether the picture is turned a quarter clockwise from the module's upright direction.
    pub is_turned: bool,
}

#[derive(Clone, Copy)]
pub enum Shows {
    Watch,
    Finder,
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
    let spi1 = |shortest_clock| Wiring::Spi { sck: 10, mosi: 11, shortest_clock };
    let pico = |module, wiring, backlight| Board {
        shows: Shows::Watch,
        module,
        wiring,
        dc: 8,
        cs: 9,
        reset: Some(12),
        backlight,
        is_turned: false,
    };
    Some(match name {
        "rp2040-lcd-128" => pico(Module::GC9A01_ROUND, spi1(10), Some(25)),
        "pico-display" => Board {
            // Pimoroni's library runs at 62.5 MHz, which is faster than the ST7789V's datasheet allows.
            wiring: Wiring::Spi { sck: 18, mosi: 19, shortest_clock: 16 },
            shows: Shows::Watch,
            module: Module::ST7789_135X240,
            dc: 16,
            cs: 17,
            reset: None,
            backlight: Some(20),
            is_turned: true,
        },
        "pico-embassy" => pico(Module::ST7735_GREEN_TAB, spi1(66), Some(13)),
        "pico-parallel" => pico(Module::GC9302_240X320, Wiring::Parallel { wr: 10 }, None),
        // The module is the last preset, so that choosing it ends a whole round. The clock is the GC9302's 10 MHz,
        // since one clock serves every chip.
        "pico-finder" => Board { shows: Shows::Finder, ..pico(Module::ST7735_80X160_IPS, spi1(100), Some(13)) },
        _ => return None,
    })
}
