//! Presets for the modules whose settings are known from the field.
//!
//! The colour of a tab or a shop's title does not identify an ST7735 module. Draw the [`TestCard`](crate::TestCard) and
//! try the presets of the right size. Each is a [`Panel`], so its methods can adjust one.
//! `docs/find-your-panel.md` has firmware that steps through them.
//!
//! **Try only the presets of your own chip.** A GC9A01's table holds DFh, which programs an ST7735R's non-volatile memory.

use crate::models::{Gc9a01, Gc9c01, Gc9302, Gc9308, St7735r, gc9a01, gc9c01, gc9308};
use crate::panel::Strap::{Ram128x160, Ram132x132};
use crate::panel::Switch::{Off, On};
use crate::panel::{ColorOrder::Bgr, Panel};

/// Defines the presets as written, and lists them in `ALL`.
macro_rules! presets {
    ($($(#[$doc:meta])* pub const $name:ident: Panel = $panel:expr;)*) => {
        $($(#[$doc])* pub const $name: Panel = $panel;)*

        /// Every preset with its name, for tests and tools. Firmware that uses it holds every chip's init sequence.
        #[doc(hidden)]
        pub const ALL: &[(&str, Panel)] = &[$((stringify!($name), $name)),*];
    };
}

presets! {
    /// The 1.28-inch round IPS module, 240 by 240, with the most widely used init values.
    pub const GC9A01_ROUND: Panel = Panel::new::<Gc9a01>(240, 240).round().color_order(Bgr).inversion(On);

    /// The same glass with the second family of init values, which ESP32-2424S012 boards ship with.
    pub const GC9A01_ROUND_ALT: Panel = GC9A01_ROUND.init_table(gc9a01::SECOND_INIT_TABLE).upright_madctl(0x40);

    /// The round watch panel, 360 by 360, usually on QSPI.
    pub const GC9C01_ROUND: Panel = Panel::new::<Gc9c01>(360, 360).round();

    /// The same glass with fewer analogue trims and another gamma curve.
    pub const GC9C01_ROUND_ALT: Panel = GC9C01_ROUND.init_table(gc9c01::SHORT_INIT_TABLE);

    /// The "mcufriend" UNO shield, 240 by 320. It runs on power-on defaults: no vendor values are known for the chip.
    pub const GC9302_240X320: Panel = Panel::new::<Gc9302>(240, 320).upright_madctl(0x40).color_order(Bgr);

    /// The glass of the Eros Q 2.1 player and its clones, 320 by 240.
    pub const GC9308_320X240: Panel = Panel::new::<Gc9308>(320, 240).upright_madctl(0x90).inversion(On);

    /// The glass of the Trimui handheld, which is mounted the other way up.
    pub const GC9308_320X240_TRIMUI: Panel = GC9308_320X240.init_table(gc9308::TRIMUI_INIT_TABLE).upright_madctl(0x40);

    /// The glass of the Alcatel 2019G phone, which is not inverted.
    pub const GC9308_320X240_ALCATEL: Panel = GC9308_320X240.init_table(gc9308::ALCATEL_INIT_TABLE).inversion(Off);

    /// 1.8-inch, 128 by 160, with no offset and RGB order.
    pub const ST7735_BLACK_TAB: Panel =
        Panel::new::<St7735r>(128, 160).usually_strapped(Ram128x160).upright_madctl(0xC0);

    /// 1.8-inch, 128 by 160, with no offset and BGR order.
    pub const ST7735_RED_TAB: Panel = ST7735_BLACK_TAB.color_order(Bgr);

    /// 1.8-inch, 128 by 160, with an offset of 2 and 1 and BGR order.
    pub const ST7735_GREEN_TAB: Panel = ST7735_GREEN_TAB_2.color_order(Bgr);

    /// 1.8-inch, 128 by 160, with an offset of 2 and 1 and RGB order. The closest to Waveshare's Pico-LCD-1.8.
    pub const ST7735_GREEN_TAB_2: Panel = Panel::new::<St7735r>(128, 160).offset(2, 1).upright_madctl(0xC0);

    /// 1.44-inch "green tab", 128 by 128, with an offset of 2 and 3.
    pub const ST7735_128X128: Panel =
        Panel::new::<St7735r>(128, 128).usually_strapped(Ram132x132).offset(2, 3).upright_madctl(0xC0).color_order(Bgr);

    /// 0.85-inch IPS, 128 by 128, with an offset of 2 and 3, inverted. On M5Stack's AtomS3 and AtomS3R, where
    /// [`ChipId`](crate::ChipId) finds an ST7735: others of these boards have a GC9107, which is another chip.
    pub const ST7735_128X128_IPS: Panel = ST7735_128X128.inversion(On);

    /// 1.44-inch, 128 by 128, with 32 hidden rows.
    pub const ST7735_128X128_32_ROW: Panel = ST7735_128X128.usually_strapped(Ram128x160).offset(0, 32);

    /// 0.96-inch, 80 by 160, with an offset of 24 and 0 and RGB order.
    pub const ST7735_80X160_RGB: Panel =
        Panel::new::<St7735r>(80, 160).usually_strapped(Ram128x160).offset(24, 0).upright_madctl(0xC0);

    /// 0.96-inch, 80 by 160, with an offset of 24 and 0 and BGR order.
    pub const ST7735_80X160_BGR: Panel = ST7735_80X160_RGB.color_order(Bgr);

    /// 0.96-inch IPS, 80 by 160, with an offset of 26 and 1, inverted. On Waveshare's 0.96 boards and the T-Dongle-S3.
    pub const ST7735_80X160_IPS: Panel =
        Panel::new::<St7735r>(80, 160).offset(26, 1).upright_madctl(0xC0).color_order(Bgr).inversion(On);
}
