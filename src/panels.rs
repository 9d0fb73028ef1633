//! Presets for common display modules, with the settings that other drivers ship for them.
//!
//! The colour of a tab or a shop's title does not identify an ST7735 module. Draw the [`TestCard`](crate::TestCard) and
//! try the presets of the right size. Each is a [`Panel`], so its methods can adjust one.
//! [Find your panel](crate::guide::find_your_panel) has firmware that steps through them, and
//! [Chips and presets](crate::reference::chips) lists the adjustments for common boards.
//!
//! **Try only the presets of your own chip.** Another chip's init sequence can write its non-volatile memory.

use crate::models::*;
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

    /// The same screen with the second family of init values, which ESP32-2424S012 boards ship with.
    ///
    /// The two sequences scan the screen in opposite directions. On a board with no reset pin, switch the power off
    /// and on after changing between them, or the picture may be mirrored.
    pub const GC9A01_ROUND_ALT: Panel = GC9A01_ROUND.init_table(gc9a01::SECOND_INIT_TABLE).upright_madctl(0x40);

    /// The round watch panel, 360 by 360, usually on QSPI.
    pub const GC9C01_ROUND: Panel = Panel::new::<Gc9c01>(360, 360).round();

    /// The same screen with fewer analogue trims and another gamma curve. Try [`GC9C01_ROUND`] first, because this
    /// sequence leaves some of the registers that it writes locked.
    pub const GC9C01_ROUND_ALT: Panel = GC9C01_ROUND.init_table(gc9c01::SHORT_INIT_TABLE);

    /// The "mcufriend" UNO shield, 240 by 320. It runs on power-on defaults: no vendor values are known for the chip.
    pub const GC9302_240X320: Panel = Panel::new::<Gc9302>(240, 320).upright_madctl(0x40).color_order(Bgr);

    /// The screen of the Eros Q 2.1 player and its clones, 320 by 240.
    pub const GC9308_320X240: Panel = Panel::new::<Gc9308>(320, 240).upright_madctl(0x90).inversion(On);

    /// The screen of the Trimui handheld, which is mounted the other way up.
    pub const GC9308_320X240_TRIMUI: Panel = GC9308_320X240.init_table(gc9308::TRIMUI_INIT_TABLE).upright_madctl(0x40);

    /// The screen of the Alcatel 2019G phone, which is not inverted.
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
    /// [`ChipId`](crate::ChipId) finds an ST7735: others of these boards have a GC9107, and need [`GC9107_128X128`].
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

    /// 1.3-inch and 1.54-inch square IPS, 240 by 240, inverted. **A module without a CS pin needs SPI mode 3.**
    pub const ST7789_240X240: Panel = Panel::new::<St7789>(240, 240).inversion(On);

    /// 2-inch IPS, 240 by 320, inverted. For a screen that is not IPS, add `.inversion(Switch::Off)`.
    pub const ST7789_240X320: Panel = Panel::new::<St7789>(240, 320).inversion(On);

    /// 1.14-inch IPS, 135 by 240, with an offset of 52 and 40. On the T-Display, M5StickC Plus and Pico Display.
    pub const ST7789_135X240: Panel = Panel::new::<St7789>(135, 240).offset(52, 40).inversion(On);

    /// 1.9-inch IPS, 170 by 320, with an offset of 35 and 0. On the T-Display-S3 and T-Embed.
    pub const ST7789_170X320: Panel = Panel::new::<St7789>(170, 320).offset(35, 0).inversion(On);

    /// 1.47-inch IPS, 172 by 320, with an offset of 34 and 0. On Waveshare's LCD-1.47 boards.
    pub const ST7789_172X320: Panel = Panel::new::<St7789>(172, 320).offset(34, 0).inversion(On);

    /// 1.69-inch IPS, 240 by 280, with an offset of 0 and 20.
    pub const ST7789_240X280: Panel = Panel::new::<St7789>(240, 280).offset(0, 20).inversion(On);

    /// 2.2-inch to 3.2-inch, 240 by 320. On most breakout boards and the Cheap Yellow Display.
    pub const ILI9341_240X320: Panel = Panel::new::<Ili9341>(240, 320).upright_madctl(0x40).color_order(Bgr);

    /// 2-inch IPS, 320 by 240, inverted. On the M5Stack Core2 and CoreS3.
    pub const ILI9342C_320X240: Panel = Panel::new::<Ili9342c>(320, 240).color_order(Bgr).inversion(On);

    /// 3.5-inch and 4-inch, 320 by 480. For an IPS screen, add `.inversion(Switch::On)`.
    pub const ST7796_320X480: Panel = Panel::new::<St7796>(320, 480).upright_madctl(0x40).color_order(Bgr);

    /// 2.33-inch IPS, 222 by 480, with an offset of 49 and 0. On the T-Display-S3 Pro.
    pub const ST7796_222X480: Panel =
        Panel::new::<St7796>(222, 480).offset(49, 0).upright_madctl(0x40).color_order(Bgr).inversion(On);

    /// 3.5-inch, 320 by 480, as on parallel shields and Raspberry Pi style boards. On the chip's own SPI pins it needs
    /// [`Rgb565As666`](crate::format::Rgb565As666).
    pub const ILI9486_320X480: Panel = Panel::new::<Ili9486>(320, 480).upright_madctl(0x40).color_order(Bgr);

    /// 3.5-inch, 320 by 480. On SPI it needs [`Rgb565As666`](crate::format::Rgb565As666).
    pub const ILI9488_320X480: Panel = Panel::new::<Ili9488>(320, 480).upright_madctl(0x40).color_order(Bgr);

    /// 0.85-inch, 128 by 128, with an offset of 0 and 32. On M5Stack's AtomS3.
    pub const GC9107_128X128: Panel = Panel::new::<Gc9107>(128, 128).offset(0, 32).color_order(Bgr);

    /// 0.71-inch round, 160 by 160. On the T-Circle-S3.
    pub const GC9D01_ROUND: Panel = Panel::new::<Gc9d01>(160, 160).round();
}
