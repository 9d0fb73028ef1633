//! Centred text, in a size that suits the screen.

use crate::Preset;
use embedded_graphics::mono_font::ascii::{FONT_5X8, FONT_7X13_BOLD, FONT_10X20};
use embedded_graphics::mono_font::{MonoFont, MonoTextStyle};
use embedded_graphics::prelude::*;
use embedded_graphics::text::{Alignment, Baseline, Text, TextStyleBuilder};

#[derive(Clone, Copy)]
pub struct Font(&'static MonoFont<'static>);

pub fn is_large(screen: Size) -> bool {
    screen.width.min(screen.height) >= 240
}

impl Font {
    pub fn body(screen: Size) -> Self {
        Self(if is_large(screen) { &FONT_10X20 } else { &FONT_5X8 })
    }

    pub fn heading(screen: Size) -> Self {
        Self(if is_large(screen) { &FONT_10X20 } else { &FONT_7X13_BOLD })
    }

    pub fn height(self) -> i32 {
        self.0.character_size.height as i32
    }

    /// Writes `lines` from the row `top` down.
    pub fn write<D: DrawTarget>(
        self,
        target: &mut D,
        lines: &[&str],
        top: i32,
        color: D::Color,
    ) -> Result<(), D::Error> {
        let layout = TextStyleBuilder::new().alignment(Alignment::Center).baseline(Baseline::Top).build();
        for (index, line) in (0..).zip(lines) {
            let position = Point::new(target.bounding_box().center().x, top + index * self.height());
            Text::with_text_style(line, position, MonoTextStyle::new(self.0, color), layout).draw(target)?;
        }
        Ok(())
    }
}

/// The preset's name in two lines, which fit the narrowest screen.
pub fn name(preset: Preset) -> [&'static str; 2] {
    preset.name.split_at(preset.name.find('_').map_or(0, |underscore| underscore + 1)).into()
}
