//! The simulated counterpart of each preset in `panels`, under the same name.

use super::Module;
use crate::sim::chips::Chip;

/// Defines the constants, and a function that finds each of them by its name.
macro_rules! presets {
    (impl Module { $($(#[$doc:meta])* pub const $name:ident: Self = $module:expr;)* }) => {
        impl Module {
            $($(#[$doc])* pub const $name: Self = $module;)*

            /// The constant with this name, such as `"GC9A01_ROUND"`.
            #[doc(hidden)]
            pub fn named(name: &str) -> Option<Self> {
                match name {
                    $(stringify!($name) => Some(Self::$name),)*
                    _ => None,
                }
            }
        }
    };
}

presets!(
    impl Module {
        /// 1.28" round screen. Upright with MADCTL 48h, or with 08h once B6h has reversed the sources. Inversion on.
        pub const GC9A01_ROUND: Self = Self::new(Chip::Gc9a01, 240, 240).round().mirror_x().bgr().inverted();
        /// Round watch screen. Upright with MADCTL 00h.
        pub const GC9C01_ROUND: Self = Self::new(Chip::Gc9c01, 360, 360).round();
        /// The "mcufriend" UNO shield. Upright with MADCTL 48h.
        pub const GC9302_240X320: Self = Self::new(Chip::Gc9302, 240, 320).mirror_x().bgr();
        /// The Eros Q 2.1 and its clones. Upright with MADCTL 90h. Inversion on.
        pub const GC9308_320X240: Self = Self::GC9308_320X240_ALCATEL.inverted();
        /// The Trimui handheld. Upright with MADCTL 40h. Inversion on.
        pub const GC9308_320X240_TRIMUI: Self = Self::new(Chip::Gc9308, 320, 240).mirror_x().inverted();
        /// The Alcatel 2019G. Upright with MADCTL 90h.
        pub const GC9308_320X240_ALCATEL: Self = Self::new(Chip::Gc9308, 320, 240).mirror_y();
        /// 1.8" red tab. Upright with MADCTL C8h.
        pub const ST7735_RED_TAB: Self = Self::ST7735_BLACK_TAB.bgr();
        /// 1.8" black tab. Upright with MADCTL C0h.
        pub const ST7735_BLACK_TAB: Self = st7735(128, 160).ram_size(128, 160);
        /// 1.8" green tab. Upright with MADCTL C8h and window offset 2/1.
        pub const ST7735_GREEN_TAB: Self = Self::ST7735_GREEN_TAB_2.bgr();
        /// 1.8" green tab, second kind. Upright with MADCTL C0h and window offset 2/1.
        pub const ST7735_GREEN_TAB_2: Self = st7735(128, 160).ram_origin(2, 1);
        /// 1.44" on 132x132 RAM. Upright with MADCTL C8h and window offset 2/3.
        pub const ST7735_128X128: Self = st7735(128, 128).ram_size(132, 132).ram_origin(2, 1).bgr();
        /// 0.85" IPS on 132x132 RAM. Upright with MADCTL C8h and window offset 2/3. Inversion on.
        pub const ST7735_128X128_IPS: Self = Self::ST7735_128X128.inverted();
        /// 1.44" on 128x160 RAM. Upright with MADCTL C8h and window offset 0/32.
        pub const ST7735_128X128_32_ROW: Self = st7735(128, 128).ram_size(128, 160).bgr();
        /// 0.96" with an RGB filter. Upright with MADCTL C0h and window offset 24/0.
        pub const ST7735_80X160_RGB: Self = st7735(80, 160).ram_size(128, 160).ram_origin(24, 0);
        /// 0.96" with a BGR filter. Upright with MADCTL C8h and window offset 24/0.
        pub const ST7735_80X160_BGR: Self = Self::ST7735_80X160_RGB.bgr();
        /// 0.96" IPS. Upright with MADCTL C8h and window offset 26/1. Inversion on.
        pub const ST7735_80X160_IPS: Self = st7735(80, 160).ram_origin(26, 1).bgr().inverted();
        /// 1.3" and 1.54" IPS. Upright with MADCTL 00h. Inversion on.
        pub const ST7789_240X240: Self = st7789(240, 240);
        /// 2" IPS. Upright with MADCTL 00h. Inversion on.
        pub const ST7789_240X320: Self = st7789(240, 320);
        /// 1.14" IPS. Upright with MADCTL 00h and window offset 52/40. Inversion on.
        pub const ST7789_135X240: Self = st7789(135, 240).ram_origin(52, 40);
        /// 1.9" IPS. Upright with MADCTL 00h and window offset 35/0. Inversion on.
        pub const ST7789_170X320: Self = st7789(170, 320).ram_origin(35, 0);
        /// 1.47" IPS. Upright with MADCTL 00h and window offset 34/0. Inversion on.
        pub const ST7789_172X320: Self = st7789(172, 320).ram_origin(34, 0);
        /// 1.69" IPS. Upright with MADCTL 00h and window offset 0/20. Inversion on.
        pub const ST7789_240X280: Self = st7789(240, 280).ram_origin(0, 20);
        /// 2.4" and 2.8" breakouts. Upright with MADCTL 48h.
        pub const ILI9341_240X320: Self = Self::new(Chip::Ili9341, 240, 320).mirror_x().bgr();
        /// The M5Stack Core2 and CoreS3. Upright with MADCTL 08h. Inversion on.
        pub const ILI9342C_320X240: Self = Self::new(Chip::Ili9342c, 320, 240).bgr().inverted();
        /// 3.5" and 4" breakouts. Upright with MADCTL 48h.
        pub const ST7796_320X480: Self = Self::new(Chip::St7796, 320, 480).mirror_x().bgr();
        /// The T-Display-S3 Pro. Upright with MADCTL 48h and window offset 49/0. Inversion on.
        pub const ST7796_222X480: Self =
            Self::new(Chip::St7796, 222, 480).ram_origin(49, 0).mirror_x().bgr().inverted();
        /// 3.5" shields and boards in the Raspberry Pi style. Upright with MADCTL 48h.
        pub const ILI9486_320X480: Self = Self::new(Chip::Ili9486, 320, 480).mirror_x().bgr();
        /// 3.5" breakout. Upright with MADCTL 48h.
        pub const ILI9488_320X480: Self = Self::new(Chip::Ili9488, 320, 480).mirror_x().bgr();
        /// The M5Stack AtomS3, on 128x160 RAM. Upright with MADCTL 08h and window offset 0/32.
        pub const GC9107_128X128: Self = Self::new(Chip::Gc9107, 128, 128).ram_origin(0, 32).bgr();
        /// 0.71" round screen. Upright with MADCTL 00h.
        pub const GC9D01_ROUND: Self = Self::new(Chip::Gc9d01, 160, 160).round();
    }
);

const fn st7735(width: u16, height: u16) -> Module {
    Module::new(Chip::St7735r, width, height).mirror_x().mirror_y()
}

const fn st7789(width: u16, height: u16) -> Module {
    Module::new(Chip::St7789, width, height).inverted()
}
