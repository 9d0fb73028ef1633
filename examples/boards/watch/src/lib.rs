//! The scene that every board shows: a watch with a sweeping second hand, as large as the screen allows.
//!
//! It draws the whole picture every time and knows no driver. `render` works out what changed.

#![no_std]

mod dial;

use core::str;
use dial::{Angle, Bar, Dial, Ink};
use embedded_graphics::mono_font::{MonoTextStyle, ascii};
use embedded_graphics::text::{Alignment, Baseline, Text, TextStyleBuilder};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};

const BEATS_A_SECOND: u32 = 20;
const BEAT_MICROS: u64 = 1_000_000 / BEATS_A_SECOND as u64;
const BEATS_A_MINUTE: u32 = 60 * BEATS_A_SECOND;
const BEATS_AN_HOUR: u32 = 60 * BEATS_A_MINUTE;
/// 10:09:35, since no board here knows the time of day.
const START: u32 = 10 * BEATS_AN_HOUR + 9 * BEATS_A_MINUTE + 35 * BEATS_A_SECOND;

const BEZEL: Rgb565 = Rgb565::new(26, 41, 10);
const FACE: Rgb565 = Rgb565::new(1, 8, 8);
const IVORY: Rgb565 = Rgb565::new(30, 60, 28);
const STEEL: Rgb565 = Rgb565::new(14, 35, 22);
const ORANGE: Rgb565 = Rgb565::new(31, 24, 4);

/// The watch during one beat, of which there are 20 a second.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Watch {
    beat: u64,
}

impl Watch {
    /// The watch this long after it was started.
    pub const fn at_micros(micros: u64) -> Self {
        Self { beat: micros / BEAT_MICROS }
    }

    /// When the next beat starts, on the same clock.
    pub const fn until_micros(self) -> u64 {
        (self.beat + 1) * BEAT_MICROS
    }
}

impl Drawable for Watch {
    type Color = Rgb565;
    type Output = ();

    fn draw<D: DrawTarget<Color = Rgb565>>(&self, target: &mut D) -> Result<(), D::Error> {
        let time = ((self.beat + u64::from(START)) % u64::from(24 * BEATS_AN_HOUR)) as u32;
        let dial = Dial::within(target.bounding_box());
        target.clear(Rgb565::BLACK)?;
        draw_face(target, &dial)?;
        draw_lettering(target, &dial, time / BEATS_A_SECOND)?;
        draw_hands(target, &dial, time)
    }
}

const fn on_face(color: Rgb565) -> Ink {
    Ink { color, behind: FACE }
}

fn draw_face<D: DrawTarget<Color = Rgb565>>(target: &mut D, dial: &Dial) -> Result<(), D::Error> {
    const MINUTE: Bar = Bar { from: 860, to: 910, widths: [12, 12] };
    const HOUR: Bar = Bar { from: 770, to: 910, widths: [26, 32] };
    const QUARTER: Bar = Bar { from: 710, to: 910, widths: [36, 60] };

    dial.disc(target, 990, Ink { color: BEZEL, behind: Rgb565::BLACK })?;
    dial.disc(target, 955, Ink { color: FACE, behind: BEZEL })?;
    (0..60).try_for_each(|minute| {
        let (mark, color) = match minute {
            0 | 15 | 30 | 45 => (QUARTER, BEZEL),
            _ if minute % 5 == 0 => (HOUR, IVORY),
            _ => (MINUTE, STEEL),
        };
        dial.bar(target, Angle::of(minute, 60), mark, on_face(color))
    })
}

fn draw_lettering<D: DrawTarget<Color = Rgb565>>(target: &mut D, dial: &Dial, seconds: u32) -> Result<(), D::Error> {
    let font = match dial.diameter() {
        0..120 => &ascii::FONT_4X6,
        120..200 => &ascii::FONT_6X10,
        200..300 => &ascii::FONT_9X15,
        _ => &ascii::FONT_10X20,
    };
    let mut digits = *b"00:00:00";
    for (pair, value) in digits.chunks_mut(3).zip([seconds / 3600, seconds / 60 % 60, seconds % 60]) {
        pair[0] += (value / 10) as u8;
        pair[1] += (value % 10) as u8;
    }
    let centred = TextStyleBuilder::new().alignment(Alignment::Center).baseline(Baseline::Middle).build();
    for (text, drop, color) in [("tft-panel", -450, BEZEL), (str::from_utf8(&digits).unwrap_or_default(), 430, STEEL)] {
        Text::with_text_style(text, dial.below_centre(drop), MonoTextStyle::new(font, color), centred).draw(target)?;
    }
    Ok(())
}

fn draw_hands<D: DrawTarget<Color = Rgb565>>(target: &mut D, dial: &Dial, time: u32) -> Result<(), D::Error> {
    let hands = [
        (12 * BEATS_AN_HOUR, Bar { from: -90, to: 520, widths: [85, 36] }, IVORY),
        (BEATS_AN_HOUR, Bar { from: -110, to: 750, widths: [66, 20] }, IVORY),
        (BEATS_A_MINUTE, Bar { from: -220, to: 850, widths: [26, 11] }, ORANGE),
    ];
    for (period, hand, color) in hands {
        dial.bar(target, Angle::of(time, period), hand, on_face(color))?;
    }
    dial.disc(target, 58, on_face(ORANGE))?;
    dial.disc(target, 22, Ink { color: FACE, behind: ORANGE })
}
