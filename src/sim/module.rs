//! A screen on a chip.

mod presets;

use super::{chips::Chip, violation::Violation};

/// A screen on a chip, with its size, its place in the chip's RAM, and the way it is mounted.
///
/// A module is upright when its picture is the one that shipping drivers call rotation 0. Each preset has a constant
/// here. Describe any other module by what a driver must send to make it upright:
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
    asked_size: (u16, u16),
    pub(super) offset: (u16, u16),
    asked_ram: (u16, u16),
    pub(super) mirror_x: bool,
    pub(super) mirror_y: bool,
    pub(super) swap_axes: bool,
    pub(super) round: bool,
    pub(super) bgr: bool,
    pub(super) inverted: bool,
    pub(super) reset_active_high: bool,
    pub(super) unofficial_scrolling: bool,
    pub(super) ignores_software_reset: bool,
    pub(super) restarts_window_on_deselect: bool,
}

impl Module {
    /// A rectangular RGB screen of this upright size, at the start of the chip's RAM. It is upright with MADCTL 00h.
    ///
    /// For a chip that is not listed, use [`Chip::Generic`], whose RAM can have any size.
    ///
    /// If the finished module does not fit in its RAM, the simulator prints a warning to stderr and reports
    /// [`Violation::ScreenOutsideRam`]. Each side of the picture is then cut to the longer side of the chip's RAM, and
    /// whatever lies outside the RAM stays black. The GC9A01, GC9302, GC9308, GC9C01 and ST7735R give only the warning.
    pub const fn new(chip: Chip, width: u16, height: u16) -> Self {
        Self {
            chip,
            asked_size: (width, height),
            offset: (0, 0),
            asked_ram: if matches!(chip, Chip::Generic) { (width, height) } else { chip.datasheet().ram },
            mirror_x: false,
            mirror_y: false,
            swap_axes: false,
            round: false,
            bgr: false,
            inverted: false,
            reset_active_high: false,
            unofficial_scrolling: true,
            ignores_software_reset: false,
            restarts_window_on_deselect: false,
        }
    }

    /// Sets the lowest column and row of RAM that the screen shows, which is the window offset under MADCTL 00h. This
    /// differs from [`Panel::offset`](crate::Panel::offset) if the screen is both mirrored and off centre.
    pub const fn ram_origin(mut self, x: u16, y: u16) -> Self {
        self.offset = (x, y);
        self
    }

    /// Sets the size of the RAM, for a module whose pins select a smaller one or for [`Chip::Generic`]. MX and MY
    /// mirror addresses within this size. It cannot be larger than the chip's own.
    pub const fn ram_size(mut self, width: u16, height: u16) -> Self {
        self.asked_ram = (width, height);
        self
    }

    /// The screen is mounted so that an upright picture needs MX.
    pub const fn mirror_x(mut self) -> Self {
        self.mirror_x = true;
        self
    }

    /// The screen is mounted so that an upright picture needs MY.
    pub const fn mirror_y(mut self) -> Self {
        self.mirror_y = true;
        self
    }

    /// The screen is mounted so that an upright picture needs MV.
    pub const fn swap_axes(mut self) -> Self {
        self.swap_axes = true;
        self
    }

    /// The screen is round. It has only the pixels whose centre is within the circle.
    pub const fn round(mut self) -> Self {
        self.round = true;
        self
    }

    /// The colour filter needs MADCTL's BGR bit.
    pub const fn bgr(mut self) -> Self {
        self.bgr = true;
        self
    }

    /// The screen needs inversion on (21h) for true colours.
    pub const fn inverted(mut self) -> Self {
        self.inverted = true;
        self
    }

    /// The board inverts the reset line, as the ESP32-S3-BOX-3 does. The pin starts low, and resets the chip while it
    /// is high.
    pub const fn reset_active_high(mut self) -> Self {
        self.reset_active_high = true;
        self
    }

    /// Makes an ST7735R lack 33h and 37h, as its datasheet says. Most modules that are sold as ST7735 have them.
    pub const fn without_scrolling(mut self) -> Self {
        self.unofficial_scrolling = false;
        self
    }

    /// Makes the chip ignore 01h. The GC9302 is the only GalaxyCore chip whose datasheet has that command.
    pub const fn ignoring_software_reset(mut self) -> Self {
        self.ignores_software_reset = true;
        self
    }

    /// Makes the chip go back to the start of its window when CS rises during a write, unless 3Ch resumes the write.
    /// One user has reported this of a GC9A01.
    pub const fn restarting_window_on_deselect(mut self) -> Self {
        self.restarts_window_on_deselect = true;
        self
    }

    pub(super) fn size(&self) -> (u16, u16) {
        let (columns, rows) = self.chip.datasheet().ram;
        let longest = columns.max(rows);
        (self.asked_size.0.clamp(1, longest), self.asked_size.1.clamp(1, longest))
    }

    pub(super) fn ram(&self) -> (u16, u16) {
        let (columns, rows) = self.chip.datasheet().ram;
        (self.asked_ram.0.clamp(1, columns), self.asked_ram.1.clamp(1, rows))
    }

    /// Says so if the screen, or the RAM size that was asked for, is larger than the RAM.
    pub(super) fn misfit(&self) -> Option<Violation> {
        let (width, height) = self.asked_size;
        let (across, down) = if self.swap_axes { (height, width) } else { (width, height) };
        let need = |first: u16, length: u16, asked: u16| (u32::from(first) + u32::from(length)).max(asked.into());
        let needed = (need(self.offset.0, across, self.asked_ram.0), need(self.offset.1, down, self.asked_ram.1));
        let ram = self.ram();
        (needed.0 > ram.0.into() || needed.1 > ram.1.into()).then_some(Violation::ScreenOutsideRam { needed, ram })
    }

    /// Released versions cut a module on these chips to fit, and reported no violation.
    pub(super) fn misfit_is_violation(&self) -> bool {
        !matches!(self.chip, Chip::Gc9a01 | Chip::Gc9302 | Chip::Gc9308 | Chip::Gc9c01 | Chip::St7735r)
    }
}
