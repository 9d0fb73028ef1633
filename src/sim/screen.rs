//! Turns the chip's RAM into the picture that a person sees.

use std::vec::Vec;

use embedded_graphics_core::{
    geometry::Size,
    pixelcolor::{Rgb888, RgbColor},
};

use super::{
    command::{PARTIAL_AREA, SCROLL_AREA, SCROLL_START},
    datasheet::{Datasheet, Quirk},
    modes::{Modes, ScanMode},
    module::Module,
    picture::Picture,
    ram::{Cell, Epoch, Ram},
    registers::{Field, Registers},
};

/// What is behind one point of the upright picture.
#[derive(Clone, Copy)]
enum Dot {
    OffScreen,
    Dark,
    Ram(usize),
}

/// Everything that decides what the screen shows.
pub(super) struct Screen<'a> {
    pub module: &'a Module,
    pub datasheet: &'a Datasheet,
    pub registers: &'a Registers,
    pub modes: Modes,
    pub ram: &'a Ram,
}

impl Screen<'_> {
    pub fn picture(&self) -> Picture {
        let Self { module, registers, modes, .. } = *self;
        let fields = &self.datasheet.fields;
        let lit = self.is_lit();
        let inverted = module.inverted ^ modes.inverted ^ registers.is_toggled(fields.invert);
        let swapped = module.bgr ^ registers.is_set(Field::BGR) ^ registers.is_toggled(fields.flip_colour_order);
        let levels: [u8; 64] = core::array::from_fn(|value| {
            let value = if modes.idle { value as u8 / 32 * 63 } else { value as u8 };
            let value = if inverted { 63 - value } else { value };
            value << 2 | value >> 4
        });
        let colour = |Cell([red, green, blue])| {
            let (red, blue) = if swapped { (blue, red) } else { (red, blue) };
            Rgb888::new(levels[usize::from(red)], levels[usize::from(green)], levels[usize::from(blue)])
        };
        let (width, height) = module.size();
        let size = Size::new(width.into(), height.into());
        let mut pixels = Vec::with_capacity((size.width * size.height) as usize);
        self.for_each_dot(|dot| {
            pixels.push(match dot {
                Dot::OffScreen => None,
                Dot::Ram(address) if lit => Some(colour(self.ram.read(address))),
                Dot::Ram(_) | Dot::Dark => Some(Rgb888::BLACK),
            });
        });
        Picture { size, pixels }
    }

    pub fn shows_noise(&self) -> bool {
        let mut noise = false;
        if self.is_lit() && self.ram.holds_any_noise() {
            self.for_each_dot(|dot| noise |= matches!(dot, Dot::Ram(address) if self.ram.holds_noise(address)));
        }
        noise
    }

    /// For each point of the picture, whether the RAM behind it has been written since `epoch` began.
    pub fn written_since(&self, epoch: Epoch) -> Vec<bool> {
        let mut written = Vec::new();
        self.for_each_dot(|dot| {
            written.push(matches!(dot, Dot::Ram(address) if self.ram.written_since(address, epoch)));
        });
        written
    }

    fn is_lit(&self) -> bool {
        self.modes.awake && self.modes.display_on
    }

    /// Goes through the upright picture row by row.
    fn for_each_dot(&self, mut visit: impl FnMut(Dot)) {
        let module = self.module;
        let size @ (width, height) = module.size();
        let (sources, gates) = if module.swap_axes { (height, width) } else { size };
        let columns: Vec<_> = outputs(sources, module.offset.0, module.mirror_x).map(|n| self.ram_column(n)).collect();
        let rows: Vec<_> = outputs(gates, module.offset.1, module.mirror_y).map(|n| self.ram_row(n)).collect();
        for y in 0..height {
            for x in 0..width {
                let (source, gate) = if module.swap_axes { (y, x) } else { (x, y) };
                visit(match (columns[usize::from(source)], rows[usize::from(gate)]) {
                    _ if module.round && !is_in_circle(size, x, y) => Dot::OffScreen,
                    (Some(column), Some(row)) => Dot::Ram(self.ram.address(column, row)),
                    _ => Dot::Dark,
                });
            }
        }
    }

    fn ram_column(&self, source: u16) -> Option<u16> {
        let from_far_end = (self.ram.size().0 - 1).checked_sub(source)?;
        Some(if self.registers.is_set(self.datasheet.fields.reverse_sources) { from_far_end } else { source })
    }

    fn ram_row(&self, gate: u16) -> Option<u16> {
        let (registers, fields) = (self.registers, &self.datasheet.fields);
        let last = self.ram.size().1 - 1;
        let from_far_end = last.checked_sub(gate)?;
        let reversed = registers.is_set(fields.reverse_gates) ^ registers.is_toggled(fields.flip_gate_order);
        let gate = if reversed { from_far_end } else { gate };
        if registers.field(fields.driven_lines).is_some_and(|code| gate >= 8 * (u16::from(code) + 1)) {
            return None;
        }
        // ML makes the chip read its RAM from the bottom, so areas count from there. Most chips then scan the screen
        // from the bottom too, and the picture stays as it was.
        let in_scan_order = |row| if registers.is_set(Field::SCAN_FROM_BOTTOM) { last - row } else { row };
        let line = if self.datasheet.has(Quirk::ScanOrderFlipsPicture) { gate } else { in_scan_order(gate) };
        let shown = match self.modes.scan {
            ScanMode::Normal => Some(line),
            ScanMode::Scrolling => Some(self.scrolled(line)),
            ScanMode::Partial => {
                let (start, end) = (registers.word(PARTIAL_AREA, 0, 0), registers.word(PARTIAL_AREA, 1, last));
                let shown = if start <= end { (start..=end).contains(&line) } else { line >= start || line <= end };
                shown.then_some(line)
            }
        };
        shown.map(in_scan_order)
    }

    /// The RAM line that a scan line shows, both in scan order.
    fn scrolled(&self, line: u16) -> u16 {
        let rows = self.ram.size().1;
        let word = |opcode, index, default| u32::from(self.registers.word(opcode, index, default));
        let top = word(SCROLL_AREA, 0, 0);
        let height = word(SCROLL_AREA, 1, self.datasheet.default_scroll_height.unwrap_or(rows));
        if !(top..top + height).contains(&u32::from(line)) {
            return line;
        }
        // A start outside the area is not folded into it, so the mistake shows.
        let shown = word(SCROLL_START, 0, 0) + u32::from(line) - top;
        let shown = if shown >= top + height { shown - height } else { shown };
        (shown % u32::from(rows)) as u16
    }
}

/// The chip's outputs along one side of the screen, in the viewer's order.
fn outputs(count: u16, first: u16, mirrored: bool) -> impl Iterator<Item = u16> {
    (0..count).map(move |n| first.saturating_add(if mirrored { count - 1 - n } else { n }))
}

#[inline]
fn is_in_circle(size: (u16, u16), x: u16, y: u16) -> bool {
    // Distances are in half pixels, so that centres are whole numbers.
    let (width, height) = (i32::from(size.0), i32::from(size.1));
    let (dx, dy) = (2 * i32::from(x) + 1 - width, 2 * i32::from(y) + 1 - height);
    let diameter = if width < height { width } else { height };
    dx * dx + dy * dy <= diameter * diameter
}
