//! The chip's address window, and what need not be sent again.

use super::Area;

/// The parameters of 2Ah and 2Bh: each the first address and then the last, in 16 bits apiece.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Window {
    pub columns: u32,
    pub rows: u32,
}

impl Window {
    #[inline]
    pub fn new(area: &Area, [x, y]: [u16; 2]) -> Self {
        let span = |start: u32, end: u32, offset: u32| (start + offset) << 16 | (end + offset - 1);
        Self { columns: span(area.left, area.right, x.into()), rows: span(area.top, area.bottom, y.into()) }
    }
}

/// The window that the chip holds, if that is known.
#[derive(Clone, Copy, Debug)]
pub struct WindowCache(Window);

/// The commands that a new window needs.
pub struct Update {
    /// The address mode and pixel format: whatever made the window unknown may have changed them too.
    pub modes: bool,
    pub columns: bool,
    pub rows: bool,
}

impl WindowCache {
    /// No real window starts at 65,535.
    pub const UNKNOWN: Self = Self(Window { columns: u32::MAX, rows: u32::MAX });

    /// Says what to send for `window`. The cache is unknown from here until [`confirm`](Self::confirm), so that an error
    /// or a dropped future in between cannot leave it wrong.
    #[inline]
    pub fn begin(&mut self, window: Window, independent_axes: bool) -> Update {
        let held = core::mem::replace(self, Self::UNKNOWN).0;
        let (columns, rows) = (held.columns != window.columns, held.rows != window.rows);
        let both = !independent_axes && (columns || rows);
        Update { modes: held.columns == u32::MAX, columns: columns || both, rows: rows || both }
    }

    #[inline]
    pub fn confirm(&mut self, window: Window) {
        self.0 = window;
    }
}
