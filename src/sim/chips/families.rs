//! What several chips have alike. A chip's own file starts from one of these and gives what differs.

use crate::sim::{
    bus::{Bus, Width},
    command,
    datasheet::{Datasheet, Fields, Lock, Quirk, RamRead, ReadFormat, Timing},
    packing::Format,
};

/// A chip with the whole MIPI DCS command set and nothing of its own.
pub(super) const DCS: Datasheet = Datasheet {
    ram: (240, 320),
    id: [0; 3],
    commands: &[command::UNIVERSAL, command::READ_BACK, command::FULL_DCS],
    unofficial_scrolling: &[],
    first_vendor_opcode: 0x60,
    lock: Lock::None,
    enable_bits: &[],
    formats: |_| &[Format::Rgb565, Format::Rgb666],
    timing: Timing::SHORTEST,
    fields: Fields::NONE,
    quirks: &[],
    optional_status_bits: 1 << 15 | 1 << 13,
    default_scroll_height: None,
    first_scan_line: 2,
    tear_line_mask: 0xFFFF,
    ram_read: RamRead::after_one_word(ReadFormat::AlwaysRgb666),
};

/// The reset times of the GalaxyCore chips are assumed, except for the GC9302's wait after 01h.
pub(super) const GALAXY_CORE: Datasheet = Datasheet {
    commands: &[command::UNIVERSAL, command::GALAXY_CORE],
    lock: Lock::GalaxyCore,
    formats: galaxy_core_formats,
    fields: Fields::SCAN_FLIPS,
    quirks: &[Quirk::GalaxyCoreRules],
    optional_status_bits: 0,
    first_scan_line: 8,
    tear_line_mask: 0x1FF,
    ..DCS
};

pub(super) fn galaxy_core_formats(bus: Bus) -> &'static [Format] {
    match bus {
        Bus::Spi4Wire | Bus::Spi3Wire => &[Format::Rgb444, Format::Rgb565, Format::Rgb666],
        Bus::Parallel8080I(Width::Bits9) | Bus::Parallel8080II(Width::Bits9) => &[Format::Rgb666],
        Bus::Parallel8080I(_) | Bus::Parallel8080II(_) => &[Format::Rgb565, Format::Rgb666],
        _ => &[],
    }
}
