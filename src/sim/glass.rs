//! The way from RAM to the viewer's eye.

use std::vec::Vec;

use embedded_graphics_core::{
    geometry::Size,
    pixelcolor::{Rgb888, RgbColor},
};

use super::{
    command::{PARTIAL_AREA, SCROLL_AREA, SCROLL_START},
    controller::{Controller, ScanMode},
    module::Module,
    picture::Picture,
    ram::{Cell, Epoch},
    registers::Field,
};

/// What is behind one point of the upright picture.
#[derive(Clone, Copy)]
enum Dot {
    NoGlass,
    Dark,
    Ram(usize),
}

/// Whether the chip is driving the glass at all.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Drive {
    Running,
    HeldInReset,
}

pub(super) fn picture(controller: &Controller, drive: Drive) -> Picture {
    let (module, state) = (&controller.module, &controller.state);
    let (registers, fields) = (&state.registers, &controller.datasheet.fields);
    let lit = drive == Drive::Running && state.awake && state.display_on;
    let inverted = module.inverted ^ state.inverted ^ registers.is_cleared(fields.normally_white);
    let swapped = module.bgr ^ registers.is_set(Field::BGR) ^ registers.is_set(fields.flip_colour_order);
    let levels: [u8; 64] = core::array::from_fn(|value| {
        let value = if state.idle { value as u8 / 32 * 63 } else { value as u8 };
        let value = if inverted { 63 - value } else { value };
        value << 2 | value >> 4
    });
    let colour = |Cell([red, green, blue])| {
        let (red, blue) = if swapped { (blue, red) } else { (red, blue) };
        Rgb888::new(levels[usize::from(red)], levels[usize::from(green)], levels[usize::from(blue)])
    };
    let size = Size::new(module.size.0.into(), module.size.1.into());
    let mut pixels = Vec::with_capacity((size.width * size.height) as usize);
    for_each_dot(controller, |dot| {
        pixels.push(match dot {
            Dot::NoGlass => None,
            Dot::Ram(address) if lit => Some(colour(controller.ram.read(address))),
            Dot::Ram(_) | Dot::Dark => Some(Rgb888::BLACK),
        });
    });
    Picture { size, pixels }
}

pub(super) fn shows_noise(controller: &Controller) -> bool {
    let mut noise = false;
    if controller.state.awake && controller.state.display_on {
        for_each_dot(controller, |dot| {
            noise |= matches!(dot, Dot::Ram(address) if controller.ram.holds_noise(address))
        });
    }
    noise
}

/// For each point of the picture, whether the RAM behind it has been written since `epoch` began.
pub(super) fn written_since(controller: &Controller, epoch: Epoch) -> Vec<bool> {
    let mut written = Vec::new();
    for_each_dot(controller, |dot| {
        written.push(matches!(dot, Dot::Ram(address) if controller.ram.written_since(address, epoch)));
    });
    written
}

/// Goes through the upright picture row by row.
fn for_each_dot(controller: &Controller, mut visit: impl FnMut(Dot)) {
    let module = &controller.module;
    let (width, height) = module.size;
    let (sources, gates) = if module.swap_axes { (height, width) } else { (width, height) };
    let columns: Vec<_> =
        outputs(sources, module.offset.0, module.mirror_x).map(|n| ram_column(controller, n)).collect();
    let rows: Vec<_> = outputs(gates, module.offset.1, module.mirror_y).map(|n| ram_row(controller, n)).collect();
    for y in 0..height {
        for x in 0..width {
            let (source, gate) = if module.swap_axes { (y, x) } else { (x, y) };
            visit(match (columns[usize::from(source)], rows[usize::from(gate)]) {
                _ if !has_glass(module, x, y) => Dot::NoGlass,
                (Some(column), Some(row)) => Dot::Ram(controller.ram.address(column, row)),
                _ => Dot::Dark,
            });
        }
    }
}

/// The chip's outputs along one side of the glass, in the viewer's order.
fn outputs(count: u16, first: u16, mirrored: bool) -> impl Iterator<Item = u16> {
    (0..count).map(move |n| first.saturating_add(if mirrored { count - 1 - n } else { n }))
}

#[inline]
fn has_glass(module: &Module, x: u16, y: u16) -> bool {
    if !module.round {
        return true;
    }
    // In half pixels, so that centres are whole numbers.
    let (width, height) = (i32::from(module.size.0), i32::from(module.size.1));
    let (dx, dy) = (2 * i32::from(x) + 1 - width, 2 * i32::from(y) + 1 - height);
    let diameter = if width < height { width } else { height };
    dx * dx + dy * dy <= diameter * diameter
}

fn ram_column(controller: &Controller, source: u16) -> Option<u16> {
    let from_far_end = (controller.module.ram.0 - 1).checked_sub(source)?;
    let reversed = controller.state.registers.is_set(controller.datasheet.fields.reverse_sources);
    Some(if reversed { from_far_end } else { source })
}

fn ram_row(controller: &Controller, gate: u16) -> Option<u16> {
    let (registers, fields) = (&controller.state.registers, &controller.datasheet.fields);
    let last = controller.module.ram.1 - 1;
    let from_far_end = last.checked_sub(gate)?;
    let row = if registers.is_set(fields.reverse_gates) { from_far_end } else { gate };
    if registers.field(fields.driven_lines).is_some_and(|code| row >= 8 * (u16::from(code) + 1)) {
        return None;
    }
    // ML reverses both the scan and the RAM read-out. The picture stays put, but areas count from the other end.
    let in_scan_order = |row| if registers.is_set(Field::SCAN_FROM_BOTTOM) { last - row } else { row };
    let line = in_scan_order(row);
    match controller.state.scan {
        ScanMode::Normal => Some(row),
        ScanMode::Scrolling => Some(in_scan_order(scrolled(controller, line))),
        ScanMode::Partial => {
            let (start, end) = (registers.word(PARTIAL_AREA, 0, 0), registers.word(PARTIAL_AREA, 1, last));
            let shown = if start <= end { (start..=end).contains(&line) } else { line >= start || line <= end };
            shown.then_some(row)
        }
    }
}

/// The RAM line that a scan line shows, both in scan order.
fn scrolled(controller: &Controller, line: u16) -> u16 {
    let rows = controller.module.ram.1;
    let word = |opcode, index, default| u32::from(controller.state.registers.word(opcode, index, default));
    let top = word(SCROLL_AREA, 0, 0);
    let height = word(SCROLL_AREA, 1, controller.datasheet.default_scroll_height.unwrap_or(rows));
    if !(top..top + height).contains(&u32::from(line)) {
        return line;
    }
    // A start outside the area is not folded into it, so the mistake shows.
    let shown = word(SCROLL_START, 0, 0) + u32::from(line) - top;
    let shown = if shown >= top + height { shown - height } else { shown };
    (shown % u32::from(rows)) as u16
}
