//! The scenes' fonts, named for their size. Firmware holds only those that its scene uses.

/// Defines the module `fonts`. Each crate that has the scenes calls this with its own path to `Inter.ttf`, because a path
/// starts at that crate's `Cargo.toml`.
macro_rules! define_fonts {
    ($path:literal) => {
        mod fonts {
            use tft_panel::Font;
            use tft_panel_macros::include_font;

            pub static TEXT_11: Font = include_font!($path, size = 11, weight = 600, extra_chars = "°");
            pub static TEXT_15: Font = include_font!($path, size = 15, weight = 550, extra_chars = "°");
            pub static TEXT_19: Font = include_font!($path, size = 19, weight = 600, extra_chars = "°");
            pub static TEXT_23: Font = include_font!($path, size = 23, weight = 650);
            pub static DIGITS_28: Font = include_font!($path, size = 28, weight = 600, chars = "0123456789.°");
            pub static DIGITS_38: Font = include_font!($path, size = 38, weight = 600, chars = "0123456789.°");
            pub static DIGITS_60: Font = include_font!($path, size = 60, weight = 600, chars = "0123456789:.°");
        }
    };
}

pub(crate) use define_fonts;
