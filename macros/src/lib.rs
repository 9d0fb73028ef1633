#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod call;
mod error;
mod file;
mod font;
mod init_table;
mod options;
mod output;
mod picture;
mod value;

use proc_macro::TokenStream;

/// Turns a TTF or OTF font into a `tft_panel::Font` of one size, which holds only the characters that you choose.
///
/// ```
/// use tft_panel::Font;
/// use tft_panel_macros::include_font;
///
/// static TEXT: Font = include_font!("../examples/data/Inter.ttf", size = 16);
/// static DIGITS: Font = include_font!("../examples/data/Inter.ttf", size = 48, chars = "0123456789:", weight = 600);
/// ```
///
/// | Option | Meaning | Default |
/// |---|---|---|
/// | `size = 16` | The em in pixels, as in CSS, from 1 to 2,000. It may have a fraction | Required |
/// | `chars = "0123"` | The characters to store, in any order. They may repeat | Printable ASCII |
/// | `extra_chars = "°é"` | Characters to store as well as those | None |
/// | `weight = 600` | The weight of a variable font | The font's own |
/// | `index = 1` | The font within a collection (`.ttc`) | 0 |
/// | `features = "tnum"` | OpenType features, separated by commas. `tnum` gives all digits the same width, and `-kern` turns kerning off | None |
///
/// Glyphs are anti-aliased at 4 bits a pixel, and kerned by the font's GPOS or `kern` table. Each character has one
/// glyph, so there are no ligatures. It is a compile error if the font lacks one of the characters.
#[proc_macro]
pub fn include_font(arguments: TokenStream) -> TokenStream {
    call::expand(arguments.into(), font::OPTIONS, font::convert).into()
}

/// Makes a `tft_panel::Bitmap` from a PNG, JPEG, BMP, GIF, WebP or QOI file.
///
/// ```
/// use tft_panel::Bitmap;
/// use tft_panel_macros::include_image;
///
/// static ICON: Bitmap = include_image!("tests/data/icon.png");
/// static PHOTO: Bitmap = include_image!("tests/data/quarters.jpg", width = 240, height = 240, fit = "cover");
/// ```
///
/// Without options, the picture keeps its size and its transparency, and each colour is rounded to the nearest RGB565
/// value. An opaque picture takes two bytes of flash for each pixel, and one with transparency takes three.
///
/// | Option | Effect |
/// |---|---|
/// | `width = 240`, `height = 240` | Resizes the picture and keeps its aspect ratio. With both, the picture fits inside that box, so one side may be shorter. |
/// | `fit = "cover"` | Fills the box, and cuts off what does not fit equally from both sides. The default is `"contain"`. |
/// | `fit = "stretch"` | Fills the box by changing the aspect ratio. |
/// | `filter = "nearest"` | Resizes without blending pixels, which suits pixel art. The default is `"smooth"`. |
/// | `background = "#102030"` | Flattens the picture onto this colour, so that it is opaque. |
/// | `dither = true` | Hides the bands that RGB565 leaves in photos and gradients. |
///
/// The format is recognised by the file's content, not by its name. An animation gives its first frame. The EXIF
/// orientation is applied, so `width` and `height` refer to the upright picture. Gamma chunks and colour profiles are
/// ignored. A file of more than 100 megapixels is refused, and so is a result of more than 16 MB.
///
/// The file is decoded again whenever your crate is compiled. A large photo is much quicker as JPEG than as PNG or WebP.
#[proc_macro]
pub fn include_image(arguments: TokenStream) -> TokenStream {
    call::expand(arguments.into(), picture::OPTIONS, picture::convert).into()
}

/// Makes a `tft_panel::model::InitTable` from a display vendor's file, as it was delivered.
///
/// ```
/// use tft_panel::{Panel, model::InitTable, panels};
/// use tft_panel_macros::include_init_table;
///
/// const VENDOR: InitTable = include_init_table!("tests/data/lcd_init.c");
/// const PANEL: Panel = panels::ST7735_RED_TAB.init_table(VENDOR);
/// ```
///
/// The file may be in any of three forms:
///
/// - C with calls that each write one command or one byte of data, or wait, such as `LCD_WR_REG(0x11); delay_ms(120);`.
/// - An ESP-IDF `esp_lcd` array, with entries such as `{0x3A, (uint8_t[]){0x55}, 1, 0}`.
/// - The text format of Linux's panel-mipi-dbi, with lines such as `command 0x3A 0x55` and `delay 120`.
///
/// In C, the sequence runs from the first write to the last, and follows calls to the file's other functions. A value
/// is a number, or a name that the same file defines as a number. Anything else within the sequence, such as an `#if`,
/// a loop or a computed value, is a compile error that gives the line. A delay counts milliseconds unless its name
/// gives another unit. The file's line ends and the encoding of its comments do not matter.
///
/// An error tells you when one of these options is needed. Each but `name` takes a list of names with commas between them.
///
/// | Option | Effect |
/// |---|---|
/// | `name = "LCD_Init"` | Chooses a function or an array, if the file has several sequences. |
/// | `command = "f"`, `data = "g"` | Says that these functions write one command, or one byte of data. |
/// | `delay = "pause"` | Says that this function waits for a number of milliseconds. |
/// | `ignore = "CS_Low, CS_High"` | Skips the statements that call these functions or start with these names. |
///
/// The result is the same as that of `tft_panel::init_table!`, whose documentation says what the driver adds to it.
#[proc_macro]
pub fn include_init_table(arguments: TokenStream) -> TokenStream {
    call::expand(arguments.into(), init_table::OPTIONS, init_table::convert).into()
}
