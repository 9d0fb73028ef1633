//! What every board shows: the README's watch, from the same source as the gallery, moving 20 times a second.
//!
//! It draws the whole picture every time. `render` works out what changed.

#![no_std]

/// The gallery's other screens run on a board in the same way.
#[path = "../../scenes/mod.rs"]
pub mod scenes;
scenes::define_fonts!("../data/Inter.ttf");

use embedded_graphics::pixelcolor::Rgb565;
use tft_panel::Surface;

const BEAT_MILLIS: u64 = 50;
const BEAT_MICROS: u64 = 1000 * BEAT_MILLIS;
const DAY_MILLIS: u64 = 24 * 60 * 60 * 1000;
/// 10:09:35, since no board here knows the time of day.
const START_MILLIS: u64 = ((10 * 60 + 9) * 60 + 35) * 1000;

/// The watch during one beat.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Watch {
    /// Since it was started.
    beat: u64,
    /// Since midnight.
    millis: i32,
}

impl Watch {
    /// The watch this long after it was started.
    pub const fn at_micros(micros: u64) -> Self {
        let beat = micros / BEAT_MICROS;
        Self { beat, millis: ((START_MILLIS + beat * BEAT_MILLIS) % DAY_MILLIS) as i32 }
    }

    /// When the next beat starts, on the same clock.
    pub const fn until_micros(self) -> u64 {
        (self.beat + 1) * BEAT_MICROS
    }

    pub fn draw(self, surface: &mut impl Surface<Color = Rgb565>) -> scenes::Drawn {
        scenes::watch(surface, self.millis)
    }
}
