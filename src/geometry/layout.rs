//! Turns a panel and an orientation into an address mode and offsets.

use super::Window;
use crate::model::Quirk;
use crate::panel::Panel;
use embedded_graphics_core::geometry::Size;

/// How far the picture is turned, clockwise.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Rotation {
    /// Upright.
    #[default]
    Deg0,
    /// The top of the picture is at the right edge of the screen.
    Deg90,
    /// Upside down.
    Deg180,
    /// The top of the picture is at the left edge of the screen.
    Deg270,
}

/// Whether the picture is mirrored, as for a head-up display. With the four rotations this gives all eight orientations.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Mirroring {
    /// Not mirrored.
    #[default]
    None,
    /// The picture's own left and right change places, whichever way it is turned.
    LeftRight,
}

// The bits of the address mode, 36h. The chip swaps the axes first, and then reverses its own columns and rows.
const REVERSE_ROWS: u8 = 0x80;
const REVERSE_COLUMNS: u8 = 0x40;
const SWAP_AXES: u8 = 0x20;
const REFRESH_UPWARDS: u8 = 0x10;

/// The screen in one orientation. Pairs are x and then y, as the user sees them.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Layout {
    /// The screen's first pixel, in the chip's addresses.
    origin: [u16; 2],
    size: [u16; 2],
    pub madctl: u8,
}

impl Layout {
    /// The address mode's bit for the colour order.
    pub const BGR: u8 = 0x08;

    /// Meaningful only for a panel that [fits](Self::fits).
    #[inline]
    pub fn new(panel: &Panel, rotation: Rotation, mirroring: Mirroring) -> Self {
        let turned = matches!(rotation, Rotation::Deg90 | Rotation::Deg270);
        // Whether the upright picture's x and y run backwards.
        let mut reversed = [
            matches!(rotation, Rotation::Deg90 | Rotation::Deg180),
            matches!(rotation, Rotation::Deg180 | Rotation::Deg270),
        ];
        reversed[usize::from(turned)] ^= mirroring == Mirroring::LeftRight;

        let ram_size = upright_ram_size(panel);
        let offset = [0, 1].map(|axis| match reversed[axis] {
            true => ram_size[axis].wrapping_sub(panel.size[axis]).wrapping_sub(panel.offset[axis]),
            false => panel.offset[axis],
        });

        let [columns, rows] = swap_if(panel.upright_madctl & SWAP_AXES != 0, reversed);
        let refresh = rows && panel.chip.has_quirk(Quirk::RefreshFollowsRows);
        let bit = |set: bool, bit: u8| if set { bit } else { 0 };
        let changes = bit(rows, REVERSE_ROWS) | bit(columns, REVERSE_COLUMNS) | bit(turned, SWAP_AXES);
        let reverses_refresh = turned && panel.chip.has_quirk(Quirk::SwappedAxesReverseRefresh);
        let refresh_changes = bit(refresh, REFRESH_UPWARDS) ^ bit(reverses_refresh, REVERSE_ROWS | REFRESH_UPWARDS);
        Self {
            origin: swap_if(turned, offset),
            size: swap_if(turned, panel.size),
            madctl: panel.upright_madctl ^ changes ^ refresh_changes,
        }
    }

    /// Whether the screen is not empty and lies within the memory in use, and that within the chip's.
    #[inline]
    pub const fn fits(panel: &Panel) -> bool {
        let chip = panel.chip.ram_size;
        axis_fits(panel, 0, chip.width) && axis_fits(panel, 1, chip.height)
    }

    #[inline]
    pub fn size(&self) -> Size {
        Size::new(self.size[0].into(), self.size[1].into())
    }

    /// The memory that `panel` uses, in this orientation.
    #[inline]
    pub fn ram_size(&self, panel: &Panel) -> Size {
        let [width, height] = swap_if(self.axes_swapped(), panel.ram_size);
        Size::new(width.into(), height.into())
    }

    /// Moves a window from the screen's coordinates to the chip's addresses.
    #[inline]
    pub fn place(&self, window: Window) -> Window {
        let [x, y] = self.offset();
        window.moved_by(Window::at(x, y))
    }

    #[inline]
    pub fn offset(&self) -> [u32; 2] {
        [self.origin[0].into(), self.origin[1].into()]
    }

    /// Whether x, rather than y, runs across the chip's rows.
    #[inline]
    pub fn axes_swapped(&self) -> bool {
        self.madctl & SWAP_AXES != 0
    }

    /// Whether the chip scans its rows against the user's direction.
    pub fn scan_reversed(&self) -> bool {
        (self.madctl & REVERSE_ROWS != 0) != (self.madctl & REFRESH_UPWARDS != 0)
    }
}

#[inline]
const fn axis_fits(panel: &Panel, axis: usize, limit: u32) -> bool {
    let end = panel.offset[axis] as u32 + panel.size[axis] as u32;
    panel.size[axis] > 0 && end <= upright_ram_size(panel)[axis] as u32 && panel.ram_size[axis] as u32 <= limit
}

#[inline]
const fn upright_ram_size(panel: &Panel) -> [u16; 2] {
    swap_if(panel.upright_madctl & SWAP_AXES != 0, panel.ram_size)
}

#[inline]
const fn swap_if<T: Copy>(swap: bool, [first, second]: [T; 2]) -> [T; 2] {
    if swap { [second, first] } else { [first, second] }
}
