//! Glass on a chip.

mod presets;

use super::chips::Chip;

/// Glass on a chip: what a driver has to be told because it cannot ask.
///
/// A module is upright when its picture is the one that shipping drivers call rotation 0. Describe an unlisted one by
/// what it needs for that:
///
/// ```
/// use tft_panel::sim::{Chip, Module};
///
/// // Upright with MADCTL C8h (MY, MX, BGR) and inversion on.
/// const MINI: Module = Module::new(Chip::St7735r, 80, 160).ram_origin(26, 1).mirror_x().mirror_y().bgr().inverted();
/// assert_eq!(MINI, Module::ST7735_80X160_IPS);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Module {
    pub(super) chip: Chip,
    pub(super) size: (u16, u16),
    pub(super) offset: (u16, u16),
    pub(super) ram: (u16, u16),
    pub(super) mirror_x: bool,
    pub(super) mirror_y: bool,
    pub(super) swap_axes: bool,
    pub(super) round: bool,
    pub(super) bgr: bool,
    pub(super) inverted: bool,
    pub(super) unofficial_scrolling: bool,
    pub(super) ignores_software_reset: bool,
    pub(super) restarts_window_on_deselect: bool,
}

impl Module {
    /// Rectangular RGB glass of this upright size at the start of the chip's RAM, upright with MADCTL 00h.
    ///
    /// Each side is cut to the RAM's longer side. Glass that lies outside the RAM stays black.
    pub const fn new(chip: Chip, width: u16, height: u16) -> Self {
        let ram = chip.datasheet().ram;
        let longest = if ram.0 > ram.1 { ram.0 } else { ram.1 };
        Self {
            chip,
            size: (clamp_side(width, longest), clamp_side(height, longest)),
            offset: (0, 0),
            ram,
            mirror_x: false,
            mirror_y: false,
            swap_axes: false,
            round: false,
            bgr: false,
            inverted: false,
            unofficial_scrolling: true,
            ignores_software_reset: false,
            restarts_window_on_deselect: false,
        }
    }

    /// The lowest RAM column and row behind the glass: the window offset under MADCTL 00h. That differs from
    /// [`Panel::offset`](crate::Panel::offset) where the glass is mirrored and off centre.
    pub const fn ram_origin(mut self, x: u16, y: u16) -> Self {
        self.offset = (x, y);
        self
    }

    /// The RAM size that the module straps, at most the chip's own. MX and MY mirror about it.
    pub const fn ram_size(mut self, width: u16, height: u16) -> Self {
        let most = self.chip.datasheet().ram;
        self.ram = (clamp_side(width, most.0), clamp_side(height, most.1));
        self
    }

    /// Mounted so that an upright picture needs MX.
    pub const fn mirror_x(mut self) -> Self {
        self.mirror_x = true;
        self
    }

    /// Mounted so that an upright picture needs MY.
    pub const fn mirror_y(mut self) -> Self {
        self.mirror_y = true;
        self
    }

    /// Mounted so that an upright picture needs MV.
    pub const fn swap_axes(mut self) -> Self {
        self.swap_axes = true;
        self
    }

    /// Only the pixels whose centre is within the inscribed circle exist.
    pub const fn round(mut self) -> Self {
        self.round = true;
        self
    }

    /// The colour filter needs MADCTL's BGR bit.
    pub const fn bgr(mut self) -> Self {
        self.bgr = true;
        self
    }

    /// The glass needs inversion on (21h) for true colours.
    pub const fn inverted(mut self) -> Self {
        self.inverted = true;
        self
    }

    /// An ST7735R that lacks 33h and 37h, as its datasheet says. Most modules sold as ST7735 have them.
    pub const fn without_scrolling(mut self) -> Self {
        self.unofficial_scrolling = false;
        self
    }

    /// A chip on which 01h does nothing. It is undocumented on the GC9A01, GC9308 and GC9C01.
    pub const fn ignoring_software_reset(mut self) -> Self {
        self.ignores_software_reset = true;
        self
    }

    /// A chip that goes back to the start of its window when CS rises during a write, unless 3Ch resumes it. One report
    /// says so of a GC9A01.
    pub const fn restarting_window_on_deselect(mut self) -> Self {
        self.restarts_window_on_deselect = true;
        self
    }
}

const fn clamp_side(side: u16, most: u16) -> u16 {
    match side {
        0 => 1,
        _ if side > most => most,
        _ => side,
    }
}
