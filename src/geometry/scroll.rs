//! Maps the user's lines to the chip's scan lines, for scrolling, the partial area and the tear line.

use super::{Area, Layout};
use crate::panel::Panel;
use core::ops::Range;
use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::primitives::Rectangle;

/// A direction on the screen, in the current orientation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Axis {
    /// Along x: a line is a column.
    Horizontal,
    /// Along y: a line is a row.
    Vertical,
}

/// The lines that the chip scans, as the user counts them.
pub struct Lines {
    screen: Size,
    axis: Axis,
    visible: u32,
    in_ram: u32,
    offset: u32,
    reversed: bool,
}

impl Lines {
    pub fn of(layout: &Layout, panel: &Panel) -> Self {
        let (size, ram, [x, y]) = (layout.size(), layout.ram_size(panel), layout.offset());
        let (axis, visible, in_ram, offset) = match layout.axes_swapped() {
            true => (Axis::Horizontal, size.width, ram.width, x),
            false => (Axis::Vertical, size.height, ram.height, y),
        };
        Self { screen: size, axis, visible, in_ram, offset, reversed: layout.scan_reversed() }
    }

    /// The same lines as the chip counts them, if there are any and all are on the screen.
    pub fn to_scan(&self, lines: Range<u32>) -> Option<Range<u32>> {
        (lines.start < lines.end && lines.end <= self.visible)
            .then(|| self.turn(lines.start + self.offset..lines.end + self.offset))
    }

    /// The lines that the chip scans before `lines`, in them and after them. Hidden lines count as fixed ones.
    pub fn scroll_area(&self, lines: Range<u32>) -> Option<[u32; 3]> {
        let scan = self.to_scan(lines)?;
        Some([scan.start, scan.end - scan.start, self.in_ram - scan.end])
    }

    /// The line of memory to show first in the scroll area `lines`, for its picture to have moved by `offset`.
    pub fn scroll_start(&self, lines: Range<u32>, offset: i32) -> Option<u32> {
        let [top, length, _] = self.scroll_area(lines)?;
        Some(top + self.turn_offset(offset.checked_rem_euclid(length as i32)? as u32, length))
    }

    fn to_user(&self, scan: Range<u32>) -> Option<Range<u32>> {
        let lines = (scan.end <= self.in_ram).then(|| self.turn(scan))?;
        let lines = lines.start.checked_sub(self.offset)?..lines.end - self.offset;
        (lines.end <= self.visible).then_some(lines)
    }

    fn turn(&self, lines: Range<u32>) -> Range<u32> {
        if self.reversed { self.in_ram - lines.end..self.in_ram - lines.start } else { lines }
    }

    /// Converts a scroll offset between the user's direction and the chip's, either way.
    fn turn_offset(&self, offset: u32, length: u32) -> u32 {
        if self.reversed && offset > 0 { length - offset } else { offset }
    }
}

/// How the screen is scrolled, and so where to draw.
///
/// Scrolling moves the picture and not the coordinates: what is drawn at a line shows `offset` lines earlier, wrapping
/// round within the scroll area. [`render`](crate::Display::render) and [`flush`](crate::Display::flush) allow for
/// that by themselves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Scroll {
    axis: Axis,
    screen: [u32; 2],
    start: u32,
    end: u32,
    offset: u32,
}

impl Scroll {
    /// From the chip's registers, where they were set: the first line and length of its scroll area, and the line that
    /// it shows first there.
    pub(crate) fn of(lines: &Lines, top: Option<u32>, length: Option<u32>, shown_first: Option<u32>) -> Self {
        let size = lines.screen;
        let still = Self { axis: lines.axis, screen: [size.width, size.height], start: 0, end: 0, offset: 0 };
        let (top, length) = (top.unwrap_or(0), length.unwrap_or(lines.in_ram));
        let scrolled = || {
            let offset = shown_first?.checked_sub(top).filter(|&offset| offset < length)?;
            let Range { start, end } = lines.to_user(top..top + length)?;
            Some(Self { start, end, offset: lines.turn_offset(offset, length), ..still })
        };
        scrolled().unwrap_or(still)
    }

    /// The axis along which the picture moves. The chip scrolls along one side of the screen only, so this changes with
    /// the rotation. The partial area and the tear line count along it too.
    pub const fn axis(&self) -> Axis {
        self.axis
    }

    /// The lines that scroll. Empty if no scroll area is set.
    pub const fn lines(&self) -> Range<u32> {
        self.start..self.end
    }

    /// How many lines the picture has moved up or left: less than the length of the scroll area.
    pub const fn offset(&self) -> u32 {
        self.offset
    }

    /// Splits an area of the screen where the scrolling wraps, and clips it. Each part comes with an offset. Add it to
    /// your coordinates, so that your drawing appears in that part of the screen.
    ///
    /// ```
    /// # use embedded_graphics::{prelude::*, pixelcolor::Rgb565, primitives::*};
    /// # use tft_panel::{Builder, interface::Spi4Wire, panels, sim::*};
    /// # let sim = Simulator::new(Module::GC9A01_ROUND);
    /// # let interface = Spi4Wire::new(sim.spi_device(), sim.dc());
    /// # let mut display = Builder::new(interface, panels::GC9A01_ROUND).scrolling().init(&mut sim.delay())?;
    /// display.set_scroll_area(0..240)?;
    /// display.scroll_to(100)?;
    ///
    /// let dot = Circle::new(Point::new(100, 120), 40).into_styled(PrimitiveStyle::with_fill(Rgb565::RED));
    /// for (part, shift) in display.scroll().split(&dot.bounding_box()) {
    ///     dot.draw(&mut display.translated(shift).clipped(&part))?;
    /// }
    /// # assert_eq!(sim.picture().pixel(Point::new(120, 155)).unwrap().r(), 255);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn split(&self, on_screen: &Rectangle) -> impl Iterator<Item = (Rectangle, Point)> + use<> {
        let (scroll, area) = (*self, Area::clip(on_screen, Size::new(self.screen[0], self.screen[1])));
        area.into_iter().flat_map(move |area| scroll.parts(area)).map(|(part, shift)| (part.rectangle(), shift))
    }

    /// The part of the screen that scrolls.
    pub(crate) fn moving_area(self) -> Area {
        let screen = Area::of(Size::new(self.screen[0], self.screen[1]));
        match self.axis {
            Axis::Horizontal => Area { left: self.start, right: self.end, ..screen },
            Axis::Vertical => Area { top: self.start, bottom: self.end, ..screen },
        }
    }

    /// The smallest area that holds all that is drawn for `area` to show.
    pub(crate) fn drawn_at(self, area: Area) -> Area {
        self.parts(area).map(|(part, shift)| part.moved(shift)).reduce(|all, part| all.union(&part)).unwrap_or(area)
    }

    pub(crate) fn parts(self, area: Area) -> impl Iterator<Item = (Area, Point)> {
        let wrap = self.end - self.offset;
        let sections = [
            (0, self.start, 0),
            (self.start, wrap, self.offset as i32),
            (wrap, self.end, self.start as i32 - wrap as i32),
            (self.end, u32::MAX, 0),
        ];
        sections.into_iter().filter_map(move |(start, end, shift)| {
            let (section, shift) = match self.axis {
                Axis::Horizontal => (Area { left: start, right: end, ..area }, Point::new(shift, 0)),
                Axis::Vertical => (Area { top: start, bottom: end, ..area }, Point::new(0, shift)),
            };
            Some((area.intersection(&section)?, shift))
        })
    }
}
