//! Hardware scrolling and the partial area, which exclude each other.

use crate::error::Error;
use crate::flavour::flavoured;
use crate::format::Format;
use crate::geometry::{Lines, Scroll};
use crate::model::{Feature, Quirk};
use crate::opcode::*;
use core::ops::Range;

/// Line numbers as parameters: 16 bits each, high byte first.
pub(super) fn fields<const N: usize>(lines: [u32; N]) -> [[u8; 2]; N] {
    lines.map(|line| (line as u16).to_be_bytes())
}

flavoured!(
    impl<IF: Interface, RST, F: Format, const BUFFER: usize> Display<IF, RST, F, BUFFER> {
        /// Tells which axis scrolls in this orientation, how far it has scrolled, and where to draw while it is
        /// scrolled.
        pub fn scroll(&self) -> Scroll {
            self.settings.scroll(&self.lines())
        }

        pub(super) fn lines(&self) -> Lines {
            Lines::of(self.wire.layout(), self.panel())
        }

        /// Lets `lines` scroll, starting from an offset of zero. The lines before and after them stay fixed.
        ///
        /// Lines count along [`Scroll::axis`]. Scrolling must have been [declared](crate::Builder::scrolling).
        pub async fn set_scroll_area(&mut self, lines: Range<u32>) -> Result<(), Error<IF::Error>> {
            self.config.require_scrolling()?;
            let [top, moving, bottom] = fields(self.lines().scroll_area(lines).ok_or(Error::OutOfBounds)?);
            let (short, long) = ([top, moving], [top, moving, bottom]);
            let area = if self.config.chip().has_quirk(Quirk::ShortScrollArea) { &short[..] } else { &long[..] };
            io!(self.move_picture(&[(NORMAL_MODE, &[]), (SCROLL_AREA, area.as_flattened()), (SCROLL_START, &top)]))
        }

        /// Moves the picture in the scroll area `offset` lines up or left from where it was drawn. It wraps round, so
        /// any offset will do.
        pub async fn scroll_to(&mut self, offset: i32) -> Result<(), Error<IF::Error>> {
            let scroll = self.scroll();
            let [start] = fields([self.lines().scroll_start(scroll.lines(), offset).ok_or(Error::NoScrollArea)?]);
            let moving = self.wire.window_for(&scroll.moving_area());
            self.wire.pictures().overwrite(moving);
            io!(self.apply(&[(SCROLL_START, &start)]))
        }

        /// Saves power by showing only `lines`, which count along [`Scroll::axis`]. Scrolling ends.
        pub async fn set_partial_area(&mut self, lines: Range<u32>) -> Result<(), Error<IF::Error>> {
            self.config.require(Feature::PartialArea)?;
            let scan = self.lines().to_scan(lines).ok_or(Error::OutOfBounds)?;
            let area = fields([scan.start, scan.end - 1]);
            // An ST7735R ignores a new pixel format in partial mode.
            io!(self.wire.restore_modes_if_unknown())?;
            io!(self.move_picture(&[(PARTIAL_AREA, area.as_flattened()), (PARTIAL_MODE, &[])]))
        }

        /// Ends scrolling and the partial area: every line shows, where it was drawn.
        pub async fn set_normal_mode(&mut self) -> Result<(), Error<IF::Error>> {
            io!(self.move_picture(&[(NORMAL_MODE, &[])]))
        }

        async fn move_picture(&mut self, commands: &[(u8, &[u8])]) -> Result<(), Error<IF::Error>> {
            self.wire.pictures().clear();
            io!(self.apply(commands))
        }
    }
);
