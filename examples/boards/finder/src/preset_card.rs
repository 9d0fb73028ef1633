//! The rulers, with a preset's name and the numbers that their readings correct.

use crate::caption::{self, Font};
use crate::hardware::{ColorFormat, Hardware};
use crate::{Controller, Preset, settings};
use embedded_graphics::prelude::*;
use embedded_hal::{delay::DelayNs, digital::OutputPin};
use tft_panel::{Error, Rotation, TestCard, interface::Interface};

/// As `TestCard::with_ruler` documents it.
const BOTTOM_RULER_ROWS: i32 = 38;

pub fn show<IF: Interface, F: ColorFormat>(
    hardware: &mut Hardware<IF, impl OutputPin>,
    chip: Controller,
    preset: Preset,
    rotation: Rotation,
    format: F,
    delay: &mut impl DelayNs,
) -> Result<(), Error<IF::Error>> {
    let (panel, ram_size) = (preset.panel, settings::ram_size(preset.panel));
    hardware.init(panel, format, delay)?;
    if ram_size != chip.whole_memory.size() {
        // Init clears only the preset's part of memory, and the rest may hold the rulers of the card before.
        hardware.builder(chip.whole_memory, format).attach()?.clear(F::Color::BLACK)?;
    }

    let mut display = hardware.builder(panel, format).rotation(rotation).attach()?;
    TestCard::with_ruler().draw(&mut display)?;

    let (label, pair) =
        if rotation == Rotation::Deg0 { ("offset", settings::offset(panel)) } else { ("ram", ram_size) };
    let numbers = heapless::format!(32; "{label} {},{}", pair.width, pair.height).expect("room for any two numbers");
    let (font, [family, variant]) = (Font::body(panel.size()), caption::name(preset));
    let top = panel.size().height as i32 - BOTTOM_RULER_ROWS - 1 - 3 * font.height();
    Ok(font.write(&mut display, &[family, variant, &numbers], top, F::Color::WHITE)?)
}
