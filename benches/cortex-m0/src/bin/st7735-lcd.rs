//! st7735-lcd, told that its panel is 240x240 so that it draws the same scenes.
#![no_std]
#![no_main]

use cortex_m0_bench::{probe, scenes};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut display = st7735_lcd::ST7735::new(probe::device(), probe::DC_PIN, probe::RESET_PIN, true, false, 240, 240);
    display.init(&mut probe::Delay).unwrap();
    scenes::direct(&mut display);
    probe::exit(0)
}
