//! The settings of one display module.

mod choices;

pub(crate) use choices::Strap;

use crate::geometry::Layout;
use crate::model::{Chip, InitTable, Model};
use choices::Choices;
use embedded_graphics_core::geometry::Size;

/// On or off.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Switch {
    /// Off.
    Off,
    /// On.
    On,
}

/// The order of the colour filters on the screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum ColorOrder {
    /// Red, green, blue.
    Rgb,
    /// Blue, green, red.
    Bgr,
}

/// A screen and its controller chip. It holds the settings that differ between modules with the same chip.
///
/// Known modules are in [`panels`](crate::panels). For another, give what its vendor's code uses at rotation 0; the
/// other seven orientations follow from that.
///
/// ```
/// use tft_panel::{ColorOrder, Panel, Switch, models::St7735r};
///
/// const KEYRING: Panel = Panel::new::<St7735r>(128, 96)
///     .offset(2, 33)
///     .upright_madctl(0xC0)
///     .color_order(ColorOrder::Bgr)
///     .inversion(Switch::On);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Panel {
    pub(crate) chip: &'static Chip,
    pub(crate) init_table: InitTable,
    pub(crate) size: [u16; 2],
    pub(crate) offset: [u16; 2],
    pub(crate) ram_size: [u16; 2],
    /// With the colour order in its BGR bit.
    pub(crate) upright_madctl: u8,
    choices: Choices,
    pub(crate) inversion: Switch,
    pub(crate) round: bool,
}

impl Panel {
    /// A rectangular screen on chip `M`, with this size when upright. It has no offset, RGB order and no inversion.
    pub const fn new<M: Model>(width: u16, height: u16) -> Self {
        Self {
            chip: &const { Chip::of::<M>() },
            init_table: M::INIT_TABLE,
            size: [width, height],
            offset: [0, 0],
            ram_size: [M::RAM_SIZE.width as u16, M::RAM_SIZE.height as u16],
            upright_madctl: 0,
            choices: Choices::NONE,
            inversion: Switch::Off,
            round: false,
        }
    }

    /// What is added to the column (2Ah) and row (2Bh) addresses when upright: other drivers' `colstart` and `rowstart`.
    ///
    /// Some presets use only a part of the chip's memory. An offset that takes the screen out of that part means that
    /// the module uses all of it, unless a [`ram_size`](Self::ram_size) is given.
    #[must_use]
    pub const fn offset(mut self, x: u16, y: u16) -> Self {
        self.offset = [x, y];
        self.with_room()
    }

    /// The columns and rows of memory in use, if the module is wired to use less than the chip has. Change this if the
    /// picture is in place when upright but shifted at 180 degrees.
    #[must_use]
    pub const fn ram_size(mut self, columns: u16, rows: u16) -> Self {
        self.ram_size = [columns, rows];
        self.choices = self.choices.with_strap(None);
        self
    }

    /// A preset's [`ram_size`](Self::ram_size), which holds only while the screen fits in it.
    pub(crate) const fn usually_strapped(mut self, strap: Strap) -> Self {
        self.choices = self.choices.with_strap(Some(strap));
        self.with_room()
    }

    const fn with_room(mut self) -> Self {
        if let Some(strap) = self.choices.strap() {
            self.ram_size = strap.ram_size();
            if !Layout::fits(&self) {
                self.ram_size = [self.chip.ram_size.width as u16, self.chip.ram_size.height as u16];
            }
        }
        self
    }

    /// The address mode (36h) that gives an upright, unmirrored picture. Its BGR bit counts unless a
    /// [`color_order`](Self::color_order) is given.
    #[must_use]
    pub const fn upright_madctl(mut self, madctl: u8) -> Self {
        let kept = if self.choices.has_color_order() { Layout::BGR } else { 0 };
        self.upright_madctl = madctl & !kept | self.upright_madctl & kept;
        self.with_room()
    }

    /// The order of the colour filters. If red and blue are swapped, give the other one.
    #[must_use]
    pub const fn color_order(mut self, order: ColorOrder) -> Self {
        let bit = if matches!(order, ColorOrder::Bgr) { Layout::BGR } else { 0 };
        self.upright_madctl = self.upright_madctl & !Layout::BGR | bit;
        self.choices = self.choices.with_color_order();
        self
    }

    /// Whether the screen needs the chip's inversion to show true colours, as most IPS screens do. If black shows as white,
    /// change this.
    #[must_use]
    pub const fn inversion(mut self, inversion: Switch) -> Self {
        self.inversion = inversion;
        self
    }

    /// Marks the screen as round, so that large writes skip the hidden corners. Its width and height must be equal.
    #[must_use]
    pub const fn round(mut self) -> Self {
        self.round = true;
        self
    }

    /// Replaces the chip's default init sequence, usually with the one from the module's maker.
    ///
    /// **Never use one chip's sequence on another**, because it can write non-volatile memory. A GC9A01's DFh does that
    /// on an ST7735R, and an ST7789's D0h does it on an ILI9341.
    #[must_use]
    pub const fn init_table(mut self, table: InitTable) -> Self {
        self.init_table = table;
        self
    }

    /// The size of the screen, upright.
    pub const fn size(&self) -> Size {
        Size::new(self.size[0] as u32, self.size[1] as u32)
    }

    /// The [name](Model::NAME) of the chip.
    pub const fn chip_name(&self) -> &'static str {
        self.chip.name
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Panel {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Panel {{ chip: {}, size: {}, offset: {} }}", self.chip.name, self.size, self.offset);
    }
}
