//! Hardware scrolling and the partial area, which exclude each other.

use crate::error::Error;
use crate::flavour::flavoured;
use crate::format::Format;
use crate::model::{Feature, Quirk};
use crate::opcode::*;
use crate::plan::{Lines, Scroll, ScrollUse};
use core::ops::Range;

/// Line numbers as parameters: 16 bits each, high byte first.
pub(super) fn fields<const N: usize>(lines: [u32; N]) -> [[u8; 2]; N] {
    lines.map(|line| (line as u16).to_be_bytes())
}

flavoured!(
    impl<IF: Interface, RST, F: Format, const BUFFER: usize> Display<IF, RST, F, BUFFER> {
        /// Which axis scrolls in this orientation, how far it has, and where to draw meanwhile.
        pub fn scroll(&self) -> Scroll {
            Scroll::of(&self.wire.state.layout, &self.wire.state.settings)
        }

        /// Lets `lines` scroll, starting from an offset of zero. The lines before and after them stay fixed.
        ///
        /// Lines count along [`Scroll::axis`]. Scrolling must have been [declared](crate::Builder::scrolling).
        pub async fn set_scroll_area(&mut self, lines: Range<u32>) -> Result<(), Error<IF::Error>> {
            if self.wire.state.config.scrolling == ScrollUse::Never {
                self.wire.state.config.require(Feature::Scrolling)?;
                return Err(Error::ScrollingNotDeclared);
            }
            let all = Lines::of(&self.wire.state.layout);
            let scan = all.to_scan(lines).ok_or(Error::OutOfBounds)?;
            // Hidden lines count as fixed ones.
            let [top, moving, bottom] = fields([scan.start, scan.end - scan.start, all.in_ram - scan.end]);
            let (short, long) = ([top, moving], [top, moving, bottom]);
            let area = if self.panel().chip.has_quirk(Quirk::ShortScrollArea) { &short[..] } else { &long[..] };
            io!(self.move_picture(&[(NORMAL_MODE, &[]), (SCROLL_AREA, area.as_flattened()), (SCROLL_START, &top)]))
        }

        /// Moves the picture in the scroll area `offset` lines up or left from where it was drawn. It wraps round, so
        /// any offset will do.
        pub async fn scroll_to(&mut self, offset: i32) -> Result<(), Error<IF::Error>> {
            let all = Lines::of(&self.wire.state.layout);
            let scan = all.to_scan(self.scroll().lines()).ok_or(Error::NoScrollArea)?;
            let length = scan.end - scan.start;
            let offset = offset.checked_rem_euclid(length as i32).unwrap_or(0) as u32;
            let [start] = fields([scan.start + all.turn_offset(offset, length)]);
            io!(self.move_picture(&[(SCROLL_START, &start)]))
        }

        /// Saves power by showing only `lines`, which count along [`Scroll::axis`]. Scrolling ends.
        pub async fn set_partial_area(&mut self, lines: Range<u32>) -> Result<(), Error<IF::Error>> {
            self.wire.state.config.require(Feature::PartialArea)?;
            let scan = Lines::of(&self.wire.state.layout).to_scan(lines).ok_or(Error::OutOfBounds)?;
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
            self.wire.state.picture = None;
            io!(self.apply(commands))
        }
    }
);
